"""The tangential force, and the factors by which the real load exceeds it."""

from collections.abc import Callable
from dataclasses import replace

from gearreport.calc import contact, float_errors, mesh_load
from gearreport.calc.engagement import OVERLAP_RATIO, TOTAL_RATIO, TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.mesh import CENTER_DISTANCE, GEAR_RATIO
from gearreport.calc.misalignment import LEAD_TOLERANCE
from gearreport.calc.rack import ADDENDUM, HELIX, MODULE, PRESSURE_ANGLE, TEETH, TRANSVERSE_ANGLE
from gearreport.calc.sources import GOST_21354, ISO_6336, OWN
from gearreport.calc.speeds import meshing_speed
from gearreport.calc.strength import materials, tables
from gearreport.calc.strength.terms import factor, gear_factors, pair_factors, term, worked
from gearreport.calc.tooth import REFERENCE
from gearreport.calc.worksheet import Part, Worksheet
from gearreport.formula.checks import Rule, warn_unless
from gearreport.formula.expression import ONE, PI, Expr
from gearreport.formula.functions import at_least, at_most, choose, cos, degrees, equal, largest, sqrt
from gearreport.formula.quantity import Quantity, Term
from gearreport.formula.units import COMPLIANCE, METRE_PER_SECOND, MICRON, MM, NEWTON, NEWTON_PER_MM, RATIO, STIFFNESS
from gearreport.language import Text

DEFAULT_LOAD_SHARING = 1.1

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
MESH_STIFFNESS = term(
    "mesh_stiffness", "c_γ", "средняя удельная торцовая жёсткость", "mean transverse mesh stiffness", STIFFNESS
)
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

IN_SCOPE = Rule("scope", "область применения стандарта", "scope of the standard", GOST_21354)
STIFFNESS_AGREES = Rule(
    "stiffness", "согласие двух оценок жёсткости", "agreement of the two stiffness estimates", ISO_6336
)
SCOPE_REMEDY = Text(
    "Передача выходит за область применения стандарта, и расчёт является оценочным. Подтвердить прочность испытаниями "
    "или изменить параметры передачи.",
    "The pair is outside the standard’s scope, so the check is an estimate. Confirm the strength by test, or change "
    "the design.",
)
STIFFNESS_REMEDY = Text(
    "Формула стандарта даёт жёсткость заметно ниже теоретической, что занижает неравномерность нагрузки. Уточнить её "
    "по модели слоёв.",
    "The standard’s formula gives a stiffness well below the theoretical one, which understates the face load factor. "
    "Refine it by the slice model.",
)


def calculate(sheet: Worksheet) -> None:
    strength, factors, pair = sheet.part("strength"), pair_factors(sheet), sheet.pair
    diameter = sheet.pinion[REFERENCE]
    strength.step(FORCE, 2000 * mesh_load.torque(sheet) / (mesh_load.planets_or_one(sheet) * diameter))
    strength.step(VELOCITY, PI * diameter * meshing_speed(sheet, sheet.pinion) / 60000)
    strength.read(APPLICATION)
    if sheet.planets is not None:
        _load_sharing(strength)
    factor(factors, Z_EPSILON, lambda: contact_ratio_factor(pair))
    hard, helical = _both_hard(sheet), pair[OVERLAP_RATIO] > 0
    factor(
        factors,
        K_HV,
        lambda: _dynamic(
            factors, W_HV, factor(factors, DELTA_H, lambda: choose(helical, *((0.04, 0.14) if hard else (0.02, 0.06))))
        ),
    )
    factor(
        factors, K_FV, lambda: _dynamic(factors, W_FV, factor(factors, DELTA_F, lambda: choose(helical, 0.06, 0.16)))
    )
    face = replace(K_HB, source=OWN) if sheet.case.contact else K_HB
    factor(factors, face, lambda: _face_factor_for_contact(factors))
    factor(factors, K_FB, lambda: _face_factor_for_bending(factors))
    factor(factors, K_HA, lambda: choose(helical, _transverse_for_contact(factors), 1) if sheet.helical else 1)
    factor(factors, K_FA, lambda: choose(helical, _transverse_for_bending(factors), 1) if sheet.helical else 1)
    _check_scope(strength)


def external_load(sheet: Worksheet) -> Expr:
    strength = sheet.part("strength")
    return strength[APPLICATION] * strength.get(SHARING, ONE)


def contact_ratio_factor(mesh: Part) -> Expr:
    transverse, overlap = mesh[TRANSVERSE_RATIO], mesh[OVERLAP_RATIO]
    if not mesh.sheet.helical:
        return sqrt((4 - transverse) / 3)
    return sqrt(choose(overlap < 1, (4 - transverse) * (1 - overlap) / 3 + overlap / transverse, 1 / transverse))


def virtual_teeth(gear: Part) -> Quantity:
    part = gear_factors(gear)
    if not gear.sheet.helical:
        return gear[TEETH]
    return (
        part[VIRTUAL_TEETH]
        if VIRTUAL_TEETH in part
        else part.step(VIRTUAL_TEETH, gear[TEETH] / cos(gear.sheet.pair[HELIX]) ** 3)
    )


def _load_sharing(strength: Part) -> None:
    floating = strength.sheet.part("float")
    if strength.typed("load_sharing") is None and float_errors.LOAD_SHARING in floating:
        strength.alias(SHARING, floating[float_errors.LOAD_SHARING])
    else:
        strength.read(SHARING, default=DEFAULT_LOAD_SHARING)


def _both_hard(sheet: Worksheet) -> bool:
    return materials.is_hard(sheet.pinion) and materials.is_hard(sheet.wheel)


