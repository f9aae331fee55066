"""A finished drawing as SVG. Paths of one pen are merged, and text stays text."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np

from gearreport.figures.drawing import ASCENT, DESCENT, LETTER_SIZE, Drawing, PlacedLabel
from gearreport.figures.plane import Points
from gearreport.figures.typefaces import FAMILIES, SCRIPT_SHIFT, SCRIPT_SIZE

MARGIN = 0.6 + 0.6j


def render(drawing: Drawing) -> tuple[str, float, float]:
    """The SVG, with one unit to a millimetre, and its width and height."""
    low, high = drawing.finish()
    size = np.round(high - low + 2 * MARGIN, 2)
    top_left = low - MARGIN + size.imag * 1j
    frame = {"width": f"{size.real}mm", "height": f"{size.imag}mm", "viewBox": f"0 0 {size.real} {size.imag}"}
    style = {"font-family": FAMILIES, "font-size": str(LETTER_SIZE), "stroke-linejoin": "round"}
    picture = Element("svg", {"xmlns": "http://www.w3.org/2000/svg"} | frame | style)
    for grey, outlines in drawing.fills:
        _draw(picture, outlines, top_left, {"fill": "#" + f"{round(255 * grey):02x}" * 3})
    for pen, paths in drawing.lines.items():
        _draw(picture, paths, top_left, _stroke(*pen.value))
    _draw(picture, drawing.solids, top_left, {})
    for label in drawing.labels:
        _write(picture, drawing, label, top_left)
    return tostring(picture, encoding="unicode"), size.real, size.imag


def _stroke(width: float, dashes: Sequence[float] = ()) -> dict[str, str]:
    ends = {"stroke-dasharray": " ".join(map(str, dashes))} if dashes else {"stroke-linecap": "round"}
    return {"fill": "none", "stroke": "#000", "stroke-width": str(width)} | ends


def _place(point: complex, top_left: complex) -> tuple[str, str]:
    return f"{round(point.real - top_left.real, 2):g}", f"{round(top_left.imag - point.imag, 2):g}"


def _draw(picture: Element, paths: Sequence[Points], top_left: complex, paint: dict[str, str]) -> None:
    placed = (np.round(np.conj(path - top_left), 2).tolist() for path in map(np.asarray, paths) if len(path))
    if outline := " ".join("M " + " L ".join([f"{at.real:g} {at.imag:g}" for at in points]) for points in placed):
        SubElement(picture, "path", {"d": outline} | paint)


def _write(picture: Element, drawing: Drawing, label: PlacedLabel, top_left: complex) -> None:
    """Each run is set where the note's own metrics put it, so that browsers and the PDF agree with the boxes."""
    corner, way = (label.box[0] + ASCENT, 1j) if label.upright else (label.box[0] + DESCENT * 1j, 1)
    for run, start in zip(label.runs, drawing.fonts.set_runs(label.runs)[0], strict=True):
        x, y = _place(corner + way * LETTER_SIZE * complex(start, SCRIPT_SHIFT[run.level]), top_left)
        attributes = {"transform": f"translate({x} {y}) rotate(-90)"} if label.upright else {"x": x, "y": y}
        if run.italic:
            attributes["font-style"] = "italic"
        if run.level != "base":
            attributes["font-size"] = f"{LETTER_SIZE * SCRIPT_SIZE:.2f}"
        SubElement(picture, "text", attributes).text = run.text.replace(" ", "\u00a0")
