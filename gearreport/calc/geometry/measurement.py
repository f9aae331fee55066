"""Sizes for checking tooth thickness: span, constant chord, and size over pins."""

import numpy as np

from gearreport.calc.geometry.engagement import LOWEST_POINT
from gearreport.calc.geometry.position import AGREEMENT
from gearreport.calc.geometry.rack import BASE_HELIX, FACE_WIDTH, MODULE, PRESSURE_ANGLE, SHIFT, TEETH, TRANSVERSE_ANGLE
from gearreport.calc.geometry.tooth import BASE, REFERENCE, THICKNESS, TIP, TIP_CURVATURE
from gearreport.calc.worksheet.sheet import Part, Refusal
from gearreport.calc.worksheet.sources import GOST_16532
from gearreport.common.language import Text
from gearreport.formula.checks import Condition, Rule, warn_unless
from gearreport.formula.expression import ONE, PI, Constant, Expr
from gearreport.formula.functions import (
    absolute,
    acos,
    arcinv,
    at_least,
    choose,
    cos,
    degrees,
    equal,
    floor,
    inv,
    sin,
    tan,
)
from gearreport.formula.quantity import Term
from gearreport.formula.units import COUNT, DEGREE, MM, RATIO

WRONG_SPAN = 0.1  # modules
PIN_MODULES = {False: 1.7, True: 1.5}  # external and internal teeth

MID_ANGLE = Term(
    "mid_angle",
    "α_{x#}",
    DEGREE,
    "угол профиля на середине высоты зуба {of}",
    "pressure angle at mid-depth {of}",
    GOST_16532,
)
EXACT_SPAN_TEETH = Term(
    "exact_span_teeth",
    "z_{Wr#}",
    RATIO,
    "расчётное число зубьев в длине общей нормали {of}",
    "unrounded number of spanned teeth {of}",
    GOST_16532,
    decimals=2,
)
SPAN_TEETH = Term(
    "span_teeth", "z_{W#}", COUNT, "число зубьев в длине общей нормали {of}", "number of spanned teeth {of}", GOST_16532
)
SPAN = Term("span", "W_{#}", MM, "длина общей нормали {of}", "span {of}", GOST_16532)
COMPUTED_SPAN = Term(
    "computed_span", "W_{0#}", MM, "расчётная длина общей нормали {of}", "computed span {of}", GOST_16532
)
SPAN_CURVATURE = Term(
    "span_curvature",
    "ρ_{W#}",
    MM,
    "радиус кривизны в точках измерения общей нормали {of}",
    "radius of curvature at the span contact points {of}",
    GOST_16532,
)
CHORD = Term("constant_chord", "s_{c#}", MM, "постоянная хорда зуба {of}", "constant chord {of}", GOST_16532)
CHORD_HEIGHT = Term(
    "chord_height", "h_{c#}", MM, "высота до постоянной хорды {of}", "height to the constant chord {of}", GOST_16532
)
PIN = Term(
    "pin_diameter",
    "D_{#}",
    MM,
    "диаметр измерительного ролика (шарика) {of}",
    "diameter of the measuring pin (ball) {of}",
)
PIN_ANGLE = Term(
    "pin_angle",
    "α_{D#}",
    DEGREE,
    "угол профиля на окружности центров роликов {of}",
    "pressure angle at the pin centres {of}",
    GOST_16532,
)
OVER_PINS = Term(
    "over_pins", "M_{#}", MM, "размер по роликам (шарикам) {of}", "size over pins (balls) {of}", GOST_16532
)

