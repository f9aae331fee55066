"""The load along the face, against ISO 6336-1's closed forms, the continuous problem, and Hertz."""

import math

import numpy as np
import pytest
from hypothesis import given
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar

from gearreport.calc.stage.elasticity import flexibility
from gearreport.formula.expression import Constant
from tests.depth import draws
from tests.strategies import decimals
from tests.support import example, pair, sheet_of, statuses, to_last_digit, values

FORCE, WIDTH, STIFFNESS = 100_000, 146, 20
MEAN = FORCE / WIDTH
TORQUE = FORCE * 220 * math.cos(math.radians(20)) / 2000
EXACT = {
    (0.02, 0): ("1.2920", "1.000"),
    (0.2, 0): ("3.4176", "0.585"),
    (0, 0.02): ("1.1947", "1.000"),
    (0, 0.1): ("1.8729", "0.801"),
    (0.2, 0.05): ("2.3597", "0.636"),
    (0.2, 0.1): ("2.0137", "0.665"),
}


def face(misalignment, crowning, **more):
    contact = {"stiffness": STIFFNESS, "misalignment": misalignment, "crowning": crowning, **more}
    return pair(10, (22, 29), (0.71, 0.67), WIDTH) | {"load": {"torque": TORQUE}, "contact": contact}


def continuous_factor(misalignment, crowning):
    def gap(y):
        return crowning * (2 * y / WIDTH) ** 2 + misalignment * y / WIDTH

    def force(approach):
        return quad(lambda y: 1000 * STIFFNESS * max(0, approach - gap(y)), -WIDTH / 2, WIDTH / 2, epsabs=1e-3)[0]

    least = gap(np.linspace(-WIDTH / 2, WIDTH / 2, 20_001)).min()
    return 1000 * STIFFNESS * (brentq(lambda approach: force(approach) - FORCE, least + 0.01, 1) - least) / MEAN


@pytest.mark.parametrize("inputs", EXACT)
def test_exact_values(inputs):
    found = values(face(*inputs))
    assert [found["contact.k_h_beta"], found["contact.loaded_share"]] == list(map(to_last_digit, EXACT[inputs]))
    assert found["contact.normal_force"] == pytest.approx(FORCE)


@draws(25)
@given(decimals(-0.6, 0.6))
def test_without_crowning_the_closed_forms_of_iso_6336_hold(misalignment):
    ratio = 1000 * STIFFNESS * abs(misalignment) / MEAN
    closed = 1 + ratio / 2 if ratio <= 2 else math.sqrt(2 * ratio)
    assert values(face(misalignment, 0))["contact.k_h_beta"] == pytest.approx(closed, rel=1e-4)


def test_more_slices_converge_on_the_continuous_problem():
    exact = continuous_factor(0.2, 0.05)
    errors = [abs(values(face(0.2, 0.05, slices=n))["contact.k_h_beta"] - exact) for n in (10, 50, 400)]
    assert errors == sorted(errors, reverse=True)
    assert errors[-1] < 2e-5


def test_the_optimum_is_that_of_the_continuous_problem():
    best = minimize_scalar(lambda crowning: continuous_factor(0.2, crowning), bounds=(0.02, 0.4), method="bounded")
    assert values(face(0.2, 0))["contact.optimal_crowning"] == pytest.approx(best.x, abs=0.001)


def test_the_band_ends_where_the_pressure_is_five_percent_above_the_least():
    found = values(face(0.2, 0))
    for end in ("from", "to"):
        pressure = values(face(0.2, found[f"contact.band_{end}"]))["contact.peak_pressure"]
        assert pressure == pytest.approx(1.05 * found["contact.optimal_pressure"], rel=1e-5)


def test_the_peak_pressure_is_hertzs_at_the_lowest_point_of_single_contact():
    line, tip = 266.9603 * math.sin(math.radians(26.15658)), math.sqrt(250.5206**2 - 206.7324**2) / 2
    radius = tip - 10 * math.pi * math.cos(math.radians(20))
    hertz = 189.81 * math.sqrt(MEAN * (1 / radius + 1 / (line - radius)))
    assert values(face(0, 0))["contact.peak_pressure"] == pytest.approx(hertz, rel=1e-4)


def test_the_single_stiffness_of_iso_tr_6336_30():
    sheet = sheet_of(pair(8, (17, 103), (0.145, 0)))
    assert 1 / flexibility(sheet.mesh, Constant(18.905), Constant(114.543)).value == pytest.approx(17.856, abs=0.002)


@pytest.mark.parametrize(("crowning", "edge"), [(0, "fail"), (0.1, "warn"), (0.2, "pass")])
def test_the_edge_check_follows_the_load_on_the_face_end(crowning, edge):
    assert statuses(face(0.2, crowning))["contact.edge"] == edge


@pytest.mark.parametrize(("share", "status"), [(0.66, "pass"), ("67 %", "fail")])
def test_the_pattern_is_held_against_the_drawings_share(share, status):
    assert statuses(face(0.2, 0.1, required_share=share))["contact.pattern"] == status


def test_the_misalignment_is_the_sum_of_its_parts():
    found = values(example("belaz-loaded"))
    twist = (
        1.1 * found["strength.k_h_v"] * 14e6 * 146 / 2 / (206_000 / 2.6 * math.pi * 209.2**4 / 32)
    )  # the torque falls evenly along the face
    assert found["contact.wind_up"] == pytest.approx(twist * 206.7324 / 2, rel=1e-5)
    parts = found["float.misalignment_99"] + found["contact.wind_up"] + math.hypot(0.02, 0.02) + 0.015
    assert found["contact.misalignment"] == pytest.approx(parts)


@pytest.mark.parametrize(("rule", "key"), [("float", "float.crowning"), ("optimal", "contact.optimal_crowning")])
def test_a_rule_adopts_its_models_value(rule, key):
    found = values(example("belaz-loaded", f"crowning.rule={rule}", "strength=null"))
    assert found[key] <= found["crowning.adopted"] < 1.1 * found[key]
