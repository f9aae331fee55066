"""Ratio and pitch cones of a bevel pair."""

from dataclasses import replace

from gearreport.calc.geometry.words import bevel as words
from gearreport.calc.geometry.words.position import GEAR_RATIO
from gearreport.calc.geometry.words.rack import FACE_WIDTH, TEETH
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.calc.worksheet.sources import OWN
from gearreport.formula.functions import atan, cos, sin, smallest
from gearreport.formula.quantity import Quantity


def calculate(sheet: Worksheet) -> None:
    pair, pinion, wheel = sheet.pair, sheet.pinion, sheet.wheel
    shafts = pair.read(words.SHAFT_ANGLE)
    sheet.not_checked["teeth"] = words.TEETH_NOT_CHECKED
    pair.read(words.SPIRAL)
    ratio = pair.step(replace(GEAR_RATIO, source=OWN), wheel.read(TEETH) / pinion.read(TEETH))
    pair.require(smallest(ratio, 1 / ratio) + cos(shafts) > 0, "shaft_angle", words.INSIDE_OUT, given=shafts)
    sheet.stop_if_refused()
    cone = pinion.step(words.CONE_ANGLE, atan(sin(shafts) / (ratio + cos(shafts))))
    wheel.step(words.CONE_ANGLE, shafts - cone)
    module = pair.read(words.MEAN_MODULE) if pair.has("module") else _from_the_outer_module(sheet)
    for gear in (pinion, wheel):
        gear.step(words.MEAN_DIAMETER, module * gear[TEETH] / pair.cos_of(words.SPIRAL))
    mean = pair.step(words.MEAN_CONE, pinion[words.MEAN_DIAMETER] / (2 * sin(cone)))
    for gear in (pinion, wheel):
        gear.require(
            gear.read(FACE_WIDTH) < 2 * mean, "face_width", words.PAST_THE_APEX, given=gear[FACE_WIDTH], cone=mean
        )
    outer = pair.step(words.OUTER_CONE, mean + 0.5 * smallest(pinion[FACE_WIDTH], wheel[FACE_WIDTH]))
    for gear in (pinion, wheel):
        gear.step(words.OUTER_DIAMETER, gear[words.MEAN_DIAMETER] * outer / mean)


def _from_the_outer_module(sheet: Worksheet) -> Quantity:
    pair, pinion = sheet.pair, sheet.pinion
    outer, width = pair.read(words.OUTER_MODULE), smallest(*(gear.read(FACE_WIDTH) for gear in sheet.gears))
    mean = outer - width * sin(pinion[words.CONE_ANGLE]) / pinion[TEETH]
    pair.require(2 * mean > outer, "outer_module", words.TOO_WIDE)
    sheet.stop_if_refused()
    return pair.step(replace(words.MEAN_MODULE, source=OWN), mean * pair.cos_of(words.SPIRAL))
