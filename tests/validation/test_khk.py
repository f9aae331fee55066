"""Worked pairs of KHK's gear reference, through third-party transcriptions. They agree to 0.001 mm."""

import pytest

from tests.support import example, pair, values

TIPS = [{"tip_diameter": 54}, {"tip_diameter": 69}]
PAIRS = {
    "shifted spur": (
        pair(3, (12, 24), (0.6, 0.36)),
        {
            "working_angle": 26.0886,
            "center_distance": 56.4999,
            "pinion.tip_diameter": 44.840,
            "wheel.tip_diameter": 79.400,
            "pinion.root_diameter": 32.100,
            "wheel.root_diameter": 66.660,
            "transverse_ratio": 1.202,
        },
    ),
    "unshortened tips": (pair(3, (12, 24), (0.6, 0.36), tip_shortening=False), {"transverse_ratio": 1.348}),
    "helical": (
        pair(3, (12, 60), (0.09809, 0), helix_angle=30),
        {
            "transverse_angle": 22.79588,
            "working_angle": 23.1126,
            "center_distance": 125.000,
            "pinion.tip_diameter": 48.153,
            "wheel.tip_diameter": 213.842,
            "pinion.root_diameter": 34.657,
            "wheel.root_diameter": 200.346,
        },
    ),
    "span": (pair(3, (24, 40), (0.4, 0)), {"pinion.span_teeth": 4, "pinion.span": 32.8266}),
    "pins": (pair(1, (20, 40), pinion={"pin_diameter": 1.7}), {"pinion.span": 7.6604, "pinion.over_pins": 22.2941}),
    "internal": (
        pair(3, (16, 24), (0, 0.5), pinion=TIPS[0], wheel=TIPS[1], kind="internal"),
        {
            "working_angle": 31.094,
            "center_distance": 13.1683,
            "pinion.root_diameter": 40.5,
            "wheel.root_diameter": 82.5,
            "transverse_ratio": 1.6795,
        },
    ),
}


@pytest.mark.parametrize("name", PAIRS)
def test_the_pair_comes_out_as_published(name):
    case, published = PAIRS[name]
    found = values(case)
    assert {key: found[f"geometry.{key}"] for key in published} == pytest.approx(published, abs=0.001)


def test_the_centre_distance_gives_back_the_published_shift():
    assert values(example("helical-pair"))["geometry.pinion.shift"] == pytest.approx(0.09809, abs=1e-5)


def test_a_rings_tips_are_shorter_by_gost_than_by_khk():
    found = values(pair(2, (20, 60), kind="internal"))
    assert found["geometry.wheel.tip_diameter"] == pytest.approx(116.8)
    assert found["geometry.transverse_ratio"] == pytest.approx(1.6761, abs=5e-5)
