"""How each tilt of the sun becomes a crowning, and the crowned tooth."""

import numpy as np

from gearreport.calc.geometry.words.position import CENTER_DISTANCE
from gearreport.calc.geometry.words.rack import FACE_WIDTH
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.common.language import Text
from gearreport.figures import dimensions, plane
from gearreport.figures.drawing import Drawing, Label, Pen, Spot
from gearreport.figures.end_view import SECTION_A, SECTION_B
from gearreport.figures.plane import rectangle, turn
from gearreport.formula.quantity import Quantity, printed_alike
from gearreport.formula.symbols import runs

DRAWN_TILT = 9  # degrees, at most
DASH = Text("–", "–")


def radial(drawing: Drawing, sheet: Worksheet) -> None:
    tilt, arm, width = sheet["crowning.three_tilt.gamma1"], sheet["crowning.arm"], sheet.pinion[FACE_WIDTH]
    drawing.factor = plane.round_factor(np.radians(DRAWN_TILT) / float(tilt))
    drawn = float(np.degrees(drawing.factor * float(tilt)))
    middle, radius = 52, 19
    half = float(np.clip(middle * float(width) / float(arm) / 2, 10, 18))
    way = turn(drawn)
    centre = middle * way / way.real
    body = centre + way * rectangle(-half, -radius, half, radius)
    drawing.line(body)
    drawing.line(rectangle(middle - half, -radius, middle + half, radius), Pen.PHANTOM)
    for sign in (1j, -1j):
        drawing.line(centre + way * (np.array([-half, half]) + sign * (radius - 6)), Pen.THIN)
        drawing.line(centre + way * (np.array([-half - 2, half + 2]) + sign * (radius - 3)), Pen.AXIS)
    drawing.line([-4, middle + half + 12], Pen.AXIS)
    drawing.line([0, (middle + half + 5) * way], Pen.AXIS)
    drawing.dot(0, 0.8)
    drawing.dot(centre)
    drawing.beside(runs("O"), 0, 135)

    root = float(body.imag.max()) + 1.5
    left, right = body[3].real + 1, body[2].real - 1
    rim = [complex(left, root), complex(right, root), *plane.wavy(complex(right, root + 9), complex(left, root + 9))]
    drawing.hatch(rim)
    drawing.line(rim[2:], Pen.THIN)
    drawing.line([rim[-1], body[3] + way / way.real])
    drawing.line([rim[2], body[2] - way / way.real])
    drawing.line(rim[:2])
    dimensions.item(drawing, 2, complex(left + 3, root + 4), 160)
    dimensions.item(drawing, 1, centre + way * complex(-half + 3, radius - 9), 150, 13)
    dimensions.title(drawing, drawing.words(SECTION_A + DASH + SECTION_A), complex(middle - 3, root + 12))
    dimensions.angle(drawing, 0, middle - half - 9, 0, drawn, runs(tilt.symbol))
    dimensions.vertical(drawing, middle, centre, middle + half + 9, drawing.value(sheet["crowning.approach"]), -1)
    foot = -radius * 1j
    dimensions.horizontal(drawing, middle - half + foot, middle + half + foot, -radius - 8, drawing.value(width))
    drawing.line([centre, middle + foot - 1j], Pen.AXIS)
    dimensions.horizontal(drawing, 0, middle + foot - 9j, -radius - 16, drawing.value(arm))
    _flank_at_face_end(drawing, sheet, 128 - 8j)


