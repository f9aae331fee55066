import math

import pytest
from hypothesis import given, reject

import gearreport
from tests.depth import draws
from tests.strategies import pairs
from tests.support import BELAZ, example, pair, path_of, problems, statuses, values


def possible(case):
    try:
        return values(case)
    except gearreport.CaseError:
        reject()


@draws(60)
@given(pairs())
def test_the_centre_distance_gives_back_the_shift(case):
    forward = possible(case)
    shift, case["pair"]["wheel"]["shift"] = case["pair"]["wheel"]["shift"], None
    case["pair"]["center_distance"] = forward["geometry.center_distance"]
    assert values(case)["geometry.wheel.shift"] == pytest.approx(shift, abs=1e-7)


@draws(60)
@given(pairs(("external",)))
def test_backlash_is_what_the_spans_lose_and_shortened_tips_keep_the_clearance(case):
    found, gears = possible(case), case["pair"]
    for key, limit in (("min", "upper"), ("max", "lower")):
        lost = -gears["pinion"]["span"][limit] - gears["wheel"]["span"][limit]
        assert found[f"geometry.backlash_{key}"] == pytest.approx(lost, abs=1e-8)
    assert found["geometry.tip_clearance"] == pytest.approx(0.25 * gears["module"])


def test_the_constant_chord_is_where_the_rack_touches():
    found, angle = values(pair(1, (30, 30))), math.radians(20)
    assert found["geometry.pinion.constant_chord"] == pytest.approx(math.pi / 2 * math.cos(angle) ** 2)
    assert found["geometry.pinion.chord_height"] == pytest.approx(1 - math.pi / 8 * math.sin(2 * angle))


def test_with_no_shift_given_the_smaller_gear_gets_the_larger_share():
    found = values(pair(2, (15, 45), center_distance=61))
    assert found["geometry.pinion.shift"] == pytest.approx(3 * found["geometry.wheel.shift"])


@pytest.mark.parametrize(("distance", "status"), [(266.979, "pass"), (266.982, "warn"), (266.8, "warn")])
def test_a_given_distance_is_the_operating_one_and_the_tips_stay(distance, status):
    case = example(BELAZ, f"pair.center_distance={distance}")
    assert statuses(case)["geometry.center_distance"] == status
    assert values(case)["geometry.center_distance"] == distance
    assert values(case)["geometry.pinion.tip_diameter"] == pytest.approx(250.5206, abs=1e-4)


def test_a_span_without_its_teeth_implies_them():
    assert values(example(BELAZ, "pair.wheel.span.teeth=null"))["geometry.wheel.span_teeth"] == 4


@pytest.mark.parametrize(
    ("override", "field", "words"),
    [
        ("pair.center_distance=300", "pair.center_distance", "would not mesh at 300 mm: these shifts need 266.960"),
        ("pair.pinion.span.teeth=4", "pair.pinion.span.length", "the nearest fit is over 3 teeth"),
        ("pair.pinion.tip_diameter=200", "pair.pinion.tip_diameter", "no involute tooth is left"),
        ("pair.pinion.pin_diameter=2", "pair.pinion.pin_diameter", "does not touch the involutes"),
        ("crowning.arm=22.85", "crowning.arm", "swing point lies inside the face"),
        ("crowning.edge_arm=200", "crowning.edge_arm", "must lie beyond mid-face"),
        ("planetary.ring.teeth=120", "planetary.ring.teeth", "cannot be made coaxial"),
        ("crowning.rule=optimal", "crowning.rule", "needs load.torque"),
        ("carrier={rod_diameter: 30, bearing_width: 20, arm: 27}", "planetary.planets", "exactly two planets"),
    ],
)
def test_design_errors_speak_of_gears(override, field, words):
    problem = problems(path_of(BELAZ), override)[0]
    assert problem.field == field
    assert words in problem.cause.en


@pytest.mark.parametrize(
    ("case", "key", "status"),
    [
        (pair(2, (10, 40), (0.6, 0)), "geometry.pinion.tip_thickness", "warn"),
        (pair(2, (10, 40), (1.1, 0), tip_shortening=False), "geometry.pinion.tip_thickness", "fail"),
        (pair(2, (10, 60)), "geometry.pinion.interference", "fail"),
        (pair(2, (20, 20), rack={"addendum": 0.55}), "geometry.contact_ratio", "fail"),
        (pair(2, (20, 20), (1, 1), tip_shortening=False), "geometry.tip_clearance", "fail"),
        (pair(2, (40, 40), pinion={"span": {"teeth": 9}}), "geometry.pinion.span", "warn"),
        (pair(2, (40, 40), pinion={"pin_diameter": 2.6}), "geometry.pinion.pins", "warn"),
        (pair(2, (40, 44), kind="internal"), "geometry.tip_interference", "fail"),
    ],
)
def test_a_poor_pair_gets_its_verdict(case, key, status):
    assert statuses(case)[key] == status


@pytest.mark.parametrize(
    ("overrides", "key", "status"),
    [
        (["planetary.ring.teeth=82"], "planetary.assembly", "fail"),
        (["planetary.planets=6"], "planetary.adjacency", "fail"),
        (["planetary.ring={teeth: 83, shift: 0}"], "planetary.coaxiality", "fail"),
        (["planetary.planets=4"], "crowning.scope", "warn"),
        (["crowning.coupling_angle=0°10'"], "crowning.coupling", "fail"),
        (["crowning.coupling_angle=0°15'"], "crowning.coupling", "pass"),
        (["crowning.value=0.1"], "crowning.value", "warn"),
        (["crowning.tolerance=0.002"], "crowning.tolerance", "warn"),
        (["crowning.arm=640", "crowning.edge_arm=null"], "crowning.arm", "pass"),
    ],
)
def test_a_stage_gets_its_verdict(overrides, key, status):
    assert statuses(example(BELAZ, *overrides))[key] == status


@pytest.mark.parametrize("planets", [2, 4, 5])
def test_other_numbers_of_planets_take_the_largest_sine_and_no_two_plane_method(planets):
    found = values(example(BELAZ, f"planetary.planets={planets}"))
    share = max(abs(math.sin(2 * math.pi * k / planets)) for k in range(planets))
    assert found["crowning.three_tilt.s2"] == pytest.approx(80 * 0.42228164 * share / 228.5, abs=1e-8)
    assert "crowning.two_plane.total" not in found
