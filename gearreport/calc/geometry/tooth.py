"""One gear: its diameters, the thickness of its teeth, and whether they can be cut."""

from gearreport.calc.geometry.position import nominal_thickness
from gearreport.calc.geometry.rack import ADDENDUM, BASE_HELIX, CLEARANCE, HELIX, MODULE, SHIFT, TEETH, TRANSVERSE_ANGLE
from gearreport.calc.worksheet.sheet import Part, Refusal
from gearreport.calc.worksheet.sources import GOST_16532, OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, fail_unless, warn_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import acos, at_least, atan, cos, inv, sin, sqrt, tan
from gearreport.formula.quantity import Term
from gearreport.formula.units import DEGREE, MM, RATIO

RING_TIP_RELIEF = 0.2  # modules that GOST 19274 takes off a ring's tips

REFERENCE = Term("reference_diameter", "d_{#}", MM, "делительный диаметр {of}", "reference diameter {of}", GOST_16532)
BASE = Term("base_diameter", "d_{b#}", MM, "основной диаметр {of}", "base diameter {of}", GOST_16532)
TIP = Term("tip_diameter", "d_{a#}", MM, "диаметр вершин зубьев {of}", "tip diameter {of}", GOST_16532)
ROOT = Term("root_diameter", "d_{f#}", MM, "диаметр впадин {of}", "root diameter {of}", GOST_16532)
THICKNESS = Term(
    "tooth_thickness", "s_{n#}", MM, "нормальная толщина зуба {of}", "normal tooth thickness {of}", GOST_16532
)
TIP_ANGLE = Term(
    "tip_angle",
    "α_{a#}",
    DEGREE,
    "угол профиля на окружности вершин {of}",
    "pressure angle at the tip {of}",
    GOST_16532,
)
TIP_HELIX = Term(
    "tip_helix_angle",
    "β_{a#}",
    DEGREE,
    "угол наклона на цилиндре вершин {of}",
    "helix angle at the tip {of}",
    GOST_16532,
)
TIP_THICKNESS = Term(
    "tip_thickness", "s_{a#}", MM, "толщина зуба на поверхности вершин {of}", "tip thickness {of}", GOST_16532
)
LEAST_SHIFT = Term(
    "least_shift",
    "x_{#min}",
    RATIO,
    "коэффициент наименьшего смещения {of}",
    "least shift coefficient {of}",
    GOST_16532,
)
TIP_CURVATURE = Term(
    "tip_curvature",
    "ρ_{a#}",
    MM,
    "радиус кривизны профиля на вершине зуба {of}",
    "radius of curvature at the tip {of}",
    GOST_16532,
)
FORM_CURVATURE = Term(
    "form_curvature",
    "ρ_{l#}",
    MM,
    "радиус кривизны в граничной точке профиля {of}",
    "radius of curvature at the form point {of}",
    GOST_16532,
)
RING_FORM_CURVATURE = Term(FORM_CURVATURE.key, FORM_CURVATURE.symbol, MM, FORM_CURVATURE.ru, FORM_CURVATURE.en, OWN)
LEAST_TIP = Term(
    "limits.tip_thickness",
    "[s_a^*]",
    RATIO,
    "наименьшая толщина зуба на вершине в долях модуля",
    "least tip thickness, in modules",
)

UNDERCUT = Rule("undercut", "отсутствие подрезания зубьев {of}", "no undercut {of}", GOST_16532)
TIP_IS_THICK = Rule("tip_thickness", "толщина вершины зуба {of}", "tip thickness {of}", GOST_16532)
UNDERCUT_REMEDY = Text(
    "Увеличить коэффициент смещения не менее чем до {least} или число зубьев.",
    "Raise the shift coefficient to at least {least}, or use more teeth.",
)
THIN_TIP_REMEDY = Text("Уменьшить смещение или высоту головки зуба.", "Reduce the shift or the addendum.")
POINTED_REMEDY = Text("Зуб заострён. ", "The tooth is pointed. ") + THIN_TIP_REMEDY
NO_TOOTH = Refusal(
    Text("зуба не остаётся", "no tooth is left"),
    Text(
        "зуба с эвольвентным профилем не остаётся: диаметр вершин {tip} мм, впадин {root} мм, основной {base} мм",
        "no involute tooth is left: the tip diameter is {tip} mm, the root {root} mm, the base {base} mm",
    ),
    Text(
        "проверьте смещения, межосевое расстояние и tip_diameter",
        "check the shifts, the centre distance and tip_diameter",
    ),
)


