"""The words of `../speeds.py`."""

from gearreport.calc.worksheet.sources import OWN
from gearreport.formula.quantity import Term
from gearreport.formula.units import RATIO, RPM

SPEED = Term("speed", "n_{#}", RPM, "частота вращения {of}", "speed {of}", OWN)
RELATIVE_SPEED = Term(
    "relative_speed",
    "n_{#H}",
    RPM,
    "частота вращения {of} относительно водила",
    "speed {of} relative to the carrier",
    OWN,
)
CARRIER_SPEED = Term("carrier_speed", "n_H", RPM, "частота вращения водила", "speed of the carrier", OWN)
ESTIMATED_RATIO = Term(
    "estimated_ratio",
    "i",
    RATIO,
    "передаточное отношение соосной ступени без смещений",
    "ratio of a coaxial stage without shifts",
    OWN,
)
