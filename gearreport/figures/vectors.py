"""Forces on a scheme: arrows in the plane of the paper, and the marks of those across it."""

import numpy as np

from gearreport.figures import plane
from gearreport.figures.drawing import Drawing, Label, Pen
from gearreport.figures.plane import turn
from gearreport.formula.quantity import Quantity, rounded
from gearreport.formula.symbols import runs

LENGTH = 15
MARK = 1.8  # radius


def _label(drawing: Drawing, force: Quantity) -> Label:
    """The size alone, since the arrow shows the sense."""
    size = rounded(abs(float(force)), force.own_decimals())
    return (
        runs(force.symbol)
        + drawing.words(" = ")
        + drawing.number(size)
        + drawing.words(" ")
        + drawing.words(force.unit.sign)
    )


def along(drawing: Drawing, point: complex, degrees: float, force: Quantity) -> None:
    """A negative force points the other way."""
    degrees += 180 * (float(force) < 0)
    tip = point + LENGTH * turn(degrees)
    drawing.arrow(point + MARK * turn(degrees), tip, Pen.THICK)
    drawing.beside(_label(drawing, force), tip, degrees, degrees + 45, degrees - 45)


def across(drawing: Drawing, point: complex, force: Quantity, leader: float, *, towards_us: bool) -> None:
    drawing.line(plane.arc(point, MARK), Pen.FINE)
    if towards_us:
        drawing.dot(point, 0.6)
    else:
        for degrees in (45, 135):
            drawing.line(point + MARK * turn(degrees) * np.array([-1, 1]), Pen.FINE)
    drawing.leader(_label(drawing, force), point + MARK * turn(leader), leader, 8)
