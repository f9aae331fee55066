"""Contact endurance."""

from dataclasses import replace

from gearreport.calc.geometry.words.engagement import OVERLAP_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.words.position import GEAR_RATIO, WORKING_ANGLE
from gearreport.calc.geometry.words.rack import BASE_HELIX, TRANSVERSE_ANGLE
from gearreport.calc.geometry.words.tooth import REFERENCE
from gearreport.calc.rating.gost21354 import materials, tables
from gearreport.calc.rating.gost21354.factors import factor, gear_factors, pair_factors
from gearreport.calc.rating.gost21354.load import contact_ratio_factor, external_load
from gearreport.calc.rating.gost21354.words import materials as materials_words
from gearreport.calc.rating.gost21354.words import pitting as words
from gearreport.calc.rating.gost21354.words.dynamics import K_HV
from gearreport.calc.rating.gost21354.words.face_load import K_HB
from gearreport.calc.rating.gost21354.words.load import FORCE, VELOCITY, Z_EPSILON
from gearreport.calc.rating.gost21354.words.transverse_load import K_HA
from gearreport.calc.stage.forces import planets_or_one
from gearreport.calc.stage.speeds import meshing_speed
from gearreport.calc.stage.words.speeds import CARRIER_SPEED
from gearreport.calc.worksheet.sheet import Mesh, Part, Worksheet
from gearreport.formula.checks import fail_unless
from gearreport.formula.expression import ONE, Constant, Expr
from gearreport.formula.functions import at_least, at_most, choose, cos, smallest, sqrt, tan
from gearreport.formula.quantity import Quantity


def calculate(sheet: Worksheet) -> None:
    factors, mesh = pair_factors(sheet), sheet.mesh
    factor(factors, words.Z_E, lambda: 190)
    factor(factors, words.Z_H, lambda: _zone(mesh))
    stress = _stress(factors, mesh)
    first, second = (_allowable(gear) for gear in (sheet.pinion, sheet.wheel))
    for gear in (sheet.pinion, sheet.wheel):
        gear_factors(gear).step(words.SAFETY, gear_factors(gear)[words.LIMIT_STRESS] / stress)
    weaker = smallest(first, second)
    helical = at_most(at_least(0.45 * (first + second), weaker), 1.23 * weaker)
    allowable = factors.step(words.ALLOWABLE, choose(sheet.pair[OVERLAP_RATIO] > 0, helical, weaker))
    factors.check(words.ENDURES, fail_unless(stress <= allowable, words.REMEDY))
    if sheet.has_ring:
        _ring(sheet)


def ring_factors(sheet: Worksheet) -> Part:
    return replace(sheet.ring_mesh.part, prefix="strength.ring")


def _zone(mesh: Mesh) -> Expr:
    pair = mesh.sheet.pair
    return sqrt(2 * pair.cos_of(BASE_HELIX) / tan(mesh.part[WORKING_ANGLE])) / cos(pair[TRANSVERSE_ANGLE])


def _stress(results: Part, mesh: Mesh) -> Quantity:
    factors, ratio = pair_factors(results.sheet), mesh.part[GEAR_RATIO]
    load = (
        factors[FORCE]
        * (ratio - 1 if mesh.internal else ratio + 1)
        / (mesh.part[WORKING_WIDTH] * mesh.first[REFERENCE] * ratio)
    )
    nominal = results.step(
        words.NOMINAL_STRESS, factors[words.Z_E] * results[words.Z_H] * results[Z_EPSILON] * sqrt(load)
    )
    return results.step(
        words.STRESS, nominal * sqrt(external_load(results.sheet) * factors[K_HV] * factors[K_HB] * factors[K_HA])
    )


def _ring(sheet: Worksheet) -> None:
    """An extension of the standard: the internal mesh, with the load factors of the sun's."""
    mesh, results = sheet.ring_mesh, ring_factors(sheet)
    results.step(words.Z_H, _zone(mesh))
    results.step(Z_EPSILON, contact_ratio_factor(mesh.part))
    stress = _stress(results, mesh)
    if sheet.ring.typed("material"):
        allowable, own = _allowable(sheet.ring), gear_factors(sheet.ring)
        own.step(words.SAFETY, own[words.LIMIT_STRESS] / stress)
        results.check(
            words.ENDURES,
            fail_unless(stress <= smallest(allowable, gear_factors(sheet.wheel)[words.ALLOWABLE]), words.REMEDY),
        )


def _cycles(gear: Part) -> Expr:
    """A flank of the sun or the ring meets every planet in a turn; a planet's meets one gear."""
    sheet = gear.sheet
    speed = sheet.part("planetary")[CARRIER_SPEED] if gear.internal else meshing_speed(sheet, gear)
    meshes = ONE if gear == sheet.wheel else planets_or_one(sheet)
    return 60 * speed * meshes * sheet.part("load").read(words.LIFE) / Constant(10) ** 6


def _allowable(gear: Part) -> Quantity:
    sheet, own, kind = gear.sheet, gear_factors(gear), materials.treatment(gear)
    factors, diameter = pair_factors(sheet), gear[REFERENCE]
    own.step(words.CYCLES, _cycles(gear))
    life = factor(own, words.Z_N, lambda: _life_factor(gear))
    roughest = max(materials.material(each).roughness for each in materials.rated_gears(sheet))
    roughness = factor(factors, words.Z_R, lambda: 1 if roughest <= 1.25 else 0.95 if roughest <= 2.5 else 0.9)
    velocity = factors[VELOCITY]
    speed = factor(own, words.Z_V, lambda: 0.925 * velocity**0.05 if materials.is_hard(gear) else 0.85 * velocity**0.1)
    size = factor(own, words.Z_X, lambda: choose(diameter < 700, 1, sqrt(1.07 - 0.0001 * diameter)))
    limit = own.step(words.LIMIT_STRESS, own[materials_words.CONTACT_LIMIT] * life * roughness * speed * size)
    return own.step(
        words.ALLOWABLE, limit / factor(own, words.LEAST_SAFETY, lambda: 1.2 if kind.surface_hardened else 1.1)
    )


def _life_factor(gear: Part) -> Expr:
    sheet, own = gear.sheet, gear_factors(gear)
    duty = factor(pair_factors(sheet), words.MU_H, lambda: tables.DUTIES[sheet.part("strength").typed("duty")][0])
    base = own.step(words.BASE_CYCLES, at_most(30 * materials.hardness(gear, "HB") ** 2.4 / Constant(10) ** 6, 120))
    ratio = base / (duty * own[words.CYCLES])
    most = 1.8 if materials.treatment(gear).surface_hardened else 2.6
    return choose(ratio >= 1, at_most(ratio ** (Constant(1) / 6), most), at_least(ratio ** (Constant(1) / 20), 0.75))
