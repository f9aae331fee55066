"""Bevel pairs against published examples, all second-hand."""

import pytest

from tests.support import calculated, pair, to_last_digit, values

GEARS = ("pinion", "wheel")


def iso_pair(pinion=(), wheel=(), **fields):
    """ISO 23509:2016, F.2."""
    own = {"kind": "bevel", "outer_module": 176.893 / 39, "helix_angle": 35, "cutter_diameter": 228.6}
    first, second = {"dedendum_angle": 2.1342, **dict(pinion)}, {"dedendum_angle": 6.4934, **dict(wheel)}
    return pair(None, (14, 39), (0.505, None), 25.4, first, second, **own, **fields)


def iso_sample():
    """ISO/TR 10300-30:2024, sample 1. Its x_s of −0.055 is the wheel's −0.036 and a thinning."""
    both = {"tolerances": {"single_pitch": 0.026}, "material": {"roughness": "Rz 8", "root_roughness": "Rz 16"}}
    limits = {"sigma_h_lim": 1500, "sigma_f_lim": 480}
    return iso_pair(
        both | {"thickness_shift": 0.072, "rack": {"root_radius": 0.8 / 3.213}},
        both | {"thickness": {"lower": -0.019 * 2 * 3.213}, "rack": {"root_radius": 1.2 / 3.213}},
    ) | {
        "load": {"torque": 300, "speed": 1200},
        "lubricant": {"viscosity_40": 150},
        "iso10300": {"application_factor": 1.1, "factors": {"k_h_beta": 1.65, "pinion": limits, "wheel": limits}},
    }


def by_key(section, published):
    """«a/b» is the pinion's value and the wheel's."""
    for name, digits in published.items():
        keys = [f"{section}.{gear}.{name}" for gear in GEARS] if "/" in digits else [f"{section}.{name}"]
        yield from zip(keys, digits.split("/"), strict=True)


def test_khks_straight_pair():
    found = values(pair(None, (20, 40), (0.345, None), 22, kind="bevel", outer_module=3, rack={"clearance": 0.188}))
    published = {
        "pinion.cone_angle": "26.56505", "outer_cone_distance": "67.08204", "outer_addendum": "4.035/1.965",
        "outer_dedendum": "2.529/4.599", "dedendum_angle": "2.15903/3.92194", "outer_tip_diameter": "67.2180/121.7575",
        "crown_distance": "58.1955/28.2425",
    }  # fmt: skip
    for key, digits in by_key("geometry", published):
        assert found[key] == to_last_digit(digits), key


def test_the_forces_of_a_course_project():
    found = values(pair(54.53 / 16, (16, 55), width=30, kind="bevel") | {"load": {"torque": 25.72283}})
    forces = [found[f"forces.{key}"] for key in ("tangential", "pinion.radial", "pinion.axial")]
    assert forces == pytest.approx([943.5, 329.8, 95.9], abs=0.1)


def test_the_circular_teeth_of_iso_23509():
    found = values(iso_pair(tooth_form="II"))
    published = {
        "module": "3.213", "cone_distance": "81.273", "outer_cone_distance": "93.973", "dedendum_angle_sum": "8.6276",
        "reference_diameter": "54.918/152.987", "outer_addendum": "6.281/2.064", "outer_dedendum": "2.867/7.085",
        "outer_tip_diameter": "75.324/178.288", "outer_root_diameter": "58.102/172.106",
        "crown_distance": "86.324/29.808", "outer_spiral_angle": "36.846", "inner_spiral_angle": "33.946",
    }  # fmt: skip
    for key, digits in by_key("geometry", published):
        assert found[key] == pytest.approx(float(digits), abs=0.001), key


def test_sample_1_of_iso_10300_which_fails_in_contact():
    found = calculated(iso_sample())
    published = {
        "overlap_ratio": "1.227", "contact_length": "22.442", "relative_curvature": "12.459", "z_mb": "0.916",
        "z_ls": "0.935", "z_e": "191.646", "k_v": "1.020", "k_h_alpha": "1.161", "nominal_contact_stress": "1168.5",
        "contact_stress": "1712.8", "contact_limit": "1617.8/1617.8", "y_fa": "2.033/2.480", "y_sa": "2.022/1.706",
        "y_bs": "1.054", "nominal_bending_stress": "316.5/325.9", "bending_stress": "680.1/700.1",
        "bending_limit": "942.0/929.8",
    }  # fmt: skip
    others = (("forces.tangential", "10925.3"), ("geometry.transverse_ratio", "1.165"))
    for key, digits in (*by_key("iso10300", published), *others):
        assert found.values[key].value == pytest.approx(float(digits), rel=0.0015), key
    assert found.verdict.failed == ["iso10300.pinion.contact", "iso10300.wheel.contact"]
