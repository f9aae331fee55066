"""Rules that tie the blocks of a case together."""

import re
from collections.abc import Iterator

from gearreport.case.gears import SIGNS_LOST, Material
from gearreport.case.model import Case, crowning_rule, is_floating, is_typed, planets, reading, value_at
from gearreport.case.shapes import shape_at
from gearreport.common.language import Text, brief

Fault = tuple[str, Text, Text]  # field, cause, remedy

PLANET_ERRORS = ("pin_position", "tooth_thickness", "runout")
CENTRAL_ERRORS = ("sun_runout", "ring_runout", "coupling_offset")
STEEL_MODULI = (180_000, 230_000)  # MPa

_GEARS = ("pair.pinion", "pair.wheel")
_CYLINDRICAL_BLOCKS = ("planetary", "crowning", "overlap", "contact", "carrier", "strength")
_CYLINDRICAL_FIELDS = (
    *(f"pair.{name}" for name in ("center_distance", "tip_shortening", "rack", "limits")),
    *(f"{gear}.{name}" for gear in _GEARS for name in ("span", "tip_diameter", "pin_diameter")),
)
_REFUSED = {
    "external": ("pair.shaft_angle",),
    "internal": ("pair.shaft_angle", "planetary", "crowning.arm", "carrier", "strength"),
    "bevel": _CYLINDRICAL_BLOCKS + _CYLINDRICAL_FIELDS,
}
_NEEDS = {
    "crowning.arm": tuple(f"{gear}.span.lower" for gear in _GEARS),
    "contact": ("load.torque",),
    "strength": ("load.torque", "load.speed", "load.life", *(f"{gear}.material" for gear in _GEARS)),
    "planetary.tolerances": ("crowning.arm",),
}
_DESIGNATION = re.compile(r"([А-ЯЁ]{4}|\d{8})\.\d{6}\.\d{3,4}(-\d{2,3})? ?РР\d?")


def errors(case: Case) -> Iterator[Fault]:
    typed = reading(case).provenance.places
    refused = [path for path in _REFUSED[case.pair.kind] if path in typed and value_at(case, path) is not None]
    for path in refused:
        cause = Text(
            "`{path}` не применяется к передаче вида {kind}", "`{path}` does not apply to a pair of kind {kind}"
        )
        yield path, cause.format(path=path, kind=case.pair.kind), Text("удалите это поле", "remove it")
    for block, needs in _NEEDS.items():
        if value_at(case, block) is not None and not {block, block.partition(".")[0]} & set(refused):
            yield from (_missing(path, block) for path in needs if value_at(case, path) is None)
    yield from _material_errors(case) if case.strength and "strength" not in refused else ()
    yield from _stage_errors(case)
    yield from _rule_errors(case) if case.crowning and "crowning" not in refused else ()
    for at, path in enumerate(case.assumed):
        if shape_at(path) is None:
            cause = Text("поля `{path}` не существует", "there is no field `{path}`").format(path=path)
            yield (
                f"assumed.{at}",
                cause,
                Text("напишите полное имя, например load.torque", "write a full path, such as load.torque"),
            )
    numbers = [change.number for change in case.document.changes]
    if numbers != sorted(set(numbers)):
        cause = Text("номера изменений повторяются или убывают", "the numbers of the changes repeat or fall")
        yield "document.changes", cause, Text("перечислите изменения по порядку", "list the changes in order")


def _stage_errors(case: Case) -> Iterator[Fault]:
    count = planets(case)
    if case.carrier and count != 2:
        yield (
            "planetary.planets",
            Text(
                "сборное водило `carrier` несёт ровно два сателлита", "the built-up `carrier` holds exactly two planets"
            ),
            Text("задайте planets: 2 или удалите carrier", "set planets: 2, or remove carrier"),
        )
    tolerances = case.planetary and case.planetary.tolerances
    if tolerances and count == 2:
        yield (
            "planetary.tolerances",
            Text(
                "два сателлита не определяют положение солнечной шестерни", "two planets do not fix the sun's position"
            ),
            Text(
                "удалите этот блок или задайте не менее трёх сателлитов",
                "remove this block, or use three or more planets",
            ),
        )
    if tolerances and not any(getattr(tolerances, name) for name in (*PLANET_ERRORS, *CENTRAL_ERRORS)):
        yield (
            "planetary.tolerances",
            Text("все допуски равны нулю", "every tolerance is zero"),
            Text("задайте pin_position, tooth_thickness или runout", "give pin_position, tooth_thickness or runout"),
        )


