"""Axial sections: the 2K-H stage with its floating sun, and the cones of a bevel pair."""

import numpy as np

from gearreport.calc.geometry.words import bevel as bevel_words
from gearreport.calc.geometry.words import tooth as tooth_words
from gearreport.calc.geometry.words.position import CENTER_DISTANCE
from gearreport.calc.geometry.words.rack import FACE_WIDTH, MODULE, TEETH
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case.model import is_floating
from gearreport.figures import dimensions, plane
from gearreport.figures.drawing import Drawing, Pen
from gearreport.figures.end_view import outer_radius
from gearreport.figures.plane import rectangle, turn
from gearreport.formula.symbols import runs

HEIGHT = 88  # mm from the sun's lower tips to the ring's rim
DRAWN_TILT = 6  # degrees, at most


def stage(drawing: Drawing, sheet: Worksheet) -> None:
    """Radial sizes are to scale. Axial ones share a scale of their own, so that any arm fits the sheet."""
    sun, planet, floating = sheet.pinion, sheet.wheel, is_floating(sheet.case)
    distance, module = float(sheet.pair[CENTER_DISTANCE]), float(sheet.pair[MODULE])
    ring_root = (
        float(sheet.ring[tooth_words.ROOT]) / 2
        if sheet.has_ring
        else distance + float(planet[tooth_words.TIP]) / 2 + module / 4
    )
    ring_root = max(ring_root, distance + float(planet[tooth_words.TIP]) / 2)
    rim = max(outer_radius(sheet.ring) if sheet.has_ring else 0, 1.09 * ring_root)
    scale = HEIGHT / (rim + float(sun[tooth_words.TIP]) / 2)
    sun_tip, sun_root, tip, root = (
        scale * float(gear[size]) / 2 for gear in (sun, planet) for size in (tooth_words.TIP, tooth_words.ROOT)
    )
    axis, width = scale * distance, float(sun[FACE_WIDTH])
    arm = float(sheet["crowning.arm"]) if floating else 1.6 * width
    along = min(62 / arm, 40 / width)
    half = max(along * width / 2, 6)
    middle = max(along * arm, half + 22)
    planet_half = float(np.clip(half * float(planet[FACE_WIDTH]) / width, 4, half + 8))

    shaft = min(0.5 * sun_root, 6)
    body = rectangle(middle - half, -sun_tip, middle + half, sun_tip)
    drawing.line(body)
    pitch = axis * float(sun[TEETH]) / float(sun[TEETH] + planet[TEETH])
    for sign in (1j, -1j):
        drawing.line([middle - half + sign * sun_root, middle + half + sign * sun_root], Pen.THIN)
        drawing.line([middle - half - 2 + sign * pitch, middle + half + 2 + sign * pitch], Pen.AXIS)
        drawing.line([3.5 * floating + sign * shaft, middle - half + sign * shaft])
    dimensions.item(drawing, 1, middle - 0.7 * half + 0.7j * sun_root, 150, 0.3 * half + 9)

    left, right, pin = middle - planet_half, middle + planet_half, min(0.3 * root, 5)
    bore = pin + min(0.25 * root, 3.5)
    for sign in (1, -1):
        drawing.section(rectangle(left, axis + sign * bore, right, axis + sign * root), 45)
        bearing = rectangle(left, axis + sign * pin, right, axis + sign * bore)
        drawing.line(bearing)
        drawing.line(bearing[[0, 2, 1, 3]], Pen.THIN)
    drawing.line(rectangle(left, axis + root, right, axis + tip))
    for x in (left, right):
        drawing.line([complex(x, axis - root), complex(x, sun_tip if planet_half <= half else axis - tip)])
    drawing.line([left - 2 + 1j * (2 * axis - pitch), right + 2 + 1j * (2 * axis - pitch)], Pen.AXIS)
    dimensions.item(drawing, 2, left + 2.5 + 0.5j * (2 * axis + bore + root), 155, 12)
    drawing.section(rectangle(left, scale * ring_root, right, scale * rim), -45)
    for x in (left, right):
        drawing.line([complex(x, axis + tip), complex(x, scale * ring_root)])
    dimensions.item(drawing, 3, left + 2.5 + 0.5j * scale * (ring_root + rim), 155, 12)

    cheek = middle + max(half, planet_half) + 5
    hub = min(shaft, (axis - pin) / 3)
    drawing.line(rectangle(left - 2, axis - pin, cheek + 7, axis + pin))
    drawing.section(rectangle(cheek, axis + pin, cheek + 6, axis + pin + 4), -45)
    corners = [(0, axis - pin), (6, axis - pin), (6, 2 * hub), (22, 2 * hub), (22, hub), (0, hub)]
    drawing.section([complex(cheek + x, y) for x, y in corners], -45)
    dimensions.item(drawing, 4, complex(cheek + 3, axis + pin + 2), 50)
    drawing.line([left - 5 + 1j * axis, cheek + 10 + 1j * axis], Pen.AXIS)
    drawing.line([-22 if floating else -3, cheek + 34], Pen.AXIS)
    dimensions.vertical(
        drawing, cheek + 30, cheek + 10 + 1j * axis, cheek + 30, drawing.value(sheet.pair[CENTER_DISTANCE])
    )

    below = -sun_tip
    if floating:
        below = _float(drawing, sheet, body, shaft, cheek + 24)
    else:
        drawing.line(plane.wavy(-1j * shaft, 1j * shaft), Pen.THIN)
    foot = -1j * sun_tip
    dimensions.horizontal(
        drawing, middle - half + foot, middle + half + foot, below - 8, drawing.value(sun[FACE_WIDTH])
    )
    if floating:
        drawing.line([middle + 1j * (sun_tip - 1), middle + 1j * (below - 0.5)], Pen.AXIS)
        dimensions.horizontal(drawing, 0, complex(middle, below - 9), below - 16, drawing.value(sheet["crowning.arm"]))
        if "crowning.edge_arm" in sheet:
            dimensions.horizontal(
                drawing, 0, middle + half + foot, below - 24, drawing.value(sheet["crowning.edge_arm"])
            )


