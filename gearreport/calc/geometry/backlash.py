"""The thinnest and thickest teeth that the span deviations allow, and the backlash between them."""

from dataclasses import replace

from gearreport.calc.geometry.position import joint_teeth
from gearreport.calc.geometry.words import backlash as words
from gearreport.calc.geometry.words.measurement import SPAN, SPAN_TEETH
from gearreport.calc.geometry.words.position import WORKING_ANGLE
from gearreport.calc.geometry.words.rack import MODULE, PRESSURE_ANGLE, TEETH, TRANSVERSE_ANGLE
from gearreport.calc.worksheet.sheet import Mesh, Part
from gearreport.calc.worksheet.sources import OWN
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import PI
from gearreport.formula.functions import absolute, cos, inv


def thickness_limits(gear: Part) -> None:
    """A ring's span is taken across its gaps, so its thinnest teeth have the longest span."""
    pair = gear.sheet.pair
    module = pair[MODULE]
    thick_first = ((words.UPPER, words.LONGEST_SPAN), (words.LOWER, words.SHORTEST_SPAN))
    for (deviation, limit), thickness in zip(
        thick_first,
        (words.THINNEST, words.THICKEST) if gear.internal else (words.THICKEST, words.THINNEST),
        strict=True,
    ):
        if gear.typed(deviation.key) is None:
            continue
        gear.require(
            absolute(gear.read(deviation)) <= 0.5 * module, deviation.key, words.TOO_LARGE, given=gear[deviation]
        )
        span = gear.step(limit, gear[SPAN] + gear[deviation]) / (module * cos(pair[PRESSURE_ANGLE]))
        roll = gear[TEETH] * inv(pair[TRANSVERSE_ANGLE])
        teeth = gear[SPAN_TEETH]
        if gear.internal:
            gear.step(replace(thickness, source=OWN), module * (PI * teeth + roll - span))
        else:
            gear.step(thickness, module * (span - PI * (teeth - 1) - roll))
    if words.UPPER in gear and words.LOWER in gear:
        gear.require(gear[words.UPPER] >= gear[words.LOWER], "span.upper", words.SWAPPED)


def calculate(mesh: Mesh) -> None:
    part, pair = mesh.part, mesh.sheet.pair
    module, working, reference = pair[MODULE], inv(part[WORKING_ANGLE]), inv(pair[TRANSVERSE_ANGLE])
    room = module * joint_teeth(mesh) * (reference - working if mesh.internal else working - reference) + PI * module
    for backlash, thickness in ((words.LEAST, words.THICKEST), (words.GREATEST, words.THINNEST)):
        if thickness in mesh.first and thickness in mesh.second:
            part.step(backlash, (room - mesh.first[thickness] - mesh.second[thickness]) * cos(pair[PRESSURE_ANGLE]))
    if words.LEAST in part:
        part.check(words.HAS_BACKLASH, warn_unless(part[words.LEAST] > 0, words.BACKLASH_REMEDY))
