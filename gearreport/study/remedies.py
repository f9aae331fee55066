"""What to change so that a check is met. A remedy is tried before it is printed."""

from collections.abc import Sequence
from dataclasses import replace

from gearreport.calc.methods import Phase
from gearreport.calc.verdict.fields import name_of
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case import numbers
from gearreport.case.fields import Number
from gearreport.case.shapes import shape_at
from gearreport.common.grammar import accusative, joined
from gearreport.common.language import Text, same
from gearreport.common.records import record
from gearreport.formula.checks import Advice, Check, Status, in_words
from gearreport.formula.quantity import shortest
from gearreport.formula.units import MM
from gearreport.study import bevel_candidates, candidates, levers, worm_candidates
from gearreport.study.trials import Changes, Trials, first_that
from gearreport.study.words import remedies as words

MOST_WAYS = 3
CANDIDATES = {"cylindrical": candidates, "bevel": bevel_candidates, "worm": worm_candidates}
DECISION = "crowning.acceptable"
# These would each ask for a crowning of their own. While the decision fails, it alone says what to do.
YIELD_TO_THE_DECISION = (
    "contact.edge",
    "crowning.depth",
    "crowning.value",
    "crowning.lateral_tilt",
    "crowning.tolerance",
)


@record
class Goal:
    keys: Sequence[str]
    status: Status  # the worst that each may be left with
    phase: Phase

    def is_met(self, trial: Worksheet | None) -> bool:
        return trial is not None and all(_status(trial, key) <= self.status for key in self.keys)


@record
class Way:
    changes: Changes
    warnings: tuple[Text, ...]  # that it brings
    crowning: float | None  # that the case's rule then adopts, if another


def advise(trials: Trials) -> None:
    sheet = trials.sheet
    unmet = [key for key, check in sheet.checks.items() if check.status]
    if _status(sheet, DECISION) is Status.FAIL:
        together = [DECISION, *(key for key in sheet.by_crowning if _status(sheet, key) is Status.FAIL)]
        _attach(trials, [Goal(together, Status.WARN, Phase.STRESS)], candidates.under_load(sheet, DECISION))
        unmet = [key for key in unmet if key not in (*together, *YIELD_TO_THE_DECISION)]
    own = CANDIDATES[sheet.kind.family]
    for key in unmet:
        of_the_shape = own.of_the_shape(sheet, key)
        if tiers := of_the_shape or own.under_load(sheet, key):
            phase = Phase.SHAPE if of_the_shape else Phase.STRESS
            _attach(trials, [Goal([key], status, phase) for status in Status if status < _status(sheet, key)], tiers)
    _prefer_shared(trials, [key for key in unmet if _status(sheet, key) is Status.FAIL])


def _prefer_shared(trials: Trials, failed: list[str]) -> None:
    """Two remedies taken together may undo each other, so one that clears several failures is the only one given."""
    sheet = trials.sheet
    while offered := [way for key in failed if (advice := sheet.checks[key].advice) for way in advice.alternatives]:
        cleared = [
            [key for key in failed if Goal([key], Status.WARN, Phase.STRESS).is_met(trials.run(way))] for way in offered
        ]
        keys, changes = max(zip(cleared, offered, strict=True), key=lambda each: len(each[0]))
        if len(keys) < 2 or not (trial := trials.run(changes)):
            return
        _give(sheet, keys, [_way(sheet, trial, changes)])
        failed = [key for key in failed if key not in keys]


def _status(sheet: Worksheet, key: str) -> Status:
    return sheet.checks[key].status if key in sheet.checks else Status.PASS


def _attach(trials: Trials, goals: Sequence[Goal], tiers: candidates.Tiers) -> None:
    """A failure that nothing clears whole may still be eased to a warning."""
    sheet = trials.sheet
    ways = next(filter(None, (_ways(trials, goal, tier) for goal in goals for tier in tiers)), [])
    _give(sheet, goals[0].keys, ways)


def _give(sheet: Worksheet, keys: Sequence[str], ways: Sequence[Way]) -> None:
    advice = Advice(words.NO_WAY, words.NO_WAY)
    if ways:
        texts = (_worded(sheet, ways, fields=fields) for fields in (False, True))
        advice = Advice(next(texts), next(texts), tuple(way.changes for way in ways))
    for key in keys:
        sheet.checks[key] = replace(sheet.checks[key], advice=advice)


