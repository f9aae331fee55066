"""Designations against outside values, and the tables against each other; see docs/methods/accuracy.md."""

import math
from pathlib import Path

import numpy as np
import pytest

from gearreport.calc.accuracy.lookup import in_interval, parsed, table
from tests.support import BELAZ, example, pair, values

SIN = 2 * math.sin(math.radians(20))
NO_DEVIATIONS = [f"pair.{gear}.span.{side}=null" for gear in ("pinion", "wheel") for side in ("upper", "lower")]
CD25 = {"allowance": "cd25"}


def other_table(name):
    return parsed((Path(__file__).with_name("gost1643") / f"gost1643-{name}.csv").read_text("utf-8"))


def deviations(found, gear):
    return [round(1000 * (found[f"{gear}.span_{limit}"] - found[f"{gear}.span"])) for limit in ("max", "min")]


def test_the_belaz_designation_gives_the_published_deviations_and_crowning():
    found = values(example(BELAZ, *NO_DEVIATIONS))
    assert (deviations(found, "geometry.pinion"), deviations(found, "geometry.wheel")) == ([-60, -180], [-70, -190])
    assert found["accuracy.pinion.runout"] == found["accuracy.wheel.runout"] == 0.08
    assert found["crowning.three_tilt.max"] == pytest.approx(0.128, abs=0.0005)


def test_the_example_that_the_tables_source_prints():
    found = values(pair(6, (42, 50), (0.5, 0), 200, pinion={"accuracy": "8-By"}, helix_angle=30))
    assert (found["accuracy.pinion.runout"], deviations(found, "geometry.pinion")) == (0.071, [-180, -460])


@pytest.mark.parametrize(
    ("ours", "theirs", "most_apart"),
    [("span-deviation", "shift-deviation", 1), ("span-tolerance", "shift-tolerance", 5)],
)
def test_the_spans_tables_follow_from_those_of_the_racks_shift(ours, theirs, most_apart):
    span, shift = table(f"gost1643-{ours}"), other_table(theirs)
    rows = len(next(iter(span.values())))
    ratios = np.array([span[head] / (SIN * shift[head][:rows]) for head in list(span)[1:]])
    assert np.isfinite(ratios).sum() > 160
    assert np.sum(np.abs(ratios - 1) > 0.125) <= most_apart


def test_the_mean_spans_tolerance_is_the_spans_less_the_runouts_share():
    mean, shift = table("gost1643-mean-span-tolerance"), other_table("shift-tolerance")
    second = table("gost1643-mean-span-term2")["term2"]
    ratios = np.array([(mean[head] + 2 * second) / (SIN * shift[head]) for head in list(mean)[1:]])
    assert np.sum(np.abs(ratios - 1) > 0.125) <= 3 < np.isfinite(ratios).sum() - 160


def test_the_racks_least_shift_is_an_iso_286_tolerance():
    shift, fits = other_table("shift-deviation"), table("iso286-it")
    sizes = np.where(shift["d_to"] == 125, 120, shift["d_to"])[shift["d_to"] <= 3150]  # ISO's interval ends at 120
    for mating, grade in zip("EDCBA", range(7, 12), strict=True):
        assert list(in_interval(fits["size_to"], fits[f"IT{grade}"], sizes)) == list(
            shift[f"{mating}3-6"][: len(sizes)]
        )


@pytest.mark.parametrize(
    ("module", "teeth", "helix", "width", "grade", "expected"),
    [
        (45, 19, 0, 491, 6, (33, 31.0, 81, 65, 33, 42, 21, 30)),
        (45, 56, 0, 491, 6, (38, 35.7, 132, 105, 40, 51, 24, 34)),
        (14, 24, 10, 360, 6, (14, 13.1, 50, 40, 18, 23, 18, 25)),
        (14, 95, 10, 360, 6, (17, 15.9, 78, 63, 22, 28, 19, 27)),
        (2.5, 32, 0, 30, 8, (17, None, 53, 43, None, 22, None, 24)),
    ],
)
def test_iso_1328_of_1995_gives_the_reported_tolerances(module, teeth, helix, width, grade, expected):
    found = values(
        pair(module, (teeth, 40), width=width, pinion={"iso_class": grade}, helix_angle=helix, iso_edition=1995)
    )
    names = [
        "single_pitch",
        "base_pitch",
        "cumulative_pitch",
        "runout",
        "profile_form",
        "profile",
        "helix_slope",
        "lead",
    ]
    for name, micrometres in zip(names, expected, strict=True):
        assert micrometres in (None, round(1000 * found[f"accuracy.pinion.{name}"], 1)), name


