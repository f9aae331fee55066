"""Overlap of tooth pairs: m 5, z 21/33, from Kamenyar's article."""

import math

import pytest

from tests.support import example, pair, problems, to_last_digit, values

EXPECTED = {
    "geometry.pinion.tip_diameter": "115",
    "geometry.wheel.tip_diameter": "175",
    "geometry.pinion.base_diameter": "98.668",
    "geometry.wheel.base_diameter": "155.049",
    "geometry.center_distance": "135",
    "geometry.transverse_ratio": "1.62169",
    "overlap.path_length": "23.937",
    "overlap.pinion_rotation": "27.800",
    "overlap.two_pair_share": "0.62169",
    "overlap.redundant_constraints": "1",
    "overlap.redundant_with_clearance": "0",
}


@pytest.mark.parametrize("key", EXPECTED)
def test_the_articles_pair(key):
    assert values(example("tooth-overlap"))[key] == to_last_digit(EXPECTED[key])


def test_the_printed_rotation_is_a_share_of_a_turn_read_as_radians():
    turns = values(example("tooth-overlap"))["overlap.pinion_rotation"] / 360
    assert math.degrees(turns) == to_last_digit("4.42")


def test_above_a_ratio_of_two_there_are_two_and_three_pairs():
    found = values(pair(2, (60, 90), rack={"addendum": 1.25}) | {"overlap": {}})
    assert found["overlap.three_pair_share"] == pytest.approx(found["geometry.transverse_ratio"] - 2)
    assert found["overlap.two_pair_share"] + found["overlap.three_pair_share"] == pytest.approx(1)
    assert found["overlap.one_pair_share"] == 0


def test_more_than_three_pairs_are_refused():
    case = pair(2, (200, 300), pressure_angle=12, rack={"addendum": 1.5}) | {"overlap": {}}
    assert "up to three pairs" in problems(case)[0].cause.en
