"""The calculator rule: the printed numbers of a formula give its printed result, to one unit of the last digit."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from gearreport.formula import notation
from gearreport.formula.expression import Comparison, Expr, Operation, Value
from gearreport.formula.functions import inverse_involute, involute
from gearreport.formula.quantity import Quantity

LAST_DIGIT_SHARE = 0.9
CALCULATOR_KEYS = {**vars(math), "inv": involute, "arcinv": inverse_involute}


def choose_digits(quantities: Sequence[Quantity], comparisons: Sequence[Comparison]) -> None:
    """Give each quantity its own digits, then only those that later formulas and comparisons need.

    A new digit can undo a lucky cancellation in a formula already passed, so the walk repeats until nothing moves.
    """
    for quantity in quantities:
        quantity.decimals = quantity.own_decimals()
    terms = {step: [step, *operands(step.formula)] for step in reversed(quantities) if step.formula}
    passed: dict[Quantity, list[int]] = {}  # the digits with which each formula was last found right

    def reproduce(step: Quantity) -> bool:
        changed = passed.get(step) != [term.decimals for term in terms[step]] and _make_reproducible(step)
        passed[step] = [term.decimals for term in terms[step]]
        return changed

    with np.errstate(all="ignore"):
        while any([*map(_make_visible, comparisons), *map(reproduce, terms)]):
            pass


def operands(*expressions: Expr) -> list[Quantity]:
    """The quantities of the expressions, each once, in reading order."""
    nodes = (node for expression in expressions for node in expression.nodes())
    return list(dict.fromkeys(node for node in nodes if isinstance(node, Quantity)))


def _make_reproducible(step: Quantity) -> bool:
    formula = step.formula
    assert formula is not None
    result = float(step.printed)
    if any(isinstance(node, Operation) and node.operator.name in ("floor", "ceil") for node in formula.nodes()):
        # A calculator has no slack for round-off at a whole number, so ask one.
        return _refine([formula], lambda: math.isclose(_on_a_calculator(formula), result, abs_tol=1e-12))
    tolerance = LAST_DIGIT_SHARE * 10.0**-step.decimals
    return _refine([formula], lambda: bool(abs(formula.evaluate(_printed) - result) <= tolerance))


def _make_visible(comparison: Comparison) -> bool:
    def visible() -> bool:
        printed = comparison.between(comparison.left.evaluate(_printed), comparison.right.evaluate(_printed))
        return bool(printed == comparison.holds)

    return _refine([comparison.left, comparison.right], visible)


def _refine(expressions: Iterable[Expr], good_enough: Callable[[], bool]) -> bool:
    """Add a digit to the operand whose rounding hurts most, until the test passes. Returns whether any was added."""
    changed = False
    while not good_enough():
        candidates = [q for q in operands(*expressions) if q.can_gain_digits and float(q.printed) != q.value]
        if not candidates:
            break
        max(candidates, key=lambda quantity: _harm(quantity, expressions)).decimals += 1
        changed = True
    return changed


def _harm(quantity: Quantity, expressions: Iterable[Expr]) -> tuple[float, float]:
    def with_it_rounded(leaf: Expr) -> Value:
        return _printed(leaf) if leaf is quantity else leaf.value

    error = sum(abs(expression.evaluate(with_it_rounded) - expression.value) for expression in expressions)
    return float(error) if np.isfinite(error) else math.inf, abs(float(quantity.printed) / float(quantity) - 1)


def _printed(leaf: Expr) -> Value:
    return np.float64(leaf.printed) if isinstance(leaf, Quantity) else leaf.value


def _on_a_calculator(formula: Expr) -> float:
    """Evaluate our own line of digits and function names; no text of the user's is in it."""
    try:
        return float(eval(notation.calculator(notation.write(formula, numbers=True)), dict(CALCULATOR_KEYS)))
    except (ValueError, ZeroDivisionError):
        return math.nan
