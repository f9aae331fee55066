"""Each gear's steel by ISO 6336-5, quality MQ, and its roughness."""

from collections.abc import Callable

import numpy as np

from gearreport.calc.rating.gost21354.tables import converted
from gearreport.calc.rating.gost21354.words.peak import YIELD
from gearreport.calc.rating.iso6336.parts import factor, is_rated, of_gear
from gearreport.calc.rating.iso6336.words import materials as words
from gearreport.calc.worksheet.sheet import Mesh, Part, Worksheet
from gearreport.case import numbers
from gearreport.case.gears import DEFAULT_ROUGHNESS
from gearreport.case.model import as_typed
from gearreport.case.notations import Scale
from gearreport.common.records import record
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import added, at_most, choose, smallest
from gearreport.formula.quantity import Origin, Quantity

RZ_PER_RA = 6
ROOT_ROUGHNESS = 20  # Rz
HIGHEST_BENDING_LIMIT = 600  # MPa; ours, well above the standard's best


@record
class Line:
    """A limit line: the static limit's share of the reference one, and where each ends, in millions of cycles."""

    static: float
    static_to: float
    knee: float


@record
class Group:
    hardened: bool
    flank: Line
    root: Line
    root_roughness: tuple[float, float, float]  # Y_R = a − b (Rz + 1)^c
    slip_layer: dict[float, float]  # by the yield strength
    notch: tuple[float, float]  # of the static Y_δ: its slope and offset over Y_S, or for a soft steel k and its σ_T


_USUAL_FLANK, _USUAL_ROUGHNESS = Line(1.6, 0.1, 50), (1.674, 0.529, 0.1)
NORMALIZED = Group(
    False, _USUAL_FLANK, Line(2.5, 0.01, 3), (5.306, 4.203, 0.01), {300: 0.0833, 400: 0.0445}, (0.93, 200)
)
TEMPERED = Group(
    False,
    _USUAL_FLANK,
    Line(2.5, 0.01, 3),
    _USUAL_ROUGHNESS,
    {500: 0.0281, 600: 0.0194, 800: 0.0064, 1000: 0.0014},
    (0.82, 300),
)
HARDENED = Group(True, _USUAL_FLANK, Line(2.5, 0.001, 3), _USUAL_ROUGHNESS, {0: 0.003}, (0.44, 0.12))
NITRIDED = Group(True, Line(1.3, 0.1, 2), Line(1.6, 0.001, 3), (4.299, 3.259, 0.005), {0: 0.1005}, (0.2, 0.6))
GROUPS = {"normalized": NORMALIZED, "improved": TEMPERED, "through_hardened": TEMPERED, "nitrided": NITRIDED}

Limits = Callable[[Callable[[], Expr]], tuple[Expr | float, Expr | float]]
_CASE_HARDENED: list[tuple[Scale, float, float, Limits]] = [("HRC", 58, 64, lambda _: (1500, 425))]
# By treatment: a scale, a range of hardness, and σ_Hlim and σ_Flim from the hardness.
LIMITS: dict[str, list[tuple[Scale, float, float, Limits]]] = {
    "normalized": [("HB", 110, 210, lambda hb: (hb() + 190, 0.455 * hb() + 69))],
    "improved": [("HV", 200, 360, lambda hv: (1.313 * hv() + 373, 0.425 * hv() + 187))],
    "induction_hardened": [("HV", 500, 615, lambda hv: (0.541 * hv() + 882, 0.138 * at_most(hv(), 570) + 290))],
    "carburized": _CASE_HARDENED,
    "nitrocarburized": _CASE_HARDENED,
    "nitrided": [("HV", 650, 900, lambda _: (1250, 420)), ("HV", 450, 650, lambda _: (998, 363))],
}


def group(gear: Part) -> Group:
    return GROUPS.get(gear.typed("material.treatment"), HARDENED)


