"""The load factors."""

from gearreport.calc.geometry.words.bevel import MEAN_CONE, MEAN_DIAMETER, SPIRAL
from gearreport.calc.geometry.words.bevel_teeth import CUTTER
from gearreport.calc.geometry.words.engagement import WORKING_WIDTH
from gearreport.calc.geometry.words.rack import PRESSURE_ANGLE, TEETH
from gearreport.calc.rating.gost21354.factors import factor
from gearreport.calc.rating.gost21354.words.load import APPLICATION
from gearreport.calc.rating.iso10300.inputs import of_gear, results
from gearreport.calc.rating.iso10300.words import load as words
from gearreport.calc.rating.iso10300.words.contact_lines import TOTAL_RATIO, WIDTH
from gearreport.calc.rating.iso10300.words.inputs import PITCH_TOLERANCE
from gearreport.calc.stage.speeds import input_speed
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import PI, Constant, Expr
from gearreport.formula.functions import at_least, at_most, cos, largest, log10, sin, smallest, sqrt

# K_Hβ is 1.5 times this; by the check of the pattern, and by the gears that are overhung.
MOUNTING = {
    "full_load": {"neither": 1.0, "one": 1.0, "both": 1.0},
    "light_load": {"neither": 1.05, "one": 1.1, "both": 1.25},
    "sample": {"neither": 1.2, "one": 1.32, "both": 1.5},
}


def calculate(sheet: Worksheet) -> None:
    iso, block = results(sheet), sheet.part("iso10300")
    block.chosen(APPLICATION)
    factor(iso, words.K_V, lambda: _dynamic(sheet))
    face = factor(
        iso, words.K_HB, lambda: round(1.5 * MOUNTING[block.assume("pattern_check")][block.assume("overhung")], 3)
    )
    factor(iso, words.K_FB, lambda: face / factor(iso, words.K_F0, lambda: _lengthwise(sheet)))
    factor(iso, words.K_HA, lambda: _transverse(sheet))


def force(sheet: Worksheet) -> Expr:
    return sheet["forces.tangential"] * results(sheet)[APPLICATION]


def _pitch_error(sheet: Worksheet) -> Expr:
    iso = results(sheet)
    if words.EFFECTIVE_ERROR not in iso:
        for gear in sheet.gears:
            gear.assume(PITCH_TOLERANCE.key)
        known = [gear for gear in sheet.gears if gear.has(PITCH_TOLERANCE.key)] or sheet.gears
        typed = [gear.read(PITCH_TOLERANCE) for gear in known]
        error = iso.step(words.PITCH_ERROR, 1000 * (largest(*typed) if typed[1:] else typed[0]))
        iso.step(words.EFFECTIVE_ERROR, error - smallest(0.075 * error, 3))
        iso.check(words.IS_LOADED, warn_unless(force(sheet) / iso[WIDTH] >= 100, words.LIGHT_LOAD))
    return iso[words.EFFECTIVE_ERROR]


def _dynamic(sheet: Worksheet) -> Expr:
    iso, pair, total = results(sheet), sheet.pair, results(sheet)[TOTAL_RATIO]
    first, second = (
        of_gear(gear).step(
            words.MASS, 7.86 * PI * gear[MEAN_DIAMETER] ** 2 / (8 * Constant(10) ** 6 * cos(pair[PRESSURE_ANGLE]) ** 2)
        )
        for gear in sheet.gears
    )
    period = sqrt(first * second / (20 * (first + second)))
    speed = iso.step(words.RESONANCE, input_speed(sheet) * PI * sheet.pinion[TEETH] * period / 30000)
    sheet.require(speed <= 0.75, "load.speed", words.NEAR_RESONANCE, share=speed)
    sheet.stop_if_refused()
    errors = 14 * pair[WORKING_WIDTH] * _pitch_error(sheet) * (0.32 + 0.57 / (total - 0.3)) / force(sheet)
    return 1 + speed * (errors + 0.096 / (total - 1.56))


def _lengthwise(sheet: Worksheet) -> Expr | float:
    """An unknown cutter brings no gain."""
    pair = sheet.pair
    if pair.assume(CUTTER.key) is None:
        return 1
    curved = 0.211 * (0.5 * pair[CUTTER] / pair[MEAN_CONE]) ** (0.279 / log10(sin(pair[SPIRAL]))) + 0.789
    return at_most(at_least(curved, 1), 1.15)


def _transverse(sheet: Worksheet) -> Expr:
    iso, total = results(sheet), results(sheet)[TOTAL_RATIO]
    errors = 8 * sqrt(2 * (total - 1) / total) * sheet.pair[WORKING_WIDTH] * _pitch_error(sheet)
    return at_least(0.9 + errors / (force(sheet) * iso[words.K_V] * iso[words.K_HB]), 1)
