"""How unevenly the load lies along the face, K_Hβ and K_Fβ."""

from dataclasses import replace

from gearreport.calc.geometry.engagement import OVERLAP_RATIO, TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.rack import MODULE, TRANSVERSE_ANGLE
from gearreport.calc.geometry.tooth import REFERENCE
from gearreport.calc.loading import contact
from gearreport.calc.loading.misalignment import LEAD_TOLERANCE
from gearreport.calc.rating.gost21354 import materials
from gearreport.calc.rating.gost21354.dynamics import K_HV
from gearreport.calc.rating.gost21354.factors import factor, pair_factors, term, worked
from gearreport.calc.rating.gost21354.load import APPLICATION, FORCE, VELOCITY, Z_EPSILON
from gearreport.calc.rating.gost21354.stiffness import pair_stiffness
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.calc.worksheet.sources import OWN
from gearreport.formula.expression import Expr
from gearreport.formula.functions import at_least, choose, cos, largest
from gearreport.formula.quantity import Quantity, Term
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


def calculate(sheet: Worksheet) -> None:
    factors, for_contact = pair_factors(sheet), replace(K_HB, source=OWN) if sheet.case.contact else K_HB
    factor(factors, for_contact, lambda: _face_factor_for_contact(factors))
    factor(factors, K_FB, lambda: _face_factor_for_bending(factors))


def _initial_face_factor(factors: Part) -> Quantity:
    sheet, pair, strength = factors.sheet, factors.sheet.pair, factors.sheet.part("strength")
    if sheet.case.contact:
        return sheet.part("contact")[contact.FACTOR]
    if INITIAL not in factors:
        stiffness, width = pair_stiffness(factors), pair[WORKING_WIDTH]
        leads = [
            gear.read(LEAD_TOLERANCE)
            for gear in (sheet.pinion, sheet.wheel)
            if gear.typed(LEAD_TOLERANCE.key) is not None
        ]
        share = worked(factors, A_BETA, 0.5 if materials.both_hard(sheet) else 0.3)
        skew = factors.step(
            SKEW, 1000 * (strength.read(ELASTIC_SKEW) + share * (largest(*leads) if leads[1:] else leads[0]))
        )
        load = factors[FORCE] * factors[APPLICATION] * factors[K_HV] * factors[Z_EPSILON] ** 2
        wind_up = (
            worked(factors, K_K, 0.14 if strength.typed("torque_side") == "near" else -0.08)
            * (width / sheet.pinion[REFERENCE]) ** 2
        )
        factors.step(
            INITIAL, at_least(1 + 0.4 * width * skew * stiffness * cos(pair[TRANSVERSE_ANGLE]) / load + wind_up, 1)
        )
    return factors[INITIAL]


def _face_factor_for_contact(factors: Part) -> Expr:
    initial = _initial_face_factor(factors)
    if factors.sheet.case.contact:
        return initial

    def running_in() -> Expr:
        softer = materials.hardness(materials.softer(factors.sheet), "HV")
        return at_least(1 - 20 / ((0.01 * softer + 2) ** 2 * (factors[VELOCITY] + 4) ** 0.25), 0)

    return 1 + (initial - 1) * factor(factors, K_HW, running_in)


def _face_factor_for_bending(factors: Part) -> Expr:
    pair, initial = factors.sheet.pair, _initial_face_factor(factors)
    width = choose(pair[OVERLAP_RATIO] > 0, pair[WORKING_WIDTH], pair[WORKING_WIDTH] * pair[TRANSVERSE_RATIO])
    ratio = factors.step(SLENDERNESS, width / (2 * pair[MODULE]))
    return initial ** factors.step(N_F, ratio**2 / (ratio**2 + ratio + 1))
