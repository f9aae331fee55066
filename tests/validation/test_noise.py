"""Noise: the article prints no spectra, so the values are closed forms."""

import math

import pytest

from gearreport.calc.noise.weights import A_WEIGHTS, C_WEIGHTS
from tests.support import example, pair, path_of, problems, statuses, values


def spectra(before, after, **more):
    return pair(4, (25, 35)) | {"noise": {"bands": [1000, 2000], "before": before, "after": after, **more}}


def test_the_a_weights_are_the_standards_formula_rounded():
    def response(f):
        return f**4 / ((f**2 + 20.6**2) * math.hypot(f, 107.7) * math.hypot(f, 737.9) * (f**2 + 12194**2))

    for band, weight in A_WEIGHTS.items():
        exact = 10 ** round(math.log10(band), 1)
        assert weight == pytest.approx(20 * math.log10(response(exact) / response(1000)), abs=0.06), band


def test_the_c_weights_are_the_standards_formula_rounded():
    def response(f):
        return f**2 / ((f**2 + 20.6**2) * (f**2 + 12194**2))

    for band, weight in C_WEIGHTS.items():
        exact = 10 ** round(math.log10(band), 1)
        assert weight == pytest.approx(20 * math.log10(response(exact) / response(1000)), abs=0.06), band


def test_repeats_are_averaged_by_energy():
    found = values(spectra([[90, 80], [80, 80]], [[80, 80]]))
    assert found["noise.gain.1000"] == pytest.approx(10 * math.log10(5.5))
    assert found["noise.gain.2000"] == pytest.approx(0)
    assert found["noise.gain"] == pytest.approx(10 * math.log10((5.5 + 10**0.12) / (1 + 10**0.12)))


def test_a_near_background_is_subtracted_with_a_warning():
    case = spectra([[90, 90]], [[80, 80]], background=[[70, 77]])
    assert values(case)["noise.gain.1000"] == pytest.approx(10)
    assert values(case)["noise.gain.2000"] == pytest.approx(90 - 10 * math.log10(10**8 - 10**7.7))
    assert statuses(case)["noise.background"] == "warn"


@pytest.mark.parametrize(("background", "status"), [([70, 70], "pass"), ([70, 80], "fail"), (None, "warn")])
def test_the_margin_over_the_background(background, status):
    assert statuses(spectra([[90, 90]], [[80, 80]], background=background))["noise.background"] == status


def test_the_bevel_pairs_cones_and_frequencies():
    found = values(example("bevel-noise"))
    assert found["geometry.pinion.cone_angle"] == pytest.approx(math.degrees(math.atan(25 / 35)))
    assert found["geometry.cone_distance"] == pytest.approx(2 * math.hypot(25, 35) / math.cos(math.radians(35)))
    assert [found[f"noise.{key}"] for key in ("mesh_frequency", "lower_sideband", "harmonic2")] == [500, 480, 1000]


def test_a_stages_mesh_frequency_is_relative_to_the_carrier():
    found = values(example("planetary-stage", "noise={bands: [500, 630], before: [80, 80], after: [78, 78]}"))
    assert found["noise.mesh_frequency"] == pytest.approx(19 * (47.8 - 47.8 / (1 + 56 / 19)) / 60)


@pytest.mark.parametrize("block", ["overlap={}", "planetary={}", "crowning.arm=200", "contact={}", "strength={}"])
def test_a_bevel_pair_refuses_the_cylindrical_blocks_by_name(block):
    name = block.split("=")[0].split(".")[0]
    assert f"`{name}` does not apply" in problems(path_of("bevel-noise"), block)[0].cause.en
