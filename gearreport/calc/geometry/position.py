"""Where two gears stand: the centre distance from the shifts, or the shifts from the centre distance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gearreport.calc.geometry.rack import HELIX, MODULE, PRESSURE_ANGLE, SHIFT, TEETH, TRANSVERSE_ANGLE
from gearreport.calc.worksheet.sheet import Part, Refusal
from gearreport.calc.worksheet.sources import GOST_16532, OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, warn_unless
from gearreport.formula.expression import PI, Constant, Expr
from gearreport.formula.functions import absolute, acos, arcinv, choose, cos, inv, tan
from gearreport.formula.quantity import Quantity, Term
from gearreport.formula.units import DEGREE, MM, RATIO

AGREEMENT = 0.002  # modules between a typed length and the computed one
JAM = 0.01  # modules

GEAR_RATIO = Term("ratio", "u_{#}", RATIO, "передаточное число {of}", "gear ratio {of}", GOST_16532)
REFERENCE_DISTANCE = Term(
    "reference_distance",
    "a_{#}",
    MM,
    "делительное межосевое расстояние {of}",
    "reference centre distance {of}",
    GOST_16532,
)
SHIFT_SUM = Term("shift_sum", "x_Σ", RATIO, "коэффициент суммы смещений", "sum of the shift coefficients", GOST_16532)
SHIFT_DIFFERENCE = Term(
    "shift_difference",
    "x_d",
    RATIO,
    "коэффициент разности смещений",
    "difference of the shift coefficients",
    GOST_16532,
)
SHARED_SHIFT = Term(SHIFT.key, SHIFT.symbol, RATIO, SHIFT.ru, SHIFT.en, OWN)
CENTER_DISTANCE = Term("center_distance", "a_{w#}", MM, "межосевое расстояние {of}", "centre distance {of}", GOST_16532)
WORKING_ANGLE = Term(
    "working_angle", "α_{~w#}", DEGREE, "угол зацепления {of}", "working pressure angle {of}", GOST_16532
)
NOMINAL_ANGLE = Term(
    "nominal_angle",
    "α_{~0#}",
    DEGREE,
    "угол беззазорного зацепления {of}",
    "pressure angle of the mesh without backlash {of}",
    GOST_16532,
)
NOMINAL_DISTANCE = Term(
    "nominal_distance",
    "a_{0#}",
    MM,
    "межосевое расстояние беззазорного зацепления {of}",
    "centre distance of the mesh without backlash {of}",
    GOST_16532,
)

DISTANCE_AGREES = Rule(
    "center_distance", "соответствие межосевого расстояния смещениям", "centre distance against the shifts", OWN
)
DISTANCE_REMEDY = Text(
    "Сверить межосевое расстояние и смещения с чертежами: этим смещениям соответствует {needed}.",
    "Check the centre distance and the shifts against the drawings: these shifts give {needed}.",
)
WOULD_JAM = Refusal(
    Text("зубья заклинит", "the teeth would jam"),
    Text(
        "при межосевом расстоянии {given} мм зубья заклинит: этим смещениям нужно {needed} мм",
        "the teeth would jam at {given} mm: these shifts need {needed} mm",
    ),
    Text(
        "исправьте center_distance или удалите один из коэффициентов shift, и он будет вычислен",
        "correct center_distance, or leave one shift out and it will be derived",
    ),
)
UNREACHABLE = Refusal(
    Text("межосевое расстояние недостижимо", "no shifts give this centre distance"),
    Text(
        "межосевого расстояния {given} мм не дают никакие смещения: без смещений оно равно {needed} мм",
        "no shifts give a centre distance of {given} mm: without shifts it is {needed} mm",
    ),
    Text(
        "проверьте межосевое расстояние, модуль и числа зубьев", "check the centre distance, the module and the teeth"
    ),
)
TOO_THIN = Refusal(
    Text("зубья слишком тонки для зацепления", "the teeth are too thin to mesh"),
    Text(
        "при таких смещениях зубья слишком тонки и не коснутся друг друга обеими сторонами",
        "with these shifts the teeth are too thin ever to touch on both flanks",
    ),
    Text("проверьте знаки и величины коэффициентов shift", "check the signs and sizes of the shifts"),
)
RING_TOO_SMALL = Refusal(
    Text("у колеса с внутренними зубьями слишком мало зубьев", "the ring has too few teeth"),
    Text(
        "у колеса с внутренними зубьями ({ring}) их должно быть больше, чем у шестерни внутри него ({inner})",
        "the ring ({ring}) needs more teeth than the gear inside it ({inner})",
    ),
    Text("проверьте числа зубьев", "check the numbers of teeth"),
)


@dataclass(frozen=True)
class Mesh:
    """Two gears and the part that holds their common results. Only the second may be a ring."""

    part: Part
    first: Part
    second: Part

    @property
    def internal(self) -> bool:
        return self.second.internal

    def joint(self, first: Expr, second: Expr) -> Expr:
        """The sum for an external mesh, the difference for an internal one."""
        return second - first if self.internal else first + second

    @property
    def teeth(self) -> Expr:
        return self.joint(self.first[TEETH], self.second[TEETH])

    def involute_of_shifts(self) -> Expr:
        pair = self.part.sheet.pair
        shifts = self.joint(self.first[SHIFT], self.second[SHIFT])
        return 2 * shifts * tan(pair[PRESSURE_ANGLE]) / self.teeth + inv(pair[TRANSVERSE_ANGLE])

    def involute_of_thicknesses(self, first: Expr, second: Expr) -> Expr:
        """The involute of the pressure angle at which teeth of these normal thicknesses mesh without backlash."""
        pair = self.part.sheet.pair
        module = pair[MODULE]
        excess = PI * module - first - second if self.internal else first + second - PI * module
        return excess / (module * self.teeth) + inv(pair[TRANSVERSE_ANGLE])

    def distance_at(self, angle: Expr) -> Expr:
        return self.part[REFERENCE_DISTANCE] * cos(self.part.sheet.pair[TRANSVERSE_ANGLE]) / cos(angle)

    def angle_at(self, distance: Expr) -> Expr:
        return acos(self.part[REFERENCE_DISTANCE] * cos(self.part.sheet.pair[TRANSVERSE_ANGLE]) / distance)

    def shifts_at(self, angle: Expr) -> Expr:
        pair = self.part.sheet.pair
        return self.teeth * (inv(angle) - inv(pair[TRANSVERSE_ANGLE])) / (2 * tan(pair[PRESSURE_ANGLE]))


def reference(mesh: Mesh) -> Quantity:
    pair, first, second = mesh.part.sheet.pair, mesh.first[TEETH], mesh.second[TEETH]
    if mesh.internal:
        mesh.second.require(second > first, "teeth", RING_TOO_SMALL, ring=second, inner=first)
        mesh.part.sheet.stop_if_refused()
    mesh.part.step(GEAR_RATIO, second / first)
    return mesh.part.step(REFERENCE_DISTANCE, mesh.teeth * pair[MODULE] / (2 * pair.cos_of(HELIX)))


def from_shifts(mesh: Mesh, angle: Term, distance: Term) -> Quantity:
    involute = mesh.involute_of_shifts()
    mesh.second.require(involute > 0, "shift", TOO_THIN)
    mesh.part.sheet.stop_if_refused()
    return mesh.part.step(distance, mesh.distance_at(mesh.part.step(angle, arcinv(involute))))


def position(mesh: Mesh) -> None:
    """Settle the shifts, the centre distance and the working angle from whichever of them the case gives."""
    reference(mesh)
    pair = mesh.part
    missing = [gear for gear in (mesh.first, mesh.second) if gear.typed("shift") is None]
    if pair.typed("center_distance") is None:
        for gear in (mesh.first, mesh.second):
            gear.read(SHIFT, default=0)
        from_shifts(mesh, WORKING_ANGLE, CENTER_DISTANCE)
    elif missing:
        _derive_shifts(mesh, missing)
    else:
        _operate_at_given_distance(mesh)


def _derive_shifts(mesh: Mesh, missing: list[Part]) -> None:
    pair, first, second = mesh.part, mesh.first, mesh.second
    distance = pair.read(CENTER_DISTANCE)
    angle = mesh.angle_at(distance)
    reachable = np.abs(mesh.shifts_at(angle).value) < 15
    pair.require(reachable, "center_distance", UNREACHABLE, given=distance, needed=pair[REFERENCE_DISTANCE])
    pair.sheet.stop_if_refused()
    both = pair.step(SHIFT_DIFFERENCE if mesh.internal else SHIFT_SUM, mesh.shifts_at(pair.step(WORKING_ANGLE, angle)))
    if missing == [first]:
        first.step(SHIFT, second.read(SHIFT) - both if mesh.internal else both - second.read(SHIFT))
        return
    if first in missing and not mesh.internal:
        # The smaller gear gets the larger share of a positive sum and the smaller share of a negative one.
        first.step(SHARED_SHIFT, both * choose(both >= 0, second[TEETH], first[TEETH]) / mesh.teeth)
    shift = first.read(SHIFT, default=0)
    second.step(SHIFT, both + shift if mesh.internal else both - shift)


def _operate_at_given_distance(mesh: Mesh) -> None:
    pair = mesh.part
    for gear in (mesh.first, mesh.second):
        gear.read(SHIFT)
    distance, module = pair.read(CENTER_DISTANCE), pair[MODULE]
    nominal = from_shifts(mesh, NOMINAL_ANGLE, NOMINAL_DISTANCE)
    thickest = (_thickest(gear) for gear in (mesh.first, mesh.second))
    tight = mesh.distance_at(arcinv(mesh.involute_of_thicknesses(*thickest)))
    overlap = distance - tight if mesh.internal else tight - distance
    angle = mesh.angle_at(distance)
    free = ~(overlap > JAM * module).holds & np.isfinite(angle.value)
    pair.require(free, "center_distance", WOULD_JAM, given=distance, needed=nominal)
    pair.sheet.stop_if_refused()
    pair.step(WORKING_ANGLE, angle)
    pair.check(
        DISTANCE_AGREES,
        warn_unless(absolute(distance - nominal) <= AGREEMENT * module, DISTANCE_REMEDY, needed=nominal),
    )


def nominal_thickness(gear: Part) -> Expr:
    pair = gear.sheet.pair
    gain = 2 * gear[SHIFT] * tan(pair[PRESSURE_ANGLE])
    return pair[MODULE] * (PI / 2 - gain if gear.internal else PI / 2 + gain)


def _thickest(gear: Part) -> Expr:
    deviation = gear.typed("span.lower" if gear.internal else "span.upper")
    if deviation is None:
        return nominal_thickness(gear)
    return nominal_thickness(gear) + Constant(-deviation if gear.internal else deviation) / cos(
        gear.sheet.pair[PRESSURE_ANGLE]
    )
