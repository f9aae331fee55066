"""The crowning that gives the least peak pressure at the expected misalignment."""

from dataclasses import replace

import numpy as np

from gearreport.calc.geometry.words.engagement import WORKING_WIDTH
from gearreport.calc.geometry.words.rack import FACE_WIDTH
from gearreport.calc.loading import misalignment, pressure
from gearreport.calc.loading.slices import Face
from gearreport.calc.loading.words import misalignment as misalignment_words
from gearreport.calc.loading.words import optimum as words
from gearreport.calc.stage.words import float_errors as float_errors_words
from gearreport.calc.stage.words.forces import MEAN_LOAD, MESH_STIFFNESS
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.expression import Constant, Expr, Value
from gearreport.formula.functions import absolute, choose
from gearreport.formula.quantity import Origin
from gearreport.formula.solvers import first_true

BAND = 0.05  # of the least peak pressure


def face(sheet: Worksheet, crowning: Expr) -> Face:
    contact = sheet.part("contact")
    skew = contact[misalignment_words.MISALIGNMENT]
    return Face(
        mean_load=contact[words.DESIGN_LOAD],
        stiffness=contact[MESH_STIFFNESS],
        working_width=sheet.pair[WORKING_WIDTH],
        crowned_width=sheet.pinion[FACE_WIDTH],
        misalignment=choose(skew >= 0, skew, absolute(skew)),
        crowning=crowning,
        slices=int(contact.read(words.SLICES).value),
    )


def peak_pressures(sheet: Worksheet, crownings: Value, share_of_misalignment: float = 1) -> Value:
    faces = face(sheet, Constant(np.reshape(crownings, (-1, 1))))
    loads = replace(faces, misalignment=faces.misalignment * share_of_misalignment).peak_load()
    return pressure.peak(sheet, Constant(loads[:, 0])).value


def calculate(sheet: Worksheet) -> None:
    contact, floating = sheet.part("contact"), sheet.part("float")
    misalignment.calculate(sheet)
    if float_errors_words.LOAD_SHARING in floating:
        contact.step(words.DESIGN_LOAD, floating[float_errors_words.LOAD_SHARING] * contact[MEAN_LOAD])
    else:
        contact.alias(words.DESIGN_LOAD, contact[MEAN_LOAD])
    pressure.find_worst_point(sheet)

    best = contact.state(words.BEST, _least_pressure_at(sheet), Origin.SOLVED)
    load = contact.state(words.BEST_LOAD, face(sheet, best).peak_load(), Origin.SOLVED)
    limit = (1 + BAND) * float(contact.step(words.BEST_PRESSURE, pressure.peak(sheet, load)))
    if sheet.in_full:

        def too_high(crowning: float) -> bool:
            return bool(peak_pressures(sheet, crowning)[0] > limit)

        lowest = first_true(too_high, float(best), 0, 30) if too_high(0) else 0
        contact.state(words.BAND_FROM, lowest, Origin.SOLVED)
        contact.state(words.BAND_TO, first_true(too_high, float(best), ample_crowning(sheet), 30), Origin.SOLVED)


def ample_crowning(sheet: Worksheet) -> float:
    """A crowning far past the optimum, at which both face ends are clear."""
    bare = face(sheet, Constant(0))
    scale = float(bare.misalignment) + float(bare.mean_load) / (1000 * float(bare.stiffness))
    return 10 * scale * (float(bare.crowned_width) / float(bare.working_width)) ** 2


def _least_pressure_at(sheet: Worksheet) -> float:
    """Peak pressure has one minimum in the crowning, so each grid narrows to the neighbours of its best point."""
    low, high = 0.0, ample_crowning(sheet)
    for _ in range(8):
        grid = np.linspace(low, high, 21)
        best = int(np.argmin(peak_pressures(sheet, grid)))
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    return round(float(grid[best]), 6)
