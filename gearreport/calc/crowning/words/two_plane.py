"""The words of `../two_plane.py`."""

from gearreport.calc.worksheet.sheet import Refusal
from gearreport.calc.worksheet.sources import OWN, TWO_PLANE
from gearreport.common.language import Text
from gearreport.formula.quantity import Term
from gearreport.formula.units import DEGREE, MM, RADIAN, RATIO

EDGE_ARM = Term(
    "edge_arm",
    "L_1",
    MM,
    "расстояние от точки поворота до дальнего торца",
    "distance from the swing point to the far face end",
    OWN,
)
END_SHIFT = Term(
    "end_shift", "Δa_T", MM, "смещение оси на дальнем торце", "shift of the axis at the far face end", TWO_PLANE
)
RADIAL_RELIEF = Term(
    "s1",
    "ΔS_I",
    MM,
    "бочкообразность для наклона в плоскости осей",
    "crowning for the tilt in the plane of the axes",
    TWO_PLANE,
)
TRIANGLE_ANGLE = Term("phi", "φ", DEGREE, "угол в треугольнике центров", "angle in the triangle of centres", TWO_PLANE)
LATERAL_SHIFT = Term(
    "delta2",
    "δ_2",
    MM,
    "смещение оси в перпендикулярной плоскости",
    "shift of the axis in the perpendicular plane",
    TWO_PLANE,
)
LATERAL_TILT = Term(
    "gamma2",
    "γ_{II}",
    RADIAN,
    "угол наклона в перпендикулярной плоскости",
    "tilt in the perpendicular plane",
    TWO_PLANE,
)
LATERAL_RELIEF = Term(
    "s2",
    "ΔS_{II}",
    MM,
    "бочкообразность для наклона в перпендикулярной плоскости",
    "crowning for the tilt in the perpendicular plane",
    TWO_PLANE,
)
TOTAL = Term(
    "total",
    "ΔS_Σ",
    MM,
    "суммарная бочкообразность по методу двух плоскостей",
    "total crowning by the two-plane method",
    TWO_PLANE,
)
DISPLACEMENT = Term("displacement", "δ_Σ", MM, "полное смещение оси", "whole displacement of the axis", OWN)
EXCESS = Term(
    "excess", "k_S", RATIO, "отношение результатов двух методов", "ratio of the two methods’ results", OWN, decimals=1
)

EDGE_INSIDE = Refusal(
    Text("дальний торец не дальше середины венца", "the far end is not beyond mid-face"),
    Text(
        "дальний торец ({given} мм) должен быть дальше от точки поворота, чем середина венца ({arm} мм)",
        "the far face end ({given} mm) must lie beyond mid-face ({arm} mm)",
    ),
    Text(
        "исправьте edge_arm или удалите его: по умолчанию это {usual} мм",
        "correct edge_arm, or leave it out to get {usual} mm",
    ),
)
FALLS_THROUGH = Refusal.plain(
    Text(
        "зазоры так велики, что солнечная шестерня пройдёт между сателлитами",
        "the backlash would let the sun pass between two planets",
    ),
    Text("проверьте межосевое расстояние и отклонения", "check the centre distance and the deviations"),
)
