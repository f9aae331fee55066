"""The words of `../load.py`."""

from gearreport.calc.rating.gost21354.words import term
from gearreport.formula.quantity import Term
from gearreport.formula.units import METRE_PER_SECOND, NEWTON, RATIO, ROOT_MPA

FORCE = term("tangential_force", "F_t", "окружная сила", "tangential force", NEWTON)
VELOCITY = term("velocity", "v", "окружная скорость", "pitch-line velocity", METRE_PER_SECOND)
APPLICATION = Term(
    "application_factor", "K_A", RATIO, "коэффициент внешней динамической нагрузки", "application factor"
)
Z_E = term("z_e", "Z_E", "коэффициент упругости материалов", "elasticity factor", ROOT_MPA)
Z_EPSILON = term("z_epsilon", "Z_{ε#}", "коэффициент длины контактных линий {of}", "contact ratio factor {of}")
