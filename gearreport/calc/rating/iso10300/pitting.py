"""Contact endurance."""

from gearreport.calc.geometry.words import bevel_mesh as virtual
from gearreport.calc.geometry.words.bevel import MEAN_DIAMETER, SPIRAL
from gearreport.calc.geometry.words.rack import PRESSURE_ANGLE
from gearreport.calc.rating.gost21354.words.load import APPLICATION
from gearreport.calc.rating.iso10300.inputs import RZ_PER_RA, of_gear, results, roughness
from gearreport.calc.rating.iso10300.words import pitting as words
from gearreport.calc.rating.iso10300.words.contact_lines import CURVATURE, MIDDLE_LINE, Z_LS
from gearreport.calc.rating.iso10300.words.inputs import CONTACT_LIMIT
from gearreport.calc.rating.iso10300.words.load import K_HA, K_HB, K_V
from gearreport.calc.stage.speeds import input_speed
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.case.gears import DEFAULT_ROUGHNESS
from gearreport.formula.checks import fail_unless
from gearreport.formula.expression import PI, Constant, Expr
from gearreport.formula.functions import added, cos, sqrt, tan

STEEL_MODULUS = 210_000  # MPa
USUAL_VISCOSITY = 100  # mm²/s; on the thin side


def calculate(sheet: Worksheet) -> None:
    iso, pair = results(sheet), sheet.pair
    elasticity = iso.step(words.Z_E, sqrt(1 / (PI * added(map(_compliance, sheet.gears)))))
    first, second = map(_roll_angle, sheet.gears)
    sheet.stop_if_refused()
    zone = iso.step(words.Z_MB, tan(pair[virtual.TRANSVERSE_ANGLE]) / sqrt(first * second))
    section = cos(pair[PRESSURE_ANGLE]) * cos(pair[SPIRAL]) * iso[MIDDLE_LINE] * iso[CURVATURE]
    nominal = iso.step(words.NOMINAL_STRESS, elasticity * zone * iso[Z_LS] * sqrt(sheet["forces.tangential"] / section))
    stress = iso.step(words.STRESS, nominal * sqrt(iso[APPLICATION] * iso[K_V] * iso[K_HB] * iso[K_HA]))

    viscosity = sheet.part("lubricant").chosen(words.VISCOSITY, default=USUAL_VISCOSITY)
    speed = iso.step(words.VELOCITY, PI * sheet.pinion[MEAN_DIAMETER] * input_speed(sheet) / 60000)
    oil = iso.step(words.Z_L, 0.91 + 0.36 / (1.2 + 134 / viscosity) ** 2)
    pace = iso.step(words.Z_V, 0.93 + 0.14 / sqrt(0.8 + 32 / speed))
    usual = round(RZ_PER_RA * DEFAULT_ROUGHNESS, 6)
    heights = added(roughness(gear, words.ROUGHNESS, "roughness", usual) for gear in sheet.gears)
    finish = iso.step(words.Z_R, (3 / (0.5 * heights * (10 / iso[CURVATURE]) ** (Constant(1) / 3))) ** 0.08)
    least = sheet.part("iso10300").read(words.LEAST_SAFETY)
    for own in map(of_gear, sheet.gears):
        limit = own.step(words.LIMIT, 1.2 * own.read(CONTACT_LIMIT) * own.chosen(words.Z_N) * oil * pace * finish)
        own.check(words.ENDURES, fail_unless(own.step(words.SAFETY, limit / stress) >= least, words.REMEDY))


def _compliance(gear: Part) -> Expr:
    return (1 - gear.read(words.POISSON, default=0.3) ** 2) / gear.read(words.MODULUS, default=STEEL_MODULUS)


def _roll_angle(gear: Part) -> Expr:
    at_the_tip = sqrt((gear[virtual.TIP] / gear[virtual.BASE]) ** 2 - 1)
    angle = at_the_tip - gear.sheet.pair[virtual.TRANSVERSE_RATIO] * PI / gear[virtual.TEETH]
    gear.require(angle > 0, "shift", words.BELOW_THE_BASE)
    return angle
