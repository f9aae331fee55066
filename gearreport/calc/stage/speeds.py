"""Speeds of the gears; in a planetary stage, relative to the carrier."""

from dataclasses import replace

from gearreport.calc.geometry.rack import TEETH
from gearreport.calc.stage.assembly import STAGE_RATIO
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.calc.worksheet.sources import OWN
from gearreport.formula.quantity import Quantity, Term
from gearreport.formula.units import RATIO, RPM

SPEED = Term("speed", "n_{#}", RPM, "частота вращения {of}", "speed {of}", OWN)
RELATIVE_SPEED = Term(
    "relative_speed",
    "n_{#H}",
    RPM,
    "частота вращения {of} относительно водила",
    "speed {of} relative to the carrier",
    OWN,
)
CARRIER_SPEED = Term("carrier_speed", "n_H", RPM, "частота вращения водила", "speed of the carrier", OWN)
ESTIMATED_RATIO = Term(
    "estimated_ratio",
    "i",
    RATIO,
    "передаточное отношение соосной ступени без смещений",
    "ratio of a coaxial stage without shifts",
    OWN,
)


def meshing_speed(sheet: Worksheet, gear: Part) -> Quantity:
    return gear.under("load")[SPEED if sheet.planets is None else RELATIVE_SPEED]


def calculate(sheet: Worksheet) -> None:
    pinion, wheel = sheet.pinion, sheet.wheel
    speed = replace(pinion.under("load"), field="load").read(SPEED)
    if sheet.planets is not None:
        stage = sheet.part("planetary")
        if sheet.has_ring:
            ratio = stage[STAGE_RATIO]
        else:
            ratio = stage.step(ESTIMATED_RATIO, 2 + 2 * wheel[TEETH] / pinion[TEETH])
        speed = pinion.under("load").step(RELATIVE_SPEED, speed - stage.step(CARRIER_SPEED, speed / ratio))
    wheel.under("load").step(SPEED if sheet.planets is None else RELATIVE_SPEED, speed * pinion[TEETH] / wheel[TEETH])
