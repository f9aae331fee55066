"""The calculator rule: the printed numbers of a formula give its printed result, to one unit of the last digit."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import partial

import numpy as np

from gearreport.formula import notation
from gearreport.formula.expression import Comparison, Expr, Operation, Value
from gearreport.formula.functions import inverse_involute, involute
from gearreport.formula.quantity import Origin, Quantity

LAST_DIGIT_SHARE = 0.9
CALCULATOR_KEYS = {**vars(math), "inv": involute, "arcinv": inverse_involute}


def choose_digits(quantities: Sequence[Quantity], comparisons: Sequence[Comparison]) -> None:
    """Give each quantity its own digits, then only those that later formulas and comparisons need.

    A difference of near-equal numbers can need more digits than may be printed. Its result then keeps fewer, and if
    even its own are too many, it is stated without its formula.
    """
    with np.errstate(all="ignore"):
        while step := _walk(quantities, comparisons):
            if step.decimals > step.own_decimals():
                step.decimals_allowed = step.decimals - 1
            else:
                step.formula, step.origin = None, Origin.SOLVED


def _walk(quantities: Sequence[Quantity], comparisons: Sequence[Comparison]) -> Quantity | None:
    """Returns the first step that cannot be reproduced.

    A new digit can undo a lucky cancellation in a formula already passed, so the walk repeats until nothing moves.
    """
    alike = defaultdict[object, list[Quantity]](list)  # one quantity of several gears keeps the same decimals
    for quantity in quantities:
        quantity.decimals = quantity.own_decimals()
        if not quantity.as_typed:
            alike[quantity.term.key, quantity.term.symbol].append(quantity)
    terms = {step: [step, *operands(step.formula)] for step in reversed(quantities) if step.formula}
    passed: dict[Quantity, list[int]] = {}  # the digits with which each formula was last found right

    def reproduce(step: Quantity) -> bool:
        assert step.formula
        digits = [term.decimals for term in terms[step]]
        changed = passed.get(step) != digits and _refine([step.formula], partial(_is_reproduced, step))
        passed[step] = [term.decimals for term in terms[step]]
        return changed

    while any([*map(_make_visible, comparisons), *map(reproduce, terms), *map(_level, alike.values())]):
        pass
    return next((step for step in reversed(terms) if not _is_reproduced(step)), None)


def _level(quantities: Sequence[Quantity]) -> bool:
    most = max(quantity.decimals for quantity in quantities)
    short = [quantity for quantity in quantities if quantity.decimals < min(most, quantity.most_decimals)]
    for quantity in short:
        quantity.decimals = min(most, quantity.most_decimals)
    return bool(short)


def operands(*expressions: Expr) -> list[Quantity]:
    """The quantities of the expressions, each once, in reading order."""
    nodes = (node for expression in expressions for node in expression.nodes())
    return list(dict.fromkeys(node for node in nodes if isinstance(node, Quantity)))


def _is_reproduced(step: Quantity) -> bool:
    formula = step.formula
    assert formula is not None
    result = float(step.printed)
    if any(isinstance(node, Operation) and node.operator.name in ("floor", "ceil") for node in formula.nodes()):
        # A calculator has no slack for round-off at a whole number, so ask one.
        return math.isclose(_on_a_calculator(formula), result, abs_tol=1e-12)
    return bool(abs(formula.evaluate(_printed) - result) <= LAST_DIGIT_SHARE * 10.0 ** -max(step.decimals, 0))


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
