"""The ways in which a designer can change a case. Each lists its steps, the smallest first.

A step names every field that must change with it, so that it can be typed in as it stands.
"""

import math
from collections.abc import Callable, Iterable, Sequence

from gearreport.calc.geometry.words.position import CENTER_DISTANCE
from gearreport.calc.geometry.words.rack import FACE_WIDTH, MODULE, SHIFT, TEETH
from gearreport.calc.geometry.words.tooth import TIP
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.case.model import value_at
from gearreport.case.rules import CENTRAL_ERRORS, PLANET_ERRORS
from gearreport.common.records import record
from gearreport.study.trials import Changes

LARGEST_GROWTH = 3
# GOST 9563-60, both rows, second-hand.
STANDARD_MODULES = (
    1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18,
    20, 22, 25, 28, 32, 36, 40, 45, 50, 55, 60, 70, 80, 90, 100,
)  # fmt: skip
SIZES_OF_THE_TEETH = ("span.length", "pins.size", "tip_diameter")  # typed for one shift, and wrong for another


@record
class Lever:
    steps: Sequence[float]
    changes: Callable[[float], Changes]


def only(changes: Changes) -> Lever:
    return Lever([0], lambda _: changes)


def field(path: str, steps: Sequence[float]) -> Lever:
    return Lever(steps, lambda value: {path: value})


def steps(start: float, end: float, step: float) -> list[float]:
    """The multiples of the step that lie past the start, as far as the end."""
    sign = 1 if end > start else -1
    first, last = math.floor(sign * start / step + 1e-9) + 1, math.floor(sign * end / step + 1e-9)
    return [round(sign * count * step, 9) + 0.0 for count in range(first, last + 1)]


def round_step(size: float, digits: int) -> float:
    """The unit of the last of so many significant digits."""
    return float(f"1e{math.floor(math.log10(size)) + 1 - digits}")


def as_a_size(length: float) -> float:
    return round(length, 3 if length > 50 else 4)


def shift(gear: Part, direction: int, *, keep_distance: bool) -> Lever:
    """With the mate's shift, or else the centre distance, following. The ring's shift always follows."""
    sheet, now = gear.sheet, float(gear[SHIFT])
    mate = sheet.wheel if gear == sheet.pinion else sheet.pinion
    has_distance = sheet.is_typed("pair.center_distance")

    def changes(value: float) -> Changes:
        moved = (value - now) * (1 if sheet.pair.internal else -1) * keep_distance
        derived = keep_distance and has_distance and not (mate.has("shift") and gear.has("shift"))
        of_mate = None if derived else round(float(mate[SHIFT]) + moved, 6)
        found: dict[str, float | None] = {f"{gear.field}.shift": value}
        if keep_distance or has_distance:
            found[f"{mate.field}.shift"] = of_mate
        if not keep_distance:
            found["pair.center_distance"] = None
        return found | _computed([gear, *[mate] * keep_distance], SIZES_OF_THE_TEETH) | _ring_follows(sheet)

    return Lever(steps(now, now + 1.5 * direction, 0.001), changes)


def shifts(gear: Part, *directions: int) -> list[Lever]:
    if gear == gear.sheet.ring:
        return []
    return [shift(gear, direction, keep_distance=keep) for direction in directions for keep in (True, False)]


def _computed(gears: Iterable[Part], names: Sequence[str]) -> dict[str, None]:
    return {f"{gear.field}.{name}": None for gear in gears for name in names}


def _ring_follows(sheet: Worksheet) -> dict[str, None]:
    return _computed(sheet.gears[2:], ("shift", *SIZES_OF_THE_TEETH))


def tips(*gears: Part, longer: bool = False) -> Lever:
    module = float(gears[0].sheet.pair[MODULE])
    step = round_step(module, 3)

    def changes(cut: float) -> Changes:
        sizes = ((gear, float(gear[TIP]) + (cut if gear.internal != longer else -cut)) for gear in gears)
        return {f"{gear.field}.tip_diameter": round(round(size / step) * step, 6) for gear, size in sizes}

    return Lever(steps(0, 1.2 * module, step), changes)


def ring_teeth(sheet: Worksheet) -> Lever:
    now = int(sheet.ring[TEETH].value)
    nearest = [now + sign * distance for distance in range(1, 5) for sign in (-1, 1)]
    return Lever(nearest, lambda teeth: {"planetary.ring.teeth": teeth} | _ring_follows(sheet))


def fewer_planets(sheet: Worksheet) -> Lever:
    return field("planetary.planets", range(sheet.planets - 1, 1, -1))


