"""Bending endurance."""

from gearreport.calc.geometry.engagement import OVERLAP_RATIO, TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.rack import HELIX, MODULE, SHIFT
from gearreport.calc.geometry.tooth import REFERENCE
from gearreport.calc.rating.gost21354 import materials, tables
from gearreport.calc.rating.gost21354.dynamics import K_FV
from gearreport.calc.rating.gost21354.face_load import K_FB
from gearreport.calc.rating.gost21354.factors import factor, gear_factors, pair_factors, term
from gearreport.calc.rating.gost21354.load import FORCE, external_load
from gearreport.calc.rating.gost21354.pitting import CYCLES
from gearreport.calc.rating.gost21354.stiffness import virtual_teeth
from gearreport.calc.rating.gost21354.transverse_load import K_FA
from gearreport.calc.worksheet.sheet import Part, Refusal, Worksheet
from gearreport.calc.worksheet.sources import GOST_21354
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, fail_unless
from gearreport.formula.expression import Constant, Expr
from gearreport.formula.functions import at_least, at_most, choose, degrees, log10
from gearreport.formula.units import MPA

Y_BETA = term("y_beta", "Y_β", "коэффициент наклона зуба", "helix factor")
Y_EPSILON = term(
    "y_epsilon", "Y_ε", "коэффициент перекрытия зубьев в расчёте на изгиб", "contact ratio factor for bending"
)
Y_DELTA = term("y_delta", "Y_δ", "опорный коэффициент", "stress gradient factor")
Y_FS = term("y_fs", "Y_{FS#}", "коэффициент формы зуба {of}", "tooth form factor {of}")
STRESS = term("bending_stress", "σ_{F#}", "напряжение изгиба {of}", "bending stress {of}", MPA)
MU_F = term("mu_f", "μ_{F#}", "коэффициент режима нагружения по изгибу {of}", "duty factor for bending {of}")
Y_N = term("y_n", "Y_{N#}", "коэффициент долговечности по изгибу {of}", "life factor for bending {of}")
Y_Z = term("y_z", "Y_{Z#}", "коэффициент способа получения заготовки {of}", "blank factor {of}")
Y_A = term("y_a", "Y_{A#}", "коэффициент двустороннего нагружения {of}", "reversed-bending factor {of}")
Y_R = term("y_r", "Y_{R#}", "коэффициент шероховатости переходной поверхности {of}", "root roughness factor {of}")
Y_X = term("y_x", "Y_{X#}", "коэффициент размеров по изгибу {of}", "size factor for bending {of}")
LIMIT_STRESS = term(
    "bending_limit", "σ_{FL#}", "предельное напряжение изгиба {of}", "limiting bending stress {of}", MPA
)
LEAST_SAFETY = term(
    "s_f", "[S_{F#}]", "наименьший коэффициент запаса по изгибу {of}", "least bending safety factor {of}"
)
ALLOWABLE = term(
    "allowable_bending_stress", "σ_{FP#}", "допускаемое напряжение изгиба {of}", "allowable bending stress {of}", MPA
)
SAFETY = term("bending_safety", "S_{F#}", "коэффициент запаса по изгибу {of}", "bending safety factor {of}", decimals=2)

ENDURES = Rule("bending", "выносливость при изгибе зубьев {of}", "bending endurance {of}", GOST_21354)
REMEDY = Text(
    "Снизить нагрузку, упрочнить зубья или увеличить модуль.",
    "Reduce the load, strengthen the teeth, or increase the module.",
)
OUT_OF_RANGE = Refusal.plain(
    Text(
        "при таких смещении и диаметре формулы изгиба неприменимы",
        "the bending formulas do not hold at this shift and diameter",
    ),
    Text("задайте y_fs и y_x в strength.factors", "give y_fs and y_x in strength.factors"),
)


def calculate(sheet: Worksheet) -> None:
    factors, pair = pair_factors(sheet), sheet.pair
    overlap, transverse = pair[OVERLAP_RATIO], pair[TRANSVERSE_RATIO]
    factor(factors, Y_BETA, lambda: at_least(1 - overlap * pair[HELIX] / degrees(120), 0.7) if sheet.helical else 1)
    factor(
        factors, Y_EPSILON, lambda: choose(overlap > 0, choose(overlap < 1, 0.2 + 0.8 / transverse, 1 / transverse), 1)
    )
    factor(factors, Y_DELTA, lambda: 1.082 - 0.172 * log10(pair[MODULE]))
    for gear in (sheet.pinion, sheet.wheel):
        _rate(gear)


def _rate(gear: Part) -> None:
    sheet, own, kind, shift = gear.sheet, gear_factors(gear), materials.treatment(gear), gear[SHIFT]
    factors, pair = pair_factors(sheet), sheet.pair
    form = factor(own, Y_FS, lambda: 3.47 + (13.2 - 29.7 * shift) / virtual_teeth(gear) + 0.092 * shift**2)
    size = factor(own, Y_X, lambda: 1.05 - 0.000125 * gear[REFERENCE])
    gear.require((form > 1).holds & (size > 0.005).holds, "shift", OUT_OF_RANGE)
    sheet.stop_if_refused()
    load = factors[FORCE] * external_load(sheet) * factors[K_FV] * factors[K_FB] * factors[K_FA]
    stress = own.step(STRESS, load * form * factors[Y_BETA] * factors[Y_EPSILON] / (pair[WORKING_WIDTH] * pair[MODULE]))

    reversed_load = sheet.part("strength").typed("reversing") or (gear == sheet.wheel and sheet.planets is not None)
    blank = factor(own, Y_Z, lambda: tables.BLANKS[materials.material(gear).blank])
    both_ways = factor(own, Y_A, lambda: kind.reversed_bending if reversed_load else 1)
    life, root = factor(own, Y_N, lambda: _life_factor(gear)), factor(own, Y_R, lambda: 1)
    limit = own.step(
        LIMIT_STRESS, own[materials.BENDING_LIMIT] * blank * both_ways * life * factors[Y_DELTA] * root * size
    )
    allowable = own.step(ALLOWABLE, limit / factor(own, LEAST_SAFETY, lambda: kind.bending_safety))
    own.step(SAFETY, limit / stress)
    own.check(ENDURES, fail_unless(stress <= allowable, REMEDY))


def _life_factor(gear: Part) -> Expr:
    own, exponent = gear_factors(gear), materials.fatigue_exponent(gear)
    duty = factor(own, MU_F, lambda: tables.DUTIES[gear.sheet.part("strength").typed("duty")][1])
    return at_most(at_least((4 / (duty * own[CYCLES])) ** (Constant(1) / exponent), 1), 4 if exponent == 6 else 2.5)
