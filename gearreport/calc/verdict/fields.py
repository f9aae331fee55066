"""A field of the case as the note names it."""

from gearreport.calc.verdict.words import fields as words
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.common.language import Text
from gearreport.formula.quantity import NOBODY, owned


def name_of(sheet: Worksheet, path: str) -> Text:
    owner = next(
        (gear.owner for gear in (sheet.pinion, sheet.wheel, sheet.ring) if gear.name in path.split(".")), NOBODY
    )
    if ends := [end for end in words.NAMES if f".{path}".endswith(f".{end}")]:
        name = words.NAMES[max(ends, key=len)]
        return owned(name.ru, name.en, owner)
    return next((sheet[key].name for key, at in sheet.fields.items() if at == path), words.BY_PATH.format(path=path))
