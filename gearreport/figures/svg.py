"""A finished drawing as SVG, through matplotlib. Paths of one pen are merged, and text stays text."""

import io
import re
from collections.abc import Sequence

import matplotlib
import numpy as np
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from gearreport.figures.drawing import ASCENT, DESCENT, LETTER_SIZE, Drawing, PlacedLabel
from gearreport.figures.plane import Points
from gearreport.figures.typefaces import FAMILIES, SCRIPT_SHIFT, SCRIPT_SIZE

MARGIN = 0.6 + 0.6j
_SETTINGS = {"path.simplify": False, "path.snap": False, "path.sketch": None, "svg.hashsalt": "gearreport"}


def render(drawing: Drawing) -> tuple[str, float, float]:
    """The SVG, with one unit to a millimetre, and its width and height."""
    low, high = drawing.finish()
    origin, size = low - MARGIN, np.round(high - low + 2 * MARGIN, 2)
    output = io.StringIO()
    with matplotlib.rc_context(_SETTINGS):  # type: ignore[arg-type]
        renderer = RendererSVG(
            size.real, size.imag, output, metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))
        )
        renderer.writer.flush()
        start = output.tell()
        for grey, outlines in drawing.fills:
            _draw(renderer, outlines, origin, grey=grey)
        for pen, paths in drawing.lines.items():
            _draw(renderer, paths, origin, *pen.value)
        _draw(renderer, drawing.solids, origin, grey=0)
        for label in drawing.labels:
            _write(renderer, drawing, label, origin, size.imag)
        renderer.writer.flush()
    body = re.sub(r"\s*\n\s*", " ", output.getvalue()[start:])
    frame = f'width="{size.real}mm" height="{size.imag}mm" viewBox="0 0 {size.real} {size.imag}"'
    style = f'font-family="{FAMILIES}" font-size="{LETTER_SIZE}" stroke-linejoin="round"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {frame} {style}>{body}</svg>', size.real, size.imag


def _draw(
    renderer: RendererSVG,
    paths: Sequence[Points],
    origin: complex,
    width: float = 0,
    dashes: Sequence[float] = (),
    grey: float | None = None,
) -> None:
    if not paths:
        return
    points = np.round(np.concatenate(paths) - origin, 2)
    codes = np.full(len(points), Path.LINETO)
    codes[np.cumsum([0, *map(len, paths[:-1])])] = Path.MOVETO
    context = renderer.new_gc()
    context.set_linewidth(width)
    context.set_capstyle("butt" if dashes else "round")
    context.set_dashes(0, list(dashes) or None)
    fill = None if grey is None else (grey, grey, grey)
    renderer.draw_path(context, Path(np.column_stack([points.real, points.imag]), codes), Affine2D(), fill)


def _write(renderer: RendererSVG, drawing: Drawing, label: PlacedLabel, origin: complex, height: float) -> None:
    """Each run is set where the note's own metrics put it, so that browsers and the PDF agree with the boxes."""
    corner, way = (label.box[0] + ASCENT, 1j) if label.upright else (label.box[0] + DESCENT * 1j, 1)
    for run, start in zip(label.runs, drawing.fonts.set_runs(label.runs)[0], strict=True):
        at = corner - origin + way * LETTER_SIZE * complex(start, SCRIPT_SHIFT[run.level])
        x, y = f"{at.real:.2f}", f"{height - at.imag:.2f}"
        attributes = {"transform": f"translate({x} {y}) rotate(-90)"} if label.upright else {"x": x, "y": y}
        if run.italic:
            attributes["font-style"] = "italic"
        if run.level != "base":
            attributes["font-size"] = f"{LETTER_SIZE * SCRIPT_SIZE:.2f}"
        renderer.writer.element("text", run.text.replace(" ", "\u00a0"), attrib=attributes)
