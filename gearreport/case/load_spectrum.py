"""A load spectrum: bins typed in the case, or named as a file."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import PlainValidator, ValidationInfo, WithJsonSchema

from gearreport.case import limits
from gearreport.case.invalid import Invalid
from gearreport.case.load_bins import READERS, Bin, read_csv
from gearreport.common.language import Text
from gearreport.common.records import record

_THREE_FIELDS = Text(
    "например: {torque: 25400, speed: 35.2, hours: 1.04}", "for example: {torque: 25400, speed: 35.2, hours: 1.04}"
)


@record
class LoadSpectrum:
    bins: tuple[Bin, ...]  # those in which the gears turn under load

    @property
    def nominal(self) -> dict[str, float]:
        """The highest torque, the mean speed and the whole life, by their fields."""
        life = sum(each.hours for each in self.bins)
        speed = sum(each.speed * each.hours for each in self.bins) / life
        return {
            "torque": max(each.torque for each in self.bins),
            "speed": float(f"{speed:.7g}"),
            "life": float(f"{life:.7g}"),
        }

    @property
    def has_one_speed(self) -> bool:
        return len({each.speed for each in self.bins}) == 1

    def __str__(self) -> str:
        return "; ".join(" / ".join(f"{number:.7g}" for number in each) for each in self.bins)


def _spectrum(value: Any, info: ValidationInfo) -> LoadSpectrum:
    if isinstance(value, str):
        assert info.context is not None
        bins = read_csv(value, info.context(value))
    else:
        bins = [_typed(row, at) for at, row in enumerate(value if isinstance(value, list) else [value], 1)]
    working = tuple(each for each in bins if all(each))
    if not 0 < len(working) <= limits.LOAD_BINS:
        cause = Text(
            "нужно от 1 до {n} ступеней с моментом, частотой и временем",
            "expected 1 to {n} bins with a torque, a speed and a time",
        )
        raise Invalid(
            cause.format(n=limits.LOAD_BINS),
            Text("объедините близкие ступени или добавьте их", "merge close bins, or add some"),
        )
    if stalled := [each.torque for each in bins if each.hours and not each.speed and each.torque > max(working).torque]:
        cause = Text(
            "наибольший момент {torque} Н·м приложен без вращения", "the highest torque, {torque} N·m, acts at rest"
        )
        raise Invalid(
            cause.format(torque=f"{max(stalled):g}"), Text("задайте его через peak_factor", "give it as peak_factor")
        )
    return LoadSpectrum(working)


def _typed(row: Any, number: int) -> Bin:
    fields = {str(name).lower(): text for name, text in row.items()} if isinstance(row, Mapping) else {}
    where = Text("ступень {n}: ", "bin {n}: ").format(n=number)
    if fields.keys() != READERS.keys() or not all(isinstance(text, str) for text in fields.values()):
        raise Invalid(
            where + Text("нужны поля torque, speed и hours", "expected the fields torque, speed and hours"),
            _THREE_FIELDS,
        )
    try:
        return Bin(*(reader.read(fields[name]) for name, reader in READERS.items()))
    except Invalid as fault:
        raise Invalid(where + fault.cause, fault.remedy) from None


SpectrumField = Annotated[
    LoadSpectrum,
    PlainValidator(_spectrum),
    WithJsonSchema(
        {"anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "object", "required": list(READERS)}}]}
    ),
]
