"""Bending endurance."""

from gearreport.calc.geometry.words.engagement import OVERLAP_RATIO, TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.words.rack import HELIX, MODULE, SHIFT
from gearreport.calc.geometry.words.tooth import REFERENCE
from gearreport.calc.rating.gost21354 import materials, tables
from gearreport.calc.rating.gost21354.factors import factor, gear_factors, pair_factors
from gearreport.calc.rating.gost21354.load import external_load
from gearreport.calc.rating.gost21354.stiffness import virtual_teeth
from gearreport.calc.rating.gost21354.words import bending as words
from gearreport.calc.rating.gost21354.words import materials as materials_words
from gearreport.calc.rating.gost21354.words.dynamics import K_FV
from gearreport.calc.rating.gost21354.words.face_load import K_FB
from gearreport.calc.rating.gost21354.words.load import FORCE
from gearreport.calc.rating.gost21354.words.pitting import CYCLES
from gearreport.calc.rating.gost21354.words.transverse_load import K_FA
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.checks import fail_unless
from gearreport.formula.expression import Constant, Expr
from gearreport.formula.functions import at_least, at_most, choose, degrees, log10


def calculate(sheet: Worksheet) -> None:
    factors, pair = pair_factors(sheet), sheet.pair
    overlap, transverse = pair[OVERLAP_RATIO], pair[TRANSVERSE_RATIO]
    factor(
        factors, words.Y_BETA, lambda: at_least(1 - overlap * pair[HELIX] / degrees(120), 0.7) if sheet.helical else 1
    )
    factor(
        factors,
        words.Y_EPSILON,
        lambda: choose(overlap > 0, choose(overlap < 1, 0.2 + 0.8 / transverse, 1 / transverse), 1),
    )
    factor(factors, words.Y_DELTA, lambda: 1.082 - 0.172 * log10(pair[MODULE]))
    for gear in (sheet.pinion, sheet.wheel):
        _rate(gear)


def _rate(gear: Part) -> None:
    sheet, own, kind, shift = gear.sheet, gear_factors(gear), materials.treatment(gear), gear[SHIFT]
    factors, pair = pair_factors(sheet), sheet.pair
    form = factor(own, words.Y_FS, lambda: 3.47 + (13.2 - 29.7 * shift) / virtual_teeth(gear) + 0.092 * shift**2)
    size = factor(own, words.Y_X, lambda: 1.05 - 0.000125 * gear[REFERENCE])
    gear.require((form > 1).holds & (size > 0.005).holds, "shift", words.OUT_OF_RANGE)
    sheet.stop_if_refused()
    load = factors[FORCE] * external_load(sheet) * factors[K_FV] * factors[K_FB] * factors[K_FA]
    stress = own.step(
        words.STRESS,
        load * form * factors[words.Y_BETA] * factors[words.Y_EPSILON] / (pair[WORKING_WIDTH] * pair[MODULE]),
    )

    reversed_load = sheet.part("strength").typed("reversing") or (gear == sheet.wheel and sheet.planets is not None)
    blank = factor(own, words.Y_Z, lambda: tables.BLANKS[materials.material(gear).blank])
    both_ways = factor(own, words.Y_A, lambda: kind.reversed_bending if reversed_load else 1)
    life, root = factor(own, words.Y_N, lambda: _life_factor(gear)), factor(own, words.Y_R, lambda: 1)
    limit = own.step(
        words.LIMIT_STRESS,
        own[materials_words.BENDING_LIMIT] * blank * both_ways * life * factors[words.Y_DELTA] * root * size,
    )
    allowable = own.step(words.ALLOWABLE, limit / factor(own, words.LEAST_SAFETY, lambda: kind.bending_safety))
    own.step(words.SAFETY, limit / stress)
    own.check(words.ENDURES, fail_unless(stress <= allowable, words.REMEDY))


def _life_factor(gear: Part) -> Expr:
    own, exponent = gear_factors(gear), materials.fatigue_exponent(gear)
    duty = factor(own, words.MU_F, lambda: tables.DUTIES[gear.sheet.part("strength").typed("duty")][1])
    return at_most(at_least((4 / (duty * own[CYCLES])) ** (Constant(1) / exponent), 1), 4 if exponent == 6 else 2.5)
