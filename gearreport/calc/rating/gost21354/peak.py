"""Strength under a single peak load."""

from gearreport.calc.rating.gost21354 import materials
from gearreport.calc.rating.gost21354.factors import factor, flank_results, gear_factors, mesh_factors
from gearreport.calc.rating.gost21354.words import bending as bending_words
from gearreport.calc.rating.gost21354.words import peak as words
from gearreport.calc.rating.gost21354.words import pitting as pitting_words
from gearreport.calc.rating.gost21354.words.load import APPLICATION
from gearreport.calc.worksheet.sheet import Mesh, Part, Worksheet
from gearreport.common.grammar import joined
from gearreport.common.language import Text
from gearreport.formula.checks import fail_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import at_least, smallest, sqrt

Unrated = dict[str, tuple[Text, Text]]  # by the field that is missing: its name, and what it leaves unchecked


def calculate(sheet: Worksheet) -> None:
    """The peak torque takes the place of the rated one times K_A, and never counts for less."""
    strength = sheet.part("strength")
    if not strength.has(words.PEAK.key):
        sheet.not_checked["peak"] = words.NO_PEAK
        return
    overload, unrated = at_least(strength.read(words.PEAK) / strength[APPLICATION], 1), Unrated()
    for mesh in sheet.meshes:
        unrated |= _flanks(mesh, overload) | _roots(mesh, overload)
    if unrated:
        names, unchecked = zip(*unrated.values(), strict=True)
        sheet.not_checked["peak"] = words.PEAK_IN_PART.format(what=joined(unchecked))
        strength.warn(words.LIMITS_KNOWN, words.LIMITS_MISSING.format(names=joined(names)), *unrated)


def _flanks(mesh: Mesh, overload: Expr) -> Unrated:
    factors = mesh_factors(mesh)
    stress = factors.step(words.CONTACT_STRESS, factors[pitting_words.STRESS] * sqrt(overload))
    limits = [(gear, _contact_limit(gear)) for gear in mesh.gears if materials.is_rated(gear)]
    if known := [limit for _, limit in limits if limit]:
        allowable = smallest(*known) if known[1:] else known[0]
        factors.check(words.CONTACT_HOLDS, fail_unless(stress <= allowable, words.REMEDY))
    return {
        f"{gear.field}.{words.YIELD.key}": (words.YIELD.name(gear.owner), words.FLANKS.format(of=gear.owner))
        for gear, limit in limits
        if not limit
    }


def _roots(mesh: Mesh, overload: Expr) -> Unrated:
    unrated = {}
    for gear in (gear for gear in mesh.gears if not gear.internal):
        own, here = gear_factors(gear), flank_results(mesh, gear)
        stress = here.step(words.BENDING_STRESS, here[bending_words.STRESS] * overload)
        if own.has(words.BENDING_LIMIT.key):
            here.check(words.BENDING_HOLDS, fail_unless(stress <= own.read(words.BENDING_LIMIT), words.REMEDY))
        else:
            name = words.BENDING_LIMIT.name(gear.owner)
            unrated[f"{own.field}.{words.BENDING_LIMIT.key}"] = (name, words.ROOTS.format(of=gear.owner))
    return unrated


def _contact_limit(gear: Part) -> Expr | None:
    own, hardened = gear_factors(gear), materials.treatment(gear).surface_hardened

    def by_treatment() -> Expr:
        if not hardened:
            return 2.8 * gear.read(words.YIELD)
        nitrided = materials.is_treated(gear, "nitrided")
        return 3 * materials.hardness(gear, "HV") if nitrided else 44 * materials.hardness(gear, "HRC")

    known = hardened or gear.has(words.YIELD.key) or own.has(words.CONTACT_LIMIT.key)
    return factor(own, words.CONTACT_LIMIT, by_treatment) if known else None
