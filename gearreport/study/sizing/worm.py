"""A worm pair on the series of GOST 2144, second-hand. Every size goes through the full check, the smallest first."""

import math
from collections.abc import Iterator

from gearreport.calc.verdict.verdict import Verdict
from gearreport.case.sizing import ratio_tolerance
from gearreport.case.task import Task
from gearreport.common.language import Text, brief
from gearreport.common.records import record
from gearreport.study.sizing import words
from gearreport.study.sizing.layout import Layout
from gearreport.study.sizing.outcome import Changes, Design, Outcome, Progress
from gearreport.study.sizing.search import checked
from gearreport.study.worm_candidates import MODULES

DISTANCES = (40, 50, 63, 80, 100, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500)
DIAMETER_FACTORS = (8, 10, 12.5, 16, 20, 25)
LEAST_RATIO, LARGEST_RATIO = 7, 80


@record
class WormLayout(Layout):
    """Its shift is the wheel's."""

    diameter_factor: float = 10

    @property
    def diameters(self) -> list[float]:
        return [self.module * self.diameter_factor, self.module * self.teeth[1]]

    @property
    def widest_rim(self) -> int:
        return math.floor((0.75 if self.teeth[0] <= 3 else 0.67) * self.module * (self.diameter_factor + 2))

    def fields(self, width: float) -> dict[str, object]:
        """`width` is the worm's length."""
        return {
            "pair.kind": "worm",
            "pair.module": self.module,
            "pair.diameter_factor": self.diameter_factor,
            "pair.center_distance": self.distance,
            "pair.pinion.teeth": self.teeth[0],
            "pair.pinion.face_width": width,
            "pair.wheel.teeth": self.teeth[1],
            "pair.wheel.face_width": self.widest_rim,
        }


def design(task: Task, count: int, progress: Progress) -> Outcome:
    if not LEAST_RATIO <= task.sizing.ratio <= LARGEST_RATIO:
        return Outcome(obstacle=words.WORM_RATIO.format(low=brief(LEAST_RATIO), high=brief(LARGEST_RATIO)))
    outcome = Outcome()
    if not task.blocks.strength:
        task = task.changed({"strength": {}})
        outcome.remarks.append(words.WORM_RATED)
    for distance in DISTANCES:
        for layout in _layouts(task, distance) if len(outcome.designs) < count else ():
            outcome.rated = True
            if isinstance(found := _judged(task, layout), Text):
                outcome.reject(found, layout)
            else:
                outcome.designs.append(found)
        progress(1 / len(DISTANCES))
    outcome.designs.sort(key=lambda each: each.volume)
    while len(outcome.designs) > count:
        outcome.reject(words.HEAVIER, outcome.designs.pop().layout)
    bronze = task.sizing.wheel.material and task.sizing.wheel.material.bronze
    outcome.remarks += [words.TRY_TIN] * (bronze == "tinless" and not outcome.designs)
    outcome.obstacle = None if outcome.rated else words.NO_TEETH
    return outcome


def easier(task: Task) -> Iterator[Changes]:
    yield {"sizing.ratio": min(max(task.sizing.ratio, LEAST_RATIO), LARGEST_RATIO)}


def _layouts(task: Task, distance: float) -> Iterator[WormLayout]:
    """For each worm, the wheel nearest to the ratio that a shift within ±1 brings to this distance."""
    ratio, tolerance = task.sizing.ratio, ratio_tolerance(task.sizing) + 1e-12
    starts = 4 if ratio <= 14 else 2 if ratio <= 30 else 1
    fitting = (teeth for teeth in range(28, 81) if abs(teeth / starts / ratio - 1) <= tolerance)
    wheels = sorted(fitting, key=lambda teeth: abs(teeth - starts * ratio))
    for module in MODULES:
        for factor in DIAMETER_FACTORS:
            for teeth in wheels:
                if abs(shift := distance / module - (teeth + factor) / 2) <= 1:
                    yield WormLayout(module, (starts, teeth), distance, shift=round(shift, 4), diameter_factor=factor)
                    break


def _judged(task: Task, layout: WormLayout) -> Design | Text:
    """The worm gets its least length. A warning of the teeth themselves rejects them too."""
    sheet = checked(task.with_gears(layout.fields(30 * layout.module + 50)))
    verdict = Verdict.of(sheet)
    if unmet := [*verdict.failed, *(check for check in verdict.warned if check.key.startswith("geometry."))]:
        return words.UNMET.format(name=unmet[0].name)
    proposal = task.with_gears(layout.fields(math.ceil(float(sheet["geometry.pinion.least_length"]))))
    return Design(layout, layout.widest_rim, proposal, checked(proposal))
