"""Strength under a single peak load."""

from gearreport.calc.rating.gost21354 import materials
from gearreport.calc.rating.gost21354.factors import factor, gear_factors
from gearreport.calc.rating.gost21354.words import bending as bending_words
from gearreport.calc.rating.gost21354.words import peak as words
from gearreport.calc.rating.gost21354.words import pitting as pitting_words
from gearreport.calc.rating.gost21354.words.load import APPLICATION
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.checks import fail_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import at_least, smallest, sqrt


def calculate(sheet: Worksheet) -> None:
    """The peak torque takes the place of the rated one times K_A, and never counts for less."""
    strength, gears = sheet.part("strength"), (sheet.pinion, sheet.wheel)
    overload = at_least(strength.read(words.PEAK) / strength[APPLICATION], 1)
    stress = strength.step(words.CONTACT_STRESS, strength[pitting_words.STRESS] * sqrt(overload))
    strength.check(words.CONTACT_HOLDS, fail_unless(stress <= smallest(*map(_contact_limit, gears)), words.REMEDY))
    for own in map(gear_factors, gears):
        stress = own.step(words.BENDING_STRESS, own[bending_words.STRESS] * overload)
        own.check(words.BENDING_HOLDS, fail_unless(stress <= own.read(words.BENDING_LIMIT), words.REMEDY))


def _contact_limit(gear: Part) -> Expr:
    def by_treatment() -> Expr:
        if not materials.treatment(gear).surface_hardened:
            return 2.8 * gear.read(words.YIELD)
        nitrided = materials.material(gear).treatment == "nitrided"
        return 3 * materials.hardness(gear, "HV") if nitrided else 44 * materials.hardness(gear, "HRC")

    return factor(gear_factors(gear), words.CONTACT_LIMIT, by_treatment)
