"""Tooth stiffness as the standard gives it, held against ISO 6336-1."""

from gearreport.calc.geometry.words.rack import HELIX, TEETH
from gearreport.calc.rating.gost21354.factors import gear_factors
from gearreport.calc.rating.gost21354.words import stiffness as words
from gearreport.calc.stage import forces
from gearreport.calc.stage.words import forces as forces_words
from gearreport.calc.worksheet.sheet import Part
from gearreport.formula.checks import warn_unless
from gearreport.formula.functions import cos
from gearreport.formula.quantity import Quantity


def virtual_teeth(gear: Part) -> Quantity:
    part = gear_factors(gear)
    if not gear.sheet.helical:
        return gear[TEETH]
    return (
        part[words.VIRTUAL_TEETH]
        if words.VIRTUAL_TEETH in part
        else part.step(words.VIRTUAL_TEETH, gear[TEETH] / cos(gear.sheet.pair[HELIX]) ** 3)
    )


def pair_stiffness(factors: Part) -> Quantity:
    if words.PAIR_STIFFNESS not in factors:
        sheet = factors.sheet
        teeth = virtual_teeth(sheet.pinion), virtual_teeth(sheet.wheel)
        z1, x1, z2, x2 = forces.fewer_teeth_first(sheet, *teeth)
        linear = 0.05139 + 0.1425 / z1 + 0.1860 / z2 - 0.01 * x1 - 0.1027 * x1 / z1 + 0.00455 * x2 + 0.3762 * x2 / z2
        own = factors.step(words.PAIR_FLEXIBILITY, linear + 0.00734 * x1**2 - 0.00054 * x2**2)
        sheet.pinion.require(own > 0.02, "shift", forces_words.NO_STIFFNESS)
        stiffness = factors.step(words.PAIR_STIFFNESS, 1 / own)
        theoretical = factors.step(words.ISO_FLEXIBILITY, forces.flexibility(sheet, *teeth))
        factors.check(words.STIFFNESS_AGREES, warn_unless(stiffness >= 0.9 / theoretical, words.STIFFNESS_REMEDY))
    return factors[words.PAIR_STIFFNESS]
