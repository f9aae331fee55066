"""ISO 6336 against commercial reports and an independent calculation; docs/methods/iso6336.md names them."""

import pytest

from tests.support import example, pair, statuses, to_last_digit, values

FLANKS = ("pinion", "wheel", "ring_mesh.wheel", "ring")
HARDENED = {"treatment": "carburized", "hardness": "60 HRC"}
CRANE_BINS = (
    "25.4:24 25.3:23 25.2:14 25.1:28 25:14 24.9:9 24.8:19 24.7:28 24.6:33 24.5:24 24.3:24 24.2:19 24:26 23.8:52 "
    "23.6:47 23.3:62 23.1:88 22.8:66 22.5:163 22.1:180 21.8:83 21.4:200 20.9:212 20.5:104 20:238 19.4:253 "
    "18.8:200 18.2:206 17.6:297 16.9:316 16.1:334 15.3:352 14.5:274 13.6:286 12.6:404 11.6:429 10.6:449 "
    "9.5:468 8.3:303 7.1:176 5.8:12"
)


def assert_printed(found, prefixes, **expected):
    """Each to its last digit, or to 0.1 %."""
    for name, row in expected.items():
        for prefix, digits in zip(prefixes, row.split(), strict=True):
            ours = found[".".join(filter(None, ("iso6336", prefix, name)))]
            assert ours == to_last_digit(digits) or ours == pytest.approx(float(digits), rel=0.001), (
                prefix,
                name,
                ours,
            )


def helical_stage(**factors):
    gear = {"iso_class": 6, "material": HARDENED | {"roughness": "Rz 4.8"}}
    case = pair(0.6, (42, 42), width=12, pinion=gear, wheel=gear, helix_angle=12, iso_edition=2013)
    ring = gear | {"teeth": 126, "tip_diameter": 76.289, "cutter": {"teeth": 41, "tip_radius": 0.38}}
    return case | {
        "planetary": {"planets": 3, "ring": ring},
        "load": {"torque": 46.108, "speed": 3000, "life": 20000},
        "lubricant": {"viscosity_40": 220},
        "iso6336": {"application_factor": 1.25, "load_sharing": 1, "factors": factors},
    }


def crane(load, **factors):
    gear = {"iso_class": 6, "material": HARDENED | {"roughness": "Rz 3.64", "root_roughness": "Rz 4"}}
    tips = [gear | {"tip_diameter": tip} for tip in (169.212, 544.132)]
    shape = {"pressure_angle": 25, "helix_angle": 15.5, "center_distance": 339.727, "iso_edition": 2013}
    case = pair(
        8.467, (17, 60), (0.172, 0.0015), 152.4, *tips, rack={"clearance": 0.35, "root_radius": 0.2446}, **shape
    )
    limits = {name: {"sigma_f_lim": 461} for name in ("pinion", "wheel")}
    return case | {"load": load, "lubricant": {"viscosity_40": 220}, "iso6336": {"factors": limits | factors}}


def crane_under_its_spectrum():
    bins = [each.split(":") for each in CRANE_BINS.split()]
    spectrum = [
        {"torque": f"{torque} kN·m", "speed": 35.2, "hours": int(seconds) * 156.53 / 3600} for torque, seconds in bins
    ]
    return crane({"spectrum": spectrum}, k_h_beta=1.305, k_v=1.02, k_h_alpha=1, f_zca=1)


def fast_crane(speed=1500, **factors):
    case = crane({"torque": 3000, "speed": speed, "life": 100}, **factors)
    for gear, pitch in (("pinion", 0.012), ("wheel", 0.013)):
        case["pair"][gear]["tolerances"] = {"base_pitch": pitch, "profile_form": 0.014, "helix_slope": 0.013}
    case["pair"]["wheel"]["bore"] = 470
    return case


def test_the_nrel_stage_by_the_edition_of_2006():
    found = values(example("nrel-5mw-stage"))
    assert_printed(
        found,
        ("", "ring_mesh"),
        single_stiffness="12.362 13.289",
        mesh_stiffness="13.426 16.063",
        reduced_mass="0.6606 2.4597",
        resonance_ratio="0.016 0.028",
        k_f_beta="1.12 1.12",
        k_h_alpha="1.00 1.00",
        nominal_contact_stress="759.92 588.62",
        z_l="1.020 1.038",
        z_v="0.961 0.916",
        z_r="1.024 1.025",
    )
    assert_printed(
        found,
        FLANKS,
        contact_stress="996.13 1002.73 758.46 758.46",
        contact_limit="1368.61 1410.69 1368.95 727.36",
        contact_safety="1.37 1.41 1.80 0.96",
        y_f="1.56 1.44 1.14 1.27",
        y_s="2.06 2.14 2.38 2.13",
        nominal_bending_stress="113.46 108.94 95.70 95.32",
        bending_stress="175.90 168.90 154.50 153.89",
        bending_limit="586.11 419.35 419.35 429.14",
        bending_safety="3.33 2.48 2.71 2.79",
    )
    assert_printed(found, ("ring",), z_w="1.135")
    life = values(example("nrel-5mw-stage", "iso6336.least_safety.contact=1.25"))["iso6336.ring.contact_life"]
    assert life == pytest.approx(1005, rel=0.005)


