"""The thinnest and thickest teeth that the span deviations allow, and the backlash between them."""

from dataclasses import replace

from gearreport.calc.geometry.measurement import SPAN, SPAN_TEETH
from gearreport.calc.geometry.position import WORKING_ANGLE, Mesh
from gearreport.calc.geometry.rack import MODULE, PRESSURE_ANGLE, TEETH, TRANSVERSE_ANGLE
from gearreport.calc.worksheet.sheet import Part, Refusal
from gearreport.calc.worksheet.sources import OWN, THREE_TILT
from gearreport.common.language import Text
from gearreport.formula.checks import Rule, warn_unless
from gearreport.formula.expression import PI
from gearreport.formula.functions import absolute, cos, inv
from gearreport.formula.quantity import Term
from gearreport.formula.units import MM

UPPER = Term(
    "span.upper",
    "E_{Ws#}",
    MM,
    "верхнее отклонение длины общей нормали {of}",
    "upper deviation of the span {of}",
    decimals=3,
)
LOWER = Term(
    "span.lower",
    "E_{Wi#}",
    MM,
    "нижнее отклонение длины общей нормали {of}",
    "lower deviation of the span {of}",
    decimals=3,
)
SHORTEST_SPAN = Term("span_min", "W_{#min}", MM, "наименьшая длина общей нормали {of}", "least span {of}", THREE_TILT)
LONGEST_SPAN = Term("span_max", "W_{#max}", MM, "наибольшая длина общей нормали {of}", "greatest span {of}", THREE_TILT)
THINNEST = Term(
    "thickness_min", "s_{#min}", MM, "наименьшая толщина зуба {of}", "least tooth thickness {of}", THREE_TILT
)
THICKEST = Term(
    "thickness_max", "s_{#max}", MM, "наибольшая толщина зуба {of}", "greatest tooth thickness {of}", THREE_TILT
)
LEAST = Term(
    "backlash_min", "j_{n#min}", MM, "наименьший нормальный боковой зазор {of}", "least normal backlash {of}", OWN
)
GREATEST = Term(
    "backlash_max", "j_{n#max}", MM, "наибольший нормальный боковой зазор {of}", "greatest normal backlash {of}", OWN
)

HAS_BACKLASH = Rule("backlash", "наличие бокового зазора {of}", "backlash is present {of}", OWN)
BACKLASH_REMEDY = Text(
    "Самые толстые зубья собираются без зазора: утонить зубья, изменив отклонения длины общей нормали.",
    "The thickest teeth assemble without backlash: thin them by changing the span deviations.",
)
TOO_LARGE = Refusal(
    Text("отклонение слишком велико", "the deviation is too large"),
    Text("отклонение {given} мм больше половины модуля", "a deviation of {given} mm is more than half a module"),
    Text(
        "не микрометры ли это? Отклонения задают в миллиметрах или с единицей «мкм»",
        "micrometres? Deviations are in mm, or carry the unit µm",
    ),
)
SWAPPED = Refusal.plain(
    Text("верхнее отклонение меньше нижнего", "the upper deviation is below the lower one"),
    Text("поменяйте их местами", "swap them"),
)


def thickness_limits(gear: Part) -> None:
    """A ring's span is taken across its gaps, so its thinnest teeth have the longest span."""
    pair = gear.sheet.pair
    module = pair[MODULE]
    thick_first = ((UPPER, LONGEST_SPAN), (LOWER, SHORTEST_SPAN))
    for (deviation, limit), thickness in zip(
        thick_first, (THINNEST, THICKEST) if gear.internal else (THICKEST, THINNEST), strict=True
    ):
        if gear.typed(deviation.key) is None:
            continue
        gear.require(absolute(gear.read(deviation)) <= 0.5 * module, deviation.key, TOO_LARGE, given=gear[deviation])
        span = gear.step(limit, gear[SPAN] + gear[deviation]) / (module * cos(pair[PRESSURE_ANGLE]))
        roll = gear[TEETH] * inv(pair[TRANSVERSE_ANGLE])
        teeth = gear[SPAN_TEETH]
        if gear.internal:
            gear.step(replace(thickness, source=OWN), module * (PI * teeth + roll - span))
        else:
            gear.step(thickness, module * (span - PI * (teeth - 1) - roll))
    if UPPER in gear and LOWER in gear:
        gear.require(gear[UPPER] >= gear[LOWER], "span.upper", SWAPPED)


def calculate(mesh: Mesh) -> None:
    part, pair = mesh.part, mesh.part.sheet.pair
    module, working, reference = pair[MODULE], inv(part[WORKING_ANGLE]), inv(pair[TRANSVERSE_ANGLE])
    room = module * mesh.teeth * (reference - working if mesh.internal else working - reference) + PI * module
    for backlash, thickness in ((LEAST, THICKEST), (GREATEST, THINNEST)):
        if thickness in mesh.first and thickness in mesh.second:
            part.step(backlash, (room - mesh.first[thickness] - mesh.second[thickness]) * cos(pair[PRESSURE_ANGLE]))
    if LEAST in part:
        part.check(HAS_BACKLASH, warn_unless(part[LEAST] > 0, BACKLASH_REMEDY))