def _flank_at_face_end(drawing: Drawing, sheet: Worksheet, origin: complex) -> None:
    """The tooth at mid-face sits tight in the planet's gap; at the face end it would stand deeper."""
    angle, height, rise, top = sheet["crowning.tight_angle"], 24, 9, 4.5
    slope = float(np.tan(np.radians(np.clip(float(angle), 15, 35))))
    base = top + slope * height
    tooth = origin + np.array([-base, -top + 1j * height, top + 1j * height, base])
    drawing.line(tooth)
    drawing.line(plane.wavy(tooth[0], tooth[3]), Pen.THIN)
    drawing.hatch([*tooth, *plane.wavy(tooth[3], tooth[0])], -45)
    drawing.line(tooth + 1j * rise, Pen.PHANTOM)
    drawing.line([origin - 4j, origin + 1j * (height + rise + 3)], Pen.AXIS)
    dimensions.vertical(
        drawing,
        tooth[1],
        tooth[1] + 1j * rise,
        tooth[1].real - 12,
        drawing.number("0.5") + runs("b_1") + drawing.words(Text(" tg ", " tan ")) + runs("γ_1"),
    )
    level = origin + top + 1j * height
    dimensions.horizontal(
        drawing, level, level + slope * rise, level.imag + rise + 6, drawing.value(sheet["crowning.three_tilt.s1"])
    )
    drawing.dot(level, 0.5)
    drawing.dot(level + slope * rise, 0.5)
    drawing.line([level, level + slope * rise], Pen.THIN)
    foot = tooth[3]
    drawing.line([foot, foot - 17j], Pen.THIN)
    drawing.line([foot, foot + 17 * plane.unit(slope - 1j)], Pen.THIN)
    dimensions.angle(drawing, foot, 15, -90, -90 + float(np.degrees(np.arctan(slope))), runs(angle.symbol))


def lateral(drawing: Drawing, sheet: Worksheet) -> None:
    results = [(sheet[f"crowning.three_tilt.gamma{n}"], sheet[f"crowning.three_tilt.s{n}"]) for n in (2, 3)]
    shown = [(tilt, relief) for tilt, relief in results if tilt.value > 0]
    drawing.factor = plane.round_factor(np.radians(DRAWN_TILT) / max((float(tilt) for tilt, _ in shown), default=1))
    for at, (tilt, relief) in enumerate(shown or results[1:]):
        name = drawing.words(Text("аб"[at] + ") ", "ab"[at] + ") ")) if len(shown) > 1 else ()
        _tooth_in_gap(drawing, sheet, 86 * at, tilt, relief, name + drawing.words(SECTION_B + DASH + SECTION_B))


def _tooth_in_gap(
    drawing: Drawing, sheet: Worksheet, centre: complex, tilt: Quantity, relief: Quantity, name: Label
) -> None:
    drawn = float(np.degrees(drawing.factor * float(tilt)))
    half, thickness, way = 24, 4.5, turn(drawn)
    tooth = centre + way * rectangle(-half, -thickness, half, thickness)
    drawing.section(tooth[:-1], -45)
    mate = float(np.clip(half * float(sheet.wheel[FACE_WIDTH] / sheet.pinion[FACE_WIDTH]), 14, half - 1.5))
    wall = thickness / way.real + mate * way.imag / way.real
    for sign in (1, -1):
        drawing.section(centre + rectangle(-mate, sign * wall, mate, sign * (wall + 8))[:-1], 45)
    drawing.line([centre - half - 4, centre + half + 17], Pen.AXIS)
    drawing.line([centre - (half + 3) * way, centre + (half + 17) * way], Pen.AXIS)
    dimensions.angle(drawing, centre, half + 14, 0, drawn, runs(tilt.symbol))
    dimensions.vertical(
        drawing, centre - 1j * way * thickness, tooth[0], centre.real - half - 5, runs(relief.symbol), -1
    )
    drawing.label(drawing.value(relief), Spot(centre - (wall + 20) * 1j, 0.5 + 1j))
    dimensions.horizontal(drawing, tooth[0], tooth[1], -wall - 16, drawing.value(sheet.pinion[FACE_WIDTH]))
    dimensions.item(drawing, 1, centre + way * complex(-half + 1.2, 2), 125, 14)
    dimensions.item(drawing, 2, centre + complex(mate - 4, wall + 4), 50, 9)
    dimensions.title(drawing, name, centre + 23j)


