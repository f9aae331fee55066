"""Overlap of tooth pairs, after Kamenyar: how long one, two or three pairs share the load."""

import numpy as np

from gearreport.calc.geometry.engagement import PATH, TRANSVERSE_RATIO
from gearreport.calc.geometry.tooth import BASE
from gearreport.calc.worksheet.sheet import Refusal, Worksheet
from gearreport.calc.worksheet.sources import KAMENYAR, OWN
from gearreport.common.language import Text
from gearreport.formula.expression import PI
from gearreport.formula.functions import absolute, ceil, choose, degrees
from gearreport.formula.quantity import Origin, Term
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
    KAMENYAR,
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


def calculate(sheet: Worksheet) -> None:
    overlap, ratio = sheet.part("overlap"), sheet.pair[TRANSVERSE_RATIO]
    overlap.require(ratio <= len(SHARES), "", TOO_MANY_PAIRS, ratio=ratio)
    path = overlap.alias(PATH, sheet.pair[PATH])
    for term, gear in ((PINION_ROTATION, sheet.pinion), (WHEEL_ROTATION, sheet.wheel)):
        overlap.step(term, degrees(360) * path / (PI * gear[BASE]))
    for pairs, term in enumerate(SHARES, 1):
        occurs = absolute(ratio - pairs) < 1
        if np.any(occurs.holds):
            overlap.step(term, choose(occurs, choose(ratio >= pairs, pairs + 1 - ratio, ratio - (pairs - 1)), 0))
        else:
            overlap.state(term, 0, Origin.SOLVED)

    mobility, links, bearings = (
        overlap.state(term, count, Origin.TABLE) for term, count in ((MOBILITY, 1), (LINKS, 2), (BEARINGS, 2))
    )
    contacts = overlap.step(CONTACTS, ceil(ratio))
    redundant = overlap.step(REDUNDANT, mobility - 3 * links + 2 * bearings + contacts)
    if np.all(redundant.value > 0):
        overlap.step(RELIEVED, mobility - 3 * links + 2 * (bearings - 1) + (contacts + 1))
    if sheet.recalculate:
        sheet.drawings["overlap.frames"] = np.linspace(0, float(overlap[PINION_ROTATION]), overlap.typed("frames"))
