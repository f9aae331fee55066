"""A load spectrum against the limit line, for the flank and the root with the least safety."""

import numpy as np

from gearreport.calc.rating.iso6336.life import Plotted
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.common.language import Text
from gearreport.figures.chart import Chart, axis_name, legend, round_ticks
from gearreport.figures.drawing import Drawing, Pen, Spot
from gearreport.formula.symbols import Run

SIZE, PITCH = 66 + 48j, 87
CYCLES = Text("Число циклов", "Cycles")
KEY = ((Pen.THICK, Text("циклограмма", "spectrum")), (Pen.DASHED, Text("кривая усталости", "limit line")))


def spectrum(drawing: Drawing, sheet: Worksheet) -> None:
    for at, kind in enumerate(("contact", "bending")):
        _panel(drawing, sheet.drawings[f"iso6336.spectrum.{kind}"], at * PITCH)
    legend(drawing, 25 - 16j, [(pen, drawing.words(name)) for pen, name in KEY])


def _panel(drawing: Drawing, plotted: Plotted, left: float) -> None:
    powers, line = np.log10(plotted.cycles) + 6, (np.log10(plotted.line[0]) + 6, plotted.line[1])
    first, last = min(2, int(np.floor(powers[0])) - 1), max(10, int(np.ceil(powers[-1])))
    stresses = round_ticks(0, 1.1 * max(plotted.stresses.max(), line[1].max()), 6)
    chart = Chart(drawing, (first, last), (0, stresses[-1]), SIZE, left)
    chart.frame()
    ticks = range(last, first - 1, -2)
    chart.x_axis(
        ticks,
        drawing.words(CYCLES),
        [(*drawing.words("10"), Run(str(power).replace("-", "−"), False, "sup")) for power in ticks],
    )
    chart.y_axis(stresses, axis_name(drawing, plotted.stress))
    # The line is straight between its corners only in logarithms.
    along = np.union1d(np.linspace(first, last, 80), line[0])
    chart.curve(along, np.exp(np.interp(along, line[0], np.log(line[1]))), Pen.DASHED)
    chart.curve(np.concatenate([[first], np.repeat(powers, 2)]), np.append(np.repeat(plotted.stresses, 2), 0))
    drawing.label(drawing.value(plotted.safety), Spot(left + SIZE - 2 - 2j, 1 + 1j))
