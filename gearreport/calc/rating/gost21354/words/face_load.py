"""The words of `../face_load.py`."""

from gearreport.calc.rating.gost21354.words import term
from gearreport.formula.quantity import Term
from gearreport.formula.units import MICRON, MM

ELASTIC_SKEW = Term(
    "elastic_misalignment",
    "f_{kE}",
    MM,
    "отклонение контактных линий от упругих деформаций опор",
    "misalignment from the deflection of shafts and bearings",
)
A_BETA = term(
    "a_beta", "a_β", "статистический коэффициент погрешности направления", "statistical factor of the lead error"
)
SKEW = term(
    "initial_misalignment",
    "f_{ky}",
    "отклонение контактных линий до приработки",
    "misalignment before running-in",
    MICRON,
)
K_K = term("k_k", "K_k", "коэффициент стороны подвода момента", "torque-side factor")
INITIAL = term(
    "k_h_beta_initial",
    "K_{Hβ}^0",
    "коэффициент неравномерности нагрузки до приработки",
    "face load factor before running-in",
)
K_HW = term("k_h_w", "K_{Hw}", "коэффициент приработки", "running-in factor")
K_HB = term(
    "k_h_beta", "K_{Hβ}", "коэффициент неравномерности нагрузки в расчёте на контакт", "face load factor for contact"
)
SLENDERNESS = term(
    "slenderness", "ψ_h", "отношение ширины венца к высоте зуба", "ratio of face width to tooth depth", decimals=2
)
N_F = term("n_f", "N_F", "показатель степени неравномерности", "exponent of the face load factor")
K_FB = term(
    "k_f_beta", "K_{Fβ}", "коэффициент неравномерности нагрузки в расчёте на изгиб", "face load factor for bending"
)