def triangle(drawing: Drawing, sheet: Worksheet) -> None:
    """The sun moves along the line between two planets until it is in tight mesh with both."""
    phi = sheet["crowning.two_plane.phi"]
    drawing.factor = plane.round_factor(14 / (30 - float(phi)))
    drawn = 30 - drawing.factor * (30 - float(phi))
    side = 112
    planet = side * turn(150)
    foot = 1j * planet.imag
    moved = foot + 1j * planet.real * np.tan(np.radians(drawn))
    along = plane.unit(planet)
    projection = along * (moved / along).real
    drawing.line([0, planet, moved, 0])
    drawing.line([moved, projection])
    drawing.line([-7j, foot + 7j], Pen.AXIS)
    drawing.line([planet, foot + 22], Pen.THIN)
    drawing.line([0, 26 * turn(30)], Pen.AXIS)
    drawing.line(foot + np.array([-2.5, -2.5 - 2.5j, -2.5j]), Pen.THIN)
    drawing.line(projection + along * np.array([2.2, 2.2 - 2.2j, -2.2j]), Pen.THIN)
    for name, point, direction in (("O_1", 0, -45), ("O′_1", moved, 20), ("O_2", planet, 135)):
        drawing.dot(point, 0.8)
        drawing.beside(runs(name), point, direction)
    dimensions.angle(drawing, planet, 26, -30, 0, drawing.words("30°"))
    dimensions.angle(drawing, planet, 58, -drawn, 0, drawing.value(phi))
    dimensions.aligned(drawing, 0, planet, 22, drawing.value(sheet.pair[CENTER_DISTANCE]))
    dimensions.aligned(drawing, 0, projection, 6, runs("δ_1") + drawing.words(" ≈ ") + runs("Δa"))
    drawing.leader(drawing.value(sheet["crowning.tight_distance"]), planet + 0.88 * (moved - planet), 40, 20)
    drawing.leader(drawing.value(sheet["crowning.two_plane.delta2"]), (moved + projection) / 2, 8, 16)


def crowning_size(drawing: Drawing, sheet: Worksheet) -> Label:
    """The adopted crowning with its tolerance."""
    crowning = sheet["crowning.adopted"]
    if "crowning.tolerance" not in sheet:
        return drawing.value(crowning)
    size, tolerance = printed_alike(crowning, sheet["crowning.tolerance"])
    return runs(crowning.symbol) + drawing.number(f" = {size} ± {tolerance}")


def crowned_tooth(drawing: Drawing, sheet: Worksheet) -> None:
    crowning, width = sheet["crowning.adopted"], sheet.pinion[FACE_WIDTH]
    half, thickness = 52, 12
    true_depth = float(crowning) * 2 * half / float(width)
    drawing.factor = plane.round_factor(5 / true_depth)
    depth = drawing.factor * true_depth
    x = np.linspace(-half, half, 41)
    flank = x + 1j * (thickness - depth * (x / half) ** 2)
    drawing.section([*flank, *flank[::-1].conj()])
    drawing.line(rectangle(-half, -thickness, half, thickness), Pen.PHANTOM)
    drawing.line([-half - 4, half + 4], Pen.AXIS)
    drawing.line([-1j * (thickness + 2), 1j * (thickness + 4)], Pen.AXIS)
    label = crowning_size(drawing, sheet)
    dimensions.vertical(drawing, flank[-1], half + 1j * thickness, half + 7, label)
    dimensions.vertical(drawing, flank[0].conjugate(), -half - 1j * thickness, -half - 7, runs(crowning.symbol))
    dimensions.horizontal(drawing, -half - 1j * thickness, half - 1j * thickness, -thickness - 10, drawing.value(width))
    drawing.arrowhead(flank[8], -turn(110))
    drawing.leader(drawing.value(sheet["crowning.radius"]), flank[8], 110, 11)
