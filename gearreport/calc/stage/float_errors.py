"""Where the sun sits under torque: its mesh forces balance, and the planets' errors decide where."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from gearreport.calc.geometry.engagement import WORKING_WIDTH
from gearreport.calc.geometry.position import WORKING_ANGLE
from gearreport.calc.geometry.rack import BASE_HELIX, PRESSURE_ANGLE
from gearreport.calc.stage.assembly import planet_count
from gearreport.calc.stage.forces import MEAN_LOAD, MESH_STIFFNESS
from gearreport.calc.stage.tight_mesh import APPROACH, ARM
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, warn_unless
from gearreport.formula.expression import Constant, Expr
from gearreport.formula.functions import absolute, added, cos, degrees
from gearreport.formula.quantity import Origin, Quantity, Term
from gearreport.formula.units import COUNT, MM, RATIO

PERCENTILE = 99
HISTOGRAM_BARS = 40

PIN_POSITION = Term(
    "pin_position",
    "Δ_p",
    MM,
    "наибольшее смещение оси сателлита",
    "greatest position error of a planet’s axis",
    decimals=3,
)
THICKNESS = Term(
    "tooth_thickness",
    "Δ_s",
    MM,
    "наибольшее отклонение толщины зуба сателлита от средней",
    "greatest departure of a planet’s tooth thickness from the mean",
    decimals=3,
)
RUNOUT = Term("runout", "F_r", MM, "радиальное биение венца сателлита", "radial run-out of a planet", decimals=3)
ASSEMBLIES = Term("assemblies", "n_a", COUNT, "число случайных сборок", "number of random assemblies")
LEVERAGE = Term(
    "leverage",
    "k_p",
    RATIO,
    "коэффициент влияния смещения сателлита",
    "influence factor of a planet’s displacement",
    OWN,
)
WORST_ERROR = Term(
    "worst_error",
    "ε_{max}",
    MM,
    "наибольшая погрешность сателлита по двум линиям зацепления",
    "greatest error of a planet along its two lines of action",
    OWN,
)
WORST_SHIFT = Term(
    "worst_displacement",
    "e_w",
    MM,
    "наибольшее смещение оси вдоль линии зацепления под нагрузкой",
    "greatest displacement along a line of action under torque",
    OWN,
)
LIKELY_SHIFT = Term(
    "displacement_99",
    "e_{99}",
    MM,
    "смещение вдоль линии зацепления, не превышаемое в 99\u00a0% сборок",
    "displacement along a line of action that 99\u00a0% of assemblies stay within",
    OWN,
)
WORST_MISALIGNMENT = Term(
    "worst_misalignment", "f_w", MM, "наибольший перекос от погрешностей", "greatest misalignment from the errors", OWN
)
LIKELY_MISALIGNMENT = Term(
    "misalignment_99",
    "f_{99}",
    MM,
    "перекос, не превышаемый в 99\u00a0% сборок",
    "misalignment that 99\u00a0% of assemblies stay within",
    OWN,
)
LIKELY_RESIDUAL = Term(
    "residual_99",
    "r_{99}",
    MM,
    "некомпенсированная погрешность, не превышаемая в 99\u00a0% сборок",
    "uncompensated error that 99\u00a0% of assemblies stay within",
    OWN,
)
LOAD_SHARING = Term(
    "load_sharing", "K_γ", RATIO, "коэффициент неравномерности нагрузки по сателлитам", "load-sharing factor", OWN
)

ROOM_TO_FLOAT = Rule("room", "достаточность зазоров для самоустановки", "room for the sun to settle", OWN)
ALL_LOADED = Rule("load_sharing", "участие всех сателлитов в работе", "every planet carries load", OWN)
ROOM_REMEDY = Text(
    "Зазоров может не хватить для выравнивания нагрузки. Увеличить боковой зазор или сузить допуски.",
    "The backlash may be too small for the load to even out. Increase it, or tighten the tolerances.",
)
SHARING_REMEDY = Text(
    "Часть сателлитов может разгрузиться полностью, и линейная модель перестаёт быть верной. Сузить допуски или "
    "применить три сателлита.",
    "Some planets may unload fully, and the linear model then no longer holds. Tighten the tolerances, or use three "
    "planets.",
)


def calculate(sheet: Worksheet) -> None:
    floating, pair, planets = sheet.part("float", "planetary.tolerances"), sheet.pair, planet_count(sheet)
    crowning, count = sheet.part("crowning"), int(planets.value)
    pin, thickness, runout = (floating.read(term) for term in (PIN_POSITION, THICKNESS, RUNOUT))
    working = pair[WORKING_ANGLE]
    mean_angle = (working + sheet.ring[WORKING_ANGLE]) / 2 if sheet.has_ring else working
    leverage = floating.step(LEVERAGE, 2 * cos(mean_angle))
    parts = (leverage * pin, 0.5 * leverage * runout, thickness * cos(pair[PRESSURE_ANGLE]) / pair.cos_of(BASE_HELIX))
    error = floating.step(WORST_ERROR, parts[0] + parts[1] + parts[2])
    cosines = added([Constant(1), *(absolute(cos(degrees(360) * k / planets)) for k in range(1, count))])
    worst = floating.step(WORST_SHIFT, 2 * error / planets * cosines)

    assemblies = int(floating.read(ASSEMBLIES).value)
    shifts, residuals = simulate(count, *map(float, parts), assemblies, floating.typed("seed"))
    likely = floating.state(LIKELY_SHIFT, np.percentile(shifts, PERCENTILE), Origin.SOLVED)

    def misalignment(shift: Expr) -> Expr:
        return shift * pair[WORKING_WIDTH] / crowning[ARM]

    floating.step(WORST_MISALIGNMENT, misalignment(worst))
    floating.step(LIKELY_MISALIGNMENT, misalignment(likely))
    floating.check(ROOM_TO_FLOAT, warn_unless(worst <= crowning[APPROACH], ROOM_REMEDY))
    if count > 3:
        _load_sharing(floating, floating.state(LIKELY_RESIDUAL, np.percentile(residuals, PERCENTILE), Origin.SOLVED))
    if sheet.recalculate:
        reach = (0, float(floating[WORST_MISALIGNMENT]))
        counts, edges = np.histogram(misalignment(Constant(shifts)).value, HISTOGRAM_BARS, reach)
        sheet.drawings["float.histogram"] = (100 * counts / assemblies, edges)


def _load_sharing(floating: Part, residual: Quantity) -> None:
    """A planet's two meshes yield in series, so it has half the stiffness of one."""
    contact = floating.sheet.part("contact")
    if MEAN_LOAD in contact:
        sharing = floating.step(LOAD_SHARING, 1 + 1000 * contact[MESH_STIFFNESS] * residual / (2 * contact[MEAN_LOAD]))
        floating.check(ALL_LOADED, warn_unless(sharing <= 2, SHARING_REMEDY))


@lru_cache(maxsize=2)
def simulate(
    planets: int, pin: float, eccentricity: float, thickness: float, assemblies: int, seed: int
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Per assembly: the sun's largest displacement along a line of action, and the largest error left unbalanced.

    An axis lies anywhere in its tolerance circle; eccentricity and thickness are uniform within their limits.
    """
    random, shape = np.random.Generator(np.random.PCG64(seed)), (planets, assemblies)
    errors = pin * np.sqrt(random.random(shape)) * np.cos(2 * np.pi * random.random(shape))
    errors += eccentricity * random.random(shape) * np.cos(2 * np.pi * random.random(shape))
    errors += thickness * (2 * random.random(shape) - 1)
    along, left = settle(errors)
    return np.abs(along).max(axis=0), left.max(axis=0)


def settle(errors: NDArray[np.float64]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """For errors with one row per planet: the sun's displacement along each line of action, and what it leaves."""
    angles = 2 * np.pi * np.arange(len(errors)) / len(errors)
    along = np.einsum("ik,kn->in", 2 / len(errors) * np.cos(angles[:, None] - angles), errors)
    return along, errors - errors.mean(axis=0) - along
