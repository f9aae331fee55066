"""Stage 1 of the NREL 5 MW gearbox, from the KISSsoft report in gfsReboucas/Drivetrain.

The report rounds its shifts, so lengths agree to 0.004 mm.
"""

import pytest

from tests.support import example, statuses, values

GEARS = ("geometry.pinion", "geometry.wheel", "planetary.ring")
LENGTHS = {
    "tip_diameter": (978.808, 905.470, 2475.118),
    "root_diameter": (798.030, 724.692, 2677.618),
    "span": (363.082, 367.520, 1047.070),
    "over_pins": (1050.690, 1008.755, 2445.378),
}
STEEL = "{treatment: carburized, hardness: 60 HRC}"
LOADED = (
    "load={torque: 999650.9, life: 175200}",
    f"pair.pinion.material={STEEL}",
    f"pair.wheel.material={STEEL}",
    "pair.pinion.accuracy=6",
    "strength.factors={z_e: 189.81, k_h_beta: 1.15, k_f_beta: 1.15}",
)


@pytest.fixture(scope="module")
def found():
    return values(example("planetary-stage", *LOADED))


@pytest.mark.parametrize("name", LENGTHS)
def test_sizes_of_sun_planet_and_ring(found, name):
    assert [found[f"{gear}.{name}"] for gear in GEARS] == pytest.approx(LENGTHS[name], abs=0.005)


def test_both_meshes(found):
    meshes = ("geometry", "planetary.ring")
    assert [found[f"{mesh}.working_angle"] for mesh in meshes] == pytest.approx([28.118, 17.161], abs=0.001)
    assert [found[f"{mesh}.transverse_ratio"] for mesh in meshes] == pytest.approx([1.115, 1.278], abs=0.001)
    assert found["planetary.carrier_speed"] == pytest.approx(12.1, abs=0.05)


def test_one_force_gives_the_nominal_stresses_of_both_meshes(found):
    meshes = ("strength", "strength.ring")
    assert found["strength.tangential_force"] == pytest.approx(779_455, abs=1)
    assert [found[f"{mesh}.z_h"] for mesh in meshes] == pytest.approx([2.06, 2.71], abs=0.005)
    assert [found[f"{mesh}.z_epsilon"] for mesh in meshes] == pytest.approx([0.981, 0.952], abs=0.001)
    assert [found[f"{mesh}.nominal_contact_stress"] for mesh in meshes] == pytest.approx([759.92, 588.62], abs=0.02)


def test_coaxiality_gives_back_the_rings_shift():
    found = values(example("planetary-stage", "planetary.ring.shift=null"))
    assert found["planetary.ring.shift"] == pytest.approx(0.5013, abs=1e-4)


def test_the_stage_can_be_built():
    found = statuses(example("planetary-stage"))
    assert {found[f"planetary.{name}"] for name in ("coaxiality", "assembly", "adjacency")} == {"pass"}
