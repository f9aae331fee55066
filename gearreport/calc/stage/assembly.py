"""The 2K-H stage with a fixed ring: the ring's mesh, the ratio, and the conditions for building it."""

from dataclasses import replace

import numpy as np

from gearreport.calc.geometry import backlash, engagement, pair, tooth
from gearreport.calc.geometry.position import (
    AGREEMENT,
    CENTER_DISTANCE,
    NOMINAL_ANGLE,
    NOMINAL_DISTANCE,
    SHIFT_DIFFERENCE,
    WORKING_ANGLE,
    Mesh,
    from_shifts,
    reference,
)
from gearreport.calc.geometry.rack import FACE_WIDTH, MODULE, SHIFT, TEETH
from gearreport.calc.geometry.tooth import TIP
from gearreport.calc.worksheet.sheet import Refusal, Worksheet
from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, fail_unless, warn_unless
from gearreport.formula.functions import absolute, degrees, equal, floor, sin
from gearreport.formula.quantity import Quantity, Term
from gearreport.formula.units import COUNT, MM, RATIO

LARGEST_RING_SHIFT = 4  # relative to the planet's
NOT_BUILDABLE = 0.02  # modules between the two meshes' centre distances

PLANETS = Term("planets", "N", COUNT, "число сателлитов", "number of planets")
STAGE_RATIO = Term(
    "ratio",
    "i",
    RATIO,
    "передаточное отношение от солнечной шестерни к водилу",
    "ratio from the sun to the carrier",
    OWN,
)
ASSEMBLY_NUMBER = Term(
    "assembly_number", "q_N", RATIO, "число шагов зубьев на один сателлит", "number of tooth pitches per planet", OWN
)
PLANET_SPACING = Term(
    "planet_spacing",
    "l_N",
    MM,
    "расстояние между осями соседних сателлитов",
    "distance between neighbouring planets’ axes",
    OWN,
)

COAXIALITY = Rule("coaxiality", "условие соосности", "coaxiality", OWN)
ASSEMBLY = Rule("assembly", "условие сборки", "assembly", OWN)
ADJACENCY = Rule("adjacency", "условие соседства", "adjacency", OWN)
COAXIALITY_REMEDY = Text(
    "Изменить число зубьев или смещение коронного колеса; если смещение не задавать, программа вычислит его.",
    "Change the ring’s teeth or shift; if the shift is left out, the program derives it.",
)
ASSEMBLY_REMEDY = Text(
    "Подобрать числа зубьев солнечной шестерни и коронного колеса так, чтобы их сумма делилась на число "
    "сателлитов, или расставить сателлиты неравномерно.",
    "Make the sum of the sun’s and the ring’s teeth divisible by the number of planets, or space them unequally.",
)
ADJACENCY_REMEDY = Text("Уменьшить число сателлитов или их диаметр.", "Use fewer or smaller planets.")
NOT_COAXIAL = Refusal(
    Text("коронное колесо не соосно", "the ring cannot be coaxial"),
    Text(
        "коронное колесо с числом зубьев {given} не будет соосным ни при каком смещении",
        "a ring of {given} teeth cannot be made coaxial by any shift",
    ),
    Text("нужно около {needed} зубьев", "it needs about {needed} teeth"),
)


def planet_count(sheet: Worksheet) -> Quantity:
    return sheet.part("planetary").read(PLANETS, default=sheet.planets)


def ring_mesh(sheet: Worksheet) -> Mesh:
    owner = Text("внутренней пары", "of the internal pair")
    return Mesh(replace(sheet.ring, index="23", owner=owner), sheet.wheel, sheet.ring)


def calculate(sheet: Worksheet) -> None:
    stage, planets = sheet.part("planetary"), planet_count(sheet)
    if sheet.has_ring:
        _ring(sheet)
        sun, ring = sheet.pinion[TEETH], sheet.ring[TEETH]
        stage.step(STAGE_RATIO, 1 + ring / sun)
        number = stage.step(ASSEMBLY_NUMBER, (sun + ring) / planets)
        stage.check(ASSEMBLY, fail_unless(equal(number, floor(number)), ASSEMBLY_REMEDY))
    spacing = stage.step(PLANET_SPACING, 2 * sheet.pair[CENTER_DISTANCE] * sin(degrees(180) / planets))
    stage.check(ADJACENCY, fail_unless(spacing > sheet.wheel[TIP], ADJACENCY_REMEDY))


def _ring(sheet: Worksheet) -> None:
    mesh, ring = ring_mesh(sheet), sheet.ring
    ring.read(TEETH)
    ring.read(FACE_WIDTH, default=sheet.wheel[FACE_WIDTH].value)
    reference(mesh)
    _coaxial_position(mesh)
    tooth.diameters(ring)
    sheet.stop_if_refused()
    tooth.profile(ring)
    owner = Text("сателлита во внутренней паре", "of the planet in the internal pair")
    engagement.calculate(mesh, replace(sheet.wheel, prefix="planetary.planet", index="23", owner=owner))
    pair.measure(ring)
    backlash.calculate(mesh)


def _coaxial_position(mesh: Mesh) -> None:
    sheet, part, ring = mesh.part.sheet, mesh.part, mesh.second
    distance, module = sheet.pair[CENTER_DISTANCE], sheet.pair[MODULE]
    angle = mesh.angle_at(distance)
    reachable = np.abs(mesh.shifts_at(angle).value) < LARGEST_RING_SHIFT
    if ring.typed("shift") is None:
        needed = int(np.max(sheet.pinion[TEETH].value + 2 * sheet.wheel[TEETH].value))
        ring.require(reachable, "teeth", NOT_COAXIAL, given=ring[TEETH], needed=needed)
        sheet.stop_if_refused()
        difference = part.step(SHIFT_DIFFERENCE, mesh.shifts_at(part.step(WORKING_ANGLE, angle)))
        ring.step(SHIFT, difference + mesh.first[SHIFT])
    ring.read(SHIFT)
    own = from_shifts(mesh, NOMINAL_ANGLE, NOMINAL_DISTANCE)
    gap = absolute(own - distance)
    coaxial = gap <= NOT_BUILDABLE * module
    sheet.part("planetary").check(
        COAXIALITY, warn_unless(gap <= AGREEMENT * module, COAXIALITY_REMEDY), fail_unless(coaxial, COAXIALITY_REMEDY)
    )
    if WORKING_ANGLE in part:
        part.alias(CENTER_DISTANCE, distance)
    elif sheet.on_arrays or (coaxial.holds and reachable):
        part.alias(CENTER_DISTANCE, distance)
        part.step(WORKING_ANGLE, angle)
    else:  # the stage cannot be built, so the ring's mesh is worked at its own distance
        part.alias(CENTER_DISTANCE, own)
        part.alias(WORKING_ANGLE, part[NOMINAL_ANGLE])
