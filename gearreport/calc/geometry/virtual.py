"""The checks of the spur gear that stands for a bevel gear or a worm wheel. Its sizes are in modules."""

from gearreport.calc.geometry.words import virtual as words
from gearreport.calc.geometry.words.engagement import BROKEN_REMEDY, LEAST_RATIO, RATIO_REMEDY
from gearreport.calc.geometry.words.rack import ADDENDUM, PRESSURE_ANGLE, SHIFT
from gearreport.calc.geometry.words.thickness import OF_CHORD
from gearreport.calc.geometry.words.tooth import LEAST_TIP, POINTED_REMEDY, THIN_TIP_REMEDY, UNDERCUT_REMEDY
from gearreport.calc.worksheet.sheet import Part
from gearreport.formula.checks import Rule, fail_unless, warn_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import acos, at_least, cos, inv, sin

DEEPEST_THINNING = 0.2  # modules


def check_the_tooth(gear: Part, teeth: Expr, module: Expr, thickness: Expr) -> None:
    pair, shift = gear.sheet.pair, gear[SHIFT]
    angle, addendum = pair[PRESSURE_ANGLE], pair[ADDENDUM]
    least = gear.step(words.LEAST_SHIFT, addendum - teeth * sin(angle) ** 2 / 2)
    gear.check(words.UNDERCUT, warn_unless(shift >= least, UNDERCUT_REMEDY))
    tip, base = teeth + 2 * (addendum + shift), teeth * cos(angle)
    tip_angle = gear.step(words.TIP_ANGLE, acos(base / at_least(tip, base)))
    half_angle = thickness / (module * teeth) + inv(angle) - inv(tip_angle)
    check_the_tip(gear, gear.step(words.TIP_THICKNESS, module * tip * half_angle), module)


def check_the_tip(gear: Part, thickness: Expr, module: Expr, rule: Rule = words.TIP_IS_THICK) -> None:
    gear.check(
        rule,
        warn_unless(thickness >= gear.sheet.pair.read(LEAST_TIP) * module, THIN_TIP_REMEDY),
        fail_unless(thickness > 0, POINTED_REMEDY),
    )


def check_the_ratio(pair: Part, ratio: Expr) -> None:
    pair.check(
        words.CONTINUOUS,
        warn_unless(ratio >= pair.read(LEAST_RATIO), RATIO_REMEDY),
        fail_unless(ratio >= 1, BROKEN_REMEDY),
    )


def check_the_chord(gear: Part, module: Expr, tip: Expr) -> None:
    """The deviations that go on the drawing. The thinnest tooth must keep a tip."""
    upper, lower = (gear.read(term) if gear.has(term.key) else None for term in OF_CHORD)
    conditions = [] if upper is None else [warn_unless(upper <= 0, words.THICKENED)]
    if lower is not None:
        conditions.append(warn_unless(0 - lower <= DEEPEST_THINNING * module, words.THINNED))
        conditions.append(fail_unless(tip + lower > 0, words.THINNED))
    if conditions:
        gear.check(words.CHORD_IS_USUAL, *conditions)
