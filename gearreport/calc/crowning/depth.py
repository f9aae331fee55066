"""How deep a crowning the tooth itself can take, whatever the load."""

from gearreport.calc.geometry.words.tooth import TIP_ANGLE, TIP_THICKNESS
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.expression import Expr
from gearreport.formula.functions import cos

USUAL_DEPTH = 0.1  # of the module; ours. Deeper, the face ends are much thinner than the tooth that is rated


def pointing_depth(sheet: Worksheet) -> Expr:
    """The depth, normal to both flanks, that leaves no tip at the face ends."""
    return 0.5 * sheet.pinion[TIP_THICKNESS] * cos(sheet.pinion[TIP_ANGLE])
