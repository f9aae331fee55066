"""What both gears share: the basic rack and the helix."""

from gearreport.calc.geometry.words import rack as words
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.functions import asin, atan, cos, sin, tan


def calculate(sheet: Worksheet) -> None:
    pair = sheet.pair
    pair.read(words.MODULE)
    angle = pair.read(words.PRESSURE_ANGLE)
    if sheet.helical:
        helix = pair.read(words.HELIX)
        pair.step(words.TRANSVERSE_ANGLE, atan(tan(angle) / cos(helix)))
        pair.step(words.BASE_HELIX, asin(sin(helix) * cos(angle)))
    else:
        pair.alias(words.TRANSVERSE_ANGLE, angle)
    pair.read(words.ADDENDUM)
    pair.read(words.CLEARANCE)
    for gear in (sheet.pinion, sheet.wheel):
        gear.read(words.TEETH)
        gear.read(words.FACE_WIDTH)
