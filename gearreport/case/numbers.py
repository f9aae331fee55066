"""Numbers and angles as engineers type them."""

import re
from dataclasses import dataclass
from decimal import Decimal

from gearreport.case.invalid import Invalid, quoted
from gearreport.common.language import Text

_SIGNS = str.maketrans(dict.fromkeys("−–—‒‑‐", "-") | dict.fromkeys("\u00a0\u202f\u2009\u2007", " "))
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>(?:[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)"
    r"(?:[eEеЕ](?P<e>[-+]?[0-9]{1,3})"
    r"| ?[·⋅*×xх] ?10(?:(?:\^|\*\*)(?P<caret>[-+]?[0-9]{1,3})|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3})))?"
    r" ?(?P<unit>.*)",
    re.DOTALL,
)
_PART = r"([0-9]{1,3}(?:[.,][0-9]+)?) ?"
_SEXAGESIMAL = re.compile(rf"([-+]?)(?:([0-9]{{1,3}}) ?[°º˚] ?)?(?:{_PART}['′’´`] ?)?(?:{_PART}(?:[\"″”]|''|′′|’’))?")
LONGEST = 60


@dataclass(frozen=True)
class Kind:
    """A kind of quantity: its fixed unit, and the spellings of units with their factors."""

    unit: Text
    factors: dict[str, Decimal]


def _kind(ru: str, en: str, spellings: dict[str, str]) -> Kind:
    return Kind(Text(ru, en), {name: Decimal(factor) for factor, names in spellings.items() for name in names.split()})


PLAIN = _kind("без единицы", "no unit", {})
SHARE = _kind("доля или %", "a share, or %", {"0.01": "%"})
LENGTH = _kind("мм", "mm", {"1": "мм mm", "0.001": "мкм µm μm um мк", "10": "см cm", "1000": "м m"})
ROUGHNESS = _kind("мкм", "µm", {"1": "мкм µm μm um"})
ANGLE = _kind("градусы", "degrees", {"1": "° º ˚ град градусов градуса deg degrees", "57.29577951308232": "рад rad"})
TORQUE = _kind("Н·м", "N·m", {"1": "нм nm hм", "1000": "кнм knm", "0.001": "нмм nmm", "9.80665": "кгсм kgfm"})
SPEED = _kind("об/мин", "rpm", {"1": "об/мин rpm r/min 1/мин 1/min мин-1 min-1", "60": "об/с 1/с 1/s с-1 s-1"})
STRESS = _kind("МПа", "MPa", {"1": "мпа mpa н/мм2 n/mm2", "1000": "гпа gpa", "9.80665": "кгс/мм2"})
TIME = _kind("ч", "h", {"1": "ч час часа часов h hour hours", "1000": "тысч"})
LEVEL = _kind("дБ", "dB", {"1": "дб db"})
FREQUENCY = _kind("Гц", "Hz", {"1": "гц hz", "1000": "k к кгц khz"})
STIFFNESS = _kind("Н/(мм·мкм)", "N/(mm·µm)", {"1": "н/(мммкм) n/(mmµm) n/(mmμm) n/(mmum)"})


def parse_number(typed: str, kind: Kind = PLAIN) -> float:
    """The number in the kind's fixed unit. Decimal arithmetic keeps -180 µm exactly -0.18 mm."""
    text = " ".join(typed.translate(_SIGNS).split())
    if kind is ANGLE and (angle := _sexagesimal(text)) is not None:
        return angle
    match = _NUMBER.fullmatch(text) if len(text) <= LONGEST else None
    if not match or (re.match(r"[0-9.,:/+\-_^]", match["unit"]) and _unit_key(match["unit"]) not in kind.factors):
        example = Text("16,25 или 16°15'", "16.25 or 16°15'") if kind is ANGLE else Text("0,71", "0.71")
        raise Invalid(
            Text("{text} — не число", "{text} is not a number").format(text=quoted(typed)),
            Text("напишите одно число, например {example}", "write one number, such as {example}").format(
                example=example
            ),
        )
    factor = kind.factors.get(_unit_key(match["unit"])) if match["unit"] else Decimal(1)
    if factor is None:
        raise Invalid(
            Text("единица {unit} здесь не подходит", "the unit {unit} does not fit here").format(
                unit=quoted(match["unit"])
            ),
            Text("единица этого поля: {unit}", "this field takes: {unit}").format(unit=kind.unit),
        )
    if kind in (TORQUE, SPEED, TIME, STRESS) and re.fullmatch(r"[1-9][0-9]{0,2},[0-9]00", text):
        raise Invalid(
            Text(
                "в {text} запятая может отделять и дробную часть, и тысячи",
                "the comma in {text} may mark decimals or thousands",
            ).format(text=quoted(typed)),
            Text("напишите {whole} или {small}", "write {whole} or {small}").format(
                whole=text.replace(",", ""), small=text.rstrip("0").rstrip(",")
            ),
        )
    exponent = match["e"] or match["caret"] or (match["raised"] or "0").translate(_SUPERSCRIPTS)
    digits = match["digits"].replace(" ", "").replace(",", ".")
    value = float(Decimal(f"{match['sign']}{digits}e{exponent}") * factor) + 0.0
    if value and not 1e-12 <= abs(value) <= 1e15:
        raise Invalid(
            Text("число {text} вне всяких разумных пределов", "{text} is beyond any sensible range").format(
                text=quoted(typed)
            ),
            Text("проверьте порядок числа", "check the exponent"),
        )
    return value


def _unit_key(unit: str) -> str:
    return re.sub(r"[ ·⋅*×.^]", "", unit.lower().translate(_SUPERSCRIPTS)).replace("n-m", "nm")


def _sexagesimal(text: str) -> float | None:
    match = _SEXAGESIMAL.fullmatch(text)
    if not match or not (match[3] or match[4]):
        return None
    whole, minutes, seconds = (Decimal((part or "0").replace(",", ".")) for part in match.groups()[1:])
    if minutes >= 60 or seconds >= 60:
        raise Invalid(
            Text("в {text} минут или секунд не меньше 60", "{text} has 60 or more minutes or seconds").format(
                text=quoted(text)
            ),
            Text("сверьте угол с чертежом", "check the angle against the drawing"),
        )
    return float(whole + (minutes * 60 + seconds) / 3600) * (-1 if match[1] == "-" else 1) + 0.0
