"""The results that a note needs: those that a check, a drawing or the subject rests on. The rest stay in the JSON."""

import re

from gearreport.calc.geometry.words.measurement import OVER_PINS, PIN
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.digits import operands
from gearreport.formula.quantity import Origin, Quantity
from gearreport.note.gear_table import thickness_sizes

_WANTED = re.compile(
    r"(?!.*\.(excess|lead_curvature))(crowning|float|contact|carrier|overlap|noise)\..*"
    r"|(geometry|planetary)\.(.*\.)?((reference|tip|root|outer)_diameter|shift|span|backlash_m..|cone_angle|\w*cone_distance)"
    r"|geometry\.(ratio|center_distance|working_angle|transverse_ratio|total_ratio)|planetary\.ratio"
    r"|strength\.(.*_safety|(.*\.)?(peak_)?(contact|bending)_stress|allowable_torque)"
)


def needed(sheet: Worksheet) -> set[Quantity]:
    comparisons = [condition.comparison for check in sheet.checks.values() for condition in check.shown]
    sides = [side for each in (*comparisons, *sheet.equations.values()) for side in each.sides]
    waiting = [*operands(*sides), *(quantity for key, quantity in sheet.quantities.items() if _WANTED.fullmatch(key))]
    if sheet.case.pair.kind != "bevel":
        waiting += [gear[term] for gear in sheet.gears for term in thickness_sizes(gear)]
        waiting += [
            gear[OVER_PINS] for gear in sheet.gears if OVER_PINS in gear and gear[PIN].origin is not Origin.DEFAULT
        ]
    found: set[Quantity] = set()
    while waiting:
        if (quantity := waiting.pop()) not in found:
            found.add(quantity)
            waiting += operands(quantity.formula) if quantity.formula else []
    return found
