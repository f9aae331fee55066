"""The kinds of drive that can be sized, and the nearest possible task when one has no design."""

from collections.abc import Callable, Iterable, Iterator

from gearreport.case.sizing import ratio_tolerance
from gearreport.case.task import Task, in_the_tasks_terms
from gearreport.common.errors import CaseError
from gearreport.common.records import record
from gearreport.study import capacity
from gearreport.study.sizing import pair, stage, train, worm
from gearreport.study.sizing.outcome import Changes, Design, Outcome, Progress
from gearreport.study.trials import Trials

WIDER_TOLERANCES = (0.01, 0.025, 0.04)
LIGHTER_LOADS = (0.5, 0.1, 0.01, 0.001)
REFINEMENTS = 3


@record
class Kind:
    design: Callable[[Task, int, Progress], Outcome]
    easier: Callable[[Task], Iterable[Changes]]  # where no teeth fit: other tasks to try, the nearest first
    may_be_helical: bool = True


KINDS = {
    "external": Kind(pair.design, pair.easier),
    "planetary": Kind(stage.design, stage.easier),
    "train": Kind(train.design, train.easier),
    "worm": Kind(worm.design, worm.easier, may_be_helical=False),
}


def size(task: Task, count: int, progress: Progress = lambda share: None) -> Outcome:
    """Raises CaseError for a task that is badly put; one that is impossible gets an obstacle."""
    try:
        outcome = KINDS[task.sizing.kind].design(task, count, progress)
    except CaseError as error:
        raise in_the_tasks_terms(error) from None
    if not outcome.designs:
        outcome.obstacle = outcome.why_none()
        others = _smoother_teeth(task) if outcome.rated else _other_teeth(task)
        outcome.nearest = next(_possible(task, others), None) or (_lighter(task) if outcome.rated else None)
    for design in outcome.designs:
        capacity.state_the_torque(Trials(design.sheet))
    return outcome


def _smoother_teeth(task: Task) -> Iterator[Changes]:
    sizing = task.sizing
    if KINDS[sizing.kind].may_be_helical and not (sizing.helical or sizing.herringbone):
        yield {"sizing.helical": True}


def _other_teeth(task: Task) -> Iterator[Changes]:
    yield from ({"sizing.ratio_tolerance": wider} for wider in WIDER_TOLERANCES if wider > ratio_tolerance(task.sizing))
    yield from KINDS[task.sizing.kind].easier(task)


def _possible(task: Task, alternatives: Iterable[Changes]) -> Iterator[tuple[Changes, list[Design]]]:
    for changes in alternatives:
        try:
            other = task.changed(changes)
            if designs := KINDS[other.sizing.kind].design(other, 1, lambda share: None).designs:
                yield changes, designs
        except CaseError:
            continue


def _lighter(task: Task) -> tuple[Changes, list[Design]] | None:
    """About the greatest share of the load that has a design."""
    given = {f"load.{name}": value for name in ("torque", "power") if (value := getattr(task.blocks.load, name))}

    def at(share: float) -> tuple[Changes, list[Design]] | None:
        return next(_possible(task, [{path: float(f"{share * value:.3g}") for path, value in given.items()}]), None)

    failing = 1.0
    for passing in LIGHTER_LOADS if given else ():
        if found := at(passing):
            for _ in range(REFINEMENTS):
                middle = (failing * passing) ** 0.5
                nearer = at(middle)
                found, passing, failing = (nearer, middle, failing) if nearer else (found, passing, middle)
            return found
        failing = passing
    return None
