"""Teeth on a centre distance, before their shift and width are chosen."""

from dataclasses import replace
from math import cos, radians

import numpy as np

from gearreport.calc.methods import METHODS, work
from gearreport.calc.sizing import sliding
from gearreport.calc.sizing.train import RING_SHARE
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case.model import Case, with_values
from gearreport.case.sizing import GEARS, Sizing
from gearreport.common.language import Text
from gearreport.common.records import record
from gearreport.study.sizing import words

FEWEST_TEETH, MOST_TEETH = 14, 60  # of the smaller gear
SHIFTS = np.linspace(-0.8, 1.2, 201)  # of the pinion
USUAL_SHIFTS = (-0.5, 0.8)  # of either gear; the standard's tooth form factor is fitted to these
# A warning of these is the teeth's own, and other teeth would not draw it.
_OF_THE_TEETH = ("undercut", "tip_thickness", "interference", "contact_ratio", "tip_clearance", "adjacency")


@record
class Layout:
    module: float
    teeth: tuple[int, ...]  # a stage has three
    distance: float
    helix: float = 0
    planets: int = 1
    shift: float = 0  # of the pinion
    herringbone: bool = False

    @property
    def diameters(self) -> list[float]:
        return [self.module * teeth / cos(radians(self.helix)) for teeth in self.teeth]

    def volume(self, width: float) -> float:
        """Σ b d² in dm³, which stands for the mass."""
        counts = (1, self.planets, RING_SHARE)
        return width * sum(count * diameter**2 for count, diameter in zip(counts, self.diameters, strict=False)) / 1e6

    def fields(self, width: float) -> dict[str, object]:
        """A helical pair takes up its centre distance by the helix, and any other gears by the mate's shift."""
        is_stage = len(self.teeth) == 3
        by_helix = bool(self.helix) and not is_stage
        found: dict[str, object] = {
            "pair.module": self.module,
            "pair.center_distance": self.distance,
            "pair.helix_angle": "auto" if by_helix else self.helix or None,
            "pair.herringbone": self.herringbone or None,
        }
        found |= {"planetary.planets": self.planets} if is_stage else {}
        shifts = (self.shift, -self.shift if by_helix else None, None)
        for gear, teeth, shift in zip(GEARS.values(), self.teeth, shifts, strict=False):
            found |= {f"{gear}.teeth": teeth, f"{gear}.shift": shift, f"{gear}.face_width": width}
        return found


def helix_of(sizing: Sizing) -> tuple[float, float, float]:
    """The least, the usual and the greatest helix angle; ours."""
    return (25, 30, 40) if sizing.herringbone else (8, 12, 20) if sizing.helical else (0, 0, 0)


def balanced(layout: Layout, case: Case) -> Layout | Text:
    """With the shift of equal sliding, or the nearest at which the teeth are sound. Otherwise, what is wrong."""
    shifts = {"pair.pinion.shift": SHIFTS} | (
        {"pair.wheel.shift": -SHIFTS} if case.pair.wheel.shift is not None else {}
    )
    sheet = Worksheet(case=with_values(case, shifts), on_arrays=True)
    work(sheet, (method for method in METHODS if method.name in ("geometry", "planetary") and method.applies(case)))
    with np.errstate(all="ignore"):
        first, second = (each.value for each in sliding.calculate(sheet.mesh))
        gap = first - second
    faults = [(refusal.brief, refused) for refused, refusal in sheet.refused]
    faults += [
        (words.UNMET.format(name=check.name), check.statuses > 0)
        for key, check in sheet.checks.items()
        if key.endswith(_OF_THE_TEETH)
    ]
    faults += [
        (words.LARGE_SHIFT, (shift < USUAL_SHIFTS[0] - 1e-9) | (shift > USUAL_SHIFTS[1] + 1e-9))
        for shift in (sheet[f"{gear.prefix}.shift"].value for gear in sheet.mesh.gears)
    ]
    broken = np.array([np.broadcast_to(where, SHIFTS.shape) for _, where in faults])
    counts = np.where(np.isfinite(gap), broken.sum(axis=0), len(faults))
    at = int(np.lexsort((np.abs(gap), counts))[0])
    if counts[at]:
        return faults[int(np.argmax(broken[:, at]))][0]
    near = [place for place in (at - 1, at, at + 1) if 0 <= place < len(SHIFTS) and not counts[place]]
    return replace(layout, shift=round(float(np.interp(0, gap[near], SHIFTS[near])), 3))
