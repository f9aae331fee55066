"""The words of `../rack.py`."""

from gearreport.calc.worksheet.sources import GOST_16532
from gearreport.formula.quantity import Term
from gearreport.formula.units import COUNT, DEGREE, MM, RATIO

MODULE = Term("module", "m", MM, "нормальный модуль", "normal module")
PRESSURE_ANGLE = Term("pressure_angle", "α", DEGREE, "угол профиля исходного контура", "pressure angle of the rack")
HELIX = Term("helix_angle", "β", DEGREE, "угол наклона линии зуба", "helix angle")
ADDENDUM = Term("rack.addendum", "h_a^*", RATIO, "коэффициент высоты головки", "addendum coefficient")
CLEARANCE = Term("rack.clearance", "c^*", RATIO, "коэффициент радиального зазора", "clearance coefficient")
TEETH = Term("teeth", "z_{#}", COUNT, "число зубьев {of}", "number of teeth {of}")
FACE_WIDTH = Term("face_width", "b_{#}", MM, "ширина венца {of}", "face width {of}")
SHIFT = Term("shift", "x_{#}", RATIO, "коэффициент смещения {of}", "profile shift coefficient {of}", GOST_16532)

TRANSVERSE_ANGLE = Term(
    "transverse_angle", "α_t", DEGREE, "угол профиля в торцовом сечении", "transverse pressure angle", GOST_16532
)
BASE_HELIX = Term("base_helix_angle", "β_b", DEGREE, "основной угол наклона", "base helix angle", GOST_16532)
