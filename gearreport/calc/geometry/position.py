"""Where two gears stand: the centre distance from the shifts, or the shifts from the centre distance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gearreport.calc.geometry.words import position as words
from gearreport.calc.geometry.words.rack import HELIX, MODULE, PRESSURE_ANGLE, SHIFT, TEETH, TRANSVERSE_ANGLE
from gearreport.calc.worksheet.sheet import Part
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import PI, Constant, Expr
from gearreport.formula.functions import absolute, acos, arcinv, choose, cos, inv, tan
from gearreport.formula.quantity import Quantity, Term

AGREEMENT = 0.002  # modules between a typed length and the computed one
JAM = 0.01  # modules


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
        return self.part[words.REFERENCE_DISTANCE] * cos(self.part.sheet.pair[TRANSVERSE_ANGLE]) / cos(angle)

    def angle_at(self, distance: Expr) -> Expr:
        return acos(self.part[words.REFERENCE_DISTANCE] * cos(self.part.sheet.pair[TRANSVERSE_ANGLE]) / distance)

    def shifts_at(self, angle: Expr) -> Expr:
        pair = self.part.sheet.pair
        return self.teeth * (inv(angle) - inv(pair[TRANSVERSE_ANGLE])) / (2 * tan(pair[PRESSURE_ANGLE]))


def reference(mesh: Mesh) -> Quantity:
    pair, first, second = mesh.part.sheet.pair, mesh.first[TEETH], mesh.second[TEETH]
    if mesh.internal:
        mesh.second.require(second > first, "teeth", words.RING_TOO_SMALL, ring=second, inner=first)
        mesh.part.sheet.stop_if_refused()
    mesh.part.step(words.GEAR_RATIO, second / first)
    return mesh.part.step(words.REFERENCE_DISTANCE, mesh.teeth * pair[MODULE] / (2 * pair.cos_of(HELIX)))


def from_shifts(mesh: Mesh, angle: Term, distance: Term) -> Quantity:
    involute = mesh.involute_of_shifts()
    mesh.second.require(involute > 0, "shift", words.TOO_THIN)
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
        from_shifts(mesh, words.WORKING_ANGLE, words.CENTER_DISTANCE)
    elif missing:
        _derive_shifts(mesh, missing)
    else:
        _operate_at_given_distance(mesh)


def _derive_shifts(mesh: Mesh, missing: list[Part]) -> None:
    pair, first, second = mesh.part, mesh.first, mesh.second
    distance = pair.read(words.CENTER_DISTANCE)
    angle = mesh.angle_at(distance)
    reachable = np.abs(mesh.shifts_at(angle).value) < 15
    pair.require(reachable, "center_distance", words.UNREACHABLE, given=distance, needed=pair[words.REFERENCE_DISTANCE])
    pair.sheet.stop_if_refused()
    both = pair.step(
        words.SHIFT_DIFFERENCE if mesh.internal else words.SHIFT_SUM,
        mesh.shifts_at(pair.step(words.WORKING_ANGLE, angle)),
    )
    if missing == [first]:
        first.step(SHIFT, second.read(SHIFT) - both if mesh.internal else both - second.read(SHIFT))
        return
    if first in missing and not mesh.internal:
        # The smaller gear gets the larger share of a positive sum and the smaller share of a negative one.
        first.step(words.SHARED_SHIFT, both * choose(both >= 0, second[TEETH], first[TEETH]) / mesh.teeth)
    shift = first.read(SHIFT, default=0)
    second.step(SHIFT, both + shift if mesh.internal else both - shift)


def _operate_at_given_distance(mesh: Mesh) -> None:
    pair = mesh.part
    for gear in (mesh.first, mesh.second):
        gear.read(SHIFT)
    distance, module = pair.read(words.CENTER_DISTANCE), pair[MODULE]
    nominal = from_shifts(mesh, words.NOMINAL_ANGLE, words.NOMINAL_DISTANCE)
    thickest = (_thickest(gear) for gear in (mesh.first, mesh.second))
    tight = mesh.distance_at(arcinv(mesh.involute_of_thicknesses(*thickest)))
    overlap = distance - tight if mesh.internal else tight - distance
    angle = mesh.angle_at(distance)
    free = ~(overlap > JAM * module).holds & np.isfinite(angle.value)
    pair.require(free, "center_distance", words.WOULD_JAM, given=distance, needed=nominal)
    pair.sheet.stop_if_refused()
    pair.step(words.WORKING_ANGLE, angle)
    pair.check(
        words.DISTANCE_AGREES,
        warn_unless(absolute(distance - nominal) <= AGREEMENT * module, words.DISTANCE_REMEDY, needed=nominal),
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
