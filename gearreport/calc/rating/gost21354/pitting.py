"""Contact endurance."""

from dataclasses import replace

from gearreport.calc.geometry.engagement import OVERLAP_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.pair import main_mesh
from gearreport.calc.geometry.position import GEAR_RATIO, WORKING_ANGLE, Mesh
from gearreport.calc.geometry.rack import BASE_HELIX, TRANSVERSE_ANGLE
from gearreport.calc.geometry.tooth import REFERENCE
from gearreport.calc.rating.gost21354 import materials, tables
from gearreport.calc.rating.gost21354.dynamics import K_HV
from gearreport.calc.rating.gost21354.face_load import K_HB
from gearreport.calc.rating.gost21354.factors import factor, gear_factors, pair_factors, term
from gearreport.calc.rating.gost21354.load import FORCE, VELOCITY, Z_EPSILON, contact_ratio_factor, external_load
from gearreport.calc.rating.gost21354.transverse_load import K_HA
from gearreport.calc.stage.assembly import ring_mesh
from gearreport.calc.stage.forces import planets_or_one
from gearreport.calc.stage.speeds import CARRIER_SPEED, meshing_speed
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.calc.worksheet.sources import GOST_21354
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, fail_unless
from gearreport.formula.expression import ONE, Constant, Expr
from gearreport.formula.functions import at_least, at_most, choose, cos, smallest, sqrt, tan
from gearreport.formula.quantity import Quantity, Term
from gearreport.formula.units import HOUR, MILLION_CYCLES, MPA, ROOT_MPA

LIFE = Term("life", "L_h", HOUR, "требуемый ресурс", "required life")
Z_E = term("z_e", "Z_E", "коэффициент упругости материалов", "elasticity factor", ROOT_MPA)
Z_H = term("z_h", "Z_{H#}", "коэффициент формы сопряжённых поверхностей {of}", "zone factor {of}")
NOMINAL_STRESS = term(
    "nominal_contact_stress",
    "σ_{H0#}",
    "контактное напряжение от номинальной нагрузки {of}",
    "nominal contact stress {of}",
    MPA,
)
STRESS = term("contact_stress", "σ_{H#}", "расчётное контактное напряжение {of}", "contact stress {of}", MPA)
CYCLES = term("cycles", "N_{K#}", "число циклов нагружения {of}", "number of load cycles {of}", MILLION_CYCLES)
MU_H = term("mu_h", "μ_H", "коэффициент режима нагружения в расчёте на контакт", "duty factor for contact")
BASE_CYCLES = term(
    "base_cycles", "N_{Hlim#}", "базовое число циклов {of}", "base number of cycles {of}", MILLION_CYCLES
)
Z_N = term("z_n", "Z_{N#}", "коэффициент долговечности по контакту {of}", "life factor for contact {of}")
Z_R = term("z_r", "Z_R", "коэффициент шероховатости поверхностей", "roughness factor")
Z_V = term("z_v", "Z_{v#}", "коэффициент окружной скорости {of}", "velocity factor {of}")
Z_X = term("z_x", "Z_{X#}", "коэффициент размеров по контакту {of}", "size factor for contact {of}")
LIMIT_STRESS = term(
    "contact_limit", "σ_{HL#}", "предельное контактное напряжение {of}", "limiting contact stress {of}", MPA
)
LEAST_SAFETY = term(
    "s_h", "[S_{H#}]", "наименьший коэффициент запаса по контакту {of}", "least contact safety factor {of}"
)
ALLOWABLE = term(
    "allowable_contact_stress",
    "σ_{HP#}",
    "допускаемое контактное напряжение {of}",
    "allowable contact stress {of}",
    MPA,
)
SAFETY = term(
    "contact_safety", "S_{H#}", "коэффициент запаса по контакту {of}", "contact safety factor {of}", decimals=2
)

ENDURES = Rule("contact", "контактная выносливость {of}", "contact endurance {of}", GOST_21354)
REMEDY = Text(
    "Снизить нагрузку, повысить твёрдость или увеличить размеры передачи.",
    "Reduce the load, harden the teeth, or enlarge the gears.",
)


