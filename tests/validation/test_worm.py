"""Worm pairs against small programs and students' projects; no standard's example was at hand."""

import math

import pytest

from tests.support import example, pair, to_last_digit, values


def worm(module, factor, teeth, **fields):
    return pair(module, teeth, width=5 * module, kind="worm", diameter_factor=factor, **fields)


def test_bolsovers_calculator():
    found = values(worm(3, 23.719 / 3, (2, 30), rack={"clearance": 0.25}))
    assert found["worm.lead_angle"] == pytest.approx(14.195846, abs=1e-5)
    published = {
        "center_distance": "56.8595", "pinion.tip_diameter": "29.719", "wheel.tip_diameter": "96.000",
        "pinion.root_diameter": "16.219", "wheel.root_diameter": "82.500", "wheel.throat_radius": "8.8595",
    }  # fmt: skip
    for key, digits in published.items():
        assert found[f"geometry.{key}"] == to_last_digit(digits), key


def test_the_sizes_of_a_course_project():
    found = values(worm(7, 8, (4, 32)))
    assert found["worm.lead_angle"] == to_last_digit("26.6")
    assert [found[f"geometry.wheel.{size}_diameter"] for size in ("reference", "tip", "largest")] == [224, 238, 245]


def test_the_heat_of_a_course_project():
    """Its efficiency of 0.877 is set through the friction."""
    lead = math.atan(4 / 8)
    factors = {"friction": math.tan(math.atan(0.5 / 0.877) - lead), "bearing_efficiency": 1}
    drive = {"load": {"power": 2.634, "speed": 950}, "worm": {"heat_transfer": 15, "area": 0.73, "factors": factors}}
    assert values(worm(7, 8, (4, 32)) | drive)["worm.temperature"] - 20 == to_last_digit("29.587")


def test_a_separate_calculation_of_the_shipped_pair_at_500_newton_metres():
    """Worked from the same formulas outside the program: it catches slips, and validates nothing."""
    efficiency = values(example("worm-pair"))["worm.efficiency"]
    found = values(example("worm-pair", f"load.torque={500 / 20 / efficiency}"))
    worked = {
        "geometry.wheel.shift": "0.39683", "geometry.pinion.working_diameter": "68.000",
        "geometry.wheel.tip_diameter": "269.600", "geometry.wheel.root_diameter": "241.880",
        "worm.working_lead_angle": "10.4975", "worm.sliding_speed": "5.2506", "worm.friction": "0.02092",
        "worm.efficiency": "0.8503", "forces.pinion.axial": "3968.3", "forces.wheel.radial": "1444.3",
        "worm.contact_stress": "171.5", "worm.sigma_hp": "176.8", "worm.bending_stress": "13.40",
        "worm.sigma_fp": "37.58", "worm.temperature": "70.2", "geometry.pinion.chord_thickness": "9.704",
        "geometry.pinion.chord_height": "6.314", "geometry.pinion.over_pins": "77.632",
    }  # fmt: skip
    for key, digits in worked.items():
        assert found[key] == to_last_digit(digits), key
