"""Rules that tie the blocks of a case together."""

import re
from collections.abc import Iterator

from gearreport.case.gears import SIGNS_LOST
from gearreport.case.model import Case, planets, reading, value_at
from gearreport.case.shapes import shape_at
from gearreport.common.language import Text, brief

Fault = tuple[str, Text, Text]  # field, cause, remedy

_GEARS = ("pair.pinion", "pair.wheel")
_CYLINDRICAL_BLOCKS = ("planetary", "crowning", "overlap", "contact", "carrier", "strength")
_CYLINDRICAL_FIELDS = (
    *(f"pair.{name}" for name in ("center_distance", "tip_shortening", "rack", "limits")),
    *(f"{gear}.{name}" for gear in _GEARS for name in ("span", "tip_diameter", "pin_diameter")),
)
_REFUSED = {
    "external": ("pair.shaft_angle",),
    "internal": ("pair.shaft_angle", "planetary", "crowning", "carrier", "strength"),
    "bevel": _CYLINDRICAL_BLOCKS + _CYLINDRICAL_FIELDS,
}
_NEEDS = {
    "crowning": tuple(f"{gear}.span.lower" for gear in _GEARS),
    "contact": ("load.torque",),
    "strength": ("load.torque", "load.speed", "load.life", *(f"{gear}.material" for gear in _GEARS)),
    "planetary.tolerances": ("crowning",),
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
        if value_at(case, block) is not None and block not in refused:
            for path in needs:
                if value_at(case, path) is None:
                    cause = Text(
                        "поле не задано, а оно нужно для `{block}`", "the field is missing, and `{block}` needs it"
                    )
                    yield path, cause.format(block=block), Text("добавьте `{path}`", "add `{path}`").format(path=path)
    yield from _stage_errors(case)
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
    if tolerances and not (tolerances.pin_position or tolerances.tooth_thickness or tolerances.runout):
        yield (
            "planetary.tolerances",
            Text("все допуски равны нулю", "every tolerance is zero"),
            Text("задайте pin_position, tooth_thickness или runout", "give pin_position, tooth_thickness or runout"),
        )
    rule = case.crowning.rule if case.crowning else None
    lacking = {
        "two_plane": count != 3 and Text("ровно три сателлита", "exactly three planets"),
        "optimal": not case.contact and Text("блоки `load` и `contact`", "the `load` and `contact` blocks"),
        "float": not has_ring_backlash(case) and Text("данные planetary.ring.backlash", "planetary.ring.backlash"),
    }
    if rule and (needed := lacking.get(rule)):
        yield (
            "crowning.rule",
            Text("для правила {rule} нужны {needed}", "the rule {rule} needs {needed}").format(
                rule=rule, needed=needed
            ),
            Text("дополните данные или выберите другое правило", "add what is missing, or choose another rule"),
        )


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
    if crowning and crowning.edge_arm and abs(crowning.edge_arm - crowning.arm - width / 2) > width / 4:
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
