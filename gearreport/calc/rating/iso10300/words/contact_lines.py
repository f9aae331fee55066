"""The words of `../contact_lines.py`."""

from gearreport.calc.geometry.words.rack import BASE_HELIX
from gearreport.calc.rating.iso10300.words import like, term
from gearreport.formula.units import MM

WIDTH = term("effective_width", "b_{eff}", "эффективная ширина венца", "effective face width", MM)
OVERLAP_RATIO = term(
    "overlap_ratio", "ε_{vβ}", "осевое перекрытие на эффективной ширине", "overlap ratio on the effective width"
)
TOTAL_RATIO = term(
    "total_ratio", "ε_{vγ}", "полное перекрытие на эффективной ширине", "total contact ratio on the effective width"
)
BASE_SPIRAL = like(BASE_HELIX)
REACH = term(
    "farthest_line",
    "f_{max}",
    "наибольшее удаление контактной линии от середины",
    "greatest offset of a line of contact",
    MM,
)
PLACE = term(
    "line_offset",
    "f^*",
    "относительное удаление соседних контактных линий",
    "relative offset of the neighbouring lines",
)
MIDDLE_LINE = term(
    "contact_length", "l_{bm}", "длина средней контактной линии", "length of the middle line of contact", MM
)
OUTER_LINE = term("neighbour_length", "l_b", "длина соседней контактной линии", "length of a neighbouring line", MM)
Z_LS = term("z_ls", "Z_{LS}", "коэффициент распределения нагрузки по линиям", "load sharing factor")
CURVATURE = term("relative_curvature", "ρ_{rel}", "приведённый радиус кривизны", "relative radius of curvature", MM)
