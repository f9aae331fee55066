"""The words of `../misalignment.py`."""

from gearreport.calc.worksheet.sheet import Refusal
from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.quantity import Term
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

BORE_TOO_LARGE = Refusal(
    Text("отверстие больше окружности впадин", "the bore is larger than the root circle"),
    Text(
        "отверстие {given} мм не меньше диаметра впадин {root} мм",
        "a bore of {given} mm is not below the root diameter of {root} mm",
    ),
    Text("проверьте диаметр отверстия", "check the bore"),
)
