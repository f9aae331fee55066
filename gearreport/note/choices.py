"""The choices between wordings that need more than one plain condition."""

import math

from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.calc.worksheet.sources import ZPCIL
from gearreport.case.model import crowning_rule
from gearreport.common.language import Language, Text

# The first block that a case has names its note.
TITLES = {
    "strength": Text("Расчёт на прочность", "Strength calculation"),
    "iso6336": Text("Расчёт на прочность", "Strength calculation"),
    "crowning": Text("Расчёт продольной модификации зубьев", "Calculation of the tooth crowning"),
    "contact": Text("Расчёт пятна контакта", "Calculation of the contact pattern"),
    "carrier": Text("Расчёт податливости водила", "Calculation of the carrier’s compliance"),
    "noise": Text("Расчёт снижения шума", "Calculation of the noise reduction"),
    "overlap": Text("Расчёт перекрытия зубьев", "Calculation of the tooth overlap"),
    "pair": Text("Расчёт геометрии", "Calculation of the geometry"),
}
KINDS = {
    "external": Text("цилиндрической передачи внешнего зацепления", "external gear pair"),
    "internal": Text("цилиндрической передачи внутреннего зацепления", "internal gear pair"),
    "bevel": Text("конической передачи", "bevel gear pair"),
}


def title(sheet: Worksheet, typed: str, language: Language) -> str:
    """GOST 2.106 wants the word «Расчёт» in the name of a calculation."""
    if not typed:
        return next(text for block, text in TITLES.items() if getattr(sheet.case, block))(language)
    return typed if language == "en" or "расч" in typed.lower() else f"Расчёт. {typed}"


def pair_kind(sheet: Worksheet) -> Text:
    return KINDS[sheet.case.pair.kind]


def gear_heads(sheet: Worksheet) -> list[Text]:
    if sheet.planets is None:
        return [Text("Шестерня", "Pinion"), Text("Колесо", "Wheel")]
    heads = [Text("Солнечная шестерня", "Sun"), Text("Сателлит", "Planet"), Text("Коронное колесо", "Ring")]
    return heads[: len(sheet.gears)]


def is_by_a_published_method(sheet: Worksheet) -> bool:
    return not sheet.is_typed("crowning.value") and crowning_rule(sheet.case) in ("max", "mean", "two_plane")


def edge_arm_differs(sheet: Worksheet) -> bool:
    """Whether the typed L1 is other than L + b/2."""
    expected = sheet["crowning.arm"].value + sheet["geometry.pinion.face_width"].value / 2
    return sheet.is_typed("crowning.edge_arm") and not math.isclose(sheet["crowning.edge_arm"].value, expected)


def planet_angles(sheet: Worksheet) -> str:
    return " ".join(f"planet_angle{place}" for place in range(2, int(sheet.planets or 0) + 1))


def has_estimates(sheet: Worksheet) -> bool:
    return any(quantity.term.source is ZPCIL for quantity in sheet.quantities.values())


def polygon_asks_more(sheet: Worksheet) -> bool:
    return "float.crowning" in sheet and float(sheet["float.crowning"]) > float(sheet["crowning.adopted"])
