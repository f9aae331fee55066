"""What the designer does next: the torque that the pair can carry, and the size that would pass.

Each answer is found by calculating the changed case anew, since the load factors depend on what is changed.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from gearreport.calc.geometry.words.rack import FACE_WIDTH, MODULE, SHIFT
from gearreport.calc.stage.forces import torque
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case.model import Case, with_values
from gearreport.common.errors import CaseError
from gearreport.common.language import Text
from gearreport.formula.checks import Check, Status
from gearreport.formula.quantity import Origin, Quantity
from gearreport.formula.solvers import first_true
from gearreport.study.words import capacity as words

Recalculate = Callable[[Case], Worksheet]
LARGEST_GROWTH = 3


def calculate(sheet: Worksheet, recalculate: Recalculate) -> None:
    strength = sheet.part("strength")

    def passes(changes: Mapping[str, object]) -> bool:
        try:
            return not _failed(recalculate(with_values(sheet.case, changes)))
        except CaseError:
            return False

    if capacity := _capacity(float(torque(sheet)), lambda value: passes({"load.torque": value})):
        strength.state(words.CAPACITY, capacity, Origin.SOLVED)
    if sheet.case.contact:
        outcomes = sheet.drawings["contact.outcomes"]
        changes = ({"contact.crowning": float(outcome.crowning or 0)} for outcome in outcomes)
        trials = (recalculate(with_values(sheet.case, change)) for change in changes)
        sheet.drawings["strength.by_crowning"] = list(zip(outcomes, trials, strict=True))
    if not (failed := _failed(sheet)):
        return
    width, module = min(float(gear[FACE_WIDTH]) for gear in (sheet.pinion, sheet.wheel)), float(sheet.pair[MODULE])
    advice, figures = Text("", ""), dict[str, Quantity]()
    if found := _least_size(width, 1, lambda value: passes(_wider(sheet, value - width))):
        advice, figures["width"] = advice + words.WIDER, strength.state(words.NEEDED_WIDTH, found, Origin.SOLVED)
    if found := _least_size(module, 0.25 if module < 5 else 0.5, lambda value: passes(_coarser(sheet, value))):
        advice, figures["module"] = advice + words.COARSER, strength.state(words.NEEDED_MODULE, found, Origin.SOLVED)
    for check in failed:
        advised = tuple(
            replace(condition, remedy=condition.remedy + advice, figures=figures) for condition in check.conditions
        )
        sheet.checks[check.key] = replace(check, conditions=advised)


def _failed(sheet: Worksheet) -> list[Check]:
    return [check for key, check in sheet.checks.items() if key.startswith("strength.") and check.status is Status.FAIL]


def _capacity(rated: float, passes: Callable[[float], bool]) -> float | None:
    """Rounded down to three digits. None when even a thousandth of the torque fails, or a million times passes."""
    low, high = math.log(rated / 1e3), math.log(rated * 1e6)
    if not passes(math.exp(low)) or passes(math.exp(high)):
        return None
    most = math.exp(first_true(lambda power: passes(math.exp(power)), high, low, 16))
    places = 2 - math.floor(math.log10(most))
    return round(math.floor(most * 10.0**places) / 10.0**places, places)


def _least_size(size: float, step: float, passes: Callable[[float], bool]) -> float | None:
    """The least multiple of the step that passes. Growth can also hurt, so climb in short strides, then halve."""
    failing = math.floor(size / step)
    while failing * step < LARGEST_GROWTH * size:
        trial = max(failing + 1, math.floor(failing * 1.15))
        if passes(trial * step):
            while trial - failing > 1:
                middle = (trial + failing) // 2
                failing, trial = (failing, middle) if passes(middle * step) else (middle, trial)
            return trial * step
        failing = trial
    return None


def _wider(sheet: Worksheet, gain: float) -> dict[str, object]:
    changes: dict[str, object] = {f"{gear.field}.face_width": float(gear[FACE_WIDTH]) + gain for gear in sheet.gears}
    return changes | ({"crowning.edge_arm": None} if sheet.case.crowning else {})


def _coarser(sheet: Worksheet, module: float) -> dict[str, object]:
    """The same shifts, with every length that was typed for the old module left to be computed."""
    changes: dict[str, object] = {"pair.module": module, "pair.center_distance": None}
    for gear in sheet.gears:
        changes |= {f"{gear.field}.{name}": None for name in ("span.length", "tip_diameter", "pin_diameter")}
        changes[f"{gear.field}.shift"] = None if gear.internal else float(gear[SHIFT])
    return changes
