"""For the drawing: each gear's table of parameters by GOST 2.403, and the wording for the crowning."""

from __future__ import annotations

from dataclasses import dataclass

from gearreport.calc.geometry import rack
from gearreport.calc.geometry.words import backlash as backlash_words
from gearreport.calc.geometry.words import measurement as measurement_words
from gearreport.calc.geometry.words import rack as rack_words
from gearreport.calc.geometry.words import tooth as tooth_words
from gearreport.calc.geometry.words.position import CENTER_DISTANCE
from gearreport.calc.worksheet.sheet import Part
from gearreport.calc.worksheet.sources import GOST_1643, GOST_13755
from gearreport.common.language import capitalized
from gearreport.formula.checks import Status
from gearreport.formula.quantity import NOBODY, Quantity, Term
from gearreport.note.summary import crowning_size
from gearreport.note.tables import hand
from gearreport.note.writer import Writer

COLUMNS = (65, 10, 35)  # mm
DASH = "—"


@dataclass(frozen=True)
class Entry:
    name: str
    symbol: str
    value: str
    deviations: tuple[str, str] | None = None  # upper, lower


def parts(writer: Writer, gear: Part) -> tuple[list[Entry], list[Entry], list[Entry]]:
    """Main data, the check of tooth thickness, and reference data."""
    return _main(writer, gear), _thickness(writer, gear), _reference(writer, gear)


def side_by_side(writer: Writer) -> list[list[list[Entry | None]]]:
    """The three parts of all the gears' tables as one: each row has an entry, or none, for each gear."""
    merged = []
    for of_gears in zip(*(parts(writer, gear) for gear in writer.sheet.gears), strict=True):
        by_name = [{entry.name: entry for entry in entries} for entries in of_gears]
        names = dict.fromkeys(name for entries in by_name for name in entries)
        merged.append([[entries.get(name) for entries in by_name] for name in names])
    return merged


def _entry(writer: Writer, name: str, symbol: str, quantity: Quantity) -> Entry:
    return Entry(name, symbol, writer.number(quantity))


def _signed(writer: Writer, quantity: Quantity) -> str:
    return "+" * bool(quantity.value > 0) + writer.number(quantity) if quantity.value else "0"


def _main(writer: Writer, gear: Part) -> list[Entry]:
    t, pair, basic = writer.t, gear.sheet.pair, gear.sheet.case.pair
    entries = [
        _entry(writer, t("Модуль", "Module"), "m", pair[rack_words.MODULE]),
        _entry(writer, t("Число зубьев", "Number of teeth"), "z", gear[rack_words.TEETH]),
    ]
    if direction := hand(gear):
        minutes, seconds = divmod(round(3600 * basic.helix_angle), 60)
        angle = (
            f"{minutes // 60}°"
            + (f"{minutes % 60:02}′" if minutes % 60 or seconds else "")
            + (f"{seconds:02}″" if seconds else "")
        )
        entries += [
            Entry(t("Угол наклона", "Helix angle"), "β", angle),
            Entry(t("Направление линии зуба", "Hand of the helix"), "", capitalized(t(direction))),
        ]
    if rack.is_standard(pair):
        entries.append(
            Entry(t("Нормальный исходный контур", "Basic rack"), "", writer.cite(GOST_13755, year=True).unescape())
        )
    else:
        entries += [
            _entry(writer, capitalized(t(term.name(NOBODY))), term.symbol, pair[term]) for term in rack.STANDARD
        ]
    accuracy = gear.typed("accuracy")
    return [
        *entries,
        Entry(t("Коэффициент смещения", "Profile shift coefficient"), "x", _signed(writer, gear[rack_words.SHIFT])),
        Entry(
            t("Степень точности", "Accuracy"),
            "",
            f"{accuracy} {writer.cite(GOST_1643, year=True).unescape()}" if accuracy else DASH,
        ),
    ]


def thickness_sizes(gear: Part) -> tuple[Term, Term]:
    """The span, unless it cannot be measured and has no deviations to lose."""
    if gear.sheet.checks[f"{gear.prefix}.span"].status is not Status.PASS and not _is_toleranced(gear):
        if measurement_words.OVER_PINS in gear:
            return measurement_words.OVER_PINS, measurement_words.PIN
        if measurement_words.CHORD_HEIGHT in gear:
            return measurement_words.CHORD, measurement_words.CHORD_HEIGHT
    return measurement_words.SPAN, measurement_words.SPAN_TEETH


def _is_toleranced(gear: Part) -> bool:
    return backlash_words.UPPER in gear or backlash_words.LOWER in gear


def _thickness(writer: Writer, gear: Part) -> list[Entry]:
    t, (size, setting) = writer.t, thickness_sizes(gear)
    if size is measurement_words.OVER_PINS:
        return [
            _entry(writer, t("Размер по роликам (шарикам)", "Size over pins (balls)"), "M", gear[size]),
            _entry(writer, t("Диаметр ролика (шарика)", "Pin (ball) diameter"), "D", gear[setting]),
        ]
    if size is measurement_words.CHORD:
        return [
            _entry(writer, t("Постоянная хорда", "Constant chord"), "s_c", gear[size]),
            _entry(writer, t("Высота до постоянной хорды", "Height to the chord"), "h_c", gear[setting]),
        ]
    upper, lower = (
        _signed(writer, gear[term]) if term in gear else "" for term in (backlash_words.UPPER, backlash_words.LOWER)
    )
    return [
        Entry(
            t("Длина общей нормали", "Span"),
            "W",
            writer.number(gear[measurement_words.SPAN]),
            (upper, lower) if _is_toleranced(gear) else None,
        ),
        _entry(
            writer, t("Число зубьев в длине общей нормали", "Teeth spanned"), "z_W", gear[measurement_words.SPAN_TEETH]
        ),
    ]


def _reference(writer: Writer, gear: Part) -> list[Entry]:
    t, sheet = writer.t, gear.sheet
    mates = [other for other in sheet.gears if (other == sheet.wheel) != (gear == sheet.wheel)]
    drawings = "; ".join(writer.own(mate.typed("drawing")) for mate in mates if mate.typed("drawing"))
    return [
        _entry(writer, t("Делительный диаметр", "Reference diameter"), "d", gear[tooth_words.REFERENCE]),
        _entry(writer, t("Межосевое расстояние", "Centre distance"), "a_w", sheet.pair[CENTER_DISTANCE]),
        Entry(
            t("Число зубьев сопряжённого колеса", "Teeth of the mating gear"),
            "",
            "; ".join(writer.number(mate[rack_words.TEETH]) for mate in mates),
        ),
        Entry(
            t("Обозначение чертежа сопряжённого зубчатого колеса", "Drawing of the mating gear"), "", drawings or DASH
        ),
    ]


def crowning_wording(writer: Writer) -> str:
    size, width = writer.t(crowning_size(writer.sheet)), writer.value(writer.sheet.pinion[rack_words.FACE_WIDTH])
    return writer.t(
        f"Зубья выполнить бочкообразными по обеим боковым сторонам, симметрично относительно середины венца, на "
        f"длине {width}. Глубина продольной модификации у торцов по нормали к поверхности зуба {size}.",
        f"Crown both flanks of the teeth, symmetrically about mid-face, over a length of {width}. Depth of the lead "
        f"modification at the face ends, normal to the flank, {size}.",
    )
