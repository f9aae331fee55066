"""How two gears engage: path of contact, contact ratios, interference and tip clearance."""

from dataclasses import replace

from gearreport.calc.geometry.position import CENTER_DISTANCE, NOMINAL_DISTANCE, WORKING_ANGLE, Mesh
from gearreport.calc.geometry.rack import FACE_WIDTH, HELIX, MODULE, TEETH
from gearreport.calc.geometry.tooth import BASE, FORM_CURVATURE, ROOT, TIP, TIP_ANGLE, TIP_CURVATURE
from gearreport.calc.worksheet.sheet import Part, Refusal
from gearreport.calc.worksheet.sources import GOST_16532, OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, fail_unless, warn_unless
from gearreport.formula.expression import PI, Expr
from gearreport.formula.functions import acos, at_least, degrees, inv, largest, sin, smallest
from gearreport.formula.quantity import Origin, Term
from gearreport.formula.units import DEGREE, MM, RATIO

LINE_OF_ACTION = Term(
    "line_of_action", "g_{#}", MM, "длина линии зацепления {of}", "length of the line of action {of}", GOST_16532
)
LOWEST_POINT = Term(
    "lowest_curvature",
    "ρ_{p#}",
    MM,
    "радиус кривизны в нижней точке активного профиля {of}",
    "radius of curvature at the lowest active point {of}",
    GOST_16532,
)
PATH = Term(
    "path_length",
    "g_{α#}",
    MM,
    "длина активной линии зацепления {of}",
    "length of the path of contact {of}",
    GOST_16532,
)
BASE_PITCH = Term("base_pitch", "p_α", MM, "шаг зацепления", "base pitch", GOST_16532)
WORKING_WIDTH = Term("working_width", "b_{w#}", MM, "рабочая ширина венца {of}", "working face width {of}", GOST_16532)
TRANSVERSE_RATIO = Term(
    "transverse_ratio",
    "ε_{α#}",
    RATIO,
    "коэффициент торцового перекрытия {of}",
    "transverse contact ratio {of}",
    GOST_16532,
)
OVERLAP_RATIO = Term(
    "overlap_ratio", "ε_{β#}", RATIO, "коэффициент осевого перекрытия {of}", "overlap ratio {of}", GOST_16532
)
TOTAL_RATIO = Term(
    "total_ratio", "ε_{γ#}", RATIO, "суммарный коэффициент перекрытия {of}", "total contact ratio {of}", GOST_16532
)
TIP_CLEARANCE = Term(
    "tip_clearance", "c_{#}", MM, "наименьший радиальный зазор {of}", "least tip clearance {of}", GOST_16532
)
INNER_CROSSING = Term(
    "inner_crossing",
    "μ_a",
    DEGREE,
    "угол от полюса до пересечения окружностей вершин на внутреннем колесе",
    "angle from the pitch point to the crossing of the tip circles, on the inner gear",
    OWN,
)
RING_CROSSING = Term(
    "ring_crossing",
    "μ_b",
    DEGREE,
    "угол от полюса до того же пересечения на колесе с внутренними зубьями",
    "angle from the pitch point to the same crossing, on the ring",
    OWN,
)
TIP_MARGIN = Term(
    "tip_margin",
    "Δμ",
    DEGREE,
    "угловой зазор между вершинами зубьев на выходе из впадины",
    "angular gap between the tips as they part",
    OWN,
)
LEAST_RATIO = Term("limits.contact_ratio", "[ε]", RATIO, "наименьший коэффициент перекрытия", "least contact ratio")
LEAST_CLEARANCE = Term(
    "limits.tip_clearance",
    "[c^*]",
    RATIO,
    "наименьший радиальный зазор в долях модуля",
    "least tip clearance, in modules",
)

INTERFERENCE = Rule(
    "interference", "отсутствие интерференции у ножки {of}", "no interference at the root {of}", GOST_16532
)
TIPS_CLEAR = Rule("tip_interference", "отсутствие интерференции вершин {of}", "no tip-to-tip interference {of}", OWN)
CONTINUOUS = Rule("contact_ratio", "коэффициент перекрытия {of}", "contact ratio {of}", GOST_16532)
CLEARANCE = Rule("tip_clearance", "радиальный зазор {of}", "tip clearance {of}", GOST_16532)
INTERFERENCE_REMEDY = Text(
    "Вершина сопряжённого зуба выходит за эвольвентную часть профиля, и коэффициент перекрытия завышен. Увеличить "
    "смещение или укоротить головку сопряжённого зуба.",
    "The mating tip runs off the involute, so the contact ratio is overstated. Raise the shift, or shorten the "
    "mating tooth.",
)
TIPS_REMEDY = Text(
    "Увеличить разность чисел зубьев или угол зацепления либо укоротить головки зубьев.",
    "Increase the difference in teeth or the working angle, or shorten the tips.",
)
RATIO_REMEDY = Text(
    "Уменьшить угол зацепления, увеличить числа зубьев или высоту головок.",
    "Reduce the working angle, or use more teeth or longer addenda.",
)
BROKEN_REMEDY = Text("Зацепление прерывается. ", "The action is not continuous. ") + RATIO_REMEDY
CLEARANCE_REMEDY = Text("Укоротить головки зубьев или углубить впадины.", "Shorten the tips, or cut the roots deeper.")
APART = Refusal(
    Text("колёса не входят в зацепление", "the gears would not mesh"),
    Text(
        "при межосевом расстоянии {given} мм колёса не входят в зацепление: этим смещениям нужно {needed} мм",
        "the gears would not mesh at {given} mm: these shifts need {needed} mm",
    ),
    Text(
        "проверьте межосевое расстояние, смещения и диаметры вершин",
        "check the centre distance, the shifts and the tip diameters",
    ),
)
TRAPPED = Refusal(
    Text("зубья не выходят из впадин", "the teeth never leave the ring"),
    Text(
        "зубья внутреннего колеса нигде не выходят из впадин колеса с внутренними зубьями",
        "the inner gear’s teeth nowhere come out of the ring’s gaps",
    ),
    Text(
        "увеличьте разность чисел зубьев или укоротите головки", "increase the difference in teeth, or shorten the tips"
    ),
)


