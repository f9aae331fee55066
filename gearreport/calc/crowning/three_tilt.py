"""Crowning by the three-tilt method of Antonyuk, Nikolaenkova and Trukhnov."""

import numpy as np

from gearreport.calc.crowning.words import three_tilt as words
from gearreport.calc.geometry.words.backlash import LOWER
from gearreport.calc.geometry.words.rack import BASE_HELIX, FACE_WIDTH, HELIX
from gearreport.calc.stage.assembly import planet_count
from gearreport.calc.stage.words.tight_mesh import APPROACH, ARM, TIGHT_ANGLE
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.calc.worksheet.sources import ours_if
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import absolute, atan_in_radians, cos, degrees, equal, largest, sin, tan

ARM_IN_WIDTHS = 4  # the least that the article recommends


def calculate(sheet: Worksheet) -> None:
    crowning, method = sheet.part("crowning"), sheet.part("crowning.three_tilt")
    approach, arm, angle = crowning[APPROACH], crowning[ARM], crowning[TIGHT_ANGLE]
    width, planets = sheet.pinion[FACE_WIDTH], planet_count(sheet)

    radial = method.step(words.RADIAL_TILT, atan_in_radians(approach / arm))
    first = method.step(words.RADIAL_RELIEF, 0.5 * width * tan(radial) * tan(angle))
    lateral = method.step(
        ours_if(sheet.planets != 3, words.LATERAL_TILT),
        atan_in_radians(approach * _lateral_share(int(planets.value)) / arm),
    )
    second = method.step(words.LATERAL_RELIEF, 0.5 * width * tan(lateral))
    thinning = 0.5 * (absolute(sheet.pinion[LOWER]) + absolute(sheet.wheel[LOWER]))
    between = method.step(
        words.GAP_TILT, atan_in_radians(thinning / (arm * cos(angle) * sheet.pair.cos_of(BASE_HELIX)))
    )
    third = method.step(words.GAP_RELIEF, 0.5 * width * tan(between))
    method.step(words.MEAN, (first + second + third) / 3)
    method.step(words.LARGEST, largest(first, second, third))

    crowning.check(words.ARM_IS_LONG, warn_unless(arm >= ARM_IN_WIDTHS * width, words.ARM_REMEDY))
    scope = [equal(planets, 3), *([equal(sheet.pair[HELIX], degrees(0))] if sheet.helical else [])]
    crowning.check(words.IN_SCOPE, *(warn_unless(condition, words.SCOPE_REMEDY) for condition in scope))


def most_lateral_planet(planets: int) -> int:
    """Counted from the planet that the sun approaches, the one in whose gaps it slides farthest."""
    return max(1, int(np.argmax(np.round(np.sin(2 * np.pi * np.arange(planets) / planets), 9))))


def _lateral_share(planets: int) -> Expr:
    if planets == 3:
        return cos(degrees(30))
    return sin(degrees(360) * most_lateral_planet(planets) / planets) if planets > 2 else sin(degrees(0))
