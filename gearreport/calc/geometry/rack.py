"""What both gears share: the basic rack and the helix."""

from functools import reduce

import numpy as np

from gearreport.calc.geometry.words import rack as words
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import PI, Comparison, Constant, Expr, Value
from gearreport.formula.functions import asin, at_least, at_most, atan, choose, cos, equal, sin, smallest, tan
from gearreport.formula.quantity import Term

STANDARD = {words.PRESSURE_ANGLE: 20, words.ADDENDUM: 1, words.CLEARANCE: 0.25, words.ROOT_RADIUS: 0.38}
PRINTED_STEP = 0.0005  # a radius that fits, typed back with three decimals, still fits


def calculate(sheet: Worksheet) -> None:
    pair = sheet.pair
    pair.read(words.MODULE)
    angle = pair.read(words.PRESSURE_ANGLE)
    if sheet.helical:
        helix = pair.read(words.HELIX)
        pair.step(words.TRANSVERSE_ANGLE, atan(tan(angle) / cos(helix)))
        pair.step(words.BASE_HELIX, asin(sin(helix) * cos(angle)))
    else:
        pair.alias(words.TRANSVERSE_ANGLE, angle)
    pair.read(words.ADDENDUM)
    pair.read(words.CLEARANCE)
    _tool_tip(pair)
    for gear in (sheet.pinion, sheet.wheel):
        gear.read(words.TEETH)
        gear.read(words.FACE_WIDTH)


def is_standard(pair: Part) -> Value:
    return reduce(np.logical_and, (pair[term].value == value for term, value in STANDARD.items()))


def unlike_standard_rack(pair: Part, *terms: Term) -> list[Comparison]:
    """For a formula that is fitted to the standard rack: each of these terms that is not the standard's."""
    alike = (equal(pair[term], Constant(STANDARD[term], degrees=pair[term].degrees)) for term in terms)
    return [comparison for comparison in alike if not np.all(comparison.holds)]


def tool_radius(pair: Part) -> Expr:
    """The rounding that the tool really has."""
    radius = pair[words.ROOT_RADIUS]
    return at_most(radius, pair[words.LARGEST_RADIUS]) if words.LARGEST_RADIUS in pair else radius


def _tool_tip(pair: Part) -> None:
    """The tool's straight flank ends where its tip's rounding begins: on the standard rack, at h_a*."""
    angle, addendum, clearance = pair[words.PRESSURE_ANGLE], pair[words.ADDENDUM], pair[words.CLEARANCE]
    radius = pair.read(words.ROOT_RADIUS)
    standard = is_standard(pair)
    if np.all(standard):
        pair.alias(words.FLANK_DEPTH, addendum)
        return
    half_tip = PI / 4 - (addendum + clearance) * tan(angle)
    fits = pair.step(words.LARGEST_RADIUS, at_least(half_tip * cos(angle) / (1 - sin(angle)), 0))
    conditions = [] if np.all(half_tip.value >= 0) else [warn_unless(half_tip >= 0, words.POINTED_TOOL)]
    if pair.has(words.ROOT_RADIUS.key):
        conditions.append(warn_unless(radius <= fits + PRINTED_STEP, words.RADIUS_TOO_LARGE))
    else:
        usual = pair.assume(words.ROOT_RADIUS.key)
        pair.step(words.ROOT_RADIUS, choose(standard, usual, smallest(usual, fits, clearance / (1 - sin(angle)))))
    if conditions:
        pair.check(words.RADIUS_FITS, *conditions)
    depth = addendum + clearance - tool_radius(pair) * (1 - sin(angle))
    pair.step(words.FLANK_DEPTH, choose(standard, addendum, depth))
