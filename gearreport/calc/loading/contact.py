"""Load along the face, pressure and contact pattern at the crowning in use."""

from dataclasses import dataclass

import numpy as np

from gearreport.calc.crowning import adoption
from gearreport.calc.crowning.words import adoption as adoption_words
from gearreport.calc.geometry.words.rack import BASE_HELIX
from gearreport.calc.loading import optimum, pressure
from gearreport.calc.loading.slices import Face
from gearreport.calc.loading.words import contact as words
from gearreport.calc.loading.words import optimum as optimum_words
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.common.language import same
from gearreport.formula.checks import fail_unless, warn_unless
from gearreport.formula.expression import Constant, Value
from gearreport.formula.functions import equal, total
from gearreport.formula.quantity import Origin, Quantity
from gearreport.formula.solvers import first_true


@dataclass(frozen=True)
class Outcome:
    """What one crowning gives, for the comparison table and the figures."""

    crowning: Quantity | None  # None: no crowning
    positions: Value
    loads: Value
    pressures: Value  # over `pressure.path_points` and `positions`
    factor: float
    share: float
    peak_pressure: float
    end_load: float


def calculate(sheet: Worksheet) -> None:
    contact = sheet.part("contact")
    if sheet.case.crowning and contact.typed("crowning") is None:
        crowning = contact.alias(words.CROWNING, sheet.part("crowning")[adoption_words.ADOPTED])
    else:
        crowning = contact.read(words.CROWNING, default=0)
    face = optimum.face(sheet, crowning)

    approach = contact.state(words.APPROACH, face.approach(), Origin.SOLVED)
    gap, load = contact.variable(words.GAP), contact.variable(words.SLICE_LOAD)
    contact.equation("gap", equal(gap, face.gap(contact.variable(words.POSITION))))
    contact.equation("load", equal(load, face.load(approach, gap)))
    contact.equation("balance", equal(total(load) / contact[optimum_words.SLICES], face.mean_load))
    touch = contact.step(words.FIRST_TOUCH, face.first_touch())
    peak = contact.step(words.PEAK_LOAD, face.load(approach, face.gap(touch)))
    contact.step(words.FACTOR, peak / face.mean_load)
    end = contact.step(words.END_LOAD, face.load(approach, face.gap(face.near_end)))
    near, far = face.loaded_span()
    share = contact.step(
        words.LOADED_SHARE, contact.state(words.LOADED_LENGTH, far - near, Origin.SOLVED) / face.working_width
    )
    contact.step(words.LEAD_CURVATURE, 8 * crowning * sheet.pair.cos_of(BASE_HELIX) ** 2 / face.crowned_width**2)
    contact.step(words.PEAK_PRESSURE, pressure.peak(sheet, peak))

    advice = {"needed": _clearing_crowning(sheet)} if sheet.in_full else {}
    remedy = words.EDGE_REMEDY + (words.UP_TO if advice else same("."))
    contact.check(
        words.CLEAR_OF_ENDS,
        warn_unless(end <= 0, remedy, **advice),
        fail_unless(end <= 2 * face.mean_load, remedy, **advice),
    )
    if contact.typed("required_share") is not None:
        contact.check(words.LONG_ENOUGH, fail_unless(share >= contact.read(words.REQUIRED_SHARE), words.PATTERN_REMEDY))
    if sheet.in_full:
        _compare(sheet, crowning)


def _clearing_crowning(sheet: Worksheet) -> Quantity:
    def clears(crowning: float) -> bool:
        return bool(optimum.face(sheet, Constant(crowning)).end_load() <= 0)

    least = first_true(clears, 0, optimum.ample_crowning(sheet), 30)
    return sheet.part("contact").state(words.CLEARING, np.ceil(1000 * least) / 1000, Origin.SOLVED)


def _compare(sheet: Worksheet, crowning: Quantity) -> None:
    contact = sheet.part("contact")
    best = contact[optimum_words.BEST]
    shown = [None, *(value for value in (crowning, best) if value.value > 0)]
    sheet.drawings["contact.outcomes"] = [
        _outcome(sheet, value, optimum.face(sheet, value or Constant(0))) for value in shown
    ]
    known = [sheet[key] for key in adoption.RULES.values() if key in sheet]
    marked = [value for value in (*known, crowning) if value.value > 0 or value is best]
    grid = np.linspace(0, 1.12 * max(*map(float, marked), 1.4 * float(contact[optimum_words.BAND_TO])), 121)
    sheet.drawings["contact.curves"] = (
        grid,
        {share: optimum.peak_pressures(sheet, grid, share) for share in (1, 0.5, 0)},
    )
    sheet.drawings["contact.marks"] = [
        (value, float(optimum.peak_pressures(sheet, value.value)[0])) for value in marked
    ]


def _outcome(sheet: Worksheet, crowning: Quantity | None, face: Face) -> Outcome:
    near, far = face.loaded_span()
    width, peak = float(face.working_width), Constant(face.peak_load())
    edges = np.linspace(0, 1, 9) ** 2 * (far - near) / 20  # pressure falls to zero as a square root
    positions = np.unique(np.concatenate([np.linspace(-width / 2, width / 2, 61), near + edges, far - edges]))
    loads = face.load(Constant(face.approach()), face.gap(Constant(positions))).value
    return Outcome(
        crowning,
        positions,
        loads,
        pressure.over_flank(sheet, loads),
        factor=float(peak / face.mean_load),
        share=(far - near) / width,
        peak_pressure=float(pressure.peak(sheet, peak)),
        end_load=float(face.end_load()),
    )
