"""The line of derivation that goes with a formula of ours, since no source can be cited for it."""

import re

from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.quantity import INPUTS, Quantity
from gearreport.note.words import derivations_of_load, derivations_of_shape

_BY_KEY = [(re.compile(pattern), text) for pattern, text in (*derivations_of_shape.LINES, *derivations_of_load.LINES)]


def derivation(quantity: Quantity) -> Text | None:
    """The first line whose pattern fits the key. None too where the section's own text derives the formula."""
    if quantity.term.source is not OWN or quantity.origin in INPUTS:
        return None
    if quantity.term.how and not quantity.formula:  # its row says it all
        return None
    if quantity.term.derivation:
        return quantity.term.derivation
    return next((text for pattern, text in _BY_KEY if pattern.fullmatch(quantity.key)), None)
