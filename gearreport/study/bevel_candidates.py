"""Which levers may clear which check of a bevel pair."""

from gearreport.calc.geometry.words.rack import SHIFT
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.study import levers
from gearreport.study.candidates import Tiers, stronger
from gearreport.study.levers import Lever, steps


def of_the_shape(sheet: Worksheet, key: str) -> Tiers:
    match key.split("."):
        case ["geometry", "pinion" | "wheel", "undercut" | "tip_thickness" | "tooth"]:
            return [[_shift(sheet, direction) for direction in (1, -1)]]
        case ["geometry", "face_width"]:
            now = levers.working_width(sheet)
            return [[Lever(steps(now, now / 3, levers.round_step(now, 2)), levers.width(sheet).changes)]]
    return []


def under_load(sheet: Worksheet, key: str) -> Tiers:
    match key.split("."):
        case ["strength", *_, "contact" | "bending" | "peak_contact" | "peak_bending"]:
            return stronger(sheet)
        case ["iso10300", _, "contact" | "bending"]:
            return [[levers.width(sheet), levers.module(sheet), levers.torque(sheet)]]
    return []


def _shift(sheet: Worksheet, direction: int) -> Lever:
    """The wheel's stays opposite."""
    now = float(sheet.pinion[SHIFT])

    def changes(value: float) -> dict[str, float | None]:
        return {"pair.pinion.shift": value, "pair.wheel.shift": 0 - value if sheet.wheel.has("shift") else None}

    return Lever(steps(now, now + direction, 0.01), changes)
