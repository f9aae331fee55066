"""Root finding for results that have no closed form."""

from collections.abc import Callable


def first_true(holds: Callable[[float], bool], low: float, high: float, steps: int = 40) -> float:
    """Where a condition that is false at `low` and true at `high` turns true; the answer is on the true side."""
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high
