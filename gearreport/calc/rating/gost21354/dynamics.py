"""The dynamic load, K_Hv and K_Fv."""

from gearreport.calc.geometry.engagement import OVERLAP_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.position import CENTER_DISTANCE, GEAR_RATIO
from gearreport.calc.geometry.rack import MODULE
from gearreport.calc.rating.gost21354 import materials, tables
from gearreport.calc.rating.gost21354.factors import factor, pair_factors, term, worked
from gearreport.calc.rating.gost21354.load import APPLICATION, FORCE, VELOCITY
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.expression import Expr
from gearreport.formula.functions import at_most, choose, sqrt
from gearreport.formula.quantity import Quantity, Term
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


def calculate(sheet: Worksheet) -> None:
    factors, helical = pair_factors(sheet), sheet.pair[OVERLAP_RATIO] > 0
    for_contact = choose(helical, *((0.04, 0.14) if materials.both_hard(sheet) else (0.02, 0.06)))
    factor(factors, K_HV, lambda: _dynamic(factors, W_HV, factor(factors, DELTA_H, lambda: for_contact)))
    for_bending = choose(helical, 0.06, 0.16)
    factor(factors, K_FV, lambda: _dynamic(factors, W_FV, factor(factors, DELTA_F, lambda: for_bending)))


def _dynamic(factors: Part, load: Term, kind: Quantity) -> Expr:
    pair, grade = factors.sheet.pair, materials.smoothness_grade(factors.sheet) or 0
    pitch = factor(factors, G0, lambda: tables.pitch_difference(grade, pair[MODULE].value)[0])
    ratio, distance = pair[GEAR_RATIO], pair[CENTER_DISTANCE]
    dynamic = kind * pitch * factors[VELOCITY] * sqrt(choose(ratio >= 1, distance / ratio, distance * ratio))
    if factors.typed(G0.key) is None:
        if LOAD_CAP not in factors:
            worked(factors, LOAD_CAP, tables.pitch_difference(grade, pair[MODULE].value)[1])
        dynamic = at_most(dynamic, factors[LOAD_CAP])
    return 1 + factors.step(load, dynamic) * pair[WORKING_WIDTH] / (factors[FORCE] * factors[APPLICATION])
