"""The methods, in the order they run and stand in the note. A method's section is `sections/<name>.html`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from gearreport.calc.crowning import adoption, decision, three_tilt, two_plane
from gearreport.calc.crowning.words.adoption import ADOPTED
from gearreport.calc.geometry import bevel, overlap, pair, worm
from gearreport.calc.loading import contact, misalignment, optimum
from gearreport.calc.noise import levels
from gearreport.calc.rating import gost21354, iso6336, iso10300, straight_bevel, worm_drive, worm_wheel
from gearreport.calc.sizing import section as sizing
from gearreport.calc.sizing import worm as worm_sizing
from gearreport.calc.stage import (
    assembly,
    bevel_forces,
    carrier,
    efficiency,
    float_errors,
    float_polygon,
    forces,
    shaft_loads,
    speeds,
    tight_mesh,
    worm_losses,
)
from gearreport.calc.verdict import unused
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case.kinds import FAMILIES, Family
from gearreport.case.model import Case, has_torque, is_floating, is_sliced, kind_of, planets, value_at
from gearreport.case.rules import has_ring_backlash
from gearreport.formula.expression import Value
from gearreport.formula.quantity import Origin
from gearreport.formula.sheet import NoValue


class Phase(IntEnum):
    """What a method's results depend on, so that a trial repeats only what it must."""

    SHAPE = 0  # the gears alone
    LOAD = 1  # the torque
    DECISION = 2  # the choice of the crowning
    STRESS = 3  # the torque and the crowning
    ASIDE = 4  # no other method reads them


@dataclass(frozen=True)
class Method:
    name: str
    calculate: Callable[[Worksheet], None]
    applies: Callable[[Case], object]
    phase: Phase = Phase.SHAPE
    headline: tuple[str, ...] = ()  # the results that a sweep and a table of variants lead with
    on_arrays: bool = True  # False: only the load and the crowning may be arrays, not the gears
    has_data: Callable[[Worksheet], object] = lambda sheet: True  # where only the earlier methods can tell
    families: tuple[Family, ...] = ("cylindrical",)  # of the pairs that it is for


def _always(case: Case) -> bool:
    return True


def _has(path: str) -> Callable[[Case], object]:
    return lambda case: value_at(case, path) is not None


def _decide(sheet: Worksheet) -> None:
    decision.calculate(sheet, lambda crownings: at_crownings(sheet.fork(sheet.case), crownings))


def at_crownings(trial: Worksheet, crownings: Value) -> Worksheet:
    """Finish a trial's stresses for an array of crownings."""
    trial.part("crowning").state(ADOPTED, crownings, Origin.SOLVED)
    return work(trial, methods_of(trial.case, Phase.STRESS))


def _safeties(rating: str) -> tuple[str, ...]:
    return tuple(f"{rating}.{gear}.{kind}_safety" for kind in ("contact", "bending") for gear in ("pinion", "wheel"))


