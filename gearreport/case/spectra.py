"""A sound-level meter's CSV as Excel saves it, with the bands across the top or down the side."""

from __future__ import annotations

import csv
import io
import re
from dataclasses import dataclass
from typing import NamedTuple

from gearreport.case import limits, numbers
from gearreport.case.decoding import decode
from gearreport.case.fields import Number
from gearreport.case.invalid import Invalid, quoted
from gearreport.common.language import Text

_DECADE = (10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80)
NOMINAL_BANDS = tuple(float(band * 10**power) for power in range(4) for band in _DECADE if band * 10**power <= 20_000)
_SUMMARY = re.compile(r"(?i)средн|итог|всего|сумм|макс|мин\b|миним|\b(mean|average|avg|total|sum|l?max|l?min)")
_OTHER_SERIES = re.compile(r"(?i)\bфон|background|\b(до|после|before|after)\b")
_SPREADSHEET_ERROR = re.compile(r"(?i)#\S+[!?]|#?(n/a|н/д)|nan|inf(inity)?")
_MOST_COLUMNS = 300

parse_level = Number(-20, 200, numbers.LEVEL).read


@dataclass(frozen=True)
class Spectra:
    bands: tuple[float, ...]  # empty when the rows were typed in the case
    rows: tuple[tuple[float, ...], ...]

    def levels(self, bands: tuple[float, ...]) -> tuple[tuple[float, ...], ...]:
        if not self.bands:
            return self.rows
        return tuple(tuple(row[self.bands.index(band)] for band in bands) for row in self.rows)


class _Cell(NamedTuple):
    text: str
    line: int


_Grid = list[list[_Cell]]


def parse_band(text: str) -> float:
    """The nominal band; a meter may also print the exact mid-band frequency, which is within 1 % of it."""
    thousands = re.fullmatch(r"([1-9][0-9]?),([0-9]{3})", text.strip())
    frequency = numbers.parse_number("".join(thousands.groups()) if thousands else text, numbers.FREQUENCY)
    for band in NOMINAL_BANDS:
        if abs(frequency / band - 1) < 0.01:
            return band
    raise Invalid(
        Text("{text} — не частота третьоктавной полосы", "{text} is not a one-third-octave band").format(
            text=quoted(text)
        ),
        Text(
            "ряд полос: 500, 630, 800, 1000, 1250 Гц и так далее",
            "the series runs 500, 630, 800, 1000, 1250 Hz and so on",
        ),
    )


def read_csv(name: str, data: bytes) -> Spectra:
    text = ""
    try:
        text = decode(data)
        grids = [grid for delimiter in ";\t,|" for grid in _both_ways(_cells(text, delimiter))]
        count, _, grid, head = max(
            ((_rising_bands(row), -order, grid, at) for order, grid in enumerate(grids) for at, row in enumerate(grid)),
            key=lambda found: found[:2],
            default=(0, 0, [], 0),
        )
        if count < 2:
            raise Invalid(
                Text(
                    "не найдена строка или столбец с частотами полос", "no row or column of band frequencies was found"
                ),
                Text("добавьте заголовок вида 500;630;800", "add a header such as 500;630;800"),
                line=1,
            )
        return _spectra(grid[head], grid[head + 1 :])
    except Invalid as fault:
        fault.file = name
        fault.excerpt = "".join(text.split("\n")[(fault.line or 1) - 1 :][:1])
        raise


def _cells(text: str, delimiter: str) -> _Grid:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [
            [_Cell(cell.strip().lstrip("'"), reader.line_num) for cell in row] for row in reader if "".join(row).strip()
        ]
    except csv.Error:
        return []
    width = max(map(len, rows), default=0)
    if not 2 <= width <= _MOST_COLUMNS or len(rows) > _MOST_COLUMNS:
        return []
    return [row + [_Cell("", row[0].line)] * (width - len(row)) for row in rows]


def _both_ways(grid: _Grid) -> tuple[_Grid, _Grid]:
    return grid, [list(column) for column in zip(*grid, strict=True)]


def _band(cell: _Cell) -> float | None:
    try:
        return parse_band(cell.text) if cell.text[:1].isdigit() else None
    except Invalid:
        return None


def _rising_bands(row: list[_Cell]) -> int:
    """How many bands the row names, or 0 if it is a row of levels, some of which happen to equal a band."""
    bands = [band for band in map(_band, row) if band]
    plausible = len(bands) >= 2 and max(bands) > 200 and 2 * len(set(bands)) > len(bands)
    return len(set(bands)) if plausible else 0


def _spectra(head: list[_Cell], body: _Grid) -> Spectra:
    first = next(at for at, cell in enumerate(head) if _band(cell) or _SPREADSHEET_ERROR.fullmatch(cell.text))
    columns = [at for at, cell in enumerate(head) if at == first or (at > first and cell.text[:1].isdigit())]
    between = (at for at in range(first, columns[-1]) if any(row[at].text[:1].isdigit() for row in body))
    columns = sorted({*columns, *between})  # levels under a damaged head are an error, not a column to skip
    bands = [_read(head[at], band=True) for at in columns]
    if len(set(bands)) < len(bands):
        twice = next(at for order, at in enumerate(columns) if bands[order] in bands[:order])
        raise Invalid(
            Text("полоса {text} повторяется", "the band {text} is repeated").format(text=quoted(head[twice].text)),
            Text("оставьте в файле одну таблицу, по разу на полосу", "keep one table, with each band once"),
            line=head[twice].line,
        )
    rows, series = [], set()
    for row in body:
        label = " ".join(cell.text for cell in row[max(first - 2, 0) : first])
        if _SUMMARY.search(label) or not any(re.match(r"[-+−]?[.,]?\d", row[at].text) for at in columns if at or first):
            continue
        if stray := [
            cell
            for cell, title in zip(row[first:], head[first:], strict=True)
            if cell.text[:1].isdigit() and not title.text
        ]:
            raise Invalid(
                Text("значений больше, чем полос", "there are more values than bands"),
                Text(
                    "при десятичной запятой разделяйте столбцы знаком «;»",
                    "with decimal commas, separate columns by ';'",
                ),
                line=stray[0].line,
            )
        series |= {match[0].lower() for match in _OTHER_SERIES.finditer(label)} or {""}
        rows.append([_read(row[at], band=False) for at in columns])
    if len(series) > 1 or not 0 < len(rows) <= limits.MEASUREMENTS:
        raise Invalid(
            Text(
                "в файле должно быть от 1 до {n} измерений одного состояния",
                "the file must hold 1 to {n} measurements of one state",
            ).format(n=limits.MEASUREMENTS),
            Text(
                "спектры до, после и фон сохраните отдельными файлами",
                "save before, after and background as separate files",
            ),
            line=head[first].line,
        )
    order = sorted(range(len(bands)), key=bands.__getitem__)
    return Spectra(tuple(sorted(bands)), tuple(tuple(row[at] for at in order) for row in rows))


def _read(cell: _Cell, *, band: bool) -> float:
    try:
        return parse_band(cell.text) if band else parse_level(cell.text)
    except Invalid as fault:
        fault.line = cell.line
        raise
