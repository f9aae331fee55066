"""Circular bevel teeth by ISO 10300, method B1. The formulas are second-hand; docs/methods/bevel.md says from where."""

from gearreport.calc.rating.gost21354.words.scope import NOT_RATED
from gearreport.calc.rating.iso10300 import bending, contact_lines, inputs, load, pitting
from gearreport.calc.rating.iso10300.words import inputs as words
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.checks import warn_unless


def calculate(sheet: Worksheet) -> None:
    inputs.ask_for_what_is_missing(sheet)
    limits = contact_lines.overlap(sheet)
    inputs.results(sheet).check(words.IN_SCOPE, *(warn_unless(limit, words.LOW_OVERLAP) for limit in limits))
    if not all(limit.holds for limit in limits):
        inputs.leave_unrated(sheet)
        return
    for part in (contact_lines, load, pitting, bending):
        part.calculate(sheet)
    inputs.check_the_ranges(sheet)
    sheet.not_checked |= {"peak": words.PEAK} | {key: NOT_RATED[key] for key in ("scuffing", "subsurface")}
