"""The crowning that goes on the drawing, and the tilt that the coupling must permit."""

import numpy as np

from gearreport.calc.crowning import three_tilt, two_plane
from gearreport.calc.geometry.rack import FACE_WIDTH
from gearreport.calc.loading import optimum
from gearreport.calc.loading.slices import relief_at
from gearreport.calc.stage import float_polygon
from gearreport.calc.stage.assembly import PLANETS
from gearreport.calc.stage.tight_mesh import APPROACH, ARM
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.calc.worksheet.sources import OWN, THREE_TILT
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, fail_unless, warn_unless
from gearreport.formula.expression import Constant, Expr
from gearreport.formula.functions import at_least, atan, ceil, cos, degrees, equal
from gearreport.formula.quantity import Quantity, Term
from gearreport.formula.units import DEGREE, MM

MACHINE_ACCURACY = 0.003  # mm, of CNC hobbing, by the three-tilt article
FINEST_STEPS_PER_MM = 1000
STATIONS = 5  # on each side of mid-face
RULES = {
    "max": ("crowning.three_tilt", three_tilt.LARGEST),
    "mean": ("crowning.three_tilt", three_tilt.MEAN),
    "two_plane": ("crowning.two_plane", two_plane.TOTAL),
    "float": ("float", float_polygon.RELIEF),
    "optimal": ("contact", optimum.BEST),
}

ADOPTED = Term("adopted", "ΔS", MM, "принятая бочкообразность", "adopted crowning", OWN)
TOLERANCE = Term(
    "tolerance", "T_S", MM, "предельное отклонение бочкообразности", "tolerance on the crowning", decimals=3
)
RADIUS = Term("radius", "R", MM, "радиус дуги линии зуба", "radius of the crowned lead", OWN, decimals=0, significant=3)
COUPLING_ANGLE = Term(
    "coupling_angle", "[γ]", DEGREE, "угол перекоса, допускаемый муфтой", "tilt that the coupling permits"
)
GREATEST_TILT = Term(
    "greatest_tilt", "γ_{max}", DEGREE, "наибольший угол наклона оси", "greatest tilt of the axis", OWN
)
STATION = Term("station", "y_s", MM, "расстояние от середины венца", "distance from mid-face")
STATION_RELIEF = Term("station_relief", "ΔS_y", MM, "глубина модификации в сечении", "relief at the station", OWN)

VALUE_COVERS = Rule(
    "value", "достаточность заданной бочкообразности", "the given crowning against the calculated one", OWN
)
CAN_BE_CUT = Rule(
    "tolerance", "выполнимость допуска на бочкообразность", "the tolerance on the crowning can be held", THREE_TILT
)
COUPLING = Rule("coupling", "угол перекоса муфты", "tilt of the coupling", OWN)
VALUE_REMEDY = Text(
    "Увеличить бочкообразность до {needed} или обосновать меньшее значение расчётом пятна контакта.",
    "Raise the crowning to {needed}, or justify the smaller value by the contact pattern.",
)
TOLERANCE_REMEDY = Text(
    "Расширить допуск или предусмотреть шлифование: при зубофрезеровании такой допуск не выдерживается.",
    "Widen the tolerance or specify grinding: hobbing does not hold it.",
)
WIDE_TOLERANCE_REMEDY = Text(
    "Сузить допуск: он допускает зуб без модификации.", "Narrow the tolerance: it admits an uncrowned tooth."
)
COUPLING_REMEDY = Text(
    "Удлинить плечо качания, уменьшить боковой зазор или применить муфту с большим углом перекоса.",
    "Lengthen the arm, reduce the backlash, or use a coupling that permits more tilt.",
)


def basis(sheet: Worksheet) -> Quantity:
    """The result that the case's rule names."""
    prefix, term = RULES[sheet.part("crowning").typed("rule")]
    return sheet.part(prefix)[term]


def calculate(sheet: Worksheet) -> None:
    crowning, width, needed = sheet.part("crowning"), sheet.pinion[FACE_WIDTH], basis(sheet)
    adopted = crowning.given_or(ADOPTED, lambda: _rounded_up(needed), "value")
    if crowning.typed("value") is not None:
        crowning.check(VALUE_COVERS, warn_unless(adopted >= needed, VALUE_REMEDY, needed=needed))
    crowning.step(RADIUS, width**2 / (8 * adopted) + adopted / 2)
    if crowning.typed("tolerance") is not None:
        tolerance = crowning.read(TOLERANCE)
        crowning.check(
            CAN_BE_CUT,
            warn_unless(tolerance >= MACHINE_ACCURACY, TOLERANCE_REMEDY),
            warn_unless(tolerance < adopted, WIDE_TOLERANCE_REMEDY),
        )
    tilt = crowning.step(GREATEST_TILT, atan(_greatest_displacement(sheet) / crowning[ARM]))
    if crowning.typed("coupling_angle") is not None:
        crowning.check(COUPLING, fail_unless(tilt <= crowning.read(COUPLING_ANGLE), COUPLING_REMEDY))
    if not sheet.on_arrays:
        stations = crowning.variable(STATION, np.linspace(0, width.value / 2, STATIONS + 1))
        relief = relief_at(stations, adopted, width)
        crowning.equation("relief", equal(crowning.variable(STATION_RELIEF), relief))
        sheet.drawings["crowning.stations"] = list(zip(stations.value, relief.value, strict=True))


def _rounded_up(value: Quantity) -> Expr:
    """Up to two significant digits, and no finer than 0.001 mm."""
    steps = Constant(np.minimum(FINEST_STEPS_PER_MM, 10 ** (1 - np.floor(np.log10(np.maximum(value.value, 1e-9))))))
    return at_least(ceil(steps * value), 1) / steps


def _greatest_displacement(sheet: Worksheet) -> Expr:
    """Bounded by the ring when its backlash is known; otherwise the sun wedges between two free planets."""
    approach, planets = sheet.part("crowning")[APPROACH], sheet.part("planetary")[PLANETS]
    if float_polygon.FARTHEST in (polygon := sheet.part("float")):
        return polygon[float_polygon.FARTHEST]
    if two_plane.DISPLACEMENT in (planes := sheet.part("crowning.two_plane")):
        return planes[two_plane.DISPLACEMENT]
    return approach / cos(degrees(180) / planets) if planets.value > 2 else approach