def calculate(sheet: Worksheet) -> None:
    sheet.part("lubricant").read(words.VISCOSITY)
    for gear in sheet.gears:
        gear.assume("material.roughness")
        of_gear(gear).state(words.FLANK_RZ, rz(gear, "roughness") or RZ_PER_RA * DEFAULT_ROUGHNESS, Origin.TABLE)
        if is_rated(gear):
            gear.assume("material.root_roughness")
            of_gear(gear).state(words.ROOT_RZ, rz(gear, "root_roughness") or ROOT_ROUGHNESS, Origin.TABLE)
            _limits(gear)
    sheet.stop_if_refused()


def rz(gear: Part, name: str) -> float | None:
    """The case holds every roughness as Ra, by GOST's ratio."""
    if not gear.has(f"material.{name}"):
        return None
    was_rz = numbers.is_rz(as_typed(gear.sheet.case, f"{gear.field}.material.{name}"))
    return float(round(gear.typed(f"material.{name}") * (numbers.RZ_PER_RA if was_rz else RZ_PER_RA), 6))


def hardness(gear: Part, scale: Scale) -> Quantity:
    own, term = of_gear(gear), words.HB if scale == "HB" else words.HV
    return own[term] if term in own else own.state(term, _in_scale(gear, scale), Origin.TABLE)


def yield_strength(gear: Part) -> Quantity:
    own = of_gear(gear)
    if gear.assume("material.yield_strength") is None:
        return own.once(words.YIELD, lambda: 2 * hardness(gear, "HB"))
    return gear.read(YIELD)


def softer_limit(mesh: Mesh) -> Expr:
    limits = [of_gear(gear)[words.SIGMA_H_LIM] for gear in mesh.gears if is_rated(gear)]
    return min(limits, key=float) if not mesh.sheet.on_arrays else smallest(*limits)


def running_in(mesh: Mesh, deviation: Expr, velocity: Expr, *, along_the_face: bool = False) -> Expr:
    """How much of a deviation in µm wears away: the mean of the two gears."""
    share, most, of_soft_steel = (0.15, 6, 320) if along_the_face else (0.075, 3, 160)
    allowances: dict[object, Expr] = {}
    for gear in (gear for gear in mesh.gears if is_rated(gear)):
        if group(gear).hardened:
            allowances["hardened"] = at_most(share * deviation, most)
        else:
            capped = choose(
                velocity > 10, at_most(deviation, 40), choose(velocity > 5, at_most(deviation, 80), deviation)
            )
            soft = of_soft_steel * capped / of_gear(gear)[words.SIGMA_H_LIM]
            allowances[gear.prefix] = choose(soft <= deviation, soft, deviation)
    return added(allowances.values()) / 2 if len(allowances) > 1 else next(iter(allowances.values()))


def _in_scale(gear: Part, scale: Scale) -> float:
    return converted(gear.typed("material.hardness"), scale) or 0


def _limits(gear: Part) -> None:
    own = of_gear(gear)
    fitting = (
        row for row in LIMITS.get(gear.typed("material.treatment"), ()) if row[1] <= _in_scale(gear, row[0]) <= row[2]
    )
    if row := next(fitting, None):
        scale, _, _, limits = row
        factor(own, words.SIGMA_H_LIM, lambda: limits(lambda: hardness(gear, scale))[0])
        factor(own, words.SIGMA_F_LIM, lambda: limits(lambda: hardness(gear, scale))[1])
    for term in (words.SIGMA_H_LIM, words.SIGMA_F_LIM):
        if own.has(term.key):
            own.read(term)
        else:
            own.require(row is not None, term.key, words.NO_LIMITS)
    if own.has(words.SIGMA_F_LIM.key) and np.any(own[words.SIGMA_F_LIM].value > HIGHEST_BENDING_LIMIT):
        own.check(
            words.LOOKS_LIKE_GOST, warn_unless(own[words.SIGMA_F_LIM] <= HIGHEST_BENDING_LIMIT, words.GOSTS_LIMIT)
        )
