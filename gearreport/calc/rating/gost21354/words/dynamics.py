"""The words of `../dynamics.py`."""

from gearreport.calc.rating.gost21354.words import term
from gearreport.formula.units import NEWTON_PER_MM

G0 = term("g0", "g_0", "коэффициент разности шагов зацепления", "pitch difference factor")
LOAD_CAP = term(
    "dynamic_cap",
    "w_{vmax}",
    "предельная удельная динамическая сила",
    "cap of the specific dynamic load",
    NEWTON_PER_MM,
)
DELTA_H = term("delta_h", "δ_H", "коэффициент вида зубьев в расчёте на контакт", "tooth-kind factor for contact")
DELTA_F = term("delta_f", "δ_F", "коэффициент вида зубьев в расчёте на изгиб", "tooth-kind factor for bending")
W_HV = term(
    "w_h_v",
    "w_{Hv}",
    "удельная динамическая сила в расчёте на контакт",
    "specific dynamic load for contact",
    NEWTON_PER_MM,
)
W_FV = term(
    "w_f_v",
    "w_{Fv}",
    "удельная динамическая сила в расчёте на изгиб",
    "specific dynamic load for bending",
    NEWTON_PER_MM,
)
K_HV = term("k_h_v", "K_{Hv}", "коэффициент динамической нагрузки в расчёте на контакт", "dynamic factor for contact")
K_FV = term("k_f_v", "K_{Fv}", "коэффициент динамической нагрузки в расчёте на изгиб", "dynamic factor for bending")
