"""The dynamic load, K_Hv and K_Fv."""

from gearreport.calc.geometry.words.engagement import OVERLAP_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.words.position import CENTER_DISTANCE, GEAR_RATIO
from gearreport.calc.geometry.words.rack import MODULE
from gearreport.calc.rating.gost21354 import materials, tables
from gearreport.calc.rating.gost21354.factors import factor, pair_factors, worked
from gearreport.calc.rating.gost21354.words import dynamics as words
from gearreport.calc.rating.gost21354.words.load import APPLICATION, FORCE, VELOCITY
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.expression import Expr
from gearreport.formula.functions import at_most, choose, sqrt
from gearreport.formula.quantity import Quantity, Term


def calculate(sheet: Worksheet) -> None:
    factors, helical = pair_factors(sheet), sheet.pair[OVERLAP_RATIO] > 0
    for_contact = choose(helical, *((0.04, 0.14) if materials.both_hard(sheet) else (0.02, 0.06)))
    factor(
        factors, words.K_HV, lambda: _dynamic(factors, words.W_HV, factor(factors, words.DELTA_H, lambda: for_contact))
    )
    for_bending = choose(helical, 0.06, 0.16)
    factor(
        factors, words.K_FV, lambda: _dynamic(factors, words.W_FV, factor(factors, words.DELTA_F, lambda: for_bending))
    )


def _dynamic(factors: Part, load: Term, kind: Quantity) -> Expr:
    pair, grade = factors.sheet.pair, materials.smoothness_grade(factors.sheet) or 0
    pitch = factor(factors, words.G0, lambda: tables.pitch_difference(grade, pair[MODULE].value)[0])
    ratio, distance = pair[GEAR_RATIO], pair[CENTER_DISTANCE]
    dynamic = kind * pitch * factors[VELOCITY] * sqrt(choose(ratio >= 1, distance / ratio, distance * ratio))
    if factors.typed(words.G0.key) is None:
        if words.LOAD_CAP not in factors:
            worked(factors, words.LOAD_CAP, tables.pitch_difference(grade, pair[MODULE].value)[1])
        dynamic = at_most(dynamic, factors[words.LOAD_CAP])
    return 1 + factors.step(load, dynamic) * pair[WORKING_WIDTH] / (factors[FORCE] * factors[APPLICATION])