def _softer(sheet: Worksheet) -> Part:
    return min(
        sheet.pinion, sheet.wheel, key=lambda gear: tables.converted(materials.material(gear).hardness, "HV") or 0
    )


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


def _pair_stiffness(factors: Part) -> Quantity:
    if PAIR_STIFFNESS not in factors:
        sheet = factors.sheet
        teeth = virtual_teeth(sheet.pinion), virtual_teeth(sheet.wheel)
        z1, x1, z2, x2 = mesh_load.fewer_teeth_first(sheet, *teeth)
        linear = 0.05139 + 0.1425 / z1 + 0.1860 / z2 - 0.01 * x1 - 0.1027 * x1 / z1 + 0.00455 * x2 + 0.3762 * x2 / z2
        own = factors.step(PAIR_FLEXIBILITY, linear + 0.00734 * x1**2 - 0.00054 * x2**2)
        sheet.pinion.require(own > 0.02, "shift", mesh_load.NO_STIFFNESS)
        stiffness = factors.step(PAIR_STIFFNESS, 1 / own)
        theoretical = factors.step(ISO_FLEXIBILITY, mesh_load.flexibility(sheet, *teeth))
        factors.check(STIFFNESS_AGREES, warn_unless(stiffness >= 0.9 / theoretical, STIFFNESS_REMEDY))
    return factors[PAIR_STIFFNESS]


def _initial_face_factor(factors: Part) -> Quantity:
    sheet, pair, strength = factors.sheet, factors.sheet.pair, factors.sheet.part("strength")
    if sheet.case.contact:
        return sheet.part("contact")[contact.FACTOR]
    if INITIAL not in factors:
        stiffness, width = _pair_stiffness(factors), pair[WORKING_WIDTH]
        leads = [
            gear.read(LEAD_TOLERANCE)
            for gear in (sheet.pinion, sheet.wheel)
            if gear.typed(LEAD_TOLERANCE.key) is not None
        ]
        share = worked(factors, A_BETA, 0.5 if _both_hard(sheet) else 0.3)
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
        softer = materials.hardness(_softer(factors.sheet), "HV")
        return at_least(1 - 20 / ((0.01 * softer + 2) ** 2 * (factors[VELOCITY] + 4) ** 0.25), 0)

    return 1 + (initial - 1) * factor(factors, K_HW, running_in)


def _face_factor_for_bending(factors: Part) -> Expr:
    pair, initial = factors.sheet.pair, _initial_face_factor(factors)
    width = choose(pair[OVERLAP_RATIO] > 0, pair[WORKING_WIDTH], pair[WORKING_WIDTH] * pair[TRANSVERSE_RATIO])
    ratio = factors.step(SLENDERNESS, width / (2 * pair[MODULE]))
    return initial ** factors.step(N_F, ratio**2 / (ratio**2 + ratio + 1))


def _transverse(factors: Part, relative: Term, error: Callable[[Quantity], Expr], dynamic: Term, face: Term) -> Expr:
    sheet, pair = factors.sheet, factors.sheet.pair
    if PITCH_ERROR not in factors:
        factors.step(MESH_STIFFNESS, _pair_stiffness(factors) * (0.75 * pair[TRANSVERSE_RATIO] + 0.25))
        factors.step(
            PITCH_ERROR, 1000 * sqrt(sheet.pinion.read(PITCH_TOLERANCE) ** 2 + sheet.wheel.read(PITCH_TOLERANCE) ** 2)
        )
    load = factors[FORCE] * factors[APPLICATION] * factors[dynamic] * factors[face]
    excess = factors.step(
        relative, 0.4 * factors[MESH_STIFFNESS] * pair[WORKING_WIDTH] * error(factors[PITCH_ERROR]) / load
    )
    total = pair[TOTAL_RATIO]
    return at_least(choose(total < 2, total / 2 * (0.9 + excess), 0.9 + excess * sqrt(2 * (total - 1) / total)), 1)


def _transverse_for_contact(factors: Part) -> Expr:
    sheet, pair, hard = factors.sheet, factors.sheet.pair, _both_hard(factors.sheet)

    def after_running_in(error: Quantity) -> Expr:
        limit = gear_factors(_softer(sheet))[materials.CONTACT_LIMIT]
        share = worked(factors, A_ALPHA, 0.3 if hard else 0.2)
        return share * error - factors.step(Y_ALPHA, at_most(0.075 * error, 3) if hard else 160 * error / limit)

    most = at_least(pair[TOTAL_RATIO] / (pair[TRANSVERSE_RATIO] * factors[Z_EPSILON] ** 2), 1)
    return at_most(_transverse(factors, A_H, after_running_in, K_HV, K_HB), most)


def _transverse_for_bending(factors: Part) -> Expr:
    return at_most(
        _transverse(factors, A_F, lambda error: 0.4 * error, K_FV, K_FB), at_least(factors.sheet.pair[TOTAL_RATIO], 1)
    )


def _check_scope(strength: Part) -> None:
    sheet, pair, velocity = strength.sheet, strength.sheet.pair, strength[VELOCITY]
    limits = [
        pair[MODULE] >= 1,
        velocity <= 25,
        velocity * sheet.pinion[TEETH] / 1000 < choose(pair[OVERLAP_RATIO] > 0, 1.4, 1),
        pair[WORKING_WIDTH] / sheet.pinion[REFERENCE] <= 1.3,
    ]
    # The form factor and the stiffness are fitted to the standard rack; say so only where another is used.
    limits += [
        rack for rack in (equal(pair[PRESSURE_ANGLE], degrees(20)), equal(pair[ADDENDUM], 1)) if not rack.holds.all()
    ]
    strength.check(IN_SCOPE, *(warn_unless(limit, SCOPE_REMEDY) for limit in limits))
