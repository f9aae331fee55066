"""Mistakes that users of other gear programs have reported."""

import pytest

from tests.support import example, html_of, pair, statuses, to_last_digit, values


def test_a_helical_addendum_goes_by_the_normal_module():
    case = pair(3, (12, 60), helix_angle=30)
    assert values(case)["geometry.pinion.reference_diameter"] == to_last_digit("41.569")
    assert values(case)["geometry.pinion.tip_diameter"] == to_last_digit("47.569")
    assert "Normal module" in html_of(case, "en")


def test_a_ring_pairs_shifts_are_subtracted():
    found = values(example("internal-pair"))
    assert found["geometry.wheel.shift"] - found["geometry.pinion.shift"] == to_last_digit("0.26131")
    assert found["geometry.working_angle"] == to_last_digit("21.8608")


def test_a_rings_clearance_lies_outwards():
    found = values(pair(1, (60, 150), kind="internal"))
    assert (found["geometry.wheel.root_diameter"], found["geometry.wheel.tip_diameter"]) == pytest.approx(
        (152.5, 148.4)
    )


def test_thinner_ring_teeth_have_a_longer_span():
    found = values(example("planetary-stage", "planetary.ring.span.upper=0.404"))
    assert found["planetary.ring.span_max"] == pytest.approx(1047.474, abs=0.004)
    thinning = found["planetary.ring.tooth_thickness"] - found["planetary.ring.thickness_min"]
    assert thinning == to_last_digit("0.430")


def test_the_racks_undercut_rule_is_not_applied_to_a_ring():
    found = statuses(pair(2, (10, 17), (0.45, 0.9), kind="internal"))
    assert "geometry.pinion.undercut" in found
    assert "geometry.wheel.undercut" not in found


def test_undercut_is_noticed():
    assert values(pair(3, (12, 40)))["geometry.pinion.least_shift"] == to_last_digit("0.2981")
    assert statuses(pair(3, (12, 40), (0.29, 0)))["geometry.pinion.undercut"] == "warn"
    assert statuses(pair(3, (12, 40), (0.30, 0)))["geometry.pinion.undercut"] == "pass"


@pytest.mark.parametrize(("width", "status"), [(41.2, "warn"), (41.4, "pass")])
def test_the_recommended_span_of_a_helical_gear_must_fit_its_face(width, status):
    case = pair(3, (20, 60), width=width, helix_angle=30)
    assert values(case)["geometry.wheel.span_teeth"] == 10
    assert values(case)["geometry.wheel.span"] == to_last_digit("87.927")
    assert statuses(case)["geometry.wheel.span"] == status