def test_its_own_dynamic_factors_and_its_roots_by_2019():
    thinning = ("pair.pinion.span.lower=-0.24", "pair.wheel.span.lower=-0.24", "planetary.ring.span.upper=0.554")
    free = ("iso6336.factors.k_v=null", "iso6336.factors.ring_mesh.k_v=null")
    found = values(example("nrel-5mw-stage", "iso6336.edition=2019", *thinning, *free))
    assert_printed(found, ("", "ring_mesh"), own_k_v="1.0054 1.0100", k_v="1.0100 1.0100")
    assert_printed(found, FLANKS, nominal_bending_stress="113.98 109.51 96.25 114.00")
    assert [
        45 * found[f"iso6336.ring.{key}"] for key in ("root_chord", "fillet_radius", "bending_arm")
    ] == pytest.approx([129.06, 13.53, 76.17], rel=0.001)


def test_a_helical_stage_by_the_edition_of_2019():
    found = values(helical_stage(k_h_beta=1.21, ring_mesh={"k_h_beta": 1.33}))
    assert_printed(
        found,
        ("", "ring_mesh"),
        mesh_stiffness="20.287 22.606",
        own_k_v="1.02 1.05",
        k_h_alpha="1.31 1.32",
        nominal_contact_stress="1010.94 583.53",
    )
    assert_printed(
        found,
        FLANKS,
        nominal_bending_stress="308.47 308.47 308.23 275.44",
        contact_safety="0.74 0.76 1.29 1.42",
        bending_safety="1.10 0.79 0.72 1.16",
    )
    assert_printed(
        values(helical_stage(f_beta_x=3.75, ring_mesh={"f_beta_x": 5.31})), ("", "ring_mesh"), k_h_beta="1.21 1.33"
    )


def test_the_crane_under_its_spectrum():
    found = values(crane_under_its_spectrum())
    assert_printed(found, ("",), z_v="0.943")
    assert_printed(found, ("pinion",), contact_reference="1457", bending_static="2356")
    assert_printed(
        found,
        FLANKS[:2],
        contact_safety="1.3079 1.4472",
        bending_safety="1.7664 2.2203",
        y_f="1.2169 1.0591",
        y_s="2.0505 2.2667",
    )


def test_the_crane_at_speed():
    found = values(fast_crane(k_h_beta=1.305))
    assert_printed(found, ("",), single_stiffness="13.662", resonance_ratio="0.1679", k_v="1.0703", k_h_alpha="1.1813")
    assert_printed(
        found,
        FLANKS[:2],
        contact_safety="2.2682 2.4779",
        y_b="1 1.5260",
        bending_stress="120.53 176.96",
        bending_safety="7.598 5.429",
    )
    assert_printed(values(fast_crane()), ("",), f_beta_x="27.37", k_h_beta="1.609")


@pytest.mark.parametrize(
    ("speed", "factor", "status"), [(8000, "1.6397", "warn"), (11000, "1.5756", "pass"), (14000, "1.3628", "pass")]
)
def test_the_dynamic_factor_through_the_resonance(speed, factor, status):
    assert_printed(values(fast_crane(speed)), ("",), k_v=factor)
    assert statuses(fast_crane(speed))["iso6336.resonance"] == status


def test_scuffing_and_the_losses():
    case = fast_crane(k_h_beta=1.305)
    case["lubricant"] |= {"viscosity_100": 19, "density": 0.89, "temperature": 70, "fzg_stage": 12}
    for gear in ("pinion", "wheel"):
        case["pair"][gear]["material"] = HARDENED | {"roughness": 0.6}
    found = values(case)
    ours = [found[f"scuffing.{key}"] for key in ("friction", "integral_temperature", "safety", "efficiency")]
    assert ours == pytest.approx([0.03638, 95.10, 3.805, 0.99493], rel=0.001)
    oiled = values(example("nrel-5mw-stage", "lubricant={viscosity_100: 19, temperature: 70}"))
    assert [oiled["scuffing.loss_factor"], oiled["scuffing.ring_mesh.loss_factor"]] == pytest.approx(
        [0.181, 0.161], abs=0.0005
    )
