"""The few of the note's figures that stand beside the form, and the pattern under the slider."""

from __future__ import annotations

import importlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from gearreport.calc.loading.contact import outcome_at
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.common.language import Language, Text
from gearreport.figures import svg
from gearreport.figures.drawing import Drawing
from gearreport.figures.typefaces import typefaces

SCHEME = Text("Схема", "Scheme")
DECISION = Text("Выбор бочкообразности", "Choice of the crowning")
SPECTRA = Text("Спектры шума", "Noise spectra")
COLUMNS = 160  # of the pattern, along the face
REACH = 2  # of the slider, in the larger of the adopted and the best crowning


def drawn(sheet: Worksheet, language: Language) -> list[dict[str, str]]:
    figures = []
    for title, name in _wanted(sheet):
        family, _, function = name.partition(".")
        drawing = Drawing(typefaces(None), language)
        getattr(importlib.import_module(f"gearreport.figures.{family}"), function)(drawing, sheet)
        figures.append({"title": title(language), "svg": svg.render(drawing)[0]})
    return figures


def _wanted(sheet: Worksheet) -> Iterator[tuple[Text, str]]:
    if "crowning.adopted" in sheet:
        yield DECISION, "decision.chart"
    elif sheet.planets:
        yield SCHEME, "end_view.stage"
    else:
        yield SCHEME, sheet.kind.sketch
    if sheet.case.noise:
        yield SPECTRA, "spectrum.levels"


def slider(sheet: Worksheet) -> dict[str, Any] | None:
    """None where the case has no model of the contact."""
    if not (outcomes := sheet.drawings.get("contact.outcomes")):
        return None
    value = float(sheet["contact.crowning"])
    return {
        "path": ["crowning", "value"] if sheet.case.crowning else ["contact", "crowning"],
        "least": 0.001 if sheet.case.crowning else 0,
        "most": round(max(0.02, REACH * max(float(each.crowning or 0) for each in outcomes)), 2),
        "scale": float(max(each.peak_pressure for each in outcomes)),
        "pattern": pattern(sheet, value),
    }


def pattern(sheet: Worksheet, crowning: float) -> dict[str, Any]:
    """Pressures in MPa over the flank, in rows from the root to the tip."""
    outcome = outcome_at(sheet, crowning)
    along = np.linspace(outcome.positions[0], outcome.positions[-1], COLUMNS)
    return {
        "crowning": crowning,
        "pressures": [
            np.interp(along, outcome.positions, row).round().astype(int).tolist() for row in outcome.pressures
        ],
        "width": float(along[-1] - along[0]),
        "peak": outcome.peak_pressure,
        "share": float(outcome.share),
        "factor": outcome.factor,
        "on_the_end": outcome.end_load > 0,
    }
