"""Strength by GOST 21354-87. The formulas and tables are second-hand; docs/methods/strength.md says from where."""

from gearreport.calc.rating.gost21354 import (
    bending,
    dynamics,
    face_load,
    load,
    materials,
    peak,
    pitting,
    transverse_load,
)
from gearreport.calc.worksheet.sheet import Worksheet


def calculate(sheet: Worksheet) -> None:
    materials.ask_for_what_is_missing(sheet)
    for gear in materials.rated_gears(sheet):
        materials.calculate(gear)
    for part in (load, dynamics, face_load, transverse_load, pitting, bending):
        part.calculate(sheet)
    if sheet.part("strength").typed("peak_factor") is not None:
        peak.calculate(sheet)
