"""The words of `../overlap.py`."""

from gearreport.calc.worksheet.sheet import Refusal
from gearreport.calc.worksheet.sources import KAMENYAR, OWN
from gearreport.common.language import Text
from gearreport.formula.quantity import Term
from gearreport.formula.units import COUNT, DEGREE, RATIO

PINION_ROTATION = Term(
    "pinion_rotation",
    "φ_{α1}",
    DEGREE,
    "угол перекрытия шестерни",
    "rotation of the pinion over one engagement",
    KAMENYAR,
)
WHEEL_ROTATION = Term(
    "wheel_rotation", "φ_{α2}", DEGREE, "угол перекрытия колеса", "rotation of the wheel over one engagement", KAMENYAR
)
SHARES = (
    Term(
        "one_pair_share",
        "τ_1",
        RATIO,
        "доля времени однопарного зацепления",
        "share of time with one pair in contact",
        OWN,
    ),
    Term(
        "two_pair_share",
        "τ_2",
        RATIO,
        "доля времени двухпарного зацепления",
        "share of time with two pairs in contact",
        OWN,
    ),
    Term(
        "three_pair_share",
        "τ_3",
        RATIO,
        "доля времени трёхпарного зацепления",
        "share of time with three pairs in contact",
        OWN,
    ),
)
MOBILITY = Term("mobility", "W_m", COUNT, "число степеней свободы механизма", "mobility of the mechanism")
LINKS = Term("links", "n_m", COUNT, "число подвижных звеньев", "number of moving links")
BEARINGS = Term(
    "bearings", "p_5", COUNT, "число пар пятого класса (подшипников)", "number of fifth-class pairs (bearings)"
)
CONTACTS = Term(
    "contacts",
    "p_4",
    COUNT,
    "наибольшее число пар четвёртого класса (контактов зубьев)",
    "greatest number of fourth-class pairs (tooth contacts)",
    OWN,
)
REDUNDANT = Term(
    "redundant_constraints", "q", COUNT, "число избыточных связей", "number of redundant constraints", KAMENYAR
)
RELIEVED = Term(
    "redundant_with_clearance",
    "q_0",
    COUNT,
    "число избыточных связей при зазоре в подшипнике",
    "number of redundant constraints with clearance in a bearing",
    KAMENYAR,
)

TOO_MANY_PAIRS = Refusal(
    Text("в зацеплении больше трёх пар зубьев", "more than three pairs are in contact"),
    Text(
        "коэффициент перекрытия {ratio} больше трёх, а метод описывает до трёх пар зубьев",
        "a contact ratio of {ratio} is above three, and the method covers up to three pairs",
    ),
    Text("удалите блок overlap", "remove the overlap block"),
)
