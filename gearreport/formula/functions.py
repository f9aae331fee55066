"""The functions that formulas may use."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import reduce

import numpy as np

from gearreport.formula.expression import Comparison, Constant, Expr, Operand, Operation, Operator, Value, wrap

WHOLE_NUMBER_SLACK = 1e-9


def involute(angle: Value) -> Value:
    return np.tan(angle) - angle


def inverse_involute(value: Value) -> Value:
    """The root of tan α − α = value, by Newton's method from above; NaN where there is none."""
    positive = np.where(value > 0, value, np.nan)[()]
    angle = np.minimum(np.cbrt(3 * positive), np.arctan(positive + np.pi / 2))
    for _ in range(7):
        tangent = np.tan(angle)
        angle = angle - (tangent - angle - positive) / tangent**2
    return angle


def degrees(value: float) -> Expr:
    return Constant(value, degrees=True)


def _of_angle(name: str, compute: Callable[[Value], Value]) -> Callable[[Expr], Expr]:
    of_radians, of_degrees = Operator(name, compute), Operator(name, lambda angle: compute(np.radians(angle)))
    return lambda angle: Operation(of_degrees if angle.degrees else of_radians, (angle,))


def _in_degrees(name: str, compute: Callable[[Value], Value]) -> Callable[[Expr], Expr]:
    operator = Operator(name, lambda ratio: np.degrees(compute(ratio)))
    return lambda ratio: Operation(operator, (ratio,), degrees=True)


def _plain(name: str, compute: Callable[..., Value], *, keeps_unit: bool = False) -> Callable[..., Expr]:
    operator = Operator(name, compute)

    def function(*arguments: Operand) -> Expr:
        operands = tuple(map(wrap, arguments))
        return Operation(operator, operands, keeps_unit and operands[0].degrees)

    return function


sin = _of_angle("sin", np.sin)
cos = _of_angle("cos", np.cos)
tan = _of_angle("tan", np.tan)
inv = _of_angle("inv", involute)
asin = _in_degrees("asin", np.arcsin)
acos = _in_degrees("acos", np.arccos)
atan = _in_degrees("atan", np.arctan)
arcinv = _in_degrees("arcinv", inverse_involute)
atan_in_radians = _plain("atan", np.arctan)
acos_in_radians = _plain("acos", np.arccos)
sqrt = _plain("sqrt", np.sqrt)
log10 = _plain("log10", np.log10)
ln = _plain("log", np.log)
floor = _plain("floor", lambda value: np.floor(value + WHOLE_NUMBER_SLACK))
ceil = _plain("ceil", lambda value: np.ceil(value - WHOLE_NUMBER_SLACK))
absolute = _plain("abs", np.abs, keeps_unit=True)
smallest = _plain("min", lambda *values: reduce(np.minimum, values), keeps_unit=True)
largest = _plain("max", lambda *values: reduce(np.maximum, values), keeps_unit=True)
total = _plain("sum", lambda values: np.sum(np.atleast_1d(values), axis=-1))


def added(terms: Iterable[Expr]) -> Expr:
    return reduce(Expr.__add__, terms)


def series(term: Callable[..., Expr], generic: Iterable[Expr], members: Sequence[Sequence[Expr]]) -> Expr:
    """The sum of `term` over the members: Σ over the generic symbols in the symbolic line, in full in numbers."""
    expanded = added(term(*member) for member in members)
    if len(members) > 1:
        expanded.shorthand = total(term(*generic))
    return expanded


def equal(left: Expr, right: Operand) -> Comparison:
    return Comparison(left, "=", wrap(right))


def choose(condition: Comparison | Value, then: Operand, otherwise: Operand) -> Expr:
    """The branch that applies: one case prints only its own, and arrays take each element's."""
    first, second = wrap(then), wrap(otherwise)
    holds = condition.holds if isinstance(condition, Comparison) else condition
    if np.ndim(holds) == 0:
        return first if holds else second
    return Constant(np.where(holds, first.value, second.value), degrees=first.degrees)


def at_least(expression: Expr, limit: Operand) -> Expr:
    """A lower bound that is printed only where it acts."""
    return choose(expression >= limit, expression, largest(expression, limit))


def at_most(expression: Expr, limit: Operand) -> Expr:
    """An upper bound that is printed only where it acts."""
    return choose(expression <= limit, expression, smallest(expression, limit))


def blend(share: Expr, at_zero: Operand, at_one: Operand) -> Expr:
    """The straight line between two formulas, which holds the second from a share of one upwards."""
    first, second = wrap(at_zero), wrap(at_one)
    return choose(share >= 1, second, choose(share > 0, first + share * (second - first), first))
