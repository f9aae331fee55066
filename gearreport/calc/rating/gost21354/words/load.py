"""The words of `../load.py`."""

from gearreport.calc.rating.gost21354.words import term
from gearreport.calc.worksheet.sources import GOST_21354
from gearreport.common.language import Text
from gearreport.formula.checks import Rule
from gearreport.formula.quantity import Term
from gearreport.formula.units import METRE_PER_SECOND, NEWTON, RATIO

FORCE = term("tangential_force", "F_t", "окружная сила", "tangential force", NEWTON)
VELOCITY = term("velocity", "v", "окружная скорость", "pitch-line velocity", METRE_PER_SECOND)
APPLICATION = Term(
    "application_factor", "K_A", RATIO, "коэффициент внешней динамической нагрузки", "application factor"
)
SHARING = Term(
    "load_sharing",
    "K_Ω",
    RATIO,
    "коэффициент неравномерности нагрузки по сателлитам в расчёте на прочность",
    "load-sharing factor in the strength check",
)
Z_EPSILON = term(
    "z_epsilon", "Z_{ε#}", "коэффициент суммарной длины контактных линий {of}", "contact ratio factor {of}"
)
IN_SCOPE = Rule("scope", "область применения стандарта", "scope of the standard", GOST_21354)
SCOPE_REMEDY = Text(
    "Передача выходит за область применения стандарта, и расчёт является оценочным. Подтвердить прочность испытаниями "
    "или изменить параметры передачи.",
    "The pair is outside the standard’s scope, so the check is an estimate. Confirm the strength by test, or change "
    "the design.",
)
