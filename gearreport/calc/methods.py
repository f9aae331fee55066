"""The methods, in the order they run and stand in the note. A method's section is `sections/<name>.html`."""

from collections.abc import Callable
from dataclasses import dataclass

from gearreport.calc.crowning import adoption, three_tilt, two_plane
from gearreport.calc.geometry import bevel, overlap, pair
from gearreport.calc.loading import contact, optimum
from gearreport.calc.noise import levels
from gearreport.calc.rating import gost21354
from gearreport.calc.stage import assembly, carrier, float_errors, float_polygon, forces, speeds, tight_mesh
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case.model import Case, planets, value_at
from gearreport.case.rules import has_ring_backlash


@dataclass(frozen=True)
class Method:
    name: str
    calculate: Callable[[Worksheet], None]
    applies: Callable[[Case], object]
    headline: tuple[str, ...] = ()  # the results that a sweep and a table of variants lead with
    on_arrays: bool = True  # False: a sweep runs it one variant at a time


def _has(path: str) -> Callable[[Case], object]:
    return lambda case: value_at(case, path) is not None


def _is_loaded(case: Case) -> object:
    shares_load = value_at(case, "planetary.tolerances") and (planets(case) or 0) > 3
    return case.contact or (shares_load and case.load.torque is not None)


METHODS = (
    Method(
        "bevel", bevel.calculate, lambda case: case.pair.kind == "bevel", ("geometry.ratio", "geometry.cone_distance")
    ),
    Method(
        "geometry",
        pair.calculate,
        lambda case: case.pair.kind != "bevel",
        ("geometry.center_distance", "geometry.working_angle", "geometry.transverse_ratio"),
    ),
    Method("overlap", overlap.calculate, _has("overlap"), ("overlap.two_pair_share",)),
    Method("planetary", assembly.calculate, lambda case: case.planetary or case.carrier, ("planetary.ratio",)),
    Method("speeds", speeds.calculate, _has("load.speed")),
    Method("tight_mesh", tight_mesh.calculate, _has("crowning"), ("crowning.approach",)),
    Method(
        "three_tilt", three_tilt.calculate, _has("crowning"), ("crowning.three_tilt.mean", "crowning.three_tilt.max")
    ),
    Method(
        "two_plane",
        two_plane.calculate,
        lambda case: case.crowning and planets(case) == 3,
        ("crowning.two_plane.total",),
    ),
    Method(
        "float_polygon",
        float_polygon.calculate,
        lambda case: case.crowning and has_ring_backlash(case),
        ("float.max_displacement", "float.crowning"),
        on_arrays=False,
    ),
    Method("mesh_load", forces.calculate, _is_loaded),
    Method(
        "float_errors",
        float_errors.calculate,
        _has("planetary.tolerances"),
        ("float.misalignment_99",),
        on_arrays=False,
    ),
    Method("carrier", carrier.calculate, _has("carrier"), ("carrier.k_h_beta",)),
    Method("optimum", optimum.calculate, _has("contact"), ("contact.optimal_crowning",), on_arrays=False),
    Method("adoption", adoption.calculate, _has("crowning"), ("crowning.adopted",)),
    Method(
        "contact", contact.calculate, _has("contact"), ("contact.k_h_beta", "contact.peak_pressure"), on_arrays=False
    ),
    Method(
        "strength",
        gost21354.calculate,
        _has("strength"),
        (
            "strength.contact_stress",
            *(f"strength.{gear}.{kind}_safety" for kind in ("contact", "bending") for gear in ("pinion", "wheel")),
        ),
    ),
    Method("noise", levels.calculate, _has("noise"), ("noise.mesh_frequency", "noise.gain"), on_arrays=False),
)


def methods_of(case: Case) -> list[Method]:
    return [method for method in METHODS if method.applies(case)]


def headline_keys(case: Case) -> list[str]:
    return [key for method in methods_of(case) for key in method.headline]
