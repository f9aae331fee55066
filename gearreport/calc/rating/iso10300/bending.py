"""Bending endurance. The sizes of the root are in modules."""

import numpy as np

from gearreport.calc.geometry.words import bevel_mesh as virtual
from gearreport.calc.geometry.words.bevel import SPIRAL
from gearreport.calc.geometry.words.bevel_teeth import THICKNESS_SHIFT
from gearreport.calc.geometry.words.engagement import WORKING_WIDTH
from gearreport.calc.geometry.words.rack import ADDENDUM, CLEARANCE, MODULE, PRESSURE_ANGLE, SHIFT
from gearreport.calc.geometry.words.thickness import OF_CHORD
from gearreport.calc.rating.gost21354.words.load import APPLICATION
from gearreport.calc.rating.iso10300.inputs import of_gear, results, roughness
from gearreport.calc.rating.iso10300.words import bending as words
from gearreport.calc.rating.iso10300.words.contact_lines import BASE_SPIRAL, MIDDLE_LINE, Z_LS
from gearreport.calc.rating.iso10300.words.inputs import BENDING_LIMIT
from gearreport.calc.rating.iso10300.words.load import K_FB, K_HA, K_V
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.checks import fail_unless, warn_unless
from gearreport.formula.expression import PI, Expr
from gearreport.formula.functions import acos, at_least, at_most, cos, degrees, equal, inv, sin, smallest, sqrt, tan
from gearreport.formula.quantity import Origin, Quantity

CUTTER_RADIUS = 0.25  # modules
ROOT_ROUGHNESS = 20  # Rz


def calculate(sheet: Worksheet) -> None:
    iso, pair = results(sheet), sheet.pair
    spiral = _spiral_factor(sheet)
    size = iso.step(words.Y_X, at_most(at_least(1.05 - 0.01 * pair[MODULE], 0.8), 1))
    least = sheet.part("iso10300").read(words.LEAST_SAFETY)
    for gear in sheet.gears:
        own = of_gear(gear)
        _form(gear)
        load = 0.625 * sheet["forces.tangential"] * own[words.Y_FA] * own[words.Y_SA] * spiral * iso[Z_LS] ** 2
        nominal = own.step(words.NOMINAL_STRESS, load / (pair[WORKING_WIDTH] * pair[MODULE]))
        stress = own.step(words.STRESS, nominal * iso[APPLICATION] * iso[K_V] * iso[K_FB] * iso[K_HA])
        notch = own.step(words.Y_DELTA, (1 + sqrt(0.0006 * (1 + 2 * own[words.NOTCH]))) / 1.06)
        height = roughness(gear, words.ROUGHNESS, "root_roughness", ROOT_ROUGHNESS)
        finish = own.step(words.Y_R, 1.674 - 0.529 * (height + 1) ** 0.1)
        limit = own.step(words.LIMIT, 2 * own.read(BENDING_LIMIT) * own.chosen(words.Y_N) * notch * finish * size)
        own.check(words.ENDURES, fail_unless(own.step(words.SAFETY, limit / stress) >= least, words.REMEDY))


def _spiral_factor(sheet: Worksheet) -> Quantity:
    iso, pair, width = results(sheet), sheet.pair, sheet.pair[WORKING_WIDTH]
    depth = (2 * pair[ADDENDUM] + pair[CLEARANCE]) * pair[MODULE]
    length = iso.step(words.SLENDERNESS, width / (cos(pair[SPIRAL]) * depth))
    first = iso.step(words.FIT_A, 0.4736 * length - 0.0182 * length**2 - 0.32)
    second = iso.step(words.FIT_B, 0.0526 * length - 0.0032 * length**2 + 0.712)
    third = iso.step(words.FIT_C, 0.085 * length - 0.005 * length**2 + 0.54)
    sheet.pinion.require((first > 0).holds & (third > 0.1).holds, "face_width", words.OFF_THE_FIT)
    sheet.stop_if_refused()
    covered = iso[MIDDLE_LINE] * cos(iso[BASE_SPIRAL]) / width
    return iso.step(words.Y_BS, 1 + first / third * (covered - 1.05 * second) ** 2)


