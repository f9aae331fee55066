"""Walk a ladder of sizes from the first estimate, and give each set of teeth the least width that passes.

Whether a design passes is the full check's verdict, and nothing else.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from gearreport.calc.methods import work_all
from gearreport.calc.verdict.verdict import Verdict
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case.model import is_rated
from gearreport.case.task import Task, in_the_tasks_terms
from gearreport.common.errors import CaseError
from gearreport.common.language import Text, same
from gearreport.common.records import record
from gearreport.study.sizing import words
from gearreport.study.sizing.layout import Layout, balanced
from gearreport.study.sizing.outcome import Design, Outcome, Progress

SPARE_RUNGS = 3  # above the first that passes, while there are too few designs
WIDTH_STEP = 0.025
NARROWEST = (0.1, 3)  # in the pinion's diameters, and in modules
WIDEST = 1.2  # in a planet's diameters, where it is smaller than the sun
MOSTLY_DYNAMIC = 2
_DYNAMIC_FACTORS = ("strength.k_h_v", "iso6336.k_v")


@record
class Family:
    """The gears that one kind of drive may have."""

    sample: Callable[[Task], Layout]  # any teeth near the ratio, to carry the estimate
    estimate: str  # the key of the size that the ladder measures
    ladder: Sequence[float]
    layouts: Callable[[Task, float], Iterable[Sequence[Layout]]]  # for each module, its alternatives, the best first


def checked(task: Task) -> Worksheet:
    return work_all(Worksheet(case=task.case()))


def lightest(task: Task, family: Family, count: int, progress: Progress) -> Outcome:
    sample = family.sample(task)
    if not is_rated(task.blocks):
        outcome = lightest(task.changed({"strength": {}}), family, count, progress)
        outcome.remarks.append(words.RATED_BY_GOST)
        return outcome
    first = checked(task.with_gears(sample.fields(10 * sample.module)))
    search = _Search(task, family, count, float(first["sizing.width_ratio"]))
    start = min(bisect_left(family.ladder, float(first[family.estimate])), len(family.ladder) - 1)
    search.walk(start, progress)
    if not search.outcome.rejected and not search.outcome.designs:
        search.outcome.obstacle = words.NO_TEETH
    return search.outcome


def _refused(error: CaseError) -> Text:
    problem = in_the_tasks_terms(error).problems[0]
    return same(f"{problem.field}: ") + problem.cause


@dataclass
class _Search:
    task: Task
    family: Family
    count: int
    width_ratio: float
    outcome: Outcome = field(default_factory=Outcome)
    seen: set[Layout] = field(default_factory=set)

    def walk(self, start: int, progress: Progress) -> None:
        """The estimate knows no dynamic load and no errors, so a light, fast drive may lie far above it."""
        rung, stride, top = start, 1, len(self.family.ladder) - 1
        while not self.climb(rung) and rung < top:
            rung, stride = min(rung + stride, top), stride + 1
        progress(0.5)
        below = rung - 1 if self.outcome.designs else start - 1
        while self.climb(below):
            below -= 1
        progress(0.25)
        for above in range(rung + 1, rung + SPARE_RUNGS + 1):
            if above <= start + 1 or len(self.outcome.designs) < self.count:
                self.climb(above)
        progress(0.25)

    def climb(self, rung: int) -> bool:
        """Whether this size gave a design that is among the lightest."""
        before, ladder = list(self.outcome.designs), self.family.ladder
        for alternatives in self.family.layouts(self.task, ladder[rung]) if 0 <= rung < len(ladder) else ():
            for layout in alternatives:
                if layout in self.seen:
                    continue
                self.seen.add(layout)
                if self._try(layout):
                    break
        return before != self.outcome.designs

    def _try(self, layout: Layout) -> bool:
        """False when the teeth themselves are at fault, so that others are worth a trial."""
        outcome, widths = self.outcome, self._widths(layout)
        heaviest = outcome.designs[-1].volume if len(outcome.designs) == self.count else math.inf
        if not (light := [width for width in widths if layout.volume(width) < heaviest]):
            outcome.reject(words.HEAVIER, layout)
            return True
        try:
            found = balanced(layout, self.task.with_gears(layout.fields(widths[-1])).case())
        except CaseError as error:
            found = _refused(error)
        if isinstance(found, Text):
            outcome.reject(found, layout)
            return False
        outcome.rated = True
        design = self._judged(found, light[-1])
        if isinstance(design, Text):
            outcome.reject(design if light == widths else words.HEAVIER, layout)
            return True
        failing, passing = -1, len(light) - 1
        while passing - failing > 1:
            middle = (failing + passing) // 2
            if isinstance(narrower := self._judged(found, light[middle]), Text):
                failing = middle
            else:
                passing, design = middle, narrower
        outcome.designs = sorted([*outcome.designs, design], key=lambda each: each.volume)
        if len(outcome.designs) > self.count:
            outcome.reject(words.HEAVIER, outcome.designs.pop().layout)
        return True

    def _widths(self, layout: Layout) -> list[int]:
        """Whole millimetres, from the narrowest."""
        pinion, mate = layout.diameters[:2]
        widest = min(self.width_ratio * pinion, WIDEST * mate if mate < pinion else math.inf)
        widths = [max(1, math.ceil(min(max(NARROWEST[0] * pinion, NARROWEST[1] * layout.module), widest / 2)))]
        while widths[-1] < int(widest):
            widths.append(min(widths[-1] + max(1, round(WIDTH_STEP * widths[-1])), int(widest)))
        return widths

    def _judged(self, layout: Layout, width: int) -> Design | Text:
        proposal = self.task.with_gears(layout.fields(width))
        try:
            sheet = checked(proposal)
        except CaseError as error:
            return _refused(error)
        if failed := Verdict.of(sheet).failed:
            is_dynamic = any(float(sheet[key]) > MOSTLY_DYNAMIC for key in _DYNAMIC_FACTORS if key in sheet)
            return (words.UNMET_AT_SPEED if is_dynamic else words.UNMET).format(name=failed[0].name)
        return Design(layout, width, proposal, sheet)
