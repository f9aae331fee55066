"""A sweep's results against its one or two inputs. This is a working plot for the screen, not a figure of a note."""

import io
import math
import textwrap

import numpy as np
from matplotlib import style
from matplotlib.figure import Figure

from gearreport.common.language import Language, Text, capitalized, decimal
from gearreport.study.sweep import Chunk, Sweep

MOST_POINTS = 200  # drawn along an axis
MOST_PANELS = 12


class SweepPlot:
    def __init__(self, sweep: Sweep) -> None:
        self.sweep = sweep
        self.strides = [math.ceil(count / MOST_POINTS) for count in sweep.shape]
        self.inputs = [axis.at(np.arange(0, axis.count, n)) for axis, n in zip(sweep.axes, self.strides, strict=True)]
        self.results = {key: np.full(list(map(len, self.inputs)), np.nan) for key in sweep.columns}

    def take(self, chunk: Chunk) -> None:
        places, rests = np.divmod(chunk.places, np.array(self.strides)[:, None])
        kept = ~rests.any(axis=0)
        for key, grid in self.results.items():
            grid[tuple(places[:, kept])] = chunk.results[key][kept]

    def png(self, language: Language) -> bytes | None:
        """Results that do not move are left out, unless none moves. None when no variant is possible."""
        known = {key: grid for key, grid in self.results.items() if np.isfinite(grid).any()}
        moving = [key for key, grid in known.items() if np.nanmax(grid) - np.nanmin(grid) > 1e-12]
        if not (keys := (moving or list(known))[:MOST_PANELS]):
            return None
        across = 2 if len(keys) == 4 else min(3, len(keys))
        down, output = math.ceil(len(keys) / across), io.BytesIO()
        with style.context("default"):
            figure = Figure(figsize=(4.6 * across, 3.5 * down))
            # Margins are set, since fitting them to the labels would take longer than a million rows.
            figure.subplots_adjust(0.2 / across, 0.17 / down, 1 - 0.07 / across, 1 - 0.14 / down, 0.36, 0.48)
            for at, key in enumerate(keys, 1):
                self._panel(figure, (down, across, at), key, language)
            figure.savefig(output, format="png", dpi=100, metadata={"Software": None})
        return output.getvalue()

    def _panel(self, figure: Figure, place: tuple[int, int, int], key: str, language: Language) -> None:
        axes = figure.add_subplot(*place)
        scales = [axes.xaxis, axes.yaxis]
        if len(self.inputs) == 1:
            axes.plot(self.inputs[0], self.results[key], color="black", marker="." if len(self.inputs[0]) < 60 else "")
            axes.grid(color="0.88")
        else:
            mesh = axes.pcolormesh(*self.inputs, self.results[key].T, shading="nearest")
            scales.append(figure.colorbar(mesh).ax.yaxis)
            axes.set_ylabel(self._name(self.sweep.axes[1].path, language), fontsize=9)
        axes.set_xlabel(self._name(self.sweep.axes[0].path, language), fontsize=9)
        axes.set_title(self._name(key, language), fontsize=10)
        for scale in scales:
            scale.set_major_formatter(lambda tick, _: decimal(f"{round(tick, 10):z.8g}")(language))

    def _name(self, key: str, language: Language) -> str:
        if not (quantity := self.sweep.named.get(key)):
            return key
        name = quantity.name + Text(", ", ", ") + quantity.unit.sign if quantity.unit.key else quantity.name
        return textwrap.fill(capitalized(name(language)), 38)
