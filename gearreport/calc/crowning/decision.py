"""Which crownings will do, and which of them is best. Each is tried on every check that depends on it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from gearreport.calc.crowning.depth import pointing_depth
from gearreport.calc.crowning.words import decision as words
from gearreport.calc.crowning.words.adoption import TOLERANCE
from gearreport.calc.worksheet.sheet import RATINGS, Worksheet
from gearreport.formula.checks import Status
from gearreport.formula.expression import Value
from gearreport.formula.quantity import Origin

AtCrownings = Callable[[Value], Worksheet]
# In micrometres, what a drawing may carry: two significant digits, up to the most that a case may give.
DRAWN = np.concatenate([np.arange(100), np.arange(100, 1000, 10), np.arange(1000, 5001, 100)])
BOUNDING = (*RATINGS, "contact.pattern")  # the checks that too much crowning can fail
SLACK = 1e-6  # µm


@dataclass(frozen=True)
class Tried:
    acceptable: Value
    clear: Value  # of both face ends
    peak_load: Value
    checks: list[str]

    @classmethod
    def at(cls, at_crownings: AtCrownings, micrometres: Value) -> "Tried":
        trial = at_crownings(micrometres / 1000)
        statuses = {key: status for key, check in trial.checks.items() if np.ndim(status := check.statuses)}
        worst = reduce(np.maximum, statuses.values())
        clear, deepest = trial["contact.end_load"].value <= 0, pointing_depth(trial).value
        keeps_its_tip = (micrometres <= 1000 * deepest) | (deepest <= 0)  # a pointed tooth has its own failure
        return cls((worst < Status.FAIL) & keeps_its_tip, clear, trial["contact.peak_load"].value, list(statuses))


def calculate(sheet: Worksheet, at_crownings: AtCrownings) -> None:
    """Each check passes on one interval, so the drawn values find the range, and micrometres its ends."""
    crowning, drawn = sheet.part("crowning"), Tried.at(at_crownings, DRAWN)
    sheet.by_crowning = drawn.checks
    if not drawn.acceptable.any():
        return
    turning = np.flatnonzero(np.diff(drawn.acceptable) | np.diff(drawn.clear))
    steps = np.unique(np.concatenate([DRAWN[[0, -1]], *(np.arange(DRAWN[at], DRAWN[at + 1] + 1) for at in turning)]))
    fine = Tried.at(at_crownings, steps)
    least, greatest = steps[fine.acceptable][[0, -1]]
    crowning.state(words.LEAST, least / 1000, Origin.SOLVED)
    if any(key.startswith(BOUNDING) for key in drawn.checks):
        crowning.state(words.GREATEST, greatest / 1000, Origin.SOLVED)

    tolerance = 1000 * crowning.read(TOLERANCE).value if crowning.has(TOLERANCE.key) else 0
    lowest, highest = DRAWN - tolerance + SLACK, DRAWN + tolerance - SLACK
    fits = (tolerance + SLACK < DRAWN) & (lowest >= least) & (highest <= greatest)
    clear = fits & (lowest >= steps[fine.clear].min(initial=2 * DRAWN[-1]))
    if fits.any():
        best = DRAWN[clear][0] if clear.any() else DRAWN[fits][np.argmin(drawn.peak_load[fits])]
        crowning.state(words.RECOMMENDED, best / 1000, Origin.SOLVED)
        sheet.drawings["crowning.clears"] = bool(clear.any())


def clears_the_ends(sheet: Worksheet) -> bool:
    """Whether the recommended value was chosen for that, or else for its pressure."""
    return bool(sheet.drawings["crowning.clears"])
