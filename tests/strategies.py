"""Random cases, most of them possible."""

from hypothesis import strategies as st

from tests.support import pair


def decimals(low, high, places=3):
    scale = 10**places
    return st.integers(round(low * scale), round(high * scale)).map(lambda whole: whole / scale)


MODULES = st.sampled_from([0.5, 1, 1.25, 2, 3.5, 6, 10, 20, 45])
HELIX_ANGLES = st.one_of(st.just(0), decimals(6, 35, 2), st.just("12°50'20\""))


@st.composite
def pairs(draw, kinds=("external", "internal")):
    module, kind, small = draw(MODULES), draw(st.sampled_from(kinds)), draw(st.integers(12, 45))
    large = small + draw(st.integers(14, 90)) if kind == "internal" else draw(st.integers(14, 120))
    shift = draw(decimals(0, 0.7))
    other = shift + draw(decimals(0, 0.4)) if kind == "internal" else draw(decimals(-0.1, 0.7))
    thinning = draw(decimals(0.01, 0.04)) * module
    span = {"span": {"upper": round(-thinning / 2, 4), "lower": round(-thinning, 4)}}
    return pair(
        module,
        (small, large),
        (shift, round(other, 3)),
        module * draw(st.integers(6, 18)),
        pinion=span,
        wheel=span if kind == "external" else {},
        kind=kind,
        helix_angle=draw(HELIX_ANGLES),
        pressure_angle=draw(st.sampled_from([20, 20, 20, 25, 17.5])),
    )


@st.composite
def stages(draw):
    case = draw(pairs(("external",)))
    gears = case["pair"]
    module, sun, planet = gears["module"], gears["pinion"], gears["wheel"]
    case["planetary"] = {"planets": draw(st.integers(2, 5))}
    if draw(st.booleans()):
        teeth = sun["teeth"] + 2 * planet["teeth"] + draw(st.integers(0, 2))
        case["planetary"]["ring"] = {"teeth": teeth, "backlash": draw(decimals(0, 0.06)) * module}
    case["crowning"] = {"arm": sun["face_width"] * draw(decimals(0.8, 8, 1)), "tolerance": 0.004}
    return case


@st.composite
def loaded(draw):
    case = draw(st.one_of(pairs(("external",)), stages()))
    gears = case["pair"]
    for name in ("pinion", "wheel"):
        treatment, hardness = draw(
            st.sampled_from([("carburized", "58…62 HRC"), ("improved", "HB 269-302"), ("induction_hardened", "50 HRC")])
        )
        gears[name] |= {
            "accuracy": draw(st.integers(6, 9)),
            "material": {"treatment": treatment, "hardness": hardness},
            "tolerances": {"lead": 0.016, "base_pitch": 0.014},
        }
    size = gears["module"] ** 2 * gears["pinion"]["teeth"] * gears["pinion"]["face_width"]
    case["load"] = {"torque": float(f"{size * draw(decimals(0.002, 0.04)):.3g}"), "speed": 400, "life": 8000}
    if draw(st.booleans()):
        case["contact"] = {"slices": 100, "required_share": 0.5}
    return case | {"strength": {"application_factor": draw(decimals(1, 1.75, 2))}}
