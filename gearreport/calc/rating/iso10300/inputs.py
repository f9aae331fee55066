"""What the method takes from the case, and the materials and loads that it holds for."""

import re

from gearreport.calc.rating.gost21354 import tables
from gearreport.calc.rating.gost21354.words.materials import NOT_GIVEN, OR_INSTEAD
from gearreport.calc.rating.iso10300.words import inputs as words
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.case import numbers
from gearreport.case.model import as_typed, leaves
from gearreport.case.rules import is_steel
from gearreport.common.language import same
from gearreport.formula.checks import Remark, Status, warn_unless
from gearreport.formula.quantity import Origin, Quantity, Term

RZ_PER_RA = 6  # in ISO
CASE_HARDENED = ("carburized", "nitrocarburized")
_OF_THE_RATING = re.compile(r"(iso10300|lubricant)\.|.*\.(material\.|single_pitch|root_radius|thickness\.lower)")


def results(sheet: Worksheet) -> Part:
    return sheet.part("iso10300", "iso10300.factors")


def of_gear(gear: Part) -> Part:
    return gear.under("iso10300", "iso10300.factors")


def roughness(gear: Part, term: Term, name: str, default: float) -> Quantity:
    """Rz. The case keeps it as Ra, so only the typed text tells which was meant."""
    path, mean = f"material.{name}", gear.assume(f"material.{name}")
    is_rz = numbers.is_rz(as_typed(gear.sheet.case, f"{gear.field}.{path}"))
    if not gear.has(path):
        return of_gear(gear).state(words.found(term, words.BY_DEFAULT), default, Origin.TABLE)
    value, how = (numbers.RZ_PER_RA * mean, words.AS_GIVEN) if is_rz else (RZ_PER_RA * mean, words.FROM_RA)
    return of_gear(gear).state(words.found(term, how), round(value, 6), Origin.TABLE)


def ask_for_what_is_missing(sheet: Worksheet) -> None:
    for gear in sheet.gears:
        own = of_gear(gear)
        for name in (words.CONTACT_LIMIT.key, words.BENDING_LIMIT.key):
            own.require(own.has(name), name, NOT_GIVEN, path=same(f"{own.field}.{name}"), other=same(""))
        material = gear.typed("material")
        gear.require(material is None or is_steel(material), "material.elastic_modulus", words.NO_STEEL)
    name, factors = words.PITCH_TOLERANCE.key, results(sheet)
    sheet.pinion.require(
        any(gear.has(name) for gear in sheet.gears) or (factors.has("k_v") and factors.has("k_h_alpha")),
        name,
        NOT_GIVEN,
        path=same(f"{sheet.pinion.field}.{name}"),
        other=OR_INSTEAD.format(path="iso10300.factors.k_v, k_h_alpha"),
    )
    sheet.stop_if_refused()


def leave_unrated(sheet: Worksheet) -> None:
    """One warning says why, in place of one for each field."""
    sheet.used.update(path for path, _ in leaves(sheet.case) if _OF_THE_RATING.match(path))
    sheet.not_checked["strength"] = words.STRENGTH
    sheet.caveats.append(words.UNRATED)


def check_the_ranges(sheet: Worksheet) -> None:
    for gear in sheet.gears:
        own, treatment, hardness = of_gear(gear), gear.typed("material.treatment"), gear.typed("material.hardness")
        is_soft = hardness and (tables.converted(hardness, "HRC") or 0) < tables.TREATMENTS["carburized"].hardness[0]
        is_other = is_soft or treatment not in (None, *CASE_HARDENED)
        own.check(
            words.IS_CASE_HARDENED,
            warn_unless(own[words.CONTACT_LIMIT] >= 1200, words.OTHER_STEEL),
            remark=Remark(Status.WARN, words.OTHER_STEEL) if is_other else None,
        )
    if sheet.case.pair.driving_flank in ("convex", "both"):
        results(sheet).warn(words.ONE_WAY, words.OTHER_FLANK)
