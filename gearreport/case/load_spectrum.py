"""A load spectrum: bins typed in the case, or a table as a spreadsheet saves it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

from pydantic import PlainValidator, ValidationInfo, WithJsonSchema

from gearreport.case import limits, numbers
from gearreport.case.decoding import decode
from gearreport.case.fields import Number
from gearreport.case.invalid import Invalid, quoted
from gearreport.common.language import Text

READERS = {
    "torque": Number(0, 1e8, numbers.TORQUE),
    "speed": Number(0, 200_000, numbers.SPEED),
    "hours": Number(0, 1e6, numbers.TIME),
}
_HEADS = {
    "torque": re.compile(r"(?i)torque|момент|крутящий|^[TТMМ]_?1?\b"),
    "speed": re.compile(r"(?i)speed|частота|обороты|скорость|^n_?1?\s*[,(\[]|^rpm$|^об/мин$"),
    "hours": re.compile(r"(?i)hours|time|duration|время|длительность|продолжительность|наработка|часы"),
}
_UNIT = re.compile(r"[,(\[]\s*([^,()\[\]]+?)\s*[)\]]?$")
_TOTAL = re.compile(r"(?i)итого|всего|сумма|total|\bsum\b")
_THREE_FIELDS = Text(
    "например: {torque: 25400, speed: 35.2, hours: 1.04}", "for example: {torque: 25400, speed: 35.2, hours: 1.04}"
)
_THREE_COLUMNS = Text(
    "озаглавьте столбцы: «Момент, Н·м», «Частота, об/мин», «Время, ч»",
    "head the columns 'Torque, N·m', 'Speed, rpm' and 'Time, h'",
)


class Bin(NamedTuple):
    torque: float
    speed: float
    hours: float


@dataclass(frozen=True)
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


def read_csv(name: str, data: bytes) -> list[Bin]:
    """The head names the three columns, and may give their units. Other columns and a row of totals are passed over."""
    lines: list[str] = []
    try:
        lines = decode(data).split("\n")
        for at, line in enumerate(lines[:50]):
            for delimiter in ";\t,":
                heads = _cells(line, delimiter)
                if columns := _columns(heads, at + 1):
                    rows = ((number, _cells(text, delimiter)) for number, text in enumerate(lines[at + 1 :], at + 2))
                    return [
                        _row(cells, heads, columns, number)
                        for number, cells in rows
                        if any(cells) and not _TOTAL.search(" ".join(cells))
                    ]
        raise Invalid(
            Text(
                "не найден заголовок с моментом, частотой и временем",
                "no head with a torque, a speed and a time was found",
            ),
            _THREE_COLUMNS,
            line=1,
        )
    except Invalid as fault:
        fault.file, fault.excerpt = name, "".join(lines[(fault.line or 1) - 1 :][:1])
        raise


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        return [
            cell.strip() for cell in next(csv.reader(io.StringIO(line), delimiter=delimiter, skipinitialspace=True), [])
        ]
    except csv.Error:
        return []


def _columns(heads: list[str], line: int) -> list[int] | None:
    found = [[at for at, head in enumerate(heads) if pattern.search(head)] for pattern in _HEADS.values()]
    if not all(found) or len({columns[0] for columns in found}) < len(found):
        return None
    if twice := next((columns for columns in found if columns[1:]), None):
        cause = Text("столбцы {a} и {b} означают одно и то же", "the columns {a} and {b} mean the same")
        raise Invalid(
            cause.format(a=quoted(heads[twice[0]]), b=quoted(heads[twice[1]])),
            Text("оставьте один", "keep one"),
            line=line,
        )
    return [columns[0] for columns in found]


def _row(cells: list[str], heads: list[str], columns: list[int], line: int) -> Bin:
    try:
        if len(cells) <= max(columns) or any(cells[len(heads) :]):
            raise Invalid(
                Text("число значений не равно числу столбцов", "the values do not match the columns"),
                Text(
                    "при десятичной запятой разделяйте столбцы знаком «;»",
                    "with decimal commas, separate columns by ';'",
                ),
            )
        return Bin(
            *(
                reader.read(f"{cells[at]} {_unit(heads[at], cells[at])}")
                for reader, at in zip(READERS.values(), columns, strict=True)
            )
        )
    except Invalid as fault:
        fault.line = line
        raise


def _unit(head: str, cell: str) -> str:
    """That of the head, unless the cell has its own. A unit in the head's last word must be one that is known."""
    if re.search(r"[^\d\s]$", cell):
        return ""
    unit = _UNIT.search(head) or re.search(r"[\s_](%|\S*[Nн]\W?[mм]|h|s|min|ч|с|мин|rpm|об/мин)$", head, re.IGNORECASE)
    return unit[1] if unit else ""


SpectrumField = Annotated[
    LoadSpectrum,
    PlainValidator(_spectrum),
    WithJsonSchema(
        {"anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "object", "required": list(READERS)}}]}
    ),
]
