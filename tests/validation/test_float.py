"""The sun's float, against solutions that keep every gear's rotation as an unknown."""

import numpy as np
import pytest
from scipy.optimize import linprog

from gearreport.calc.stage.float_errors import settle, simulate
from tests.support import BELAZ, example, sheet_of, to_last_digit, values

EXACT = {0: ("0.3350", "0.1173"), 0.2: ("0.4312", "0.1496"), 0.4: ("0.4686", "0.1523"), 2: ("0.8446", "0.2950")}


def with_ring(backlash, planets=3):
    return example(BELAZ, f"planetary={{planets: {planets}, ring: {{teeth: 83, backlash: {backlash}}}}}")


def lines_of_action(planets, angle):
    """For each planet, the unit vector towards it and its tangent."""
    towards = np.exp(2j * np.pi * np.arange(planets) / planets)
    return [(u * np.sin(angle), 1j * u * np.cos(angle)) for u in towards]


@pytest.mark.parametrize("backlash", EXACT)
def test_the_belaz_polygon(backlash):
    found = values(with_ring(backlash))
    assert [found["float.max_displacement"], found["float.crowning"]] == list(map(to_last_digit, EXACT[backlash]))


@pytest.mark.parametrize("planets", [2, 3, 4, 5])
@pytest.mark.parametrize("backlash", [0, 0.3, 1.5])
def test_the_polygon_is_the_shadow_of_the_full_problem(planets, backlash):
    """Unknowns: the displacement, and the travel of the sun and of each planet along the base circle."""
    sheet = sheet_of(with_ring(backlash, planets))
    angle, approach = np.radians(float(sheet["geometry.working_angle"])), float(sheet["crowning.approach"])
    rows = [
        [(normal := radial + flank * tangent).real, normal.imag, flank, *(flank * np.eye(planets)[k])]
        for k, (radial, tangent) in enumerate(lines_of_action(planets, angle))
        for flank in (1, -1)
    ]
    bounds = [(None, None)] * 3 + [(-backlash / 2, backlash / 2)] * planets
    for heading in np.radians(np.arange(0, 360, 17)):
        way = [np.cos(heading), np.sin(heading)]
        reach = -linprog(
            [-way[0], -way[1], *[0] * (planets + 1)], rows, [approach * np.sin(angle)] * len(rows), bounds=bounds
        ).fun
        assert (sheet.drawings["float.corners"] @ way).max() == pytest.approx(reach, abs=1e-7)


@pytest.mark.parametrize("planets", [3, 4, 5, 7])
def test_the_sun_settles_where_the_springs_balance(planets):
    """Equal springs: the displacement and the rotation that leave the least elastic energy."""
    errors = np.random.default_rng(planets).normal(size=(planets, 20))
    normals = np.array([radial + tangent for radial, tangent in lines_of_action(planets, 0.45)])
    modes = np.column_stack([normals.real, normals.imag, np.ones(planets)])
    motion = np.linalg.lstsq(modes, errors, rcond=None)[0]
    along, left = settle(errors)
    assert along == pytest.approx(modes[:, :2] @ motion[:2])
    assert left == pytest.approx(errors - modes @ motion, abs=1e-12)


def test_the_worst_case_is_the_worst_corner_of_the_tolerances():
    found = values(example("belaz-loaded"))
    corners = found["float.worst_error"] * (np.indices((2, 2, 2)).reshape(3, -1) * 2 - 1.0)
    assert found["float.worst_displacement"] == pytest.approx(np.abs(settle(corners)[0]).max())
    assert 0 < found["float.misalignment_99"] < found["float.worst_misalignment"]


def test_the_monte_carlo_run_meets_a_closed_form():
    """Four planets with errors uniform in ±1: the two displacements are independent, and triangular in ±1."""
    assert simulate(4, 0, 0, 1, 100_000, 1).likely_shift == pytest.approx(1 - np.sqrt(1 - np.sqrt(0.99)), abs=0.003)


def test_an_offset_of_the_coupling_meets_a_closed_form():
    """Uniform in the unit circle. With twelve planets some line of action lies within 15° of it."""
    likely = simulate(12, 0, 0, 0, 100_000, 1, (0, 0, 1)).likely_shift
    assert np.cos(np.radians(15)) * np.sqrt(0.99) < likely < np.sqrt(0.99)


def test_the_seed_decides_the_run():
    first, again, other = (values(example("belaz-loaded", f"planetary.tolerances.seed={seed}")) for seed in (5, 5, 6))
    assert first == again
    assert first["float.misalignment_99"] != other["float.misalignment_99"]
    assert first["float.misalignment_99"] == pytest.approx(other["float.misalignment_99"], rel=0.02)


def test_only_more_than_three_planets_share_the_load_unequally():
    four = values(example("belaz-loaded", "planetary.planets=4", "planetary.ring.teeth=82", "strength=null"))
    assert "float.load_sharing" not in values(example("belaz-loaded"))
    assert four["contact.design_load"] == pytest.approx(four["float.load_sharing"] * four["contact.mean_load"])
    assert four["float.load_sharing"] > 1
