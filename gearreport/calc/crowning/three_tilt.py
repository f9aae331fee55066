"""Crowning by the three-tilt method of Antonyuk, Nikolaenkova and Trukhnov."""

import numpy as np

from gearreport.calc.geometry.backlash import LOWER
from gearreport.calc.geometry.rack import BASE_HELIX, FACE_WIDTH, HELIX
from gearreport.calc.stage.assembly import planet_count
from gearreport.calc.stage.tight_mesh import APPROACH, ARM, TIGHT_ANGLE
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.calc.worksheet.sources import THREE_TILT
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, warn_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import absolute, atan_in_radians, cos, degrees, equal, largest, sin, tan
from gearreport.formula.quantity import Term
from gearreport.formula.units import MM, RADIAN

RADIAL_TILT = Term("gamma1", "γ_1", RADIAN, "угол радиального наклона", "radial tilt", THREE_TILT)
LATERAL_TILT = Term("gamma2", "γ_2", RADIAN, "угол бокового наклона", "lateral tilt", THREE_TILT)
GAP_TILT = Term("gamma3", "γ_3", RADIAN, "угол наклона между сателлитами", "tilt between two planets", THREE_TILT)
RADIAL_RELIEF = Term(
    "s1", "ΔS_1", MM, "бочкообразность для радиального наклона", "crowning for the radial tilt", THREE_TILT
)
LATERAL_RELIEF = Term(
    "s2", "ΔS_2", MM, "бочкообразность для бокового наклона", "crowning for the lateral tilt", THREE_TILT
)
GAP_RELIEF = Term(
    "s3",
    "ΔS_3",
    MM,
    "бочкообразность для наклона между сателлитами",
    "crowning for the tilt between planets",
    THREE_TILT,
)
MEAN = Term(
    "mean",
    "ΔS_m",
    MM,
    "средняя бочкообразность по методу трёх наклонов",
    "mean crowning by the three-tilt method",
    THREE_TILT,
)
LARGEST = Term(
    "max",
    "ΔS_{max}",
    MM,
    "наибольшая бочкообразность по методу трёх наклонов",
    "largest crowning by the three-tilt method",
    THREE_TILT,
)

ARM_IS_LONG = Rule("arm", "длина плеча качания", "length of the swing arm", THREE_TILT)
IN_SCOPE = Rule("scope", "применимость опубликованной методики", "scope of the published method", THREE_TILT)
ARM_REMEDY = Text(
    "Плечо короче рекомендуемого, и наклон шестерни велик. Если позволяет компоновка, отнести муфту дальше от венца; "
    "иначе выполнить бочкообразность по настоящему расчёту.",
    "The arm is shorter than recommended, so the sun tilts more. If the layout allows, move the coupling away from "
    "the teeth; otherwise apply the crowning found here.",
)
SCOPE_REMEDY = Text(
    "Методика опубликована для прямых зубьев и трёх сателлитов, а здесь расширена. Подтвердить результат проверкой "
    "пятна контакта на опытном образце.",
    "The method is published for spur teeth and three planets, and is extended here. Confirm the result by the "
    "contact pattern of a prototype.",
)


def calculate(sheet: Worksheet) -> None:
    crowning, method = sheet.part("crowning"), sheet.part("crowning.three_tilt")
    approach, arm, angle = crowning[APPROACH], crowning[ARM], crowning[TIGHT_ANGLE]
    width, planets = sheet.pinion[FACE_WIDTH], planet_count(sheet)

    radial = method.step(RADIAL_TILT, atan_in_radians(approach / arm))
    first = method.step(RADIAL_RELIEF, 0.5 * width * tan(radial) * tan(angle))
    lateral = method.step(LATERAL_TILT, atan_in_radians(approach * _lateral_share(int(planets.value)) / arm))
    second = method.step(LATERAL_RELIEF, 0.5 * width * tan(lateral))
    thinning = 0.5 * (absolute(sheet.pinion[LOWER]) + absolute(sheet.wheel[LOWER]))
    between = method.step(GAP_TILT, atan_in_radians(thinning / (arm * cos(angle) * sheet.pair.cos_of(BASE_HELIX))))
    third = method.step(GAP_RELIEF, 0.5 * width * tan(between))
    method.step(MEAN, (first + second + third) / 3)
    method.step(LARGEST, largest(first, second, third))

    crowning.check(ARM_IS_LONG, warn_unless(arm >= 4 * width, ARM_REMEDY))
    scope = [equal(planets, 3), *([equal(sheet.pair[HELIX], degrees(0))] if sheet.helical else [])]
    crowning.check(IN_SCOPE, *(warn_unless(condition, SCOPE_REMEDY) for condition in scope))


def most_lateral_planet(planets: int) -> int:
    """Counted from the planet that the sun approaches, the one in whose gaps it slides farthest."""
    return max(1, int(np.argmax(np.round(np.sin(2 * np.pi * np.arange(planets) / planets), 9))))


def _lateral_share(planets: int) -> Expr:
    if planets == 3:
        return cos(degrees(30))
    return sin(degrees(360) * most_lateral_planet(planets) / planets) if planets > 2 else sin(degrees(0))