def thinner_teeth(gear: Part) -> Lever:
    """Both deviations move, so that the tolerance stays."""
    module, sign = float(gear.sheet.pair[MODULE]), 1 if gear.internal else -1
    typed = {
        f"{gear.field}.span.{name}": gear.typed(f"span.{name}")
        for name in ("upper", "lower")
        if gear.has(f"span.{name}")
    }
    return Lever(
        steps(0, 0.3 * module, 0.005), lambda by: {path: round(value + sign * by, 6) for path, value in typed.items()}
    )


def working_width(sheet: Worksheet) -> float:
    return min(float(gear[FACE_WIDTH]) for gear in sheet.mesh.gears)


def width(sheet: Worksheet) -> Lever:
    """Every gear gains the same."""
    now = working_width(sheet)

    def changes(value: float) -> Changes:
        typed = (gear for gear in sheet.gears if gear.has("face_width"))
        widths = {f"{gear.field}.face_width": round(float(gear[FACE_WIDTH]) + value - now, 6) for gear in typed}
        return widths | {"crowning.edge_arm": None}

    return Lever(steps(now, LARGEST_GROWTH * now, 1), changes)


def ring_width(sheet: Worksheet) -> Lever:
    now, planet = (float(gear[FACE_WIDTH]) for gear in (sheet.gears[-1], sheet.wheel))
    return field("planetary.ring.face_width", steps(now, planet, 1) if now < planet else [])


def module(sheet: Worksheet) -> Lever:
    """The same shifts, with every length that was typed for the old module left to be computed."""
    if outer := sheet.case.pair.outer_module:
        return field("pair.outer_module", [value for value in STANDARD_MODULES if value > outer])
    now = float(sheet.pair[MODULE])
    lengths = _computed(sheet.gears, (*SIZES_OF_THE_TEETH, "pin_diameter", "pins.diameter")) | _ring_follows(sheet)
    derived = (gear for gear in sheet.mesh.gears if sheet.is_typed("pair.center_distance") and not gear.has("shift"))
    fixed = {f"{gear.field}.shift": round(float(gear[SHIFT]), 4) for gear in derived}
    series = [value for value in STANDARD_MODULES if value > now]
    return Lever(
        series,
        lambda value: (
            {"pair.module": value, "pair.transverse_module": None, "pair.center_distance": None} | fixed | lengths
        ),
    )


def with_arm(sheet: Worksheet, arm: float) -> Changes:
    now, edge = (value_at(sheet.case, f"crowning.{name}") for name in ("arm", "edge_arm"))
    return {"crowning.arm": arm, "crowning.edge_arm": edge and round(edge + arm - now, 6)}


def arm(sheet: Worksheet) -> Lever:
    now = value_at(sheet.case, "crowning.arm")
    return Lever(steps(now, 6 * now, round_step(now, 2)) if now else [], lambda value: with_arm(sheet, value))


def tolerances(sheet: Worksheet) -> Lever:
    """Every error that adds to the misalignment, narrowed in one proportion, by up to some three grades."""
    paths = [
        *(f"planetary.tolerances.{name}" for name in (*PLANET_ERRORS, *CENTRAL_ERRORS)),
        *(f"{gear.field}.tolerances.lead" for gear in sheet.gears),
        *(f"contact.{name}" for name in ("misalignment", "lead_error", "carrier_tilt")),
        *(f"{rating}.elastic_misalignment" for rating in ("strength", "iso6336")),
    ]
    typed = {path: value for path in paths if path in sheet.used and (value := value_at(sheet.case, path))}
    return Lever(
        steps(1, 0.4, 0.1) if typed else [],
        lambda share: {path: round(share * value, 3) for path, value in typed.items()},
    )


def rod(sheet: Worksheet) -> Lever:
    carrier = sheet.case.carrier
    return field("carrier.rod_diameter", steps(carrier.rod_diameter, 2 * carrier.arm, 1) if carrier else [])


def rim(gear: Part) -> Lever:
    """A smaller bore, or a larger ring."""
    name, module = "outer_diameter" if gear.internal else "bore", float(gear.sheet.pair[MODULE])
    now = gear.typed(name)
    end = now + 8 * module if gear.internal else max(now - 6 * module, module)
    return field(gear.path(name), steps(now, end, round_step(module, 1)))


def torque(sheet: Worksheet) -> Lever:
    if sheet.case.load.spectrum:  # its bins are no one number to type
        return field("load.torque", [])
    path = "load.torque" if sheet.is_typed("load.torque") else "load.power"
    now = value_at(sheet.case, path) or 1
    return field(path, steps(now, now / 5, round_step(now, 3)))


def distance_as_a_number(changes: Changes, trial: Worksheet) -> Changes:
    """A centre distance that a step leaves to be computed is a size that the designer wants to see."""
    left = changes.get("pair.center_distance", 0) is None
    return {**changes, "pair.center_distance": as_a_size(float(trial.pair[CENTER_DISTANCE]))} if left else changes