SPAN_IS_SOUND = Rule("span", "длина общей нормали {of}", "span {of}", GOST_16532)
PINS_ARE_SOUND = Rule("pins", "положение ролика во впадине {of}", "seating of the pin {of}", GOST_16532)
MORE_TEETH = Text(
    "Охватить при измерении больше зубьев или применить ролики.", "Span more teeth, or measure over pins."
)
FEWER_TEETH = Text(
    "Охватить при измерении меньше зубьев или применить ролики.", "Span fewer teeth, or measure over pins."
)
NARROW_FACE = Text(
    "Общая нормаль не помещается на ширине венца: измерять размер по шарикам или постоянную хорду.",
    "The span does not fit the face width: measure over balls, or the constant chord.",
)
SPAN_DIFFERS = Text(
    "Сверить длину общей нормали и смещение с чертежом: расчёт даёт {computed}.",
    "Check the span and the shift against the drawing: the calculation gives {computed}.",
)
LARGER_PIN = Text(
    "Ролик не выступает за вершины зубьев: взять ролик большего диаметра.",
    "The pin lies below the tips: use a larger one.",
)
SMALLER_PIN = Text(
    "Ролик опирается на кромки вершин: взять ролик меньшего диаметра.",
    "The pin rests on the tip edges: use a smaller one.",
)
NOT_THIS_SPAN = Refusal(
    Text("длина общей нормали не соответствует зубьям", "the span does not fit the teeth"),
    Text(
        "длина общей нормали {given} мм не соответствует этим зубьям: расчёт даёт {computed} мм; ближе всего "
        "число охватываемых зубьев {fitting} с длиной {nearest} мм",
        "a span of {given} mm does not fit these teeth, which give {computed} mm; the nearest fit is over "
        "{fitting} teeth, {nearest} mm",
    ),
    Text("проверьте span.teeth, span.length и смещение", "check span.teeth, span.length and the shift"),
)
TOO_MANY_TEETH = Refusal(
    Text("охвачено слишком много зубьев", "too many teeth are spanned"),
    Text("нельзя охватить {given} зубьев из {teeth}", "{given} of {teeth} teeth cannot be spanned"),
    Text("исправьте span.teeth и span.length или удалите их", "correct span.teeth and span.length, or leave them out"),
)
PIN_DOES_NOT_FIT = Refusal(
    Text("ролик не касается эвольвент", "the pin does not touch the involutes"),
    Text("ролик диаметром {given} мм не касается эвольвент", "a pin of {given} mm does not touch the involutes"),
    Text("возьмите ролик диаметром около {usual} мм", "use a pin of about {usual} mm"),
)


def span(gear: Part) -> None:
    pair = gear.sheet.pair
    module, angle = pair[MODULE], pair[PRESSURE_ANGLE]

    def over(teeth: Expr) -> Expr:
        arcs = PI * (teeth - 0.5) + 2 * gear[SHIFT] * tan(angle) + gear[TEETH] * inv(pair[TRANSVERSE_ANGLE])
        return module * arcs * cos(angle)

    conditions = []
    if gear.typed("span.length") is None:
        length = gear.step(SPAN, over(gear.given_or(SPAN_TEETH, lambda: _recommended_teeth(gear), "span.teeth")))
    else:
        length = gear.read(SPAN, "span.length")
        fitting = np.maximum(1, np.rint((length.value - over(Constant(0)).value) / (PI * module * cos(angle)).value))
        computed = gear.step(COMPUTED_SPAN, over(gear.read(SPAN_TEETH, "span.teeth", fitting)))
        gap = absolute(length - computed)
        figures = {
            "given": length,
            "computed": computed,
            "nearest": over(Constant(fitting)),
            "fitting": int(np.max(np.nan_to_num(fitting))),
        }
        gear.require(gap <= WRONG_SPAN * module, "span.length", NOT_THIS_SPAN, **figures)
        conditions.append(warn_unless(gap <= AGREEMENT * module, SPAN_DIFFERS, computed=computed))
    gear.require(
        gear[SPAN_TEETH] < gear[TEETH], "span.teeth", TOO_MANY_TEETH, given=gear[SPAN_TEETH], teeth=gear[TEETH]
    )

    touch = gear.step(SPAN_CURVATURE, 0.5 * length * pair.cos_of(BASE_HELIX))
    near, far = (TIP_CURVATURE, LOWEST_POINT) if gear.internal else (LOWEST_POINT, TIP_CURVATURE)
    conditions += [warn_unless(touch > gear[near], MORE_TEETH), warn_unless(touch < gear[far], FEWER_TEETH)]
    if gear.sheet.helical:
        conditions.append(warn_unless(gear[FACE_WIDTH] > length * sin(pair[BASE_HELIX]), NARROW_FACE))
    gear.check(SPAN_IS_SOUND, *conditions)


