"""The rows of the «было / стало» tables."""

import re
from dataclasses import dataclass

from gearreport.calc.rating.gost21354.tables import TREATMENTS
from gearreport.calc.verdict.fields import name_of
from gearreport.common.language import Text, decimal, same
from gearreport.formula.checks import Status
from gearreport.formula.quantity import INPUTS, Quantity, padded
from gearreport.study.difference import Difference, as_typed, told_apart

DASH = same("—")


@dataclass(frozen=True)
class ChangeRow:
    name: Text
    quantity: Quantity | None
    sides: tuple[Text, ...]  # old and new


def change_rows(difference: Difference) -> tuple[list[ChangeRow], list[ChangeRow], list[ChangeRow]]:
    """Inputs, results and verdicts. The title block's fields are no part of the calculation, and are left out."""
    inputs = [_input(difference, path) for path in difference.inputs if not path.startswith(("document.", "assumed"))]
    listed = {row.quantity.key for row in inputs if row.quantity}
    results = []
    for key, sides in difference.values.items():
        quantity = difference.quantity(key)
        if quantity is None or (quantity.key == key and not (key in listed and quantity.origin in INPUTS)):
            name = quantity.name if quantity else same(key)
            results.append(ChangeRow(name, quantity, tuple(_number(side, quantity) for side in told_apart(*sides))))
    checks = [
        ChangeRow(
            next((sheet.checks[key].name for sheet in difference.sheets if key in sheet.checks), same(key)),
            None,
            tuple(Status[side["status"].upper()].verdict if side else DASH for side in sides),
        )
        for key, sides in difference.checks.items()
    ]
    return inputs, results, checks


def _input(difference: Difference, path: str) -> ChangeRow:
    sides = [as_typed(side) for side in difference.inputs[path]]
    if quantity := difference.input_at(path):
        decimals = max(quantity.term.decimals or 0, *(len(side.partition(".")[2]) for side in sides))
        return ChangeRow(
            quantity.name, quantity, tuple(_number(side and padded(side, decimals), quantity) for side in sides)
        )
    name = name_of(difference.sheets[0], path)
    return ChangeRow(name, None, tuple(map(_word, sides)))


def _number(digits: str, quantity: Quantity | None) -> Text:
    return decimal(digits.replace("-", "−") + "°" * bool(quantity and quantity.degrees)) if digits else DASH


def _word(text: str) -> Text:
    if re.fullmatch(r"[-\d.;/ ]*", text):
        return _number(text, None)
    return TREATMENTS[text].name if text in TREATMENTS else same(text)
