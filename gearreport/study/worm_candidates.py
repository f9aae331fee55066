"""Which levers may clear which check of a worm pair."""

import math

from gearreport.calc.geometry.words import worm as shape
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.study import levers
from gearreport.study.candidates import Tiers
from gearreport.study.levers import Lever, field, only, steps
from gearreport.study.trials import Changes

MODULES = (1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10, 12.5, 16)  # GOST 2144, first row, second-hand


def of_the_shape(sheet: Worksheet, key: str) -> Tiers:
    match key.split("."):
        case ["geometry", "pinion", "face_width"]:
            return [[only({"pair.pinion.face_width": math.ceil(float(sheet.pinion[shape.LEAST_LENGTH]))})]]
        case ["geometry", "wheel", "face_width"]:
            now = sheet.case.pair.wheel.face_width
            return [[field("pair.wheel.face_width", steps(now, now / 2, levers.round_step(now, 2)))]]
        case ["geometry", "wheel", "undercut" | "tip_thickness"]:
            return [[_shift(sheet, end) for end in (1, -1)]]
        case ["geometry", "center_distance"]:
            return [[only({"pair.wheel.shift": None})]]
    return []


def under_load(sheet: Worksheet, key: str) -> Tiers:
    match key.split("."):
        case ["worm", "contact" | "bending" | "peak_contact" | "peak_bending"]:
            return [[_larger(sheet), levers.torque(sheet)]]
        case ["worm", "temperature"]:
            area, transfer = float(sheet["worm.area"]), float(sheet["worm.heat_transfer"])
            finned = field("worm.area", steps(area, 2 * area, levers.round_step(area, 2)))
            blown = field("worm.heat_transfer", steps(transfer, 30, 1) if transfer < 30 else [])
            return [[finned, blown, levers.torque(sheet)]]
        case ["worm", "deflection"]:
            span, shortest = float(sheet["worm.bearing_span"]), sheet.case.pair.pinion.face_width
            closer = field("worm.bearing_span", steps(span, shortest, 1) if span > shortest else [])
            return [[closer, levers.torque(sheet)]]
    return []


def _shift(sheet: Worksheet, end: float) -> Lever:
    now = float(sheet.wheel[shape.SHIFT])
    return Lever(steps(now, end, 0.01), lambda value: {"pair.wheel.shift": value, "pair.center_distance": None})


def _larger(sheet: Worksheet) -> Lever:
    """The same pair on a larger module, with its widths in proportion."""
    pair, now = sheet.case.pair, float(sheet.pair[shape.MODULE])

    def changes(module: float) -> Changes:
        return {
            "pair.module": module,
            "pair.center_distance": pair.center_distance and levers.as_a_size(pair.center_distance * module / now),
            "pair.pinion.face_width": math.ceil(pair.pinion.face_width * module / now),
            "pair.wheel.face_width": math.floor(pair.wheel.face_width * module / now),
            "pair.pinion.pin_diameter": None,
            "pair.pinion.pins.diameter": None,
        }

    return Lever([module for module in MODULES if module > now], changes)
