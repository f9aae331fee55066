"""The case calculated anew with some of its fields changed."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from gearreport.calc.methods import Phase, methods_of, work
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case import rules
from gearreport.case.model import value_at, with_values
from gearreport.common.errors import CaseError

Changes = Mapping[str, float | str | None]  # new values by field; None leaves the field to be computed
Step = TypeVar("Step")
PROBES = 12


@dataclass
class Trials:
    sheet: Worksheet
    _done: dict[object, Worksheet | None] = field(default_factory=dict)

    def run(self, changes: Changes, up_to: Phase = Phase.STRESS) -> Worksheet | None:
        """None when the changed case would be refused, or would leave its rating's scope."""
        key = (up_to, *sorted(self.real(changes).items()))
        if key not in self._done:
            case = with_values(self.sheet.case, self.real(changes))
            methods = methods_of(case, *(phase for phase in Phase if phase <= up_to))
            try:
                self._done[key] = None if any(rules.errors(case)) else work(Worksheet(case=case), methods)
            except CaseError:
                self._done[key] = None
        trial = self._done[key]
        return None if trial and "strength" in trial.not_checked.keys() - self.sheet.not_checked.keys() else trial

    def real(self, changes: Changes) -> dict[str, float | str | None]:
        """Those that change anything."""
        sheet = self.sheet
        typed = {path: value_at(sheet.case, path) if sheet.is_typed(path) else None for path in changes}
        real = {path: value for path, value in changes.items() if value != typed[path]}
        for ring in (gear for gear in sheet.gears if gear.in_iso_signs):
            paths = {f"{ring.field}.{name}": ring.typed(name) for name in ("teeth", "shift")}
            if paths.keys() & changes.keys():  # a change is in GOST's signs, and the other field must follow it
                real = {**{path: value for path, value in paths.items() if value is not None}, **real}
        return real


def first_that(works: Callable[[Step], bool], steps: Sequence[Step]) -> Step | None:
    """The nearest step that works. Going too far can fail again, so stride outwards first, and then halve."""
    probes = (
        range(len(steps))
        if len(steps) <= PROBES
        else np.unique((np.linspace(0, 1, PROBES) ** 2 * (len(steps) - 1)).astype(int))
    )
    failing = -1
    for working in probes:
        if works(steps[working]):
            while working - failing > 1:
                middle = (working + failing) // 2
                failing, working = (failing, middle) if works(steps[middle]) else (middle, working)
            return steps[working]
        failing = working
    return None
