"""Tooth stiffness as the standard gives it, held against ISO 6336-1."""

from gearreport.calc.geometry.rack import HELIX, TEETH
from gearreport.calc.rating.gost21354.factors import gear_factors, term
from gearreport.calc.stage import forces
from gearreport.calc.worksheet.sheet import Part
from gearreport.calc.worksheet.sources import ISO_6336
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, warn_unless
from gearreport.formula.functions import cos
from gearreport.formula.quantity import Quantity, Term
from gearreport.formula.units import COMPLIANCE, STIFFNESS

VIRTUAL_TEETH = term(
    "virtual_teeth", "z_{v#}", "эквивалентное число зубьев {of}", "virtual number of teeth {of}", decimals=2
)
PAIR_FLEXIBILITY = term("flexibility", "q_s", "податливость пары зубьев", "flexibility of a tooth pair", COMPLIANCE)
ISO_FLEXIBILITY = Term(
    "iso_flexibility",
    "q_{th}",
    COMPLIANCE,
    "теоретическая податливость пары зубьев для сравнения",
    "theoretical flexibility of a tooth pair, for comparison",
    ISO_6336,
)
PAIR_STIFFNESS = term("pair_stiffness", "c′", "удельная жёсткость пары зубьев", "single-pair stiffness", STIFFNESS)
STIFFNESS_AGREES = Rule(
    "stiffness", "согласие двух оценок жёсткости", "agreement of the two stiffness estimates", ISO_6336
)
STIFFNESS_REMEDY = Text(
    "Формула стандарта даёт жёсткость заметно ниже теоретической, что занижает неравномерность нагрузки. Уточнить её "
    "по модели слоёв.",
    "The standard’s formula gives a stiffness well below the theoretical one, which understates the face load factor. "
    "Refine it by the slice model.",
)


def virtual_teeth(gear: Part) -> Quantity:
    part = gear_factors(gear)
    if not gear.sheet.helical:
        return gear[TEETH]
    return (
        part[VIRTUAL_TEETH]
        if VIRTUAL_TEETH in part
        else part.step(VIRTUAL_TEETH, gear[TEETH] / cos(gear.sheet.pair[HELIX]) ** 3)
    )


def pair_stiffness(factors: Part) -> Quantity:
    if PAIR_STIFFNESS not in factors:
        sheet = factors.sheet
        teeth = virtual_teeth(sheet.pinion), virtual_teeth(sheet.wheel)
        z1, x1, z2, x2 = forces.fewer_teeth_first(sheet, *teeth)
        linear = 0.05139 + 0.1425 / z1 + 0.1860 / z2 - 0.01 * x1 - 0.1027 * x1 / z1 + 0.00455 * x2 + 0.3762 * x2 / z2
        own = factors.step(PAIR_FLEXIBILITY, linear + 0.00734 * x1**2 - 0.00054 * x2**2)
        sheet.pinion.require(own > 0.02, "shift", forces.NO_STIFFNESS)
        stiffness = factors.step(PAIR_STIFFNESS, 1 / own)
        theoretical = factors.step(ISO_FLEXIBILITY, forces.flexibility(sheet, *teeth))
        factors.check(STIFFNESS_AGREES, warn_unless(stiffness >= 0.9 / theoretical, STIFFNESS_REMEDY))
    return factors[PAIR_STIFFNESS]
