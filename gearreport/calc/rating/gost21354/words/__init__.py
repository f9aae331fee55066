"""Terms, names of checks, remedies and refusals, one file for each method beside this folder."""

from gearreport.calc.worksheet.sources import GOST_21354
from gearreport.formula.quantity import Term
from gearreport.formula.units import RATIO, Unit


def term(key: str, symbol: str, ru: str, en: str, unit: Unit = RATIO, decimals: int | None = None) -> Term:
    return Term(key, symbol, unit, ru, en, GOST_21354, decimals=decimals)