def calculate(sheet: Worksheet) -> None:
    factors, mesh = pair_factors(sheet), main_mesh(sheet)
    factor(factors, Z_E, lambda: 190)
    factor(factors, Z_H, lambda: _zone(mesh))
    stress = _stress(factors, mesh)
    first, second = (_allowable(gear) for gear in (sheet.pinion, sheet.wheel))
    for gear in (sheet.pinion, sheet.wheel):
        gear_factors(gear).step(SAFETY, gear_factors(gear)[LIMIT_STRESS] / stress)
    weaker = smallest(first, second)
    helical = at_most(at_least(0.45 * (first + second), weaker), 1.23 * weaker)
    allowable = factors.step(ALLOWABLE, choose(sheet.pair[OVERLAP_RATIO] > 0, helical, weaker))
    factors.check(ENDURES, fail_unless(stress <= allowable, REMEDY))
    if sheet.has_ring:
        _ring(sheet)


def ring_factors(sheet: Worksheet) -> Part:
    return replace(ring_mesh(sheet).part, prefix="strength.ring")


def _zone(mesh: Mesh) -> Expr:
    pair = mesh.part.sheet.pair
    return sqrt(2 * pair.cos_of(BASE_HELIX) / tan(mesh.part[WORKING_ANGLE])) / cos(pair[TRANSVERSE_ANGLE])


def _stress(results: Part, mesh: Mesh) -> Quantity:
    factors, ratio = pair_factors(results.sheet), mesh.part[GEAR_RATIO]
    load = (
        factors[FORCE]
        * (ratio - 1 if mesh.internal else ratio + 1)
        / (mesh.part[WORKING_WIDTH] * mesh.first[REFERENCE] * ratio)
    )
    nominal = results.step(NOMINAL_STRESS, factors[Z_E] * results[Z_H] * results[Z_EPSILON] * sqrt(load))
    return results.step(
        STRESS, nominal * sqrt(external_load(results.sheet) * factors[K_HV] * factors[K_HB] * factors[K_HA])
    )


def _ring(sheet: Worksheet) -> None:
    """An extension of the standard: the internal mesh, with the load factors of the sun's."""
    mesh, results = ring_mesh(sheet), ring_factors(sheet)
    results.step(Z_H, _zone(mesh))
    results.step(Z_EPSILON, contact_ratio_factor(mesh.part))
    stress = _stress(results, mesh)
    if sheet.ring.typed("material"):
        allowable, own = _allowable(sheet.ring), gear_factors(sheet.ring)
        own.step(SAFETY, own[LIMIT_STRESS] / stress)
        results.check(ENDURES, fail_unless(stress <= smallest(allowable, gear_factors(sheet.wheel)[ALLOWABLE]), REMEDY))


def _cycles(gear: Part) -> Expr:
    """A flank of the sun or the ring meets every planet in a turn; a planet's meets one gear."""
    sheet = gear.sheet
    speed = sheet.part("planetary")[CARRIER_SPEED] if gear.internal else meshing_speed(sheet, gear)
    meshes = ONE if gear == sheet.wheel else planets_or_one(sheet)
    return 60 * speed * meshes * sheet.part("load").read(LIFE) / Constant(10) ** 6


def _allowable(gear: Part) -> Quantity:
    sheet, own, kind = gear.sheet, gear_factors(gear), materials.treatment(gear)
    factors, diameter = pair_factors(sheet), gear[REFERENCE]
    own.step(CYCLES, _cycles(gear))
    life = factor(own, Z_N, lambda: _life_factor(gear))
    roughest = max(materials.material(each).roughness for each in materials.rated_gears(sheet))
    roughness = factor(factors, Z_R, lambda: 1 if roughest <= 1.25 else 0.95 if roughest <= 2.5 else 0.9)
    velocity = factors[VELOCITY]
    speed = factor(own, Z_V, lambda: 0.925 * velocity**0.05 if materials.is_hard(gear) else 0.85 * velocity**0.1)
    size = factor(own, Z_X, lambda: choose(diameter < 700, 1, sqrt(1.07 - 0.0001 * diameter)))
    limit = own.step(LIMIT_STRESS, own[materials.CONTACT_LIMIT] * life * roughness * speed * size)
    return own.step(ALLOWABLE, limit / factor(own, LEAST_SAFETY, lambda: 1.2 if kind.surface_hardened else 1.1))


def _life_factor(gear: Part) -> Expr:
    sheet, own = gear.sheet, gear_factors(gear)
    duty = factor(pair_factors(sheet), MU_H, lambda: tables.DUTIES[sheet.part("strength").typed("duty")][0])
    base = own.step(BASE_CYCLES, at_most(30 * materials.hardness(gear, "HB") ** 2.4 / Constant(10) ** 6, 120))
    ratio = base / (duty * own[CYCLES])
    most = 1.8 if materials.treatment(gear).surface_hardened else 2.6
    return choose(ratio >= 1, at_most(ratio ** (Constant(1) / 6), most), at_least(ratio ** (Constant(1) / 20), 0.75))
