"""How unevenly the load lies along the face, K_Hβ and K_Fβ."""

from dataclasses import replace

from gearreport.calc.geometry.words.engagement import OVERLAP_RATIO, TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.words.rack import MODULE, TRANSVERSE_ANGLE
from gearreport.calc.geometry.words.tooth import REFERENCE
from gearreport.calc.loading.words import contact as contact_words
from gearreport.calc.loading.words.misalignment import LEAD_TOLERANCE
from gearreport.calc.rating.gost21354 import materials
from gearreport.calc.rating.gost21354.factors import factor, pair_factors, worked
from gearreport.calc.rating.gost21354.stiffness import pair_stiffness
from gearreport.calc.rating.gost21354.words import face_load as words
from gearreport.calc.rating.gost21354.words.dynamics import K_HV
from gearreport.calc.rating.gost21354.words.load import APPLICATION, FORCE, VELOCITY, Z_EPSILON
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.calc.worksheet.sources import OWN
from gearreport.formula.expression import Expr
from gearreport.formula.functions import at_least, choose, cos, largest
from gearreport.formula.quantity import Quantity


def calculate(sheet: Worksheet) -> None:
    factors, for_contact = pair_factors(sheet), replace(words.K_HB, source=OWN) if sheet.case.contact else words.K_HB
    factor(factors, for_contact, lambda: _face_factor_for_contact(factors))
    factor(factors, words.K_FB, lambda: _face_factor_for_bending(factors))


def _initial_face_factor(factors: Part) -> Quantity:
    sheet, pair, strength = factors.sheet, factors.sheet.pair, factors.sheet.part("strength")
    if sheet.case.contact:
        return sheet.part("contact")[contact_words.FACTOR]
    if words.INITIAL not in factors:
        stiffness, width = pair_stiffness(factors), pair[WORKING_WIDTH]
        leads = [
            gear.read(LEAD_TOLERANCE)
            for gear in (sheet.pinion, sheet.wheel)
            if gear.typed(LEAD_TOLERANCE.key) is not None
        ]
        share = worked(factors, words.A_BETA, 0.5 if materials.both_hard(sheet) else 0.3)
        skew = factors.step(
            words.SKEW,
            1000 * (strength.read(words.ELASTIC_SKEW) + share * (largest(*leads) if leads[1:] else leads[0])),
        )
        load = factors[FORCE] * factors[APPLICATION] * factors[K_HV] * factors[Z_EPSILON] ** 2
        wind_up = (
            worked(factors, words.K_K, 0.14 if strength.typed("torque_side") == "near" else -0.08)
            * (width / sheet.pinion[REFERENCE]) ** 2
        )
        factors.step(
            words.INITIAL,
            at_least(1 + 0.4 * width * skew * stiffness * cos(pair[TRANSVERSE_ANGLE]) / load + wind_up, 1),
        )
    return factors[words.INITIAL]


def _face_factor_for_contact(factors: Part) -> Expr:
    initial = _initial_face_factor(factors)
    if factors.sheet.case.contact:
        return initial

    def running_in() -> Expr:
        softer = materials.hardness(materials.softer(factors.sheet), "HV")
        return at_least(1 - 20 / ((0.01 * softer + 2) ** 2 * (factors[VELOCITY] + 4) ** 0.25), 0)

    return 1 + (initial - 1) * factor(factors, words.K_HW, running_in)


def _face_factor_for_bending(factors: Part) -> Expr:
    pair, initial = factors.sheet.pair, _initial_face_factor(factors)
    width = choose(pair[OVERLAP_RATIO] > 0, pair[WORKING_WIDTH], pair[WORKING_WIDTH] * pair[TRANSVERSE_RATIO])
    ratio = factors.step(words.SLENDERNESS, width / (2 * pair[MODULE]))
    return initial ** factors.step(words.N_F, ratio**2 / (ratio**2 + ratio + 1))
