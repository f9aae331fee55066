"""Hertz pressure on the flank, each slice as a line contact."""

import numpy as np

from gearreport.calc.geometry.words.engagement import (
    BASE_PITCH,
    LINE_OF_ACTION,
    LOWEST_POINT,
    OVERLAP_RATIO,
    TRANSVERSE_RATIO,
)
from gearreport.calc.geometry.words.rack import BASE_HELIX
from gearreport.calc.geometry.words.tooth import TIP_CURVATURE
from gearreport.calc.loading.words import pressure as words
from gearreport.calc.stage.forces import steel
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.expression import PI, Constant, Expr, Value
from gearreport.formula.functions import sqrt
from gearreport.formula.quantity import Origin


def path_points(sheet: Worksheet) -> Value:
    """The pinion's radii of curvature along the path, with a point on each side of every change in the pairs."""
    start, end, pitch = (
        float(sheet.pinion[LOWEST_POINT]),
        float(sheet.pinion[TIP_CURVATURE]),
        float(sheet.pair[BASE_PITCH]),
    )
    changes = np.concatenate([start + pitch * np.arange(1, 5), end - pitch * np.arange(1, 5)])
    points = np.concatenate([np.linspace(start, end, 25), changes - 1e-9 * pitch, changes + 1e-9 * pitch])
    return np.unique(points[(points >= start) & (points <= end)])


def spreads_over_lines(sheet: Worksheet) -> bool:
    """With full overlap the total length of the contact lines hardly changes, and the load spreads over it."""
    return bool(sheet.pair[OVERLAP_RATIO].value >= 1)


def share_at(sheet: Worksheet, radius: Value) -> Expr:
    pair, pinion = sheet.pair, sheet.pinion
    if spreads_over_lines(sheet):
        return pair.cos_of(BASE_HELIX) / pair[TRANSVERSE_RATIO]
    ahead, behind = pinion[TIP_CURVATURE].value - radius, radius - pinion[LOWEST_POINT].value
    return 1 / Constant(1 + ahead // pair[BASE_PITCH].value + behind // pair[BASE_PITCH].value)


def curvature_at(sheet: Worksheet, radius: Expr) -> Expr:
    line = sheet.pair[LINE_OF_ACTION]
    both = 1 / radius - 1 / (line + radius) if sheet.pair.internal else 1 / radius + 1 / (line - radius)
    return both * sheet.pair.cos_of(BASE_HELIX)


def hertz(sheet: Worksheet, load: Expr, share: Expr, curvature: Expr) -> Expr:
    modulus, poisson = steel(sheet)
    return sqrt(modulus * share * load * curvature / (2 * PI * (1 - poisson**2)))


def peak(sheet: Worksheet, load: Expr) -> Expr:
    """The pressure under this load per unit width at the worst point of the path."""
    contact = sheet.part("contact")
    return hertz(sheet, load, contact[words.PAIR_SHARE], contact[words.PROFILE_CURVATURE])


def over_flank(sheet: Worksheet, loads: Value) -> Value:
    """Pressures with one row per point of the path and one column per load."""
    radii = path_points(sheet)[:, None]
    return hertz(sheet, Constant(loads), share_at(sheet, radii), curvature_at(sheet, Constant(radii))).value


def find_worst_point(sheet: Worksheet) -> None:
    contact = sheet.part("contact")
    for gear in (sheet.pinion, sheet.wheel):
        gear.require(gear[LOWEST_POINT] > 0, "shift", words.OFF_THE_INVOLUTE)
    sheet.stop_if_refused()
    radius = path_points(sheet)[np.argmax(over_flank(sheet, 1))]
    point = contact.state(words.WORST_POINT, radius, Origin.SOLVED)
    if spreads_over_lines(sheet):
        contact.step(words.PAIR_SHARE, share_at(sheet, radius))
    else:
        contact.state(words.PAIR_SHARE, share_at(sheet, radius).value, Origin.SOLVED)
    contact.step(words.PROFILE_CURVATURE, curvature_at(sheet, point))
