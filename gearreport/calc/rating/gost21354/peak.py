"""Strength under a single peak load."""

from gearreport.calc.rating.gost21354 import bending, materials, pitting
from gearreport.calc.rating.gost21354.factors import factor, gear_factors, term
from gearreport.calc.rating.gost21354.load import APPLICATION
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.calc.worksheet.sources import GOST_21354, OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, fail_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import at_least, smallest, sqrt
from gearreport.formula.quantity import Term
from gearreport.formula.units import MPA, RATIO

PEAK = Term(
    "peak_factor", "K_P", RATIO, "отношение пикового момента к расчётному", "ratio of the peak torque to the rated one"
)
YIELD = Term("material.yield_strength", "σ_{T#}", MPA, "предел текучести {of}", "yield strength {of}")
CONTACT_STRESS = Term(
    "peak_contact_stress",
    "σ_{Hmax}",
    MPA,
    "контактное напряжение при пиковой нагрузке",
    "contact stress at peak load",
    OWN,
)
BENDING_STRESS = Term(
    "peak_bending_stress", "σ_{Fmax#}", MPA, "пиковое напряжение изгиба {of}", "peak bending stress {of}", OWN
)
CONTACT_LIMIT = term(
    "sigma_hp_max",
    "σ_{HPmax#}",
    "допускаемое пиковое контактное напряжение {of}",
    "allowable peak contact stress {of}",
    MPA,
)
BENDING_LIMIT = term(
    "sigma_fp_max",
    "σ_{FPmax#}",
    "допускаемое пиковое напряжение изгиба {of}",
    "allowable peak bending stress {of}",
    MPA,
)

CONTACT_HOLDS = Rule(
    "peak_contact", "контактная прочность при пиковой нагрузке", "contact strength at peak load", GOST_21354
)
BENDING_HOLDS = Rule(
    "peak_bending", "прочность зубьев {of} при пиковой нагрузке", "bending strength {of} at peak load", GOST_21354
)
REMEDY = Text(
    "Ограничить пиковый момент или увеличить размеры передачи.", "Limit the peak torque, or enlarge the gears."
)


def calculate(sheet: Worksheet) -> None:
    """The peak torque takes the place of the rated one times K_A, and never counts for less."""
    strength, gears = sheet.part("strength"), (sheet.pinion, sheet.wheel)
    overload = at_least(strength.read(PEAK) / strength[APPLICATION], 1)
    stress = strength.step(CONTACT_STRESS, strength[pitting.STRESS] * sqrt(overload))
    strength.check(CONTACT_HOLDS, fail_unless(stress <= smallest(*map(_contact_limit, gears)), REMEDY))
    for own in map(gear_factors, gears):
        stress = own.step(BENDING_STRESS, own[bending.STRESS] * overload)
        own.check(BENDING_HOLDS, fail_unless(stress <= own.read(BENDING_LIMIT), REMEDY))


def _contact_limit(gear: Part) -> Expr:
    def by_treatment() -> Expr:
        if not materials.treatment(gear).surface_hardened:
            return 2.8 * gear.read(YIELD)
        nitrided = materials.material(gear).treatment == "nitrided"
        return 3 * materials.hardness(gear, "HV") if nitrided else 44 * materials.hardness(gear, "HRC")

    return factor(gear_factors(gear), CONTACT_LIMIT, by_treatment)
