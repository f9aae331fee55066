"""What the parts of the strength check share."""

from collections.abc import Callable
from dataclasses import replace

from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.formula.expression import Expr, Value
from gearreport.formula.quantity import Origin, Quantity, Term


def pair_factors(sheet: Worksheet) -> Part:
    return sheet.part("strength", "strength.factors")


def gear_factors(gear: Part) -> Part:
    return gear.under("strength", "strength.factors")


def factor(part: Part, definition: Term, rule: Callable[[], Expr | Value]) -> Quantity:
    """The case's own value; otherwise the rule's, which is a formula or a number from a table."""
    if definition in part:
        return part[definition]
    if part.typed(definition.key) is not None:
        return part.read(definition)
    return worked(part, definition, rule())


def worked(part: Part, definition: Term, result: Expr | Value) -> Quantity:
    if isinstance(result, Expr) and any(isinstance(node, Quantity) for node in result.nodes()):
        return part.step(definition, result)
    value = result.value if isinstance(result, Expr) else result
    return part.state(replace(definition, decimals=None), value, Origin.TABLE)
