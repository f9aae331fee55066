"""One figure drawn on its own."""

import importlib

import numpy as np

from gearreport.figures import svg
from gearreport.figures.drawing import Drawing
from gearreport.figures.typefaces import typefaces


def drawn(name, sheet, language="ru"):
    family, _, function = name.partition(".")
    drawing = Drawing(typefaces(), language)
    getattr(importlib.import_module(f"gearreport.figures.{family}"), function)(drawing, sheet)
    svg.render(drawing)
    return drawing


def texts(drawing):
    return ["".join(run.text for run in label.runs) for label in drawing.labels]


def xy(points):
    return np.column_stack([np.real(points), np.imag(points)])