def _tool_radius(gear: Part) -> Quantity:
    """The gear's own, else the pair's."""
    pair, key = gear.sheet.pair, words.TOOL_RADIUS.key
    return (gear if gear.has(key) else pair).chosen(words.TOOL_RADIUS, default=CUTTER_RADIUS)


def _thickness_shift(gear: Part) -> Expr:
    """The thinning is the arc's, or the drawing's constant chord's; of the two, the greater."""
    pair, half, chord = gear.sheet.pair, 0.5 * gear[THICKNESS_SHIFT], OF_CHORD[1]
    thinnings = [gear[chord] / cos(pair[PRESSURE_ANGLE]) ** 2] if chord in gear else []
    if gear.has(words.THINNING.key):
        thinnings.append(gear.read(words.THINNING))
    if not thinnings:
        gear.assume(words.THINNING.key)
        return half
    return half + (smallest(*thinnings) if thinnings[1:] else thinnings[0]) / (2 * pair[MODULE])


def _form(gear: Part) -> None:
    own, pair, shift, radius = of_gear(gear), gear.sheet.pair, gear[SHIFT], _tool_radius(gear)
    angle, depth = pair[PRESSURE_ANGLE], pair[ADDENDUM] + pair[CLEARANCE]
    base = results(gear.sheet)[BASE_SPIRAL]
    teeth = own.step(words.TEETH, gear[virtual.TEETH] / (cos(base) ** 2 * cos(pair[SPIRAL])))
    thicker = own.step(words.THICKNESS_SHIFT, _thickness_shift(gear))
    land = own.step(words.LAND, PI / 4 - thicker - depth * tan(angle) - radius * (1 - sin(angle)) / cos(angle))
    centre = own.step(words.CENTRE, radius - depth + shift)
    theta = _tangent_angle(gear, teeth, land, centre)
    chord = own.step(words.CHORD, teeth * sin(PI / 3 - theta) + sqrt(3) * (centre / cos(theta) - radius))
    fillet = own.step(words.FILLET, radius + 2 * centre**2 / (cos(theta) * (teeth * cos(theta) ** 2 - 2 * centre)))
    notch = own.step(words.NOTCH, chord / (2 * fillet))

    tip = own.step(words.TIP, teeth + 2 * (pair[ADDENDUM] + shift))
    tip_angle = own.step(words.TIP_ANGLE, acos(teeth * cos(angle) / tip))
    half = (PI / 2 + 2 * (shift * tan(angle) + thicker)) / teeth + inv(angle) - inv(tip_angle)
    half = own.step(words.HALF_TIP, half * degrees(180) / PI)
    load = own.step(words.LOAD_ANGLE, tip_angle - half)
    top = (cos(half) - sin(half) * tan(load)) * tip
    arm = own.step(words.ARM, 0.5 * (top - teeth * cos(PI / 3 - theta) - centre / cos(theta) + radius))
    own.step(words.Y_FA, 6 * arm * cos(load) / (chord**2 * cos(angle)))
    own.step(words.Y_SA, (1.2 + 0.13 * chord / arm) * notch ** (1 / (1.21 + 2.3 * arm / chord)))
    own.check(words.TOOL_FITS, warn_unless(land >= 0, words.TOOL_TOO_ROUND))


def _tangent_angle(gear: Part, teeth: Expr, land: Expr, centre: Expr) -> Quantity:
    """Where the fillet's tangent stands at 30° to the tooth's axis."""

    def following(theta: Expr) -> Expr:
        return 2 * centre / teeth * tan(theta) - 2 / teeth * (PI / 2 - land) + PI / 3

    own = of_gear(gear)
    found = own.variable(words.THETA, np.pi / 6)
    for _ in range(40):
        found = own.variable(words.THETA, following(found).value)
    gear.require(np.abs(following(found).value - found.value) < 1e-9, "shift", words.NO_ROOT)
    gear.sheet.stop_if_refused()
    theta = own.state(words.THETA, found.value, Origin.SOLVED)
    own.equation(words.THETA.key, equal(theta, following(theta)))
    return theta
