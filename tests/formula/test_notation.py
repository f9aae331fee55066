import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gearreport.common.language import same
from gearreport.formula import notation
from gearreport.formula.checks import Rule, fail_unless
from gearreport.formula.expression import Constant
from gearreport.formula.functions import cos, degrees, inverse_involute, sqrt
from gearreport.formula.quantity import Origin, Source, Term
from gearreport.formula.sheet import NoValue, Scope, Sheet
from gearreport.formula.units import MM, RATIO


@pytest.fixture
def scope():
    return Scope(Sheet(), "test")


def term(name, unit=RATIO):
    return Term(name, name, unit, name, name)


def given_values(scope, **numbers):
    return [scope.state(term(name), value, Origin.GIVEN) for name, value in numbers.items()]


def line(expression, numbers=True, language="en"):
    return notation.plain(notation.write(expression, numbers=numbers), language)


def test_brackets_come_from_precedence(scope):
    a, b, c = given_values(scope, a=1, b=2, c=3)
    assert line((a + b) * c - (b - a) / (a * c), numbers=False) == "(a + b)·c - (b - a)/(a·c)"


def test_a_negative_number_is_bracketed_where_it_needs_it(scope):
    (x,) = given_values(scope, x=-0.3)
    assert [line(1 - x), line(x**2), line(x + 1)] == ["1 - (-0.3)", "(-0.3)^2", "-0.3 + 1"]


def test_degrees_are_marked_and_converted():
    row = notation.write(cos(degrees(22.5)), numbers=True)
    assert (notation.plain(row, "ru"), notation.calculator(row)) == ("cos(22,5°)", "cos(radians(22.5))")


def test_degrees_cannot_be_added_to_a_plain_number():
    with pytest.raises(TypeError):
        degrees(20) + 1


TREES = st.recursive(
    st.integers(-9, 9).filter(bool).map(lambda whole: Constant(whole + 0.5)),
    lambda parts: st.one_of(
        st.builds(lambda a, b, op: getattr(a, op)(b), parts, parts, st.sampled_from(["__add__", "__sub__", "__mul__"])),
        st.builds(lambda a, b: a / b if b.value else a, parts, parts),
        parts.map(lambda a: a**2),
    ),
    max_leaves=10,
)


@given(TREES)
def test_the_printed_line_means_what_was_computed(tree):
    assert eval(notation.calculator(notation.write(tree, numbers=True))) == pytest.approx(tree.value, abs=1e-9)


def test_a_small_difference_raises_its_operands_digits_but_not_a_typed_numbers(scope):
    (typed,) = given_values(scope, typed=10.5)
    root = scope.step(term("root"), sqrt(Constant(110.2493)))
    gap = scope.step(term("gap", MM), typed - root)
    scope.sheet.settle_digits()
    assert (typed.printed, root.printed, gap.printed) == ("10.5", "10.499967", "0.000033")


def test_a_comparison_prints_enough_digits_to_be_visibly_false(scope):
    safety = scope.step(term("safety"), Constant(1.09996) * 1)
    scope.check(Rule("safety", "", "", Source(same(""))), fail_unless(safety >= 1.1, same("")))
    scope.sheet.settle_digits()
    assert "1.09996 < 1.1" in scope.sheet.checks["test.safety"].message("en")


def test_round_off_is_never_printed(scope):
    a, b = given_values(scope, a=0.1, b=0.2)
    total = scope.step(term("total"), a + b)
    rest = scope.step(term("rest"), 0.3 - total)
    scope.sheet.settle_digits()
    assert (total.printed, rest.printed) == ("0.3", "0")


def test_a_result_out_of_range_is_an_error_and_not_a_number(scope):
    with np.errstate(all="ignore"), pytest.raises(NoValue):
        scope.step(term("root"), sqrt(Constant(-1)))


def test_the_inverse_involute_inverts_on_arrays():
    angles = np.radians(np.linspace(1, 85, 200))
    assert inverse_involute(np.tan(angles) - angles) == pytest.approx(angles, rel=1e-10)
    assert math.isnan(inverse_involute(np.float64(-0.1)))
