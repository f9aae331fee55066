"""Where the sun sits under torque: its mesh forces balance, and the planets' errors decide where."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from gearreport.calc.geometry.words.engagement import WORKING_WIDTH
from gearreport.calc.geometry.words.position import WORKING_ANGLE
from gearreport.calc.geometry.words.rack import BASE_HELIX, PRESSURE_ANGLE
from gearreport.calc.stage.assembly import planet_count
from gearreport.calc.stage.words import float_errors as words
from gearreport.calc.stage.words.forces import MEAN_LOAD, MESH_STIFFNESS
from gearreport.calc.stage.words.tight_mesh import APPROACH, ARM
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import Constant, Expr
from gearreport.formula.functions import absolute, added, cos, degrees
from gearreport.formula.quantity import Origin, Quantity

PERCENTILE = 99
HISTOGRAM_BARS = 40


def calculate(sheet: Worksheet) -> None:
    floating, pair, planets = sheet.part("float", "planetary.tolerances"), sheet.pair, planet_count(sheet)
    crowning, count = sheet.part("crowning"), int(planets.value)
    pin, thickness, runout = (floating.read(term) for term in (words.PIN_POSITION, words.THICKNESS, words.RUNOUT))
    working = pair[WORKING_ANGLE]
    mean_angle = (working + sheet.ring[WORKING_ANGLE]) / 2 if sheet.has_ring else working
    leverage = floating.step(words.LEVERAGE, 2 * cos(mean_angle))
    parts = (leverage * pin, 0.5 * leverage * runout, thickness * cos(pair[PRESSURE_ANGLE]) / pair.cos_of(BASE_HELIX))
    error = floating.step(words.WORST_ERROR, parts[0] + parts[1] + parts[2])
    cosines = added([Constant(1), *(absolute(cos(degrees(360) * k / planets)) for k in range(1, count))])
    worst = floating.step(words.WORST_SHIFT, 2 * error / planets * cosines)

    assemblies = int(floating.read(words.ASSEMBLIES).value)
    shifts, residuals = simulate(count, *map(float, parts), assemblies, floating.typed("seed"))
    likely = floating.state(words.LIKELY_SHIFT, np.percentile(shifts, PERCENTILE), Origin.SOLVED)

    def misalignment(shift: Expr) -> Expr:
        return shift * pair[WORKING_WIDTH] / crowning[ARM]

    floating.step(words.WORST_MISALIGNMENT, misalignment(worst))
    floating.step(words.LIKELY_MISALIGNMENT, misalignment(likely))
    floating.check(words.ROOM_TO_FLOAT, warn_unless(worst <= crowning[APPROACH], words.ROOM_REMEDY))
    if count > 3:
        _load_sharing(
            floating, floating.state(words.LIKELY_RESIDUAL, np.percentile(residuals, PERCENTILE), Origin.SOLVED)
        )
    if sheet.in_full:
        reach = (0, float(floating[words.WORST_MISALIGNMENT]))
        counts, edges = np.histogram(misalignment(Constant(shifts)).value, HISTOGRAM_BARS, reach)
        sheet.drawings["float.histogram"] = (100 * counts / assemblies, edges)


def _load_sharing(floating: Part, residual: Quantity) -> None:
    """A planet's two meshes yield in series, so it has half the stiffness of one."""
    contact = floating.sheet.part("contact")
    if MEAN_LOAD in contact:
        sharing = floating.step(
            words.LOAD_SHARING, 1 + 1000 * contact[MESH_STIFFNESS] * residual / (2 * contact[MEAN_LOAD])
        )
        floating.check(words.ALL_LOADED, warn_unless(sharing <= 2, words.SHARING_REMEDY))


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
