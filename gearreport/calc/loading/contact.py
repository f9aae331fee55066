"""Load along the face, pressure and contact pattern at the crowning in use."""

from dataclasses import dataclass

import numpy as np

from gearreport.calc.crowning import adoption
from gearreport.calc.geometry.rack import BASE_HELIX
from gearreport.calc.loading import optimum, pressure
from gearreport.calc.loading.slices import Face
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.calc.worksheet.sources import GOST_1643, KOROTKIN, OWN
from gearreport.common.language import Text, same
from gearreport.formula.checks import Rule, fail_unless, warn_unless
from gearreport.formula.expression import Constant, Value
from gearreport.formula.functions import equal, total
from gearreport.formula.quantity import Origin, Quantity, Term
from gearreport.formula.solvers import first_true
from gearreport.formula.units import MM, MPA, NEWTON_PER_MM, PER_MM, RATIO

CROWNING = Term("crowning", "ΔS_c", MM, "бочкообразность в расчёте контакта", "crowning in the contact calculation")
POSITION = Term("position", "y", MM, "координата слоя от середины венца", "position of a slice from mid-face")
GAP = Term("gap", "h_y", MM, "начальный зазор в слое", "initial gap in a slice", OWN)
SLICE_LOAD = Term("slice_load", "w_y", NEWTON_PER_MM, "погонная нагрузка в слое", "load per unit width in a slice", OWN)
APPROACH = Term("approach", "δ", MM, "упругое сближение зубьев", "elastic approach of the teeth", OWN)
FIRST_TOUCH = Term(
    "first_touch",
    "y_0",
    MM,
    "координата наиболее нагруженного сечения",
    "position of the most loaded section",
    OWN,
    decimals=1,
)
PEAK_LOAD = Term("peak_load", "w_{max}", NEWTON_PER_MM, "наибольшая погонная нагрузка", "peak load per unit width", OWN)
END_LOAD = Term(
    "end_load", "w_e", NEWTON_PER_MM, "погонная нагрузка на торце", "load per unit width at the face end", OWN
)
FACTOR = Term(
    "k_h_beta",
    "K_{Hβ}^s",
    RATIO,
    "коэффициент неравномерности нагрузки по модели слоёв",
    "face load factor by the slice model",
    OWN,
)
LOADED_LENGTH = Term(
    "loaded_length", "l_c", MM, "длина пятна контакта", "length of the contact pattern", OWN, decimals=1
)
LOADED_SHARE = Term(
    "loaded_share", "λ", RATIO, "относительная длина пятна контакта", "relative length of the contact pattern", OWN
)
REQUIRED_SHARE = Term(
    "required_share",
    "[λ]",
    RATIO,
    "наименьшая относительная длина пятна по чертежу",
    "least relative length of the pattern, from the drawing",
)
LEAD_CURVATURE = Term(
    "lead_curvature",
    "κ_β",
    PER_MM,
    "приведённая главная кривизна по длине зуба",
    "reduced principal curvature along the lead",
    KOROTKIN,
)
PEAK_PRESSURE = Term("peak_pressure", "p_{max}", MPA, "наибольшее контактное давление", "peak contact pressure", OWN)
CLEARING = Term(
    "clearing_crowning",
    "ΔS_0",
    MM,
    "наименьшая бочкообразность для разгрузки торцов",
    "least crowning that clears the face ends",
    OWN,
)

CLEAR_OF_ENDS = Rule("edge", "отсутствие контакта на торцах", "the pattern is clear of the face ends", GOST_1643)
LONG_ENOUGH = Rule("pattern", "длина пятна контакта", "length of the contact pattern", GOST_1643)
EDGE_REMEDY = Text(
    "Пятно контакта выходит на торец. Уменьшить перекос или увеличить бочкообразность",
    "The pattern reaches the face end. Reduce the misalignment, or raise the crowning",
)
UP_TO = Text(" до {needed}.", " to {needed}.")
PATTERN_REMEDY = Text(
    "Уменьшить перекос и бочкообразность либо проверять пятно при большей нагрузке.",
    "Reduce the misalignment and the crowning, or check the pattern at a higher load.",
)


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
        crowning = contact.alias(CROWNING, sheet.part("crowning")[adoption.ADOPTED])
    else:
        crowning = contact.read(CROWNING, default=0)
    face = optimum.face(sheet, crowning)

    approach = contact.state(APPROACH, face.approach(), Origin.SOLVED)
    gap, load = contact.variable(GAP), contact.variable(SLICE_LOAD)
    contact.equation("gap", equal(gap, face.gap(contact.variable(POSITION))))
    contact.equation("load", equal(load, face.load(approach, gap)))
    contact.equation("balance", equal(total(load) / contact[optimum.SLICES], face.mean_load))
    touch = contact.step(FIRST_TOUCH, face.first_touch())
    peak = contact.step(PEAK_LOAD, face.load(approach, face.gap(touch)))
    contact.step(FACTOR, peak / face.mean_load)
    end = contact.step(END_LOAD, face.load(approach, face.gap(face.near_end)))
    near, far = face.loaded_span()
    share = contact.step(LOADED_SHARE, contact.state(LOADED_LENGTH, far - near, Origin.SOLVED) / face.working_width)
    contact.step(LEAD_CURVATURE, 8 * crowning * sheet.pair.cos_of(BASE_HELIX) ** 2 / face.crowned_width**2)
    contact.step(PEAK_PRESSURE, pressure.peak(sheet, peak))

    advice = {"needed": _clearing_crowning(sheet)} if sheet.recalculate else {}
    remedy = EDGE_REMEDY + (UP_TO if advice else same("."))
    contact.check(
        CLEAR_OF_ENDS, warn_unless(end <= 0, remedy, **advice), fail_unless(end <= 2 * face.mean_load, remedy, **advice)
    )
    if contact.typed("required_share") is not None:
        contact.check(LONG_ENOUGH, fail_unless(share >= contact.read(REQUIRED_SHARE), PATTERN_REMEDY))
    if sheet.recalculate:
        _compare(sheet, crowning)


def _clearing_crowning(sheet: Worksheet) -> Quantity:
    def clears(crowning: float) -> bool:
        return bool(optimum.face(sheet, Constant(crowning)).end_load() <= 0)

    least = first_true(clears, 0, optimum.ample_crowning(sheet), 30)
    return sheet.part("contact").state(CLEARING, np.ceil(1000 * least) / 1000, Origin.SOLVED)


def _compare(sheet: Worksheet, crowning: Quantity) -> None:
    contact = sheet.part("contact")
    best = contact[optimum.BEST]
    shown = [None, *(value for value in (crowning, best) if value.value > 0)]
    sheet.drawings["contact.outcomes"] = [
        _outcome(sheet, value, optimum.face(sheet, value or Constant(0))) for value in shown
    ]
    known = [sheet.part(prefix)[term] for prefix, term in adoption.RULES.values() if term in sheet.part(prefix)]
    marked = [value for value in (*known, crowning) if value.value > 0 or value is best]
    grid = np.linspace(0, 1.12 * max(*map(float, marked), 1.4 * float(contact[optimum.BAND_TO])), 121)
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
