"""Specific sliding at the roots, where it is greatest."""

from gearreport.calc.geometry.words.engagement import LOWEST_POINT
from gearreport.calc.geometry.words.position import GEAR_RATIO
from gearreport.calc.geometry.words.tooth import TIP_CURVATURE
from gearreport.calc.sizing.words.section import SLIDING
from gearreport.calc.worksheet.sheet import Mesh
from gearreport.formula.quantity import Quantity


def calculate(mesh: Mesh) -> tuple[Quantity, Quantity]:
    ratio, (first, second) = mesh.part[GEAR_RATIO], (mesh.flank(gear, "sizing") for gear in mesh.gears)
    return (
        first.step(SLIDING, 1 - mesh.second[TIP_CURVATURE] / (ratio * mesh.first_flank[LOWEST_POINT])),
        second.step(SLIDING, 1 - ratio * mesh.first[TIP_CURVATURE] / mesh.second[LOWEST_POINT]),
    )
