"""The misalignment across the working width: given, or summed from its causes on the safe side."""

from gearreport.calc.crowning import three_tilt
from gearreport.calc.geometry.engagement import WORKING_WIDTH
from gearreport.calc.geometry.rack import FACE_WIDTH
from gearreport.calc.geometry.tooth import BASE, ROOT
from gearreport.calc.stage import carrier, float_errors, float_polygon
from gearreport.calc.stage.forces import MEAN_LOAD, shear_modulus, torque
from gearreport.calc.worksheet.sheet import Part, Refusal, Worksheet
from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.expression import PI, Expr
from gearreport.formula.functions import added, sqrt
from gearreport.formula.quantity import Quantity, Term
from gearreport.formula.units import MM

MISALIGNMENT = Term(
    "misalignment", "f", MM, "перекос на рабочей ширине венца", "misalignment across the working width", OWN
)
SUN_TILT = Term("sun_tilt", "f_γ", MM, "перекос от наклона солнечной шестерни", "misalignment from the sun’s tilt", OWN)
BORE = Term("bore", "d_o", MM, "диаметр отверстия шестерни", "bore of the pinion")
WIND_UP = Term("wind_up", "f_t", MM, "перекос от закручивания шестерни", "misalignment from the pinion’s wind-up", OWN)
LEAD_TOLERANCE = Term(
    "tolerances.lead", "F_{β#}", MM, "допуск на направление зуба {of}", "lead tolerance {of}", decimals=3
)
LEAD_ERROR = Term(
    "lead_error", "f_β", MM, "перекос от погрешностей направления зубьев", "misalignment from lead errors", OWN
)
CARRIER_TILT = Term("carrier_tilt", "f_c", MM, "перекос оси сопряжённого колеса", "skew of the mating gear’s axis", OWN)
PARTS = (SUN_TILT, WIND_UP, LEAD_ERROR, CARRIER_TILT)

BORE_TOO_LARGE = Refusal(
    Text("отверстие больше окружности впадин", "the bore is larger than the root circle"),
    Text(
        "отверстие {given} мм не меньше диаметра впадин {root} мм",
        "a bore of {given} mm is not below the root diameter of {root} mm",
    ),
    Text("проверьте диаметр отверстия", "check the bore"),
)


def calculate(sheet: Worksheet) -> None:
    contact = sheet.part("contact")
    contact.given_or(MISALIGNMENT, lambda: _sum_of_parts(contact))


def _sum_of_parts(contact: Part) -> Expr:
    sheet = contact.sheet
    if sheet.case.crowning:
        contact.step(SUN_TILT, _sun_tilt(sheet))
    _wind_up(contact)
    leads = [
        gear.read(LEAD_TOLERANCE) for gear in (sheet.pinion, sheet.wheel) if gear.typed(LEAD_TOLERANCE.key) is not None
    ]
    if leads or contact.typed("lead_error") is not None:
        contact.given_or(LEAD_ERROR, lambda: sqrt(leads[0] ** 2 + leads[1] ** 2) if leads[1:] else leads[0])
    rod = sheet.part("carrier")
    if sheet.case.carrier and contact.typed("carrier_tilt") is None:
        rod.require(carrier.FACTOR in rod, "rod_diameter", carrier.PAST_THE_POLE)
        sheet.stop_if_refused()
    if carrier.FACTOR in rod or contact.typed("carrier_tilt") is not None:
        contact.given_or(
            CARRIER_TILT, lambda: 2 * contact[MEAN_LOAD] * (rod[carrier.FACTOR] - 1) / rod[carrier.STIFFNESS]
        )
    return added(contact[part] for part in PARTS if part in contact)


def _sun_tilt(sheet: Worksheet) -> Expr:
    """From the best that is known: the errors, else the float polygon, else the three-tilt method."""
    floating = sheet.part("float")
    if float_errors.LIKELY_MISALIGNMENT in floating:
        return floating[float_errors.LIKELY_MISALIGNMENT]
    known = float_polygon.RELIEF in floating
    relief = floating[float_polygon.RELIEF] if known else sheet.part("crowning.three_tilt")[three_tilt.LARGEST]
    return 2 * relief * sheet.pair[WORKING_WIDTH] / sheet.pinion[FACE_WIDTH]


def _wind_up(contact: Part) -> Quantity:
    """The whole torque enters at one end of the pinion and leaves evenly along the face."""
    sheet = contact.sheet
    root = sheet.pinion[ROOT]
    section = root**4
    if contact.typed("bore") is not None:
        contact.require(contact.read(BORE) < root, "bore", BORE_TOO_LARGE, given=contact[BORE], root=root)
        sheet.stop_if_refused()
        section = section - contact[BORE] ** 4
    twisting = 8000 * torque(sheet) * sheet.pair[WORKING_WIDTH] * sheet.pinion[BASE]
    return contact.step(WIND_UP, twisting / (PI * shear_modulus(sheet) * section))
