"""The words of `../adoption.py`."""

from gearreport.calc.worksheet.sources import OWN, THREE_TILT
from gearreport.common.language import Text
from gearreport.formula.checks import Rule
from gearreport.formula.quantity import Term
from gearreport.formula.units import DEGREE, MM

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
