"""The built-up carrier, from Suntsov's article. It prints a chart only; the table is its equation solved apart."""

import pytest
from scipy.integrate import quad

import gearreport
from tests.support import assert_calculator_rule, pair, statuses, to_last_digit, values

DISTANCE = 42
DIAMETERS = (1, 1.2, 1.5, 2, 2.5)
TABLE = {
    0.7: ("7.3797", "3.1866", "1.8316", "1.2871", "1.1349"),
    1: ("11.0586", "3.9783", "2.0839", "1.3658", "1.1696"),
    2: ("75.92", "7.5459", "3.0075", "1.6353", "1.2867"),
}


def carrier(spread, relative, **changes):
    width = DISTANCE / spread
    rod = {"rod_diameter": relative * width, "bearing_width": width, "arm": (0.6 + relative / 2) * width}
    return pair(2, (21, 21), width=width) | {"carrier": rod | changes}


@pytest.mark.parametrize("spread", TABLE)
def test_the_charts_curves(spread):
    found = [values(carrier(spread, relative))["carrier.k_h_beta"] for relative in DIAMETERS]
    assert found == [to_last_digit(digits) for digits in TABLE[spread]]


def test_the_brackets_are_the_articles_integrals():
    found, width = values(carrier(1, 2)), DISTANCE
    factor, free = found["carrier.k_h_beta"], 0.6 * width

    def load(x):
        return (2 - factor + 2 * (factor - 1) * x / width) / width

    def moment(section):
        return quad(lambda x: load(x) * (x - section), max(section, 0), width)[0]

    assert found["carrier.centroid"] == pytest.approx(quad(lambda x: x * load(x), 0, width)[0])
    assert found["carrier.moment_area"] == pytest.approx(quad(moment, -free, width / 2, points=[0])[0])


def test_past_two_the_check_fails_and_names_the_least_rod_that_passes():
    failing = gearreport.calculate(carrier(1, 1.2))
    needed = failing.values["carrier.needed_diameter"].value
    assert failing.checks["carrier.k_h_beta"].status == "fail"
    assert f"{needed:g}".replace(".", ",") in failing.checks["carrier.k_h_beta"].message
    assert statuses(carrier(1, 1.2, rod_diameter=needed))["carrier.k_h_beta"] == "pass"
    assert statuses(carrier(1, 1.2, rod_diameter=needed - 0.1))["carrier.k_h_beta"] == "fail"


def test_past_the_pole_no_factor_is_given():
    found = gearreport.calculate(carrier(1, 0.8))
    assert "carrier.k_h_beta" not in found.values
    assert found.checks["carrier.k_h_beta"].status == "fail"
    assert "сферические подшипники" in found.checks["carrier.k_h_beta"].message
    assert_calculator_rule(found)


def test_a_rod_past_the_pole_leaves_no_misalignment_for_the_slice_model():
    found = gearreport.calculate(carrier(1, 0.8) | {"load": {"torque": 50}, "contact": {}})
    assert "contact.carrier_tilt" not in found.values
    assert "carrier.tilt" in found.verdict.not_checked
