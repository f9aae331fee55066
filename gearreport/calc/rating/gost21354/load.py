"""The nominal load, and whether the pair is within the standard's scope."""

from gearreport.calc.geometry.words.engagement import OVERLAP_RATIO, TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.words.rack import ADDENDUM, MODULE, PRESSURE_ANGLE, TEETH
from gearreport.calc.geometry.words.tooth import REFERENCE
from gearreport.calc.rating.gost21354.factors import factor, pair_factors
from gearreport.calc.rating.gost21354.words import load as words
from gearreport.calc.stage import forces
from gearreport.calc.stage.speeds import meshing_speed
from gearreport.calc.stage.words import float_errors as float_errors_words
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import ONE, PI, Expr
from gearreport.formula.functions import choose, degrees, equal, sqrt

DEFAULT_LOAD_SHARING = 1.1


def calculate(sheet: Worksheet) -> None:
    strength, diameter = sheet.part("strength"), sheet.pinion[REFERENCE]
    strength.step(words.FORCE, 2000 * forces.torque(sheet) / (forces.planets_or_one(sheet) * diameter))
    strength.step(words.VELOCITY, PI * diameter * meshing_speed(sheet, sheet.pinion) / 60000)
    strength.read(words.APPLICATION)
    if sheet.planets is not None:
        _load_sharing(strength)
    factor(pair_factors(sheet), words.Z_EPSILON, lambda: contact_ratio_factor(sheet.pair))
    _check_scope(strength)


def external_load(sheet: Worksheet) -> Expr:
    strength = sheet.part("strength")
    return strength[words.APPLICATION] * strength.get(words.SHARING, ONE)


def contact_ratio_factor(mesh: Part) -> Expr:
    transverse, overlap = mesh[TRANSVERSE_RATIO], mesh[OVERLAP_RATIO]
    if not mesh.sheet.helical:
        return sqrt((4 - transverse) / 3)
    return sqrt(choose(overlap < 1, (4 - transverse) * (1 - overlap) / 3 + overlap / transverse, 1 / transverse))


def _load_sharing(strength: Part) -> None:
    floating = strength.sheet.part("float")
    if strength.typed("load_sharing") is None and float_errors_words.LOAD_SHARING in floating:
        strength.alias(words.SHARING, floating[float_errors_words.LOAD_SHARING])
    else:
        strength.read(words.SHARING, default=DEFAULT_LOAD_SHARING)


def _check_scope(strength: Part) -> None:
    sheet, pair, velocity = strength.sheet, strength.sheet.pair, strength[words.VELOCITY]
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
    strength.check(words.IN_SCOPE, *(warn_unless(limit, words.SCOPE_REMEDY) for limit in limits))
