"""The words of `../stiffness.py`."""

from gearreport.calc.rating.gost21354.words import term
from gearreport.calc.worksheet.sources import ISO_6336
from gearreport.common.language import Text
from gearreport.formula.checks import Rule
from gearreport.formula.quantity import Term
from gearreport.formula.units import COMPLIANCE, STIFFNESS

VIRTUAL_TEETH = term(
    "virtual_teeth", "z_{v#}", "эквивалентное число зубьев {of}", "virtual number of teeth {of}", decimals=2
)
PAIR_FLEXIBILITY = term(
    "flexibility", "q_{s#}", "податливость зубьев {of}", "flexibility of the teeth {of}", COMPLIANCE
)
ISO_FLEXIBILITY = Term(
    "iso_flexibility",
    "q_{th}",
    COMPLIANCE,
    "теоретическая податливость пары зубьев для сравнения",
    "theoretical flexibility of a tooth pair, for comparison",
    ISO_6336,
)
PAIR_STIFFNESS = term(
    "pair_stiffness", "c′_{#}", "удельная жёсткость зубьев {of}", "single-pair stiffness {of}", STIFFNESS
)
STIFFNESS_AGREES = Rule(
    "stiffness", "согласие двух оценок жёсткости", "agreement of the two stiffness estimates", ISO_6336
)
STIFFNESS_REMEDY = Text(
    "Принятая жёсткость зубьев заметно ниже теоретической, что занижает неравномерность нагрузки.",
    "The stiffness in use is well below the theoretical one, which understates how unevenly the teeth are loaded.",
)