def test_iso_1328_of_2013_gives_the_reported_tolerances():
    found = values(pair(6, (25, 76), width=44, pinion={"iso_class": 6}, iso_edition=2013))
    assert [found[f"accuracy.pinion.{name}"] for name in ("single_pitch", "profile_form", "helix_slope")] == [
        0.011,
        0.012,
        0.010,
    ]


def test_the_example_of_din_3967():
    found = values(pair(4, (25, 40), pinion={"allowance": "27cd"}))
    nominal = found["geometry.pinion.tooth_thickness"]
    assert [found[f"geometry.pinion.thickness_{limit}"] - nominal for limit in ("max", "min")] == pytest.approx(
        [-0.07, -0.17]
    )


def reported_stage():
    case = pair(45, (19, 17), (0.617, 0.8021), 491, center_distance=863, center_distance_tolerance="js7")
    for gear, ball in (("pinion", 95), ("wheel", 110)):
        case["pair"][gear] |= CD25 | {"pins": {"diameter": ball}, "span": {"teeth": 3}}
    return case | {"planetary": {"ring": {"teeth": 56, "pins": {"diameter": 80}, "span": {"teeth": 8}} | CD25}}


def reported_pair(kind="balls"):
    case = pair(14, (24, 95), (0.48, 0.6691), 360, helix_angle=10, center_distance=861, center_distance_tolerance="js6")
    for gear, ball, spanned in (("pinion", 28, 4), ("wheel", 25, 13)):
        case["pair"][gear] |= CD25 | {"pins": {"diameter": ball, "kind": kind}, "span": {"teeth": spanned}}
    return case


@pytest.mark.parametrize(
    ("case", "gear", "expected"),
    [
        (reported_stage, "geometry.pinion", (362.917, 362.842, 1050.390, 1050.253)),
        (reported_stage, "geometry.wheel", (367.356, 367.281, 1008.484, 1008.360)),
        (reported_stage, "planetary.ring", (1047.624, 1047.474, 2446.970, 2446.539)),
        (reported_pair, "geometry.pinion", (154.045, 153.989, 397.035, 396.921)),
        (reported_pair, "geometry.wheel", (542.264, 542.171, 1403.997, 1403.756)),
    ],
)
def test_one_allowance_gives_the_reported_span_and_size_over_balls(case, gear, expected):
    found = values(case())
    ours = [found[f"{gear}.{key}"] for key in ("span_max", "span_min", "over_pins_max", "over_pins_min")]
    assert ours == pytest.approx(expected, abs=0.004)  # the reports round their shifts


@pytest.mark.parametrize(
    ("case", "mesh", "expected"),
    [
        (reported_stage, "geometry", (0.325, 0.591)),
        (reported_stage, "planetary.ring", (0.567, 0.859)),
        (reported_pair, "geometry", (0.359, 0.571)),
    ],
)
def test_the_backlash_with_the_fit_of_the_centre_distance(case, mesh, expected):
    found = values(case())
    slant = math.cos(math.radians(found[f"{mesh}.working_angle"])) * math.cos(
        math.radians(found.get("geometry.base_helix_angle", 0))
    )
    assert [found[f"{mesh}.backlash_{limit}"] / slant for limit in ("min", "max")] == pytest.approx(expected, abs=0.003)


def test_rollers_read_more_than_balls_on_an_odd_helical_gear():
    found = [values(reported_pair(kind))["geometry.wheel.over_pins"] for kind in ("rollers", "balls")]
    assert found == pytest.approx([1404.763, 1404.574], abs=0.003)


def test_the_estimate_of_the_base_pitch_is_near_the_standards_example():
    found = values(
        example("gost-21354-example", *(f"pair.{gear}.tolerances.base_pitch=null" for gear in ("pinion", "wheel")))
    )
    assert [found[f"accuracy.{gear}.base_pitch"] for gear in ("pinion", "wheel")] == pytest.approx(
        [0.019] * 2, rel=0.08
    )
