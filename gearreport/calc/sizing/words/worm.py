"""The words of `../worm.py`."""

from gearreport.calc.worksheet.sources import COURSE_BOOKS
from gearreport.formula.quantity import Term
from gearreport.formula.units import MM

DISTANCE = Term(
    "center_distance", "a′_w", MM, "ориентировочное межосевое расстояние", "first centre distance", COURSE_BOOKS, 1
)
MODULE = Term("module", "m′", MM, "ориентировочный модуль", "first module", COURSE_BOOKS, 2)
