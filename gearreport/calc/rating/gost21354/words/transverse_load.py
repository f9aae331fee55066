"""The words of `../transverse_load.py`."""

from gearreport.calc.rating.gost21354.words import term
from gearreport.formula.quantity import Term
from gearreport.formula.units import MICRON, MM, STIFFNESS

MESH_STIFFNESS = term(
    "mesh_stiffness", "c_γ", "средняя удельная торцовая жёсткость", "mean transverse mesh stiffness", STIFFNESS
)
PITCH_TOLERANCE = Term(
    "tolerances.base_pitch",
    "f_{pb#}",
    MM,
    "предельное отклонение шага зацепления {of}",
    "base pitch tolerance {of}",
    decimals=3,
)
PITCH_ERROR = term("pitch_error", "f_{pb}", "погрешность шага зацепления пары", "base pitch error of the pair", MICRON)
A_ALPHA = term("a_alpha", "a_α", "статистический коэффициент погрешности шага", "statistical factor of the pitch error")
Y_ALPHA = term(
    "y_alpha", "y_α", "уменьшение погрешности шага при приработке", "running-in allowance of the pitch error", MICRON
)
A_H = term("a_h", "A_H", "относительная погрешность шага в расчёте на контакт", "relative pitch error for contact")
A_F = term("a_f", "A_F", "относительная погрешность шага в расчёте на изгиб", "relative pitch error for bending")
K_HA = term(
    "k_h_alpha",
    "K_{Hα}",
    "коэффициент распределения нагрузки между зубьями в расчёте на контакт",
    "transverse load factor for contact",
)
K_FA = term(
    "k_f_alpha",
    "K_{Fα}",
    "коэффициент распределения нагрузки между зубьями в расчёте на изгиб",
    "transverse load factor for bending",
)
