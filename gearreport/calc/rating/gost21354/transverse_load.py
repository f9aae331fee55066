"""How unevenly the tooth pairs share the load, K_Hα and K_Fα."""

from collections.abc import Callable

from gearreport.calc.geometry.words.engagement import OVERLAP_RATIO, TOTAL_RATIO, TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.rating.gost21354 import materials
from gearreport.calc.rating.gost21354.factors import factor, gear_factors, pair_factors, worked
from gearreport.calc.rating.gost21354.stiffness import pair_stiffness
from gearreport.calc.rating.gost21354.words import materials as materials_words
from gearreport.calc.rating.gost21354.words import transverse_load as words
from gearreport.calc.rating.gost21354.words.dynamics import K_FV, K_HV
from gearreport.calc.rating.gost21354.words.face_load import K_FB, K_HB
from gearreport.calc.rating.gost21354.words.load import APPLICATION, FORCE, Z_EPSILON
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.expression import Expr
from gearreport.formula.functions import at_least, at_most, choose, sqrt
from gearreport.formula.quantity import Quantity, Term


def calculate(sheet: Worksheet) -> None:
    factors, helical = pair_factors(sheet), sheet.pair[OVERLAP_RATIO] > 0
    factor(factors, words.K_HA, lambda: choose(helical, _transverse_for_contact(factors), 1) if sheet.helical else 1)
    factor(factors, words.K_FA, lambda: choose(helical, _transverse_for_bending(factors), 1) if sheet.helical else 1)


def _transverse(factors: Part, relative: Term, error: Callable[[Quantity], Expr], dynamic: Term, face: Term) -> Expr:
    sheet, pair = factors.sheet, factors.sheet.pair
    if words.PITCH_ERROR not in factors:
        factors.step(words.MESH_STIFFNESS, pair_stiffness(factors) * (0.75 * pair[TRANSVERSE_RATIO] + 0.25))
        factors.step(
            words.PITCH_ERROR,
            1000 * sqrt(sheet.pinion.read(words.PITCH_TOLERANCE) ** 2 + sheet.wheel.read(words.PITCH_TOLERANCE) ** 2),
        )
    load = factors[FORCE] * factors[APPLICATION] * factors[dynamic] * factors[face]
    excess = factors.step(
        relative, 0.4 * factors[words.MESH_STIFFNESS] * pair[WORKING_WIDTH] * error(factors[words.PITCH_ERROR]) / load
    )
    total = pair[TOTAL_RATIO]
    return at_least(choose(total < 2, total / 2 * (0.9 + excess), 0.9 + excess * sqrt(2 * (total - 1) / total)), 1)


def _transverse_for_contact(factors: Part) -> Expr:
    sheet, pair, hard = factors.sheet, factors.sheet.pair, materials.both_hard(factors.sheet)

    def after_running_in(error: Quantity) -> Expr:
        limit = gear_factors(materials.softer(sheet))[materials_words.CONTACT_LIMIT]
        share = worked(factors, words.A_ALPHA, 0.3 if hard else 0.2)
        return share * error - factors.step(words.Y_ALPHA, at_most(0.075 * error, 3) if hard else 160 * error / limit)

    most = at_least(pair[TOTAL_RATIO] / (pair[TRANSVERSE_RATIO] * factors[Z_EPSILON] ** 2), 1)
    return at_most(_transverse(factors, words.A_H, after_running_in, K_HV, K_HB), most)


def _transverse_for_bending(factors: Part) -> Expr:
    return at_most(
        _transverse(factors, words.A_F, lambda error: 0.4 * error, K_FV, K_FB),
        at_least(factors.sheet.pair[TOTAL_RATIO], 1),
    )
