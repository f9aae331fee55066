"""How far the sun can really float: each planet turns only within the backlash of its mesh with the ring."""

import numpy as np
from numpy.typing import NDArray

from gearreport.calc.geometry import backlash
from gearreport.calc.geometry.position import WORKING_ANGLE
from gearreport.calc.geometry.rack import BASE_HELIX, FACE_WIDTH
from gearreport.calc.stage.assembly import ring_mesh
from gearreport.calc.stage.tight_mesh import APPROACH, ARM
from gearreport.calc.worksheet.sheet import Refusal, Worksheet
from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.expression import Expr
from gearreport.formula.functions import cos, sin, tan
from gearreport.formula.quantity import Origin, Term
from gearreport.formula.units import DEGREE, MM

RING_BACKLASH = Term(
    "backlash", "j_3", MM, "боковой зазор в зацеплении с коронным колесом", "backlash of the ring’s mesh"
)
PLAY = Term("play", "j_Σ", MM, "суммарный окружной люфт", "total circumferential play", OWN)
SHIFT_X = Term(
    "x",
    "e_x",
    MM,
    "смещение оси солнечной шестерни в сторону первого сателлита",
    "displacement of the sun towards the first planet",
)
SHIFT_Y = Term(
    "y", "e_y", MM, "смещение оси в перпендикулярном направлении", "displacement of the sun at right angles to that"
)
PLANET_ANGLE = Term(
    "planet", "θ_k", DEGREE, "угловое положение любого из сателлитов", "angular position of any planet", OWN
)
OTHER_ANGLE = Term(
    "other", "θ_i", DEGREE, "угловое положение любого другого сателлита", "angular position of any other planet", OWN
)
FARTHEST = Term("max_displacement", "e_{max}", MM, "наибольшее смещение оси", "greatest displacement of the axis", OWN)
ALONG_NORMAL = Term(
    "normal_displacement",
    "e_n",
    MM,
    "наибольшая проекция смещения на линию зацепления",
    "greatest displacement along a line of action",
    OWN,
)
RELIEF = Term(
    "crowning", "ΔS_e", MM, "бочкообразность по многоугольнику смещений", "crowning by the float polygon", OWN
)

RING_JAMS = Refusal.plain(
    Text("в зацеплении с коронным колесом нет бокового зазора", "the ring’s mesh has no backlash"),
    Text(
        "проверьте отклонения коронного колеса: у внутренних зубьев они положительны",
        "check the ring’s deviations: those of internal teeth are positive",
    ),
)


def calculate(sheet: Worksheet) -> None:
    polygon, crowning, working = sheet.part("float"), sheet.part("crowning"), sheet.pair[WORKING_ANGLE]
    approach = crowning[APPROACH]
    given = sheet.ring.typed("backlash") is not None
    gap = sheet.ring.read(RING_BACKLASH) if given else ring_mesh(sheet).part[backlash.GREATEST]
    sheet.ring.require(gap >= 0, "span", RING_JAMS)
    sheet.stop_if_refused()
    play = polygon.step(PLAY, 2 * approach * tan(working) + gap / (cos(working) * sheet.pair.cos_of(BASE_HELIX)))

    # Both bounds are linear in the displacement, so unit displacements give their coefficients.
    x, y = polygon.variable(SHIFT_X, np.array([[1.0], [0.0]])), polygon.variable(SHIFT_Y, np.array([[0.0], [1.0]]))
    angles = 360 * np.arange(sheet.planets) / sheet.planets
    first, second = np.nonzero(~np.eye(sheet.planets, dtype=bool))
    planet, other = polygon.variable(PLANET_ANGLE, angles[first]), polygon.variable(OTHER_ANGLE, angles[second])

    def towards(angle: Expr) -> Expr:
        return x * cos(angle) + y * sin(angle)

    def across(angle: Expr) -> Expr:
        return y * cos(angle) - x * sin(angle)

    bounds = (
        towards(planet) <= approach,
        across(other) - across(planet) + (towards(other) + towards(planet)) * tan(working) <= play,
    )
    for name, bound in zip(("radial", "tangential"), bounds, strict=True):
        polygon.equation(name, bound)
    corners = _corners(
        np.hstack([bound.left.value for bound in bounds]).T,
        np.repeat([bound.right.value for bound in bounds], len(first)),
    )

    normals = np.radians(np.concatenate([angles + 90 - working.value, angles - 90 + working.value]))
    polygon.state(FARTHEST, np.hypot(*corners.T).max(), Origin.SOLVED)
    along = polygon.state(ALONG_NORMAL, np.abs(corners @ [np.cos(normals), np.sin(normals)]).max(), Origin.SOLVED)
    polygon.step(RELIEF, 0.5 * sheet.pinion[FACE_WIDTH] * along / crowning[ARM])
    sheet.drawings["float.corners"] = corners


def _corners(normals: NDArray[np.float64], limits: NDArray[np.float64]) -> NDArray[np.float64]:
    """The corners of the convex polygon normals·e ≤ limits, anticlockwise."""
    pairs = np.column_stack(np.triu_indices(len(limits), 1))
    pairs = pairs[np.abs(np.linalg.det(normals[pairs])) > 1e-9]
    crossings = np.linalg.solve(normals[pairs], limits[pairs][..., None])[..., 0]
    inside = crossings[np.all(crossings @ normals.T <= limits * (1 + 1e-9), axis=1)]
    corners: NDArray[np.float64] = inside[np.unique(np.round(inside, 8) + 0.0, axis=0, return_index=True)[1]]
    return corners[np.argsort(np.arctan2(corners[:, 1], corners[:, 0]))]
