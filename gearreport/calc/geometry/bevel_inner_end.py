"""Circular teeth of forms II and III are not alike along their length, so their inner end is checked too.

Its thickness is taken in proportion to the cone distance. The cutting method changes that, so these checks only warn.
"""

from gearreport.calc.geometry.words import bevel_inner_end as words
from gearreport.calc.geometry.words.bevel import MEAN_CONE, SPIRAL
from gearreport.calc.geometry.words.bevel_mesh import TEETH
from gearreport.calc.geometry.words.bevel_teeth import DEDENDUM_ANGLE, INNER_SPIRAL, MEAN_ADDENDUM, THICKNESS
from gearreport.calc.geometry.words.engagement import WORKING_WIDTH
from gearreport.calc.geometry.words.rack import MODULE, PRESSURE_ANGLE
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.checks import warn_unless
from gearreport.formula.functions import acos, at_least, cos, inv, sin, tan


def calculate(sheet: Worksheet) -> None:
    pair, both_ways = sheet.pair, (sheet.gears, sheet.gears[::-1])
    angle, half_width, spiral = pair[PRESSURE_ANGLE], 0.5 * pair[WORKING_WIDTH], pair.get(INNER_SPIRAL, pair[SPIRAL])
    nearer = 1 - half_width / pair[MEAN_CONE]
    scale = pair.step(words.SCALE, nearer * cos(spiral) / cos(pair[SPIRAL]) if INNER_SPIRAL in pair else nearer)
    for gear, mate in both_ways:
        gear.step(words.ADDENDUM, gear[MEAN_ADDENDUM] - half_width * tan(mate[DEDENDUM_ANGLE]))
    for gear, mate in both_ways:
        diameter = gear.step(words.DIAMETER, scale * pair[MODULE] * gear[TEETH] / cos(spiral) ** 3)
        tip, base = diameter + 2 * gear[words.ADDENDUM], diameter * cos(angle)
        tip_angle = gear.step(words.TIP_ANGLE, acos(base / at_least(tip, base)))
        thickness = gear.step(words.TIP, tip * (scale * gear[THICKNESS] / diameter + inv(angle) - inv(tip_angle)))
        gear.check(
            words.IS_SOUND,
            warn_unless(thickness > 0, words.POINTED),
            warn_unless(mate[words.ADDENDUM] <= 0.5 * diameter * sin(angle) ** 2, words.UNDERCUT),
        )