def _float(drawing: Drawing, sheet: Worksheet, body: plane.Points, shaft: float, reach: float) -> float:
    """The coupling, and the sun's tilted position. Returns the lowest level drawn."""
    crown = shaft + 4
    top = plane.arc(
        0, float(np.hypot(crown, 3.5)), np.degrees(np.arctan2(crown, 3.5)), np.degrees(np.arctan2(crown, -3.5))
    )
    drawing.line([*top, *top[::-1].conj(), top[0]])
    inner = abs(top[0]) + 0.4
    for sign in (1, -1):
        corners = [
            (6, inner),
            (6, inner + 3.5),
            (-11, inner + 3.5),
            (-11, shaft + 2),
            (-19, shaft + 2),
            (-19, shaft / 2),
            (-7, shaft / 2),
            (-7, inner),
        ]
        drawing.section([complex(x, sign * y) for x, y in corners], 45)
    dimensions.item(drawing, 5, complex(-5, inner + 1.7), 120)
    drawing.dot(0, 0.8)
    drawing.leader(runs("O"), 0, 65, inner + 9)

    tilt = sheet["crowning.three_tilt.gamma1"]
    drawing.factor = plane.round_factor(np.radians(DRAWN_TILT) / float(tilt))
    drawn = -np.degrees(drawing.factor * float(tilt))
    tilted = body * turn(drawn)
    drawing.line(tilted, Pen.PHANTOM)
    drawing.line([0, (reach + 3) * turn(drawn)], Pen.AXIS)
    dimensions.angle(drawing, 0, reach, drawn, 0, runs(tilt.symbol))
    return float(min(tilted.imag.min(), -inner - 3.5))


def cones(drawing: Drawing, sheet: Worksheet) -> None:
    """The pitch cones of a bevel pair, with the apex at the origin and the pinion's axis along x."""
    outer, shafts = sheet.pair[bevel_words.OUTER_CONE], float(sheet.pair[bevel_words.SHAFT_ANGLE])
    length = 52
    width = length * min(float(gear[FACE_WIDTH]) for gear in (sheet.pinion, sheet.wheel)) / float(outer)
    for number, (gear, axis) in enumerate(((sheet.pinion, 0), (sheet.wheel, shafts)), 1):
        cone = gear[bevel_words.CONE_ANGLE]
        sides = turn(axis + np.array([-1, 1]) * float(cone))
        rim = np.array([(length - width) * sides[0], length * sides[0], length * sides[1], (length - width) * sides[1]])
        drawing.section(rim, axis + 45 * (-1) ** number + (15 if 35 < float(cone) < 55 else 0))
        for side in sides:
            drawing.line([0, (length - width) * side], Pen.THIN)
        depth = length * np.cos(np.radians(float(cone)))
        drawing.line([-5 * turn(axis), (depth + 16) * turn(axis)], Pen.AXIS)
        free_side = axis + (-1) ** number * float(cone)
        dimensions.angle(
            drawing,
            0,
            max(8, 0.72 * (length - width) * np.cos(np.radians(float(cone)))),
            axis,
            free_side,
            runs(cone.symbol),
        )

        dimensions.aligned(drawing, rim[1], rim[2], -10, drawing.value(gear[bevel_words.OUTER_DIAMETER]))
        if number == 1:
            dimensions.aligned(drawing, 0, rim[1], -8, drawing.value(outer))
        dimensions.item(
            drawing,
            number,
            (length - width / 2) * turn(free_side - (-1) ** number * 3),
            free_side + (-1) ** number * -15,
            width / 2 + 16,
        )
    drawing.dot(0)
