"""The force in one mesh and the stiffness that resists it."""

from dataclasses import replace

from gearreport.calc.geometry.words.engagement import TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.words.rack import BASE_HELIX, HELIX, SHIFT, TEETH
from gearreport.calc.geometry.words.tooth import BASE
from gearreport.calc.stage.assembly import planet_count
from gearreport.calc.stage.words import forces as words
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.expression import ONE, Constant, Expr
from gearreport.formula.functions import choose
from gearreport.formula.quantity import Origin, Quantity

STEEL_MODULUS = 206_000  # MPa
STEEL_POISSON = 0.3


def torque(sheet: Worksheet) -> Quantity:
    return replace(sheet.part("load"), owner=sheet.pinion.owner).read(words.TORQUE)


def planets_or_one(sheet: Worksheet) -> Expr:
    return ONE if sheet.planets is None else planet_count(sheet)


def steel(sheet: Worksheet) -> tuple[Quantity, Quantity]:
    """Young's modulus and Poisson's ratio."""
    load = sheet.part("load")
    if words.MODULUS not in load:
        load.state(words.MODULUS, STEEL_MODULUS, Origin.DEFAULT)
        load.state(words.POISSON, STEEL_POISSON, Origin.DEFAULT)
    return load[words.MODULUS], load[words.POISSON]


def shear_modulus(sheet: Worksheet) -> Quantity:
    load, (modulus, poisson) = sheet.part("load"), steel(sheet)
    return (
        load[words.SHEAR_MODULUS]
        if words.SHEAR_MODULUS in load
        else load.step(words.SHEAR_MODULUS, modulus / (2 * (1 + poisson)))
    )


def calculate(sheet: Worksheet) -> None:
    contact, pair = sheet.part("contact"), sheet.pair
    arm = planets_or_one(sheet) * sheet.pinion[BASE] * pair.cos_of(BASE_HELIX)
    force = contact.step(words.NORMAL_FORCE, 2000 * torque(sheet) / arm)
    contact.step(words.MEAN_LOAD, force / pair[WORKING_WIDTH])
    contact.given_or(words.MESH_STIFFNESS, lambda: _stiffness(contact))


def _stiffness(contact: Part) -> Expr:
    sheet, pair = contact.sheet, contact.sheet.pair
    share = contact.step(
        words.FLEXIBILITY, flexibility(sheet, *(_virtual_teeth(gear) for gear in (sheet.pinion, sheet.wheel)))
    )
    return Constant(0.85) * 0.8 * 0.975 * (0.75 * pair[TRANSVERSE_RATIO] + 0.25) * pair.cos_of(HELIX) / share


def _virtual_teeth(gear: Part) -> Quantity:
    pair = gear.sheet.pair
    if not gear.sheet.helical or gear.internal:
        return gear[TEETH]
    return gear.under("contact").step(
        words.VIRTUAL_TEETH, gear[TEETH] / (pair.cos_of(BASE_HELIX) ** 2 * pair.cos_of(HELIX))
    )


def fewer_teeth_first(sheet: Worksheet, pinion_teeth: Expr, wheel_teeth: Expr) -> tuple[Expr, Expr, Expr, Expr]:
    """Teeth and shift of the smaller gear, then of the larger."""
    in_order, pinion_shift, wheel_shift = pinion_teeth <= wheel_teeth, sheet.pinion[SHIFT], sheet.wheel[SHIFT]
    return (
        choose(in_order, pinion_teeth, wheel_teeth),
        choose(in_order, pinion_shift, wheel_shift),
        choose(in_order, wheel_teeth, pinion_teeth),
        choose(in_order, wheel_shift, pinion_shift),
    )


def flexibility(sheet: Worksheet, pinion_teeth: Expr, wheel_teeth: Expr) -> Expr:
    """1/c′_th of ISO 6336-1. A ring counts as a rack, whose terms vanish."""
    z1, x1, z2, x2 = fewer_teeth_first(sheet, pinion_teeth, wheel_teeth)
    small = 0.04723 + 0.15551 / z1 - 0.00635 * x1 - 0.11654 * x1 / z1 + 0.00529 * x1**2
    both = small if sheet.pair.internal else small + 0.25791 / z2 - 0.00193 * x2 - 0.24188 * x2 / z2 + 0.00182 * x2**2
    sheet.pinion.require(both > 0.02, "shift", words.NO_STIFFNESS)
    return both
