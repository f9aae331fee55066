"""The tables in `tables/`. A row holds above the previous bound and up to its own; off a table the value is NaN."""

import csv
from functools import cache
from importlib.resources import files

import numpy as np
from numpy.typing import NDArray

from gearreport.formula.expression import Value

Table = dict[str, NDArray[np.float64]]  # by the head of each column; the first holds the bounds


@cache
def table(name: str) -> Table:
    return parsed(files(__package__).joinpath("tables", f"{name}.csv").read_text("utf-8"))


def parsed(text: str) -> Table:
    heads, *rows = csv.reader(line for line in text.splitlines() if not line.startswith("#"))
    return {head: np.array([float(row[at] or "nan") for row in rows]) for at, head in enumerate(heads)}


def in_interval(bounds: Value, values: Value, size: Value) -> Value:
    """The value of the interval that holds the size. A size on a bound stays there despite round-off."""
    return np.append(values, np.nan)[np.searchsorted(bounds, np.round(size, 9))]


def millimetres(name: str, column: str, size: Value) -> Value:
    columns = table(name)
    bounds = next(iter(columns.values()))
    return in_interval(bounds, columns.get(column, np.nan * bounds), size) / 1000
