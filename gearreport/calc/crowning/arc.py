"""The shape of a crowned lead."""

from gearreport.formula.expression import Expr


def relief_at(position: Expr, crowning: Expr, width: Expr) -> Expr:
    """The parabola that stands for the crowning's arc; they differ by less than ΔS³/b²."""
    return crowning * (2 * position / width) ** 2