def diameters(gear: Part, shortening: Expr | None = None) -> None:
    pair = gear.sheet.pair
    module, addendum, shift = pair[MODULE], pair[ADDENDUM], gear[SHIFT]
    reference = gear.step(REFERENCE, module * gear[TEETH] / pair.cos_of(HELIX))
    base = gear.step(BASE, reference * cos(pair[TRANSVERSE_ANGLE]))
    if gear.internal:
        tip = gear.given_or(TIP, lambda: reference - 2 * module * (addendum - shift - RING_TIP_RELIEF))
        root = gear.step(ROOT, reference + 2 * module * (addendum + pair[CLEARANCE] + shift))
        sound = (root > tip).holds & (root - 2 * pair[CLEARANCE] * module > base).holds
    else:
        height = addendum + shift if shortening is None else addendum + shift - shortening
        tip = gear.given_or(TIP, lambda: reference + 2 * module * height)
        root = gear.step(ROOT, reference - 2 * module * (addendum + pair[CLEARANCE] - shift))
        sound = (tip > root).holds & (tip > base).holds & (root > 0).holds
    sound &= abs(tip.value - root.value) < 10 * module.value
    culprit = "shift" if gear.typed("tip_diameter") is None else "tip_diameter"
    gear.require(sound, culprit, NO_TOOTH, tip=tip, root=root, base=base)


def profile(gear: Part) -> None:
    pair = gear.sheet.pair
    module, angle, teeth = pair[MODULE], pair[TRANSVERSE_ANGLE], gear[TEETH]
    base, tip = gear[BASE], gear[TIP]
    thickness = gear.step(THICKNESS, nominal_thickness(gear))
    involute_tip = at_least(tip, base)  # a ring's tips may reach inside its base circle
    gear.step(TIP_CURVATURE, curvature_at(involute_tip, base))
    tip_angle = gear.step(TIP_ANGLE, acos(base / involute_tip))
    if gear.sheet.helical:
        gear.step(TIP_HELIX, atan(tip / base * tan(pair[BASE_HELIX])))
    half_angle = thickness / (module * teeth)
    half_angle = half_angle - inv(angle) + inv(tip_angle) if gear.internal else half_angle + inv(angle) - inv(tip_angle)
    tip_thickness = gear.step(TIP_THICKNESS, tip * half_angle * gear.cos_of(TIP_HELIX))
    if gear.internal:
        gear.step(RING_FORM_CURVATURE, curvature_at(gear[ROOT] - 2 * pair[CLEARANCE] * module, base))
    else:
        shift, addendum = gear[SHIFT], pair[ADDENDUM]
        least = gear.step(LEAST_SHIFT, addendum - teeth * sin(angle) ** 2 / (2 * pair.cos_of(HELIX)))
        gear.step(FORM_CURVATURE, 0.5 * gear[REFERENCE] * sin(angle) - (addendum - shift) * module / sin(angle))
        gear.check(UNDERCUT, warn_unless(shift >= least, UNDERCUT_REMEDY, least=least))
    gear.check(
        TIP_IS_THICK,
        warn_unless(tip_thickness >= pair.read(LEAST_TIP) * module, THIN_TIP_REMEDY),
        fail_unless(tip_thickness > 0, POINTED_REMEDY),
    )


def curvature_at(diameter: Expr, base: Expr) -> Expr:
    """The involute's radius of curvature on a given circle."""
    return 0.5 * sqrt(diameter**2 - base**2)
