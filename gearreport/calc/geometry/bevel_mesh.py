"""The virtual cylindrical pair of a bevel one, at mid-face: its contact ratio, undercut and tips."""

from gearreport.calc.geometry import virtual
from gearreport.calc.geometry.bevel_teeth import design_module
from gearreport.calc.geometry.words import bevel_mesh as words
from gearreport.calc.geometry.words.bevel import CONE_ANGLE, MEAN_DIAMETER, SPIRAL
from gearreport.calc.geometry.words.bevel_teeth import THICKNESS
from gearreport.calc.geometry.words.engagement import WORKING_WIDTH
from gearreport.calc.geometry.words.rack import ADDENDUM, MODULE, PRESSURE_ANGLE, SHIFT, TEETH
from gearreport.calc.geometry.words.tooth import LEAST_TIP, TIP_THICKNESS
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.expression import PI, Expr
from gearreport.formula.functions import added, at_least, atan, cos, sin, sqrt, tan

THINNEST_TIP = 0.25  # modules


def calculate(sheet: Worksheet) -> None:
    pair, module = sheet.pair, sheet.pair[MODULE]
    pair.read(LEAST_TIP, default=THINNEST_TIP)
    if sheet.helical:
        angle = pair.step(words.TRANSVERSE_ANGLE, atan(tan(pair[PRESSURE_ANGLE]) / cos(pair[SPIRAL])))
    else:
        angle = pair.alias(words.TRANSVERSE_ANGLE, pair[PRESSURE_ANGLE])
    for gear in sheet.gears:
        teeth = gear.step(words.TEETH, gear[TEETH] / cos(gear[CONE_ANGLE]))
        if sheet.helical:
            teeth = gear.step(words.NORMAL_TEETH, teeth / cos(pair[SPIRAL]) ** 3)
        virtual.check_the_tooth(gear, teeth, design_module(sheet), gear[THICKNESS])
        virtual.check_the_chord(gear, design_module(sheet), gear[TIP_THICKNESS])
        diameter = gear.step(words.DIAMETER, gear[MEAN_DIAMETER] / cos(gear[CONE_ANGLE]))
        gear.step(words.TIP, diameter + 2 * (pair[ADDENDUM] + gear[SHIFT]) * module)
        gear.step(words.BASE, diameter * cos(angle))
    path = pair.step(words.PATH, 0.5 * added(map(_tangent, sheet.gears)) - _distance(sheet) * sin(angle))
    pitch = pair.step(words.PITCH, PI * module * cos(angle) / pair.cos_of(SPIRAL))
    ratio = pair.step(words.TRANSVERSE_RATIO, path / pitch)
    if sheet.helical:
        overlap = pair.step(words.OVERLAP_RATIO, pair[WORKING_WIDTH] * sin(pair[SPIRAL]) / (PI * module))
        ratio = pair.step(words.TOTAL_RATIO, ratio + overlap)
    virtual.check_the_ratio(pair, ratio)


def _distance(sheet: Worksheet) -> Expr:
    return sheet.pair.step(words.DISTANCE, 0.5 * added(gear[words.DIAMETER] for gear in sheet.gears))


def _tangent(gear: Part) -> Expr:
    return sqrt(at_least(gear[words.TIP], gear[words.BASE]) ** 2 - gear[words.BASE] ** 2)
