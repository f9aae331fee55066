"""The misalignment across the working width: given, or summed from its causes on the safe side."""

from gearreport.calc.crowning.words import three_tilt as three_tilt_words
from gearreport.calc.geometry.words.engagement import WORKING_WIDTH
from gearreport.calc.geometry.words.rack import FACE_WIDTH
from gearreport.calc.geometry.words.tooth import BASE, ROOT
from gearreport.calc.loading.words import misalignment as words
from gearreport.calc.stage.forces import shear_modulus, torque
from gearreport.calc.stage.words import carrier as carrier_words
from gearreport.calc.stage.words import float_errors as float_errors_words
from gearreport.calc.stage.words import float_polygon as float_polygon_words
from gearreport.calc.stage.words.forces import MEAN_LOAD
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.expression import PI, Expr
from gearreport.formula.functions import added, sqrt
from gearreport.formula.quantity import Quantity

PARTS = (words.SUN_TILT, words.WIND_UP, words.LEAD_ERROR, words.CARRIER_TILT)


def calculate(sheet: Worksheet) -> None:
    contact = sheet.part("contact")
    contact.given_or(words.MISALIGNMENT, lambda: _sum_of_parts(contact))


def _sum_of_parts(contact: Part) -> Expr:
    sheet = contact.sheet
    if sheet.case.crowning:
        contact.step(words.SUN_TILT, _sun_tilt(sheet))
    _wind_up(contact)
    leads = [
        gear.read(words.LEAD_TOLERANCE)
        for gear in (sheet.pinion, sheet.wheel)
        if gear.typed(words.LEAD_TOLERANCE.key) is not None
    ]
    if leads or contact.typed("lead_error") is not None:
        contact.given_or(words.LEAD_ERROR, lambda: sqrt(leads[0] ** 2 + leads[1] ** 2) if leads[1:] else leads[0])
    rod = sheet.part("carrier")
    if sheet.case.carrier and contact.typed("carrier_tilt") is None:
        rod.require(carrier_words.FACTOR in rod, "rod_diameter", carrier_words.PAST_THE_POLE)
        sheet.stop_if_refused()
    if carrier_words.FACTOR in rod or contact.typed("carrier_tilt") is not None:
        contact.given_or(
            words.CARRIER_TILT,
            lambda: 2 * contact[MEAN_LOAD] * (rod[carrier_words.FACTOR] - 1) / rod[carrier_words.STIFFNESS],
        )
    return added(contact[part] for part in PARTS if part in contact)


def _sun_tilt(sheet: Worksheet) -> Expr:
    """From the best that is known: the errors, else the float polygon, else the three-tilt method."""
    floating = sheet.part("float")
    if float_errors_words.LIKELY_MISALIGNMENT in floating:
        return floating[float_errors_words.LIKELY_MISALIGNMENT]
    known = float_polygon_words.RELIEF in floating
    relief = (
        floating[float_polygon_words.RELIEF] if known else sheet.part("crowning.three_tilt")[three_tilt_words.LARGEST]
    )
    return 2 * relief * sheet.pair[WORKING_WIDTH] / sheet.pinion[FACE_WIDTH]


def _wind_up(contact: Part) -> Quantity:
    """The whole torque enters at one end of the pinion and leaves evenly along the face."""
    sheet = contact.sheet
    root = sheet.pinion[ROOT]
    section = root**4
    if contact.typed("bore") is not None:
        contact.require(
            contact.read(words.BORE) < root, "bore", words.BORE_TOO_LARGE, given=contact[words.BORE], root=root
        )
        sheet.stop_if_refused()
        section = section - contact[words.BORE] ** 4
    twisting = 8000 * torque(sheet) * sheet.pair[WORKING_WIDTH] * sheet.pinion[BASE]
    return contact.step(words.WIND_UP, twisting / (PI * shear_modulus(sheet) * section))
