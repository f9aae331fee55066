"""Rules that follow from the kind of the pair, beyond its list of refused fields."""

from collections.abc import Iterator

from gearreport.case import limits
from gearreport.case.drawing_rules import gears_of
from gearreport.case.invalid import Fault
from gearreport.case.kinds import FEWEST_TEETH
from gearreport.case.model import Case, kind_of, value_at
from gearreport.common.language import Text


def errors(case: Case) -> Iterator[Fault]:
    kind = kind_of(case)
    for path in (f"{gear}.teeth" for gear in gears_of(case)):
        if not kind.has_enough_teeth(path, count := value_at(case, path)):
            cause = Text("{count} вне пределов от {low} до {high}", "{count} is outside {low} to {high}")
            remedy = Text(
                "проверьте число; меньше бывает только витков у червяка (pair.kind: worm)",
                "check the number; only a worm (pair.kind: worm) has fewer starts",
            )
            yield path, cause.format(count=count, low=FEWEST_TEETH, high=limits.TEETH), remedy
    if "iso10300" not in kind.refused:
        yield from _bevel_rating(case)


def _bevel_rating(case: Case) -> Iterator[Fault]:
    if case.strength and case.pair.helix_angle:
        yield (
            "strength",
            Text("`strength` не применяется к круговым зубьям", "`strength` does not apply to circular teeth"),
            Text("замените этот блок блоком `iso10300`", "replace this block with `iso10300`"),
        )
    if case.iso10300 and not case.pair.helix_angle:
        yield (
            "iso10300",
            Text("`iso10300` не применяется к прямым зубьям", "`iso10300` does not apply to straight teeth"),
            Text("задайте pair.helix_angle или возьмите блок `strength`", "give pair.helix_angle, or use `strength`"),
        )
