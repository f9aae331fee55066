import pytest
from hypothesis import given, reject, settings

import gearreport
from tests.strategies import loaded, pairs, stages
from tests.support import EXAMPLES, assert_calculator_rule, calculated, example, sheet_of


def possible(case):
    try:
        return calculated(case)
    except gearreport.CaseError:
        reject()


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_shipped_case_can_be_checked_with_a_calculator(name):
    found = gearreport.calculate(example(name))
    for each in (found, *found.variants.values()):
        assert_calculator_rule(each)


@settings(max_examples=120)
@given(pairs() | stages())
def test_any_geometry_and_crowning_can_be_checked_with_a_calculator(case):
    assert_calculator_rule(possible(case))


@settings(max_examples=25)
@given(loaded())
def test_any_contact_and_strength_can_be_checked_with_a_calculator(case):
    assert_calculator_rule(possible(case))


@pytest.mark.parametrize("name", EXAMPLES)
def test_one_symbol_means_one_thing(name):
    meanings = {}
    for quantity in set(sheet_of(example(name)).quantities.values()):
        meanings.setdefault(quantity.symbol.replace("{", "").replace("}", ""), []).append(quantity.key)
    assert {symbol: keys for symbol, keys in meanings.items() if len(keys) > 1} == {}