def _rule_errors(case: Case) -> Iterator[Fault]:
    rule, arm = crowning_rule(case), not is_floating(case) and Text("плечо crowning.arm", "crowning.arm")
    torque = case.load.torque is None and Text("момент load.torque", "load.torque")
    if value_at(case, "crowning.value") and not is_typed(case, "crowning.rule"):
        return
    lacking = {
        "two_plane": arm or (planets(case) != 3 and Text("ровно три сателлита", "exactly three planets")),
        "float": arm
        or (not has_ring_backlash(case) and Text("зазор planetary.ring.backlash", "planetary.ring.backlash")),
        "optimal": torque,
        "recommended": torque,
    }
    if needed := lacking.get(rule, arm):
        cause = Text("для правила {rule} требуется задать {needed}", "the rule {rule} needs {needed}")
        remedy = Text(
            "дополните данные, выберите другое правило или задайте crowning.value без правила",
            "add what is missing, choose another rule, or give crowning.value and no rule",
        )
        if not is_typed(case, "crowning.rule"):
            cause = Text(
                "чтобы выбрать бочкообразность, требуется задать {needed}", "to choose a crowning takes {needed}"
            )
            remedy = Text("дополните данные или задайте crowning.value", "add what is missing, or give crowning.value")
        yield (
            "crowning.rule" if is_typed(case, "crowning.rule") else "crowning",
            cause.format(rule=rule, needed=needed),
            remedy,
        )


def is_steel(material: Material) -> bool:
    modulus = material.elastic_modulus
    return modulus is None or STEEL_MODULI[0] <= modulus <= STEEL_MODULI[1]


def _material_errors(case: Case) -> Iterator[Fault]:
    """A ring may go unrated, so its material need only be whole."""
    for gear in (*_GEARS, "planetary.ring"):
        material = value_at(case, f"{gear}.material")
        if material is None or (gear not in _GEARS and not (material.treatment or material.hardness)):
            continue
        if not is_steel(material):
            yield (
                f"{gear}.material.elastic_modulus",
                Text(
                    "это не сталь, а ГОСТ 21354 применим только к стали",
                    "this is no steel, and GOST 21354 rates only steel",
                ),
                Text(
                    "удалите блок strength; контактное давление даёт блок contact",
                    "remove the strength block; the contact block gives the pressure",
                ),
            )
            continue
        for name in ("treatment", "hardness"):
            if getattr(material, name) is None:
                yield _missing(f"{gear}.material.{name}", "strength")


def _missing(path: str, block: str) -> Fault:
    cause = Text("поле не задано, а оно нужно для `{block}`", "the field is missing, and `{block}` needs it")
    return path, cause.format(block=block), Text("добавьте `{path}`", "add `{path}`").format(path=path)


def has_ring_backlash(case: Case) -> bool:
    ring = case.planetary.ring if case.planetary else None
    return ring is not None and (
        ring.backlash is not None or (ring.span.upper is not None and case.pair.wheel.span.lower is not None)
    )


def warnings(case: Case) -> Iterator[Fault]:
    for gear in _GEARS[: 1 if case.pair.kind == "internal" else 2]:
        for name in ("lower", "upper"):
            if (value_at(case, f"{gear}.span.{name}") or 0) > 0:
                cause = Text(
                    "знак отклонения положительный: зуб толще номинального",
                    "the sign is positive: the tooth is thicker than nominal",
                )
                yield f"{gear}.span.{name}", cause, SIGNS_LOST
    for gear in ("pair.wheel", "planetary.ring")[case.pair.kind != "internal" :]:
        if (value_at(case, f"{gear}.span.lower") or 0) < 0:
            yield (
                f"{gear}.span.lower",
                Text(
                    "знак отклонения отрицательный: внутренний зуб толще номинального",
                    "the sign is negative: the internal tooth is thicker than nominal",
                ),
                Text(
                    "при утонении внутренних зубьев длина общей нормали растёт; проверьте знаки",
                    "thinner internal teeth have a longer span; check the signs",
                ),
            )
    crowning, width = case.crowning, case.pair.pinion.face_width
    if (
        crowning
        and crowning.arm
        and crowning.edge_arm
        and abs(crowning.edge_arm - crowning.arm - width / 2) > width / 4
    ):
        cause = Text(
            "по плечу и ширине венца дальний торец должен лежать около {usual} мм",
            "by the arm and the face width, the far end should lie near {usual} mm",
        )
        remedy = Text("проверьте arm и edge_arm или удалите edge_arm", "check arm and edge_arm, or leave edge_arm out")
        yield "crowning.edge_arm", cause.format(usual=brief(crowning.arm + width / 2)), remedy
    if 0 < case.pair.helix_angle < 1:
        yield (
            "pair.helix_angle",
            Text("угол меньше градуса похож на радианы", "an angle under one degree looks like radians"),
            Text("углы задают в градусах", "angles are given in degrees"),
        )
    designation = case.document.designation
    if designation and case.document.language == "ru" and not _DESIGNATION.fullmatch(designation):
        cause = (
            Text(
                "в обозначении есть латинские буквы, похожие на русские",
                "the designation holds Latin look-alike letters",
            )
            if re.search("[ABCEHKMOPTX]", designation)
            else Text("обозначение не по образцу ГОСТ Р 2.201", "the designation does not follow GOST R 2.201")
        )
        yield (
            "document.designation",
            cause,
            Text("образец, русскими буквами: АБВГ.721322.001 РР", "the pattern, in Cyrillic: АБВГ.721322.001 РР"),
        )
