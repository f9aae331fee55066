"""Root finding for results that have no closed form."""

from collections.abc import Callable

import numpy as np

from gearreport.formula.expression import Value


def first_true(holds: Callable[[float], bool], low: float, high: float, steps: int = 40) -> float:
    """Where a condition that is false at `low` and true at `high` turns true; the answer is on the true side."""
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def root_of(rising: Callable[[Value], Value], low: Value, high: Value, steps: int = 55) -> Value:
    """Where a rising function is zero, for every variant at once; NaN where that is not between the bounds."""
    is_bracketed = (rising(low) <= 0) & (rising(high) >= 0)
    for _ in range(steps):
        middle = (low + high) / 2
        is_past = rising(middle) > 0
        low, high = np.where(is_past, low, middle), np.where(is_past, middle, high)
    return np.where(is_bracketed, (low + high) / 2, np.nan)[()]
