"""The words of `../assembly.py`."""

from gearreport.calc.worksheet.sheet import Refusal
from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule
from gearreport.formula.quantity import Term
from gearreport.formula.units import COUNT, MM, RATIO

PLANETS = Term("planets", "N", COUNT, "число сателлитов", "number of planets")
STAGE_RATIO = Term(
    "ratio",
    "i",
    RATIO,
    "передаточное отношение от солнечной шестерни к водилу",
    "ratio from the sun to the carrier",
    OWN,
)
ASSEMBLY_NUMBER = Term(
    "assembly_number", "q_N", RATIO, "число шагов зубьев на один сателлит", "number of tooth pitches per planet", OWN
)
PLANET_SPACING = Term(
    "planet_spacing",
    "l_N",
    MM,
    "расстояние между осями соседних сателлитов",
    "distance between neighbouring planets’ axes",
    OWN,
)

COAXIALITY = Rule("coaxiality", "условие соосности", "coaxiality", OWN)
ASSEMBLY = Rule("assembly", "условие сборки", "assembly", OWN)
ADJACENCY = Rule("adjacency", "условие соседства", "adjacency", OWN)
COAXIALITY_REMEDY = Text(
    "Изменить число зубьев или смещение коронного колеса; если смещение не задавать, программа вычислит его.",
    "Change the ring’s teeth or shift; if the shift is left out, the program derives it.",
)
ASSEMBLY_REMEDY = Text(
    "Подобрать числа зубьев солнечной шестерни и коронного колеса так, чтобы их сумма делилась на число "
    "сателлитов, или расставить сателлиты неравномерно.",
    "Make the sum of the sun’s and the ring’s teeth divisible by the number of planets, or space them unequally.",
)
ADJACENCY_REMEDY = Text("Уменьшить число сателлитов или их диаметр.", "Use fewer or smaller planets.")
NOT_COAXIAL = Refusal(
    Text("коронное колесо не соосно", "the ring cannot be coaxial"),
    Text(
        "коронное колесо с числом зубьев {given} не будет соосным ни при каком смещении",
        "a ring of {given} teeth cannot be made coaxial by any shift",
    ),
    Text("нужно около {needed} зубьев", "it needs about {needed} teeth"),
)
