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
PAIR_FLEXIBILITY = term("flexibility", "q_s", "податливость пары зубьев", "flexibility of a tooth pair", COMPLIANCE)
ISO_FLEXIBILITY = Term(
    "iso_flexibility",
    "q_{th}",
    COMPLIANCE,
    "теоретическая податливость пары зубьев для сравнения",
    "theoretical flexibility of a tooth pair, for comparison",
    ISO_6336,
)
PAIR_STIFFNESS = term("pair_stiffness", "c′", "удельная жёсткость пары зубьев", "single-pair stiffness", STIFFNESS)
STIFFNESS_AGREES = Rule(
    "stiffness", "согласие двух оценок жёсткости", "agreement of the two stiffness estimates", ISO_6336
)
STIFFNESS_REMEDY = Text(
    "Формула стандарта даёт жёсткость заметно ниже теоретической, что занижает неравномерность нагрузки. Уточнить её "
    "по модели слоёв.",
    "The standard’s formula gives a stiffness well below the theoretical one, which understates the face load factor. "
    "Refine it by the slice model.",
)