def calculate(mesh: Mesh, first_flank: Part) -> None:
    """`first_flank` holds the first gear's results in this mesh, since a planet has two meshes."""
    part, first, second = mesh.part, mesh.first, mesh.second
    pair, distance = part.sheet.pair, part[CENTER_DISTANCE]
    line = part.step(LINE_OF_ACTION, distance * sin(part[WORKING_ANGLE]))
    first_tip, second_tip = first[TIP_CURVATURE], second[TIP_CURVATURE]
    first_flank = replace(first_flank, internal=mesh.internal)  # so that it cites this mesh's standard
    first_low = first_flank.step(LOWEST_POINT, second_tip - line if mesh.internal else line - second_tip)
    second_low = second.step(LOWEST_POINT, line + first_tip if mesh.internal else line - first_tip)
    path = part.step(PATH, first_tip - first_low)
    needed = part.get(NOMINAL_DISTANCE, distance)
    part.require(path > 0, "center_distance" if part == pair else "", APART, given=distance, needed=needed)
    part.sheet.stop_if_refused()
    _contact_ratios(mesh)

    first_flank.check(INTERFERENCE, fail_unless(first_low >= at_least(first[FORM_CURVATURE], 0), INTERFERENCE_REMEDY))
    form = second[FORM_CURVATURE]
    on_involute = second_low <= form if mesh.internal else second_low >= at_least(form, 0)
    second.check(INTERFERENCE, fail_unless(on_involute, INTERFERENCE_REMEDY))
    if mesh.internal:
        _tip_interference(mesh)

    clearance = part.step(TIP_CLEARANCE, tip_clearance(mesh, distance))
    part.check(
        CLEARANCE,
        warn_unless(clearance >= pair.read(LEAST_CLEARANCE) * pair[MODULE], CLEARANCE_REMEDY),
        fail_unless(clearance > 0, CLEARANCE_REMEDY),
    )


def tip_clearance(mesh: Mesh, distance: Expr) -> Expr:
    first, second = mesh.first, mesh.second
    if mesh.internal:
        return 0.5 * smallest(second[ROOT] - first[TIP], second[TIP] - first[ROOT]) - distance
    return distance - 0.5 * largest(first[TIP] + second[ROOT], second[TIP] + first[ROOT])


def _contact_ratios(mesh: Mesh) -> None:
    part, sheet = mesh.part, mesh.part.sheet
    pair = sheet.pair
    if BASE_PITCH not in pair:
        pair.step(BASE_PITCH, PI * mesh.first[BASE] / mesh.first[TEETH])
    transverse = part.step(TRANSVERSE_RATIO, part[PATH] / pair[BASE_PITCH])
    width = part.step(WORKING_WIDTH, smallest(mesh.first[FACE_WIDTH], mesh.second[FACE_WIDTH]))
    if sheet.helical:
        overlap = part.step(OVERLAP_RATIO, width * sin(pair[HELIX]) / (PI * pair[MODULE]))
        total = part.step(TOTAL_RATIO, transverse + overlap)
    else:
        part.state(OVERLAP_RATIO, 0, Origin.SOLVED)
        total = part.alias(TOTAL_RATIO, transverse)
    part.check(
        CONTINUOUS,
        warn_unless(total >= pair.read(LEAST_RATIO), RATIO_REMEDY),
        fail_unless(total >= 1, BROKEN_REMEDY),
        *([warn_unless(transverse >= 1, RATIO_REMEDY)] if sheet.helical else []),
    )


def _tip_interference(mesh: Mesh) -> None:
    """When the inner gear's tip reaches the crossing of the tip circles, the ring's tip must be past it."""
    part, inner, ring = mesh.part, mesh.first, mesh.second
    distance, working = part[CENTER_DISTANCE], inv(part[WORKING_ANGLE])
    ring.require(ring[TIP] + 2 * distance > inner[TIP], "teeth", TRAPPED)
    part.sheet.stop_if_refused()
    tips = ring[TIP] ** 2 - inner[TIP] ** 2
    on_inner = part.step(INNER_CROSSING, acos((tips - 4 * distance**2) / (4 * distance * inner[TIP])))
    on_ring = part.step(RING_CROSSING, acos((tips + 4 * distance**2) / (4 * distance * ring[TIP])))
    ratio = inner[TEETH] / ring[TEETH]
    lead = ratio * (inv(inner[TIP_ANGLE]) - working) + working - inv(ring[TIP_ANGLE])
    margin = part.step(TIP_MARGIN, ratio * on_inner - on_ring + degrees(180) / PI * lead)
    part.check(TIPS_CLEAR, fail_unless(margin >= 0, TIPS_REMEDY))
