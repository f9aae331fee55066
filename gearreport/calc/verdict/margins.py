"""The few comparisons that decide a design, each with its margin."""

import re
from dataclasses import dataclass

from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.formula.checks import Check, Condition

MOST = 6
_UNDER_LOAD = re.compile(
    r"strength\.(.*\.)?(peak_)?(contact|bending)|contact\.pattern|carrier\.k_h_beta|crowning\.coupling|noise\.background"
)
_OF_THE_SHAPE = re.compile(r".*\.contact_ratio|geometry\.\w+\.tip_thickness|planetary\.adjacency")


@dataclass(frozen=True)
class Margin:
    check: Check
    condition: Condition
    percent: float  # by which the value may still move towards its limit; negative past it


def deciding(sheet: Worksheet) -> list[Margin]:
    """In the order of the calculation. The shape decides where strength is not rated; of many, the tightest count."""
    patterns = (_UNDER_LOAD,) if sheet.case.strength else (_UNDER_LOAD, _OF_THE_SHAPE)
    checks = (check for key, check in sheet.checks.items() if any(pattern.fullmatch(key) for pattern in patterns))
    margins = [margin for check in checks if (margin := _margin(check))]
    tightest = sorted(margins, key=lambda margin: margin.percent)[:MOST]
    return [margin for margin in margins if margin in tightest]


def _margin(check: Check) -> Margin | None:
    if not check.conditions:
        return None
    condition = check.conditions[0]
    value, limit = float(condition.comparison.left), float(condition.comparison.right)
    if not limit:
        return None
    return Margin(
        check, condition, 100 * (value - limit if condition.comparison.relation in "≥>" else limit - value) / limit
    )
