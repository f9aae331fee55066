"""The words of `../pair.py`."""

from gearreport.calc.worksheet.sources import GOST_16532
from gearreport.formula.quantity import Term
from gearreport.formula.units import RATIO

SHORTENING = Term(
    "tip_shortening",
    "Δy",
    RATIO,
    "коэффициент уравнительного смещения",
    "tip shortening coefficient",
    GOST_16532,
    significant=1,
)
