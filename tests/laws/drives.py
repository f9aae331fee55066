"""Random drives that carry a rating, with sizes and loads near those of real ones."""

from hypothesis import strategies as st

from tests.strategies import decimals

STEELS = [
    {"treatment": "carburized", "hardness": "60 HRC"},
    {"treatment": "improved", "hardness": "280 HB"},
    {"treatment": "induction_hardened", "hardness": "48 HRC"},
    {"treatment": "nitrided", "hardness": "600 HV", "core_hardness": "30 HRC"},
]
ARRANGEMENTS = [
    ("ring", "sun"), ("ring", "carrier"), ("sun", "ring"), ("sun", "carrier"), ("carrier", "sun"), ("carrier", "ring"),
    ("none", "sun"), ("none", "carrier"),
]  # fmt: skip


@st.composite
def gears(draw, module, width, teeth):
    return {
        "teeth": draw(teeth),
        "shift": draw(decimals(0.05, 0.5, 2)),
        "face_width": width + module * draw(st.integers(0, 1)),
        "accuracy": draw(st.integers(6, 8)),
        "span": {"upper": round(-0.01 * module, 4), "lower": round(-module * draw(decimals(0.015, 0.03)), 4)},
        "material": dict(draw(st.sampled_from(STEELS))),
        "tolerances": {"lead": draw(decimals(0.006, 0.025)), "base_pitch": draw(decimals(0.008, 0.02))},
    }


@st.composite
def pairs(draw, helix=st.sampled_from([0, 0, 3, 12, 25]), teeth=st.integers(19, 70)):  # noqa: B008
    module = draw(st.sampled_from([2, 3, 5, 8, 12]))
    width = module * draw(st.integers(7, 16))
    pinion, wheel = (draw(gears(module, width, teeth)) for _ in range(2))
    torque = module**2 * pinion["teeth"] * width * draw(decimals(0.008, 0.03))
    return {
        "pair": {"module": module, "helix_angle": draw(helix), "pinion": pinion, "wheel": wheel},
        "load": {"torque": float(f"{torque:.3g}"), "speed": draw(st.sampled_from([60, 200])), "life": 5000},
        "strength": {"application_factor": draw(decimals(1, 1.5, 2))},
    }


@st.composite
def crowned_pairs(draw, **shape):
    return draw(pairs(**shape)) | {"crowning": {"value": draw(decimals(0.005, 0.08))}}


@st.composite
def stages(draw, planets=st.integers(2, 5), **shape):  # noqa: B008
    """Some float, with or without tolerances; some have a built-up carrier; the rest have a rigid sun."""
    case, count = draw(pairs(teeth=st.integers(19, 34), **shape)), draw(planets)
    pair, load = case["pair"], case["load"]
    width, module = pair["wheel"]["face_width"], pair["module"]
    ring = {"teeth": pair["pinion"]["teeth"] + 2 * pair["wheel"]["teeth"] + 1, "tolerances": {"lead": 0.02}}
    ring |= {"material": dict(STEELS[1])} if draw(st.booleans()) else {}
    case["planetary"], load["torque"] = {"planets": count, "ring": ring}, round(count * load["torque"], 3)
    fixed, member = draw(st.sampled_from(ARRANGEMENTS))
    if (fixed, member) != ARRANGEMENTS[0]:
        k = ring["teeth"] / pair["pinion"]["teeth"]
        load |= {"member": member, "torque": round(load["torque"] * {"sun": 1, "ring": k, "carrier": 1 + k}[member], 3)}
        case["planetary"] |= {"fixed": fixed} | (
            {"ring_speed": draw(st.sampled_from([-45, 25]))} if fixed == "none" else {}
        )
    if count == 2 and draw(st.booleans()):
        case["carrier"] = {"rod_diameter": 3 * width, "bearing_width": width, "arm": 2 * width}
    elif draw(st.integers(0, 3)):
        ring["backlash"] = round(0.03 * module, 3)
        case["crowning"] = {"arm": width * draw(st.integers(2, 6)), "value": draw(decimals(0.01, 0.12))}
        if count > 2 and draw(st.booleans()):
            errors = {name: draw(decimals(0.005, 0.03)) for name in ("pin_position", "tooth_thickness", "runout")}
            case["planetary"]["tolerances"] = errors | {"assemblies": 20_000}
    return case


@st.composite
def with_iso(draw, cases):
    """The second rating beside the first."""
    case, grade = draw(cases), draw(st.integers(5, 8))
    case["pair"]["iso_edition"] = 2013
    for gear in (case["pair"]["pinion"], case["pair"]["wheel"]):
        gear["iso_class"] = grade
        gear["material"]["hardness"] = gear["material"]["hardness"].replace("48 HRC", "50 HRC")
    oil = {"viscosity_40": 220, "viscosity_100": 19, "temperature": 70, "fzg_stage": 12}
    return case | {"iso6336": {"edition": draw(st.sampled_from([2019, 2006]))}, "lubricant": oil}


def drives(**shape):
    by_gost = pairs(**shape) | crowned_pairs(**shape) | stages(**shape)
    return by_gost | with_iso(by_gost)


def crowned_drives():
    return drives().filter(lambda case: "crowning" in case)


@st.composite
def poor_pairs(draw):
    """Few teeth, large shifts and odd tips: most draw a warning or fail."""
    module = draw(st.sampled_from([1, 2.5, 6]))
    pinion, wheel = (
        {"teeth": draw(st.integers(9, 40)), "shift": draw(decimals(-0.5, 1.2, 2)), "face_width": 10 * module}
        for _ in range(2)
    )
    return {"pair": {"module": module, "tip_shortening": draw(st.booleans()), "pinion": pinion, "wheel": wheel}}
