"""The crowning that goes on the drawing, and the tilt that the coupling must permit."""

import numpy as np

from gearreport.calc.crowning.arc import relief_at
from gearreport.calc.crowning.words import adoption as words
from gearreport.calc.crowning.words import two_plane as two_plane_words
from gearreport.calc.geometry.words.rack import FACE_WIDTH
from gearreport.calc.stage.words import float_polygon as float_polygon_words
from gearreport.calc.stage.words.assembly import PLANETS
from gearreport.calc.stage.words.tight_mesh import APPROACH, ARM
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.checks import fail_unless, warn_unless
from gearreport.formula.expression import Constant, Expr
from gearreport.formula.functions import at_least, atan, ceil, cos, degrees, equal
from gearreport.formula.quantity import Quantity

MACHINE_ACCURACY = 0.003  # mm, of CNC hobbing, by the three-tilt article
FINEST_STEPS_PER_MM = 1000
STATIONS = 5  # on each side of mid-face
RULES = {
    "max": "crowning.three_tilt.max",
    "mean": "crowning.three_tilt.mean",
    "two_plane": "crowning.two_plane.total",
    "float": "float.crowning",
    "optimal": "contact.optimal_crowning",
}


def basis(sheet: Worksheet) -> Quantity:
    """The result that the case's rule names."""
    return sheet[RULES[sheet.part("crowning").typed("rule")]]


def calculate(sheet: Worksheet) -> None:
    crowning, width, needed = sheet.part("crowning"), sheet.pinion[FACE_WIDTH], basis(sheet)
    adopted = crowning.given_or(words.ADOPTED, lambda: _rounded_up(needed), "value")
    if crowning.typed("value") is not None:
        crowning.check(words.VALUE_COVERS, warn_unless(adopted >= needed, words.VALUE_REMEDY, needed=needed))
    crowning.step(words.RADIUS, width**2 / (8 * adopted) + adopted / 2)
    if crowning.typed("tolerance") is not None:
        tolerance = crowning.read(words.TOLERANCE)
        crowning.check(
            words.CAN_BE_CUT,
            warn_unless(tolerance >= MACHINE_ACCURACY, words.TOLERANCE_REMEDY),
            warn_unless(tolerance < adopted, words.WIDE_TOLERANCE_REMEDY),
        )
    tilt = crowning.step(words.GREATEST_TILT, atan(_greatest_displacement(sheet) / crowning[ARM]))
    if crowning.typed("coupling_angle") is not None:
        crowning.check(words.COUPLING, fail_unless(tilt <= crowning.read(words.COUPLING_ANGLE), words.COUPLING_REMEDY))
    if not sheet.on_arrays:
        stations = crowning.variable(words.STATION, np.linspace(0, width.value / 2, STATIONS + 1))
        relief = relief_at(stations, adopted, width)
        crowning.equation("relief", equal(crowning.variable(words.STATION_RELIEF), relief))
        sheet.drawings["crowning.stations"] = list(zip(stations.value, relief.value, strict=True))


def _rounded_up(value: Quantity) -> Expr:
    """Up to two significant digits, and no finer than 0.001 mm."""
    steps = Constant(np.minimum(FINEST_STEPS_PER_MM, 10 ** (1 - np.floor(np.log10(np.maximum(value.value, 1e-9))))))
    return at_least(ceil(steps * value), 1) / steps


def _greatest_displacement(sheet: Worksheet) -> Expr:
    """Bounded by the ring when its backlash is known; otherwise the sun wedges between two free planets."""
    approach, planets = sheet.part("crowning")[APPROACH], sheet.part("planetary")[PLANETS]
    if float_polygon_words.FARTHEST in (polygon := sheet.part("float")):
        return polygon[float_polygon_words.FARTHEST]
    if two_plane_words.DISPLACEMENT in (planes := sheet.part("crowning.two_plane")):
        return planes[two_plane_words.DISPLACEMENT]
    return approach / cos(degrees(180) / planets) if planets.value > 2 else approach
