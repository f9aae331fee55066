"""What both gears share: the basic rack and the helix."""

from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.calc.worksheet.sources import GOST_16532
from gearreport.formula.functions import asin, atan, cos, sin, tan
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


def calculate(sheet: Worksheet) -> None:
    pair = sheet.pair
    pair.read(MODULE)
    angle = pair.read(PRESSURE_ANGLE)
    if sheet.helical:
        helix = pair.read(HELIX)
        pair.step(TRANSVERSE_ANGLE, atan(tan(angle) / cos(helix)))
        pair.step(BASE_HELIX, asin(sin(helix) * cos(angle)))
    else:
        pair.alias(TRANSVERSE_ANGLE, angle)
    pair.read(ADDENDUM)
    pair.read(CLEARANCE)
    for gear in (sheet.pinion, sheet.wheel):
        gear.read(TEETH)
        gear.read(FACE_WIDTH)
