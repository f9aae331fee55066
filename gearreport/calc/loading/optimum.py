"""The crowning that gives the least peak pressure at the design load and misalignment."""

from dataclasses import replace

import numpy as np

from gearreport.calc.geometry.words.engagement import WORKING_WIDTH
from gearreport.calc.geometry.words.rack import FACE_WIDTH
from gearreport.calc.loading import pressure
from gearreport.calc.loading.slices import Face
from gearreport.calc.loading.words import optimum as words
from gearreport.calc.loading.words.misalignment import DESIGN_LOAD, MISALIGNMENT
from gearreport.calc.stage.words.elasticity import MESH_STIFFNESS
from gearreport.calc.worksheet.sheet import Mesh, Worksheet
from gearreport.case.blocks import SLICES
from gearreport.formula.expression import Constant, Expr, Value
from gearreport.formula.functions import absolute, choose
from gearreport.formula.quantity import Origin
from gearreport.formula.solvers import first_true

GRID = 21
BAND = 0.05  # of the least peak pressure


def face(mesh: Mesh, crowning: Expr) -> Face:
    contact = mesh.under("contact")
    skew = contact[MISALIGNMENT]
    return Face(
        mean_load=contact[DESIGN_LOAD],
        stiffness=contact[MESH_STIFFNESS],
        working_width=mesh.part[WORKING_WIDTH],
        crowned_width=mesh.first[FACE_WIDTH],
        misalignment=choose(skew >= 0, skew, absolute(skew)),
        crowning=crowning,
        slices=int(mesh.sheet.part("contact").read(words.SLICES, default=SLICES).value),
    )


def peak_loads(sheet: Worksheet, crownings: Value, share_of_misalignment: float = 1) -> Value:
    faces = face(sheet.mesh, Constant(crownings))
    return replace(faces, misalignment=faces.misalignment * share_of_misalignment).peak_load()


def peak_pressures(sheet: Worksheet, crownings: Value, share_of_misalignment: float = 1) -> Value:
    return pressure.peak(sheet, Constant(peak_loads(sheet, crownings, share_of_misalignment))).value


def calculate(sheet: Worksheet) -> None:
    """The pressure goes with the root of the load, so the two share their optimum."""
    contact = sheet.part("contact")
    pressure.find_worst_point(sheet)
    best = contact.state(words.BEST, _least_load_at(sheet), Origin.SOLVED)
    load = contact.state(words.BEST_LOAD, face(sheet.mesh, best).peak_load(), Origin.SOLVED)
    if pressure.is_known(sheet):
        contact.step(words.BEST_PRESSURE, pressure.peak(sheet, load))
    if sheet.in_full:

        def too_high(crowning: float) -> bool:
            return bool(peak_loads(sheet, crowning) > (1 + BAND) ** 2 * float(load))

        lowest = first_true(too_high, float(best), 0, 30) if too_high(0) else 0
        contact.state(words.BAND_FROM, lowest, Origin.SOLVED)
        contact.state(words.BAND_TO, first_true(too_high, float(best), ample_crowning(sheet), 30), Origin.SOLVED)


def ample_crowning(sheet: Worksheet) -> Value:
    """A crowning far past the optimum, at which both face ends are clear."""
    bare = face(sheet.mesh, Constant(0))
    scale = bare.misalignment + bare.mean_load / (1000 * bare.stiffness)
    return (10 * scale * (bare.crowned_width / bare.working_width) ** 2).value


def _least_load_at(sheet: Worksheet) -> Value:
    """The peak load has one minimum in the crowning, so each grid narrows to the neighbours of its best point."""
    high = ample_crowning(sheet)
    low = 0 * high
    for _ in range(8):
        grid = np.linspace(low, high, GRID)
        best = np.argmin(peak_loads(sheet, grid), axis=0)[None]
        low, found, high = (np.take_along_axis(grid, np.clip(best + step, 0, GRID - 1), 0)[0] for step in (-1, 0, 1))
    return np.round(found, 6)
