"""The words of `../load.py`."""

from gearreport.calc.rating.gost21354.words import term
from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule
from gearreport.formula.quantity import Term
from gearreport.formula.units import METRE_PER_SECOND, NEWTON, RATIO, ROOT_MPA

FORCE = term("tangential_force", "F_t", "окружная сила", "tangential force", NEWTON)
VELOCITY = term("velocity", "v", "окружная скорость", "pitch-line velocity", METRE_PER_SECOND)
APPLICATION = Term(
    "application_factor", "K_A", RATIO, "коэффициент внешней динамической нагрузки", "application factor"
)
SHARING = Term(
    "load_sharing", "K_γ", RATIO, "коэффициент неравномерности по сателлитам", "load-sharing factor for the rating", OWN
)
Z_E = term("z_e", "Z_E", "коэффициент упругости материалов", "elasticity factor", ROOT_MPA)
Z_EPSILON = term("z_epsilon", "Z_{ε#}", "коэффициент длины контактных линий {of}", "contact ratio factor {of}")
SHARING_COVERS = Rule(
    "load_sharing",
    "достаточность заданной неравномерности по сателлитам",
    "the given load sharing against the float’s",
    OWN,
)
SHARING_TOO_SMALL = Text(
    "Заданный коэффициент меньше найденного по допускам; расчёт выполнен с заданным.",
    "The given factor is below the one that the tolerances give; the given one is used.",
)
