"""Load along the teeth of two planets on a bent-rod carrier, after Suntsov."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from gearreport.calc.geometry.engagement import WORKING_WIDTH
from gearreport.calc.geometry.position import CENTER_DISTANCE, WORKING_ANGLE
from gearreport.calc.stage.forces import MEAN_LOAD, shear_modulus, steel
from gearreport.calc.worksheet.sheet import Part, Refusal, Worksheet
from gearreport.calc.worksheet.sources import OWN, SUNTSOV
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, fail_unless
from gearreport.formula.expression import PI, Constant, Expr, Value
from gearreport.formula.functions import cos, degrees, equal
from gearreport.formula.quantity import Origin, Term
from gearreport.formula.solvers import first_true
from gearreport.formula.units import MM, MM2, MPA, NEWTON, NEWTON_PER_MM, RADIAN, RATIO

NOMINAL_LOAD = 100  # N/mm; the load cancels, so any will do when the case gives no torque
PUBLISHED_SPREADS = (0.7, 1, 2)  # a_w / b of the article's chart

ROD = Term("rod_diameter", "d_r", MM, "диаметр прутка водила", "diameter of the carrier’s rod")
BEARING = Term("bearing_width", "b_r", MM, "ширина подшипника сателлита", "width of the planet’s bearing")
ARM = Term(
    "arm",
    "L_r",
    MM,
    "расстояние от оси прутка у вала до торца подшипника",
    "distance from the rod’s axis at the shaft to the bearing",
)
ALLOWED = Term(
    "allowed_k_h_beta", "[K_{Hβ}]", RATIO, "допускаемый коэффициент неравномерности", "allowed face load factor"
)
LOAD = Term("load", "w_r", NEWTON_PER_MM, "условная погонная нагрузка в зацеплении", "nominal load per unit width")
FREE_LENGTH = Term(
    "free_length", "l_r", MM, "свободная длина оси сателлита", "free length of the planet’s pin", SUNTSOV
)
FORCE = Term("force", "P", NEWTON, "сила на оси сателлита", "force on the planet’s pin", SUNTSOV)
STIFFNESS = Term(
    "stiffness", "C", MPA, "жёсткость зацепления на единицу ширины", "mesh stiffness per unit width", SUNTSOV
)
ROOT = Term("root", "K", RATIO, "искомый коэффициент неравномерности", "face load factor sought", SUNTSOV)
CENTROID = Term(
    "centroid", "x_c", MM, "координата центра тяжести эпюры нагрузки", "centroid of the load diagram", SUNTSOV
)
TWIST = Term("twist", "φ_k", RADIAN, "угол закручивания прутка", "twist of the rod", SUNTSOV)
MOMENT_AREA = Term(
    "moment_area",
    "S_M",
    MM2,
    "площадь эпюры изгибающего момента от единичной силы",
    "area of the bending-moment diagram per unit force",
    SUNTSOV,
)
BENDING = Term("bending", "φ_M", RADIAN, "угол поворота оси от изгиба", "slope of the pin from bending", SUNTSOV)
SHEAR = Term("shear", "φ_Q", RADIAN, "угол поворота оси от поперечной силы", "slope of the pin from shear", SUNTSOV)
FACTOR = Term(
    "k_h_beta",
    "K_{Hβ}^c",
    RATIO,
    "коэффициент неравномерности нагрузки от податливости водила",
    "face load factor from the carrier’s compliance",
    SUNTSOV,
)
FEEDBACK = Term(
    "feedback",
    "k_K",
    RATIO,
    "коэффициент при неизвестном в правой части уравнения",
    "coefficient of the unknown on the right-hand side",
    OWN,
)
RELATIVE_ROD = Term(
    "relative_diameter",
    "D_r",
    RATIO,
    "относительный диаметр прутка",
    "relative diameter of the rod",
    SUNTSOV,
    decimals=2,
)
SPREAD = Term(
    "relative_distance",
    "A_r",
    RATIO,
    "относительное межосевое расстояние",
    "relative centre distance",
    SUNTSOV,
    decimals=2,
)
NEEDED_ROD = Term(
    "needed_diameter", "d_{rmin}", MM, "наименьший достаточный диаметр прутка", "least sufficient rod diameter", OWN
)

EVEN_ENOUGH = Rule(
    "k_h_beta", "неравномерность нагрузки от податливости водила", "face load factor of the carrier", SUNTSOV
)
SPHERICAL = Text("Установить сателлиты на сферические подшипники", "Mount the planets on spherical bearings")
THICKER = Text(" или увеличить диаметр прутка до {needed}.", ", or increase the rod’s diameter to {needed}.")
NO_ROD_WILL_DO = Text(": при этом плече утолщением прутка цели не достичь.", ": with this arm no thicker rod will do.")
ARM_INSIDE_ROD = Refusal(
    Text("подшипник заходит на изгиб прутка", "the bearing overlaps the rod’s bend"),
    Text(
        "плечо {given} мм меньше радиуса прутка диаметром {rod} мм",
        "an arm of {given} mm is less than the radius of the {rod} mm rod",
    ),
    Text("плечо измеряют от оси прутка до торца подшипника", "the arm runs from the rod’s axis to the bearing’s face"),
)
PAST_THE_POLE = Refusal.plain(Text("пруток водила слишком тонок", "the carrier’s rod is too thin"), SPHERICAL)


@dataclass(frozen=True)
class Rod:
    diameter: Expr
    bearing: Expr
    arm: Expr
    distance: Expr
    width: Expr
    load: Expr
    angle: Expr
    modulus: Expr
    shear_modulus: Expr


def equation(rod: Rod, factor: Expr, name: Callable[[Term, Expr], Expr] = lambda _, formula: formula) -> Expr:
    """The right-hand side of the equation for K. `name` may turn each intermediate result into a printed one."""
    d, b = rod.diameter, rod.bearing
    free = name(FREE_LENGTH, rod.arm - d / 2)
    force = name(FORCE, 2 * rod.load * rod.width * cos(rod.angle))
    stiffness = name(STIFFNESS, 0.075 * rod.modulus)
    centroid = name(CENTROID, b * (factor + 2) / 6)
    twist = name(TWIST, 32 * rod.distance * force * (rod.arm + centroid) / (PI * d**4 * rod.shear_modulus))
    area = name(
        MOMENT_AREA, 13 * factor * b**2 / 192 + factor * b * free / 6 + 5 * b**2 / 64 + b * free / 3 + free**2 / 2
    )
    bending = name(BENDING, 64 * force * area / (PI * d**4 * rod.modulus))
    shear = name(SHEAR, 8.8 * force * (2 * factor + 7) / (24 * PI * d**2 * rod.shear_modulus))
    return name(FACTOR, 1 + (twist + bending + shear) * stiffness * rod.width / (2 * rod.load))


def solve(rod: Rod) -> tuple[Value, Value]:
    """The equation is linear in K: its root, NaN past the pole, and the coefficient of K on its right-hand side."""
    constant = equation(rod, Constant(0)).value
    feedback = equation(rod, Constant(1)).value - constant
    return np.where(feedback < 1, constant / (1 - feedback), np.nan)[()], feedback


def calculate(sheet: Worksheet) -> None:
    carrier, pair, contact = sheet.part("carrier"), sheet.pair, sheet.part("contact")
    load = (
        carrier.alias(LOAD, contact[MEAN_LOAD])
        if MEAN_LOAD in contact
        else carrier.state(LOAD, NOMINAL_LOAD, Origin.DEFAULT)
    )
    diameter, bearing, arm = (carrier.read(term) for term in (ROD, BEARING, ARM))
    carrier.require(arm >= diameter / 2, "arm", ARM_INSIDE_ROD, given=arm, rod=diameter)
    sheet.stop_if_refused()
    rod = Rod(
        diameter,
        bearing,
        arm,
        pair[CENTER_DISTANCE],
        pair[WORKING_WIDTH],
        load,
        pair[WORKING_ANGLE],
        steel(sheet)[0],
        shear_modulus(sheet),
    )
    carrier.step(RELATIVE_ROD, diameter / bearing)
    carrier.step(SPREAD, rod.distance / bearing)
    root, slope = solve(rod)
    feedback, allowed = carrier.state(FEEDBACK, slope, Origin.SOLVED), carrier.read(ALLOWED)
    if sheet.on_arrays:
        carrier.require(feedback < 1, "rod_diameter", PAST_THE_POLE)
    if sheet.on_arrays or slope < 1:
        holds = equation(rod, carrier.state(ROOT, root, Origin.SOLVED), carrier.step) <= allowed
    else:
        equation(rod, carrier.variable(ROOT), lambda term, formula: _in_symbols(carrier, term, formula))
        holds = feedback < 1
    needed = None if sheet.on_arrays or holds.holds else _needed_diameter(rod, float(allowed))
    if needed:
        carrier.check(
            EVEN_ENOUGH,
            fail_unless(holds, SPHERICAL + THICKER, needed=carrier.state(NEEDED_ROD, needed, Origin.SOLVED)),
        )
    else:
        carrier.check(EVEN_ENOUGH, fail_unless(holds, SPHERICAL + NO_ROD_WILL_DO))
    if sheet.recalculate:
        sheet.drawings["carrier.curves"] = _curves(rod, max(float(diameter), needed or 0))


def _in_symbols(carrier: Part, term: Term, formula: Expr) -> Expr:
    """Past the pole K has no value, so what depends on it is shown as an equation only."""
    if np.isfinite(formula.value):
        return carrier.step(term, formula)
    unknown = carrier.variable(term)
    carrier.equation(term.key, equal(unknown, formula))
    return unknown


def _needed_diameter(rod: Rod, allowed: float) -> float | None:
    def will_do(diameter: float) -> bool:
        return bool(solve(replace(rod, diameter=Constant(diameter)))[0] <= allowed)

    thickest = math.floor(20 * float(rod.arm)) / 10
    return math.ceil(10 * first_true(will_do, float(rod.diameter), thickest)) / 10 if will_do(thickest) else None


def _curves(rod: Rod, diameter: float) -> dict[float | None, tuple[Value, Value]]:
    """K against D: the article's curves by their A, and under None the case's own, with its arm unchanged."""
    bearing = float(rod.bearing)
    relative = np.linspace(min(0.8, 0.9 * float(rod.diameter) / bearing), max(2.5, 1.15 * diameter / bearing), 160)
    rods = replace(rod, diameter=Constant(relative * bearing))
    published = replace(rods, width=rod.bearing, arm=0.6 * rod.bearing + rods.diameter / 2, angle=degrees(20))
    curves: dict[float | None, tuple[Value, Value]] = {
        spread: (relative, solve(replace(published, distance=spread * rod.bearing))[0]) for spread in PUBLISHED_SPREADS
    }
    fits = rods.diameter.value <= 2 * rod.arm.value
    return curves | {None: (relative[fits], solve(rods)[0][fits])}
