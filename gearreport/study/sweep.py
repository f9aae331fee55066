"""A grid of variants, calculated by the note's own formulas on arrays."""

from __future__ import annotations

import difflib
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gearreport.calc.methods import headline_keys, methods_of, work_all
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case import rules
from gearreport.case.axes import Axis
from gearreport.case.model import Case, with_values
from gearreport.common.errors import CaseError, refusal
from gearreport.common.language import Text, same
from gearreport.formula.checks import Status
from gearreport.formula.expression import Value
from gearreport.formula.quantity import Quantity
from gearreport.formula.sheet import LARGEST_SENSIBLE

CHUNK = 16_384  # rows at once; their arrays stay in the processor's cache
SLOW_CHUNK = 16  # where a method takes one variant at a time
IMPOSSIBLE = "impossible"
# These decide which formulas there are, so one pass has one value of each.
STRUCTURAL = ("planetary.planets", ".peak_factor", "roughness", ".iso_class", "overlap.frames")

OUT_OF_RANGE = Text("{path} вне допустимых пределов или не целое", "{path} is out of range, or not a whole number")
NO_VALUE = Text("при этих данных метод неприменим", "the method does not hold for these data")
NO_SUCH_RESULT = Text("в этом расчёте нет такого результата", "this case has no such result")
DID_YOU_MEAN = Text("возможно, {keys}?", "did you mean {keys}?")
SEE_CHECK = Text("ключи показывает gearreport check --all", "gearreport check --all lists the keys")

Rows = NDArray[np.intp]


@dataclass
class Chunk:
    """Consecutive rows. A result that a row does not have is NaN."""

    places: tuple[Rows, ...]  # along each axis
    inputs: list[NDArray[np.float64]]
    results: dict[str, NDArray[np.float64]]
    outcome: Rows  # for each row, an index into `outcomes`
    outcomes: list[tuple[str, Text]] = field(default_factory=list)  # the status, and what it is due to

    def mark(self, rows: Rows, status: str, reason: Text) -> None:
        self.outcome[rows] = len(self.outcomes)
        self.outcomes.append((status, reason))


@dataclass
class Sweep:
    case: Case
    axes: Sequence[Axis]
    columns: Sequence[str]
    named: dict[str, Quantity] = field(default_factory=dict)  # a sample of each input and result met so far

    @classmethod
    def of(cls, case: Case, axes: Sequence[Axis], columns: Sequence[str] = ()) -> Sweep:
        """Rows from all over the grid tell which results the case has."""
        sweep = cls(case, axes, columns or headline_keys(case))
        total = math.prod(sweep.shape)
        sweep._chunk(np.linspace(0, total - 1, min(total, SLOW_CHUNK)).astype(np.intp))
        unknown = [key for key in sweep.columns if sweep.named and key not in sweep.named]
        if columns and unknown:
            close = difflib.get_close_matches(unknown[0], sweep.named, 3)
            remedy = DID_YOU_MEAN.format(keys=", ".join(close)) if close else SEE_CHECK
            raise refusal(NO_SUCH_RESULT, remedy, file="--columns", field=unknown[0])
        sweep.columns = [key for key in sweep.columns if key not in unknown]
        return sweep

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(axis.count for axis in self.axes)

    def chunks(self) -> Iterator[Chunk]:
        size, total = CHUNK if _runs_on_arrays(self.case) else SLOW_CHUNK, math.prod(self.shape)
        for start in range(0, total, size):
            yield self._chunk(np.arange(start, min(start + size, total)))

    def _chunk(self, numbers: Rows) -> Chunk:
        places = np.unravel_index(numbers, self.shape)
        inputs = [axis.at(place) for axis, place in zip(self.axes, places, strict=True)]
        results = {key: np.full(len(numbers), np.nan) for key in self.columns}
        chunk, rows = Chunk(places, inputs, results, np.zeros_like(numbers)), np.arange(len(numbers))
        for axis, values in zip(self.axes, inputs, strict=True):
            admitted = axis.admits(values[rows])
            chunk.mark(rows[~admitted], IMPOSSIBLE, OUT_OF_RANGE.format(path=axis.path))
            rows = rows[admitted]
        fixed = [at for at, axis in enumerate(self.axes) if axis.path.endswith(STRUCTURAL)]
        groups = reduce(lambda key, at: key * self.shape[at] + places[at][rows], fixed, np.zeros_like(rows))
        for group in np.unique(groups):
            self._calculate(chunk, rows[groups == group])
        return chunk

    def _variant(self, chunk: Chunk, rows: Rows, *, single: bool) -> Case:
        values = {
            axis.path: axis.typed(column[rows[0]]) if single or axis.path.endswith(STRUCTURAL) else column[rows]
            for axis, column in zip(self.axes, chunk.inputs, strict=True)
        }
        variant: Case = with_values(self.case, values)
        return variant

    def _calculate(self, chunk: Chunk, rows: Rows) -> None:
        together = _runs_on_arrays(self._variant(chunk, rows, single=True))
        for part in [rows] if together else rows[:, None]:
            try:
                if fault := next(rules.errors(self._variant(chunk, part, single=True)), None):
                    raise refusal(*fault[1:])
                case = self._variant(chunk, part, single=not together)
                self._record(chunk, part, work_all(Worksheet(case=case, on_arrays=together)))
            except CaseError as error:
                chunk.mark(part, IMPOSSIBLE, error.problems[0].cause)

    def _record(self, chunk: Chunk, rows: Rows, sheet: Worksheet) -> None:
        if not self.named.keys() >= sheet.quantities.keys():
            self.named |= sheet.quantities | {path: sheet[key] for key, path in sheet.fields.items()}

        def each(value: Value) -> Any:
            return np.broadcast_to(value, rows.shape)

        possible = np.ones(len(rows), dtype=bool)
        wanted = {key: each(sheet[key].value) for key in self.columns if key in sheet}
        headlines = (sheet[key].value for key in headline_keys(self.case) if key in sheet)
        senseless = reduce(np.logical_or, (~(np.abs(value) < LARGEST_SENSIBLE) for value in headlines))
        for refused, reason in (*((mask, why.brief) for mask, why in sheet.refused), (senseless, NO_VALUE)):
            if np.any(refused):
                chunk.mark(rows[possible & refused], IMPOSSIBLE, reason)
                possible &= ~each(refused)
        for key, values in wanted.items():
            chunk.results[key][rows] = np.where(possible & np.isfinite(values), values, np.nan)

        statuses = {key: each(check.statuses)[possible] for key, check in sheet.checks.items()}
        unmet = {key: status for key, status in statuses.items() if status.any()}
        rows = rows[possible]
        kinds = np.zeros_like(rows)
        for status in unmet.values():
            kinds = np.unique(kinds * len(Status) + status, return_inverse=True)[1]
        for kind, first in zip(*np.unique(kinds, return_index=True), strict=True):
            worst = Status(max((status[first] for status in unmet.values()), default=0))
            keys = " ".join(key for key, status in unmet.items() if status[first] == worst and worst)
            chunk.mark(rows[kinds == kind], worst.key, same(keys))


def _runs_on_arrays(case: Case) -> bool:
    return all(method.on_arrays for method in methods_of(case))