def _recommended_teeth(gear: Part) -> Expr:
    """The number that puts the anvils nearest to mid-depth."""
    pair, teeth, shift, base = gear.sheet.pair, gear[TEETH], gear[SHIFT], gear[BASE]
    middle = gear.step(MID_ANGLE, acos(base / at_least(gear[REFERENCE] + 2 * shift * pair[MODULE], base)))
    roll = tan(middle) / pair.cos_of(BASE_HELIX) ** 2 - 2 * shift * tan(pair[PRESSURE_ANGLE]) / teeth
    exact = gear.step(EXACT_SPAN_TEETH, teeth / PI * (roll - inv(pair[TRANSVERSE_ANGLE])) + 0.5)
    return at_least(floor(exact + 0.5), 1)


def chord(gear: Part) -> None:
    angle = gear.sheet.pair[PRESSURE_ANGLE]
    length = gear.step(CHORD, gear[THICKNESS] * cos(angle) ** 2)
    addendum = gear[REFERENCE] - gear[TIP] if gear.internal else gear[TIP] - gear[REFERENCE]
    height = 0.5 * (addendum - length * tan(angle))
    if gear.sheet.on_arrays or height.value > 0:  # otherwise the chord lies above the tip
        gear.step(CHORD_HEIGHT, height)


def pins(gear: Part) -> None:
    """A pin of the usual size is left out where it does not suit the teeth; the case's own is checked."""
    sheet, pair = gear.sheet, gear.sheet.pair
    module, teeth, base = pair[MODULE], gear[TEETH], gear[BASE]
    usual = np.round(PIN_MODULES[gear.internal] * module.value, 6)
    given = gear.typed("pin_diameter") is not None

    def seat(pin: Expr) -> Expr:
        size, gap = (
            pin / (module * teeth * cos(pair[PRESSURE_ANGLE])),
            (PI * module - gear[THICKNESS]) / (module * teeth),
        )
        rest = inv(pair[TRANSVERSE_ANGLE])
        return arcinv(rest + gap - size if gear.internal else rest + size - gap)

    def size(pin: Expr, angle: Expr) -> Expr:
        even = equal(teeth / 2, floor(teeth / 2))
        centres = base * choose(even, ONE, cos(degrees(90) / teeth)) / cos(angle)
        return centres - pin if gear.internal else centres + pin

    def conditions(pin: Expr, angle: Expr) -> list[Condition]:
        offset, centre = pin * pair.cos_of(BASE_HELIX), base / cos(angle)
        if gear.internal:
            stands, touches = centre - pin < gear[TIP], 0.5 * (base * tan(angle) + offset) > gear[TIP_CURVATURE]
        else:
            stands, touches = centre + pin > gear[TIP], 0.5 * (base * tan(angle) - offset) < gear[TIP_CURVATURE]
        return [warn_unless(stands, LARGER_PIN), warn_unless(touches, SMALLER_PIN)]

    if not (
        given or sheet.on_arrays or all(c.comparison.holds for c in conditions(Constant(usual), seat(Constant(usual))))
    ):
        return
    pin = gear.read(PIN, default=usual)
    angle = seat(pin)
    if given:
        gear.require((angle < degrees(70)).holds, "pin_diameter", PIN_DOES_NOT_FIT, given=pin, usual=usual)
        sheet.stop_if_refused()
    angle = gear.step(PIN_ANGLE, angle)
    gear.step(OVER_PINS, size(pin, angle))
    if given:
        gear.check(PINS_ARE_SOUND, *conditions(pin, angle))
