"""Speeds of the gears; in a planetary stage, relative to the carrier."""

from dataclasses import replace

from gearreport.calc.geometry.words.rack import TEETH
from gearreport.calc.stage.words import speeds as words
from gearreport.calc.stage.words.assembly import STAGE_RATIO
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.quantity import Quantity


def meshing_speed(sheet: Worksheet, gear: Part) -> Quantity:
    return gear.under("load")[words.SPEED if sheet.planets is None else words.RELATIVE_SPEED]


def input_speed(sheet: Worksheet) -> Quantity:
    return sheet.pinion.under("load")[words.SPEED]


def calculate(sheet: Worksheet) -> None:
    pinion, wheel = sheet.pinion, sheet.wheel
    speed = replace(pinion.under("load"), field="load").read(words.SPEED)
    if sheet.planets is not None:
        stage = sheet.part("planetary")
        if sheet.has_ring:
            ratio = stage[STAGE_RATIO]
        else:
            ratio = stage.step(words.ESTIMATED_RATIO, 2 + 2 * wheel[TEETH] / pinion[TEETH])
        speed = pinion.under("load").step(words.RELATIVE_SPEED, speed - stage.step(words.CARRIER_SPEED, speed / ratio))
    wheel.under("load").step(
        words.SPEED if sheet.planets is None else words.RELATIVE_SPEED, speed * pinion[TEETH] / wheel[TEETH]
    )
