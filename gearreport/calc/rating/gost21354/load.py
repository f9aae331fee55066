"""The nominal load, and whether the pair is within the standard's scope."""

from gearreport.calc.geometry.engagement import OVERLAP_RATIO, TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.rack import ADDENDUM, MODULE, PRESSURE_ANGLE, TEETH
from gearreport.calc.geometry.tooth import REFERENCE
from gearreport.calc.rating.gost21354.factors import factor, pair_factors, term
from gearreport.calc.stage import float_errors, forces
from gearreport.calc.stage.speeds import meshing_speed
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.calc.worksheet.sources import GOST_21354
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, warn_unless
from gearreport.formula.expression import ONE, PI, Expr
from gearreport.formula.functions import choose, degrees, equal, sqrt
from gearreport.formula.quantity import Term
from gearreport.formula.units import METRE_PER_SECOND, NEWTON, RATIO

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
IN_SCOPE = Rule("scope", "область применения стандарта", "scope of the standard", GOST_21354)
SCOPE_REMEDY = Text(
    "Передача выходит за область применения стандарта, и расчёт является оценочным. Подтвердить прочность испытаниями "
    "или изменить параметры передачи.",
    "The pair is outside the standard’s scope, so the check is an estimate. Confirm the strength by test, or change "
    "the design.",
)


def calculate(sheet: Worksheet) -> None:
    strength, diameter = sheet.part("strength"), sheet.pinion[REFERENCE]
    strength.step(FORCE, 2000 * forces.torque(sheet) / (forces.planets_or_one(sheet) * diameter))
    strength.step(VELOCITY, PI * diameter * meshing_speed(sheet, sheet.pinion) / 60000)
    strength.read(APPLICATION)
    if sheet.planets is not None:
        _load_sharing(strength)
    factor(pair_factors(sheet), Z_EPSILON, lambda: contact_ratio_factor(sheet.pair))
    _check_scope(strength)


def external_load(sheet: Worksheet) -> Expr:
    strength = sheet.part("strength")
    return strength[APPLICATION] * strength.get(SHARING, ONE)


def contact_ratio_factor(mesh: Part) -> Expr:
    transverse, overlap = mesh[TRANSVERSE_RATIO], mesh[OVERLAP_RATIO]
    if not mesh.sheet.helical:
        return sqrt((4 - transverse) / 3)
    return sqrt(choose(overlap < 1, (4 - transverse) * (1 - overlap) / 3 + overlap / transverse, 1 / transverse))


def _load_sharing(strength: Part) -> None:
    floating = strength.sheet.part("float")
    if strength.typed("load_sharing") is None and float_errors.LOAD_SHARING in floating:
        strength.alias(SHARING, floating[float_errors.LOAD_SHARING])
    else:
        strength.read(SHARING, default=DEFAULT_LOAD_SHARING)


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
