"""The words of `../capacity.py`."""

from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.quantity import Term
from gearreport.formula.units import MM, NEWTON_METRE

CAPACITY = Term("allowable_torque", "[T_1]", NEWTON_METRE, "допускаемый крутящий момент", "allowable torque", OWN)
NEEDED_WIDTH = Term(
    "needed_width", "b_{req}", MM, "достаточная рабочая ширина венца", "sufficient working face width", OWN
)
NEEDED_MODULE = Term("needed_module", "m_{req}", MM, "достаточный модуль", "sufficient module", OWN)

WIDER = Text(
    " По пересчёту достаточна рабочая ширина венца {width}.",
    " Recalculation shows that a working face width of {width} passes.",
)
COARSER = Text(
    " По пересчёту при тех же числах зубьев и ширине достаточен модуль {module}.",
    " Recalculation shows that a module of {module} passes, with the same teeth and width.",
)
