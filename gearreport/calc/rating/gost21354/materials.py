"""Hardness and endurance limits of each gear, and the data that the case must supply."""

from gearreport.calc.rating.gost21354 import tables
from gearreport.calc.rating.gost21354.factors import factor, gear_factors, pair_factors
from gearreport.calc.rating.gost21354.words import materials as words
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.calc.worksheet.sources import ASTM_E140
from gearreport.case.gears import Material
from gearreport.case.notations import Hardness, Scale
from gearreport.common.language import Text
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import smallest
from gearreport.formula.quantity import Origin, Quantity, Term
from gearreport.formula.units import RATIO


def rated_gears(sheet: Worksheet) -> list[Part]:
    return [gear for gear in sheet.gears if gear.typed("material")]


def material(gear: Part) -> Material:
    found: Material = gear.typed("material")
    return found


def treatment(gear: Part) -> tables.Treatment:
    return tables.TREATMENTS[material(gear).treatment]


def is_hard(gear: Part) -> bool:
    return (tables.converted(material(gear).hardness, "HV") or 0) > tables.HARD_ABOVE


def both_hard(sheet: Worksheet) -> bool:
    return is_hard(sheet.pinion) and is_hard(sheet.wheel)


def softer(sheet: Worksheet) -> Part:
    return min(sheet.pinion, sheet.wheel, key=lambda gear: tables.converted(material(gear).hardness, "HV") or 0)


def fatigue_exponent(gear: Part) -> int:
    return 9 if treatment(gear).surface_hardened and not material(gear).ground_root else 6


def smoothness_grade(sheet: Worksheet) -> int | None:
    """The coarser of the two."""
    accuracies = (gear.typed("accuracy") for gear in (sheet.pinion, sheet.wheel))
    return max((accuracy.smoothness for accuracy in accuracies if accuracy), default=None)


def hardness(gear: Part, scale: Scale, *, core: bool = False) -> Quantity:
    part, given = gear_factors(gear), material(gear).core_hardness if core else material(gear).hardness
    assert isinstance(given, Hardness)
    name = Text("сердцевины", "core") if core else Text("поверхности зубьев", "flank")
    definition = Term(
        f"{'core_' * core}hardness_{scale.lower()}",
        f"H_{{{scale}{'c' * core}#}}",
        RATIO,
        f"средняя твёрдость {name.ru} {{of}} по шкале {scale}",
        f"mean {name.en} hardness {{of}} in {scale}",
        None if given.scale == scale else ASTM_E140,
    )
    return (
        part[definition] if definition in part else part.state(definition, tables.converted(given, scale), Origin.TABLE)
    )


def calculate(gear: Part) -> None:
    part, kind = gear_factors(gear), treatment(gear)
    factor(part, words.CONTACT_LIMIT, lambda: _contact_limit(gear))
    if not gear.internal:
        factor(part, words.BENDING_LIMIT, lambda: _bending_limit(gear))
    if kind.hardness:
        value, (low, high) = hardness(gear, kind.scale), kind.hardness
        part.check(
            words.HARDNESS_IN_RANGE,
            warn_unless(value >= low, words.HARDNESS_REMEDY),
            warn_unless(value <= high, words.HARDNESS_REMEDY),
        )


def _contact_limit(gear: Part) -> Expr | float:
    name = material(gear).treatment
    if name == "nitrided":
        return tables.NITRIDED_CONTACT_LIMIT
    value = hardness(gear, treatment(gear).scale)
    if name == "through_hardened":
        return smallest(17 * value + 200, 18 * value + 150)
    if name == "induction_hardened":
        return 17 * value + 200
    return 23 * value if treatment(gear).surface_hardened else 2 * value + 70


def _bending_limit(gear: Part) -> Expr | float:
    if material(gear).treatment == "nitrided":
        return 290 + 12 * hardness(gear, "HRC", core=True)
    return treatment(gear).bending_limit or 1.75 * hardness(gear, "HB")


def ask_for_what_is_missing(sheet: Worksheet) -> None:
    """Ask by name, and all at once, for each value that has no source and that this case needs."""
    strength, factors, pair = sheet.part("strength"), pair_factors(sheet), (sheet.pinion, sheet.wheel)

    def ask(part: Part, name: str, instead: str = "") -> None:
        other = Text(" или `{path}`", " or `{path}`").format(path=instead) if instead else Text("", "")
        path = f"{part.field}.{name}"
        part.require(part.typed(name) is not None, name, words.NOT_GIVEN, path=Text(path, path), other=other)

    def lacks(*names: str) -> bool:
        return any(factors.typed(name) is None for name in names)

    grade = smoothness_grade(sheet)
    if lacks("k_h_v", "k_f_v") and lacks("g0") and grade not in tables.PITCH_DIFFERENCE:
        ask(*((sheet.pinion, "accuracy", "strength.factors.g0") if grade is None else (factors, "g0")))
    if lacks("k_h_beta", "k_f_beta") and not sheet.case.contact and sheet.wheel.typed("tolerances.lead") is None:
        ask(sheet.pinion, "tolerances.lead", "strength.factors.k_h_beta, k_f_beta")
    for gear in pair if sheet.helical and lacks("k_h_alpha", "k_f_alpha") else ():
        ask(gear, "tolerances.base_pitch", "strength.factors.k_h_alpha, k_f_alpha")
    for gear in rated_gears(sheet):
        own, given = gear_factors(gear), material(gear)
        gear.require(
            tables.converted(given.hardness, treatment(gear).scale) is not None, "material.hardness", words.TOO_SOFT
        )
        if given.treatment == "nitrided" and given.core_hardness:
            gear.require(
                tables.converted(given.core_hardness, "HRC") is not None, "material.core_hardness", words.TOO_SOFT
            )
        if (
            strength.typed("peak_factor")
            and not gear.internal
            and not treatment(gear).surface_hardened
            and own.typed("sigma_hp_max") is None
        ):
            ask(gear, "material.yield_strength", f"{own.field}.sigma_hp_max")
        if gear.internal:
            continue
        if given.treatment == "nitrided" and own.typed("sigma_f_lim") is None:
            ask(gear, "material.core_hardness", f"{own.field}.sigma_f_lim")
        if strength.typed("duty") != "0" and fatigue_exponent(gear) == 9 and own.typed("y_n") is None:
            ask(own, "mu_f", f"{own.field}.y_n")
        if strength.typed("peak_factor"):
            ask(own, "sigma_fp_max")
    sheet.stop_if_refused()