BEVEL: tuple[Family, ...] = ("bevel",)
WORM: tuple[Family, ...] = ("worm",)
METHODS = (
    Method("bevel", bevel.calculate, _always, headline=("geometry.ratio", "geometry.cone_distance"), families=BEVEL),
    Method("worm", worm.calculate, _always, headline=("geometry.center_distance", "worm.lead_angle"), families=WORM),
    Method(
        "geometry",
        pair.calculate,
        _always,
        headline=("geometry.center_distance", "geometry.working_angle", "geometry.transverse_ratio"),
    ),
    Method("overlap", overlap.calculate, _has("overlap"), headline=("overlap.two_pair_share",)),
    Method("planetary", assembly.calculate, lambda case: case.planetary or case.carrier, headline=("planetary.ratio",)),
    Method("speeds", speeds.calculate, _has("load.speed"), families=FAMILIES),
    Method("worm_losses", worm_losses.calculate, _has("load.speed"), headline=("worm.efficiency",), families=WORM),
    Method("tight_mesh", tight_mesh.calculate, is_floating, headline=("crowning.approach",)),
    Method(
        "three_tilt",
        three_tilt.calculate,
        is_floating,
        headline=("crowning.three_tilt.mean", "crowning.three_tilt.max"),
    ),
    Method(
        "two_plane",
        two_plane.calculate,
        lambda case: is_floating(case) and planets(case) == 3,
        headline=("crowning.two_plane.total",),
    ),
    Method(
        "float_polygon",
        float_polygon.calculate,
        lambda case: is_floating(case) and has_ring_backlash(case),
        headline=("float.max_displacement", "float.crowning"),
        on_arrays=False,
        has_data=float_polygon.knows_the_backlash,
    ),
    Method("power", forces.from_power, _has("load.power"), Phase.LOAD, families=FAMILIES),
    Method("bevel_forces", bevel_forces.calculate, has_torque, Phase.LOAD, families=BEVEL),
    Method("worm_forces", worm_losses.forces, has_torque, Phase.LOAD, families=WORM),
    Method("mesh_load", forces.calculate, is_sliced, Phase.LOAD),
    Method(
        "float_errors",
        float_errors.calculate,
        _has("planetary.tolerances"),
        Phase.LOAD,
        ("float.misalignment_99",),
        False,
    ),
    Method("carrier", carrier.calculate, _has("carrier"), Phase.LOAD, ("carrier.k_h_beta",)),
    Method("design_load", gost21354.design_load, _has("strength"), Phase.LOAD),
    Method("iso_load", iso6336.design_load, _has("iso6336"), Phase.LOAD),
    Method("misalignment", misalignment.calculate, is_sliced, Phase.LOAD),
    Method("optimum", optimum.calculate, is_sliced, Phase.DECISION, ("contact.optimal_crowning",), on_arrays=False),
    Method("decision", _decide, lambda case: case.crowning and is_sliced(case), Phase.DECISION, on_arrays=False),
    Method("adoption", adoption.calculate, _has("crowning"), Phase.DECISION, ("crowning.adopted",)),
    Method("contact", contact.calculate, is_sliced, Phase.STRESS, ("contact.k_h_beta", "contact.peak_pressure"), False),
    Method(
        "strength",
        gost21354.stresses,
        _has("strength"),
        Phase.STRESS,
        ("strength.contact_stress", *_safeties("strength")),
    ),
    Method("iso6336", iso6336.stresses, _has("iso6336"), Phase.STRESS, _safeties("iso6336")),
    Method(
        "straight_bevel",
        straight_bevel.calculate,
        _has("strength"),
        Phase.STRESS,
        _safeties("strength"),
        families=BEVEL,
    ),
    Method(
        "iso10300", iso10300.calculate, _has("iso10300"), Phase.STRESS, _safeties("iso10300"), False, families=BEVEL
    ),
    Method("worm_wheel", worm_wheel.calculate, _has("strength"), Phase.STRESS, worm_wheel.HEADLINE, families=WORM),
    Method("worm_drive", worm_drive.calculate, has_torque, Phase.STRESS, ("worm.temperature",), families=WORM),
    Method("shaft_loads", shaft_loads.calculate, has_torque, Phase.ASIDE),
    Method("efficiency", efficiency.calculate, efficiency.applies, Phase.ASIDE),
    Method("sizing", sizing.calculate, _has("sizing"), Phase.ASIDE),
    Method("worm_sizing", worm_sizing.calculate, _has("sizing"), Phase.ASIDE, families=WORM),
    Method(
        "noise",
        levels.calculate,
        _has("noise"),
        Phase.ASIDE,
        ("noise.mesh_frequency", "noise.gain"),
        False,
        families=FAMILIES,
    ),
)


def methods_of(case: Case, *phases: Phase) -> list[Method]:
    """Those that the case has; with phases, only theirs."""
    own = (method for method in METHODS if kind_of(case).family in method.families)
    return [method for method in own if method.phase in (phases or Phase) and method.applies(case)]


def headline_keys(case: Case) -> list[str]:
    return [key for method in methods_of(case) for key in method.headline]


def work(sheet: Worksheet, methods: Iterable[Method]) -> Worksheet:
    try:
        with np.errstate(all="ignore"):
            for method in (method for method in methods if method.has_data(sheet)):
                method.calculate(sheet)
                sheet.stop_if_refused()
                sheet.methods.append(method.name)
    except NoValue as error:
        sheet.refuse_for(error.quantity)
    return sheet


def work_all(sheet: Worksheet) -> Worksheet:
    """Every method, and then the warnings about what none of them used."""
    unused.warn(work(sheet, methods_of(sheet.case)))
    return sheet