def _ways(trials: Trials, goal: Goal, tier: Sequence[levers.Lever]) -> list[Way]:
    """The least step of each lever that meets the goal and fails no other check; those that add no warning first."""
    found: list[Way] = []
    for lever in tier:
        if (changes := _least_step(trials, goal, lever)) is None:
            continue
        if goal.phase is Phase.SHAPE and _deepens_another(trials.sheet, goal, trials.run(changes, goal.phase)):
            continue
        changes, trial = _recrowned(trials, goal, changes, Phase.STRESS)
        if trial and (numbered := levers.distance_as_a_number(trials.real(changes), trial)) != trials.real(changes):
            changes, trial = numbered, trials.run(numbered)
        if trial and goal.is_met(trial) and trials.real(changes):
            worse = _worsened(trials.sheet, trial)
            if all(check.status is Status.WARN for check in worse):
                found.append(_way(trials.sheet, trial, trials.real(changes)))
    ways = sorted(found, key=lambda way: bool(way.warnings))
    return [way for at, way in enumerate(ways) if way not in ways[:at]][:MOST_WAYS]


def _deepens_another(sheet: Worksheet, goal: Goal, trial: Worksheet | None) -> bool:
    """Remedies must not contradict each other: none may add to a fault that is as grave as its own."""
    gravity = max(_status(sheet, key) for key in goal.keys)
    others = (key for key in (trial.checks if trial else ()) if key not in goal.keys and _status(sheet, key) >= gravity)
    return any(trial and trial.checks[key].shortfall > sheet.checks[key].shortfall * (1 + 1e-6) for key in others)


def _worsened(sheet: Worksheet, trial: Worksheet) -> list[Check]:
    """A decision that a first crowning brings only repeats the checks that it rests on."""
    keys = (key for key in trial.checks if key != DECISION or key in sheet.checks)
    return [trial.checks[key] for key in keys if trial.checks[key].status > _status(sheet, key)]


def _way(sheet: Worksheet, trial: Worksheet, changes: Changes) -> Way:
    old, new = (float(each.quantities.get("crowning.adopted", 0)) for each in (sheet, trial))
    crowning = new if old and new != old and "crowning.value" not in changes else None
    return Way(changes, tuple(check.name for check in _worsened(sheet, trial)), crowning)


def _least_step(trials: Trials, goal: Goal, lever: levers.Lever) -> Changes | None:
    def works(step: float) -> bool:
        return goal.is_met(_recrowned(trials, goal, lever.changes(step), goal.phase)[1])

    step = first_that(works, lever.steps)
    return None if step is None else lever.changes(step)


def _recrowned(trials: Trials, goal: Goal, changes: Changes, phase: Phase) -> tuple[Changes, Worksheet | None]:
    """A change that needs another crowning names it too."""
    trial = trials.run(changes, phase)
    ours_to_mend = DECISION in goal.keys or _status(trials.sheet, DECISION) is not Status.FAIL
    if trial and ours_to_mend and _status(trial, DECISION) is Status.FAIL and "crowning.recommended" in trial:
        changes = {**changes, "crowning.value": float(trial["crowning.recommended"])}
        return changes, trials.run(changes, phase)
    return changes, trial


def _worded(sheet: Worksheet, ways: Sequence[Way], *, fields: bool) -> Text:
    each = [
        joined([change_in_words(sheet, path, value, fields=fields) for path, value in way.changes.items()])
        + _outcome(way)
        for way in ways
    ]
    listed = joined([each[0], *(words.OR + way for way in each[1:])], "; ")
    return (words.SEVERAL_WAYS if ways[1:] else words.ONE_WAY).format(ways=listed)


def _outcome(way: Way) -> Text:
    """What else the change does."""
    effects = [words.THEN_CROWNING.format(value=in_words(shortest(way.crowning), MM.sign))] if way.crowning else []
    effects += [words.THEN_WARNS.format(names=joined(way.warnings, ", "))] if way.warnings else []
    return same(" (") + joined(effects, "; ") + same(")") if effects else same("")


def change_in_words(sheet: Worksheet, path: str, value: float | str | None, *, fields: bool) -> Text:
    name, shape = name_of(sheet, path), shape_at(path)
    typed = "null" if value is None else value if isinstance(value, str) else shortest(float(value))
    if value is not None and shape and isinstance(shape.reader, Number):
        kind = shape.reader.kind
        told = in_words(
            typed, same("°" * (kind is numbers.ANGLE)) if kind in (numbers.PLAIN, numbers.ANGLE) else kind.unit
        )
    else:
        told = words.COMPUTED if value is None else words.RECOMMENDED
    return Text(f"{accusative(name.ru)} {told.ru}", f"the {name.en} {told.en}") + same(f" [{path}: {typed}]" * fields)
