"""A sweep's results against its one or two inputs. This is a working plot for the screen, not a figure of a note."""

import io
import math
import textwrap

import numpy as np
from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure

from gearreport.common.language import Language, Text, capitalized, decimal
from gearreport.study.sweep import IMPOSSIBLE, Chunk, Sweep

MOST_POINTS = 200  # drawn along an axis
MOST_PANELS = 11  # beside the verdict's
VERDICT = Text("Заключение", "Verdict")
VERDICTS = {
    "pass": (Text("выполнено", "pass"), "#1b9e77"),
    "warn": (Text("замечания", "warn"), "#f3d250"),
    "fail": (Text("не вы-\nполнено", "fail"), "#b2182b"),
    IMPOSSIBLE: (Text("невоз-\nможно", "impossible"), "0.85"),
}


class SweepPlot:
    def __init__(self, sweep: Sweep) -> None:
        self.sweep = sweep
        self.strides = [math.ceil(count / MOST_POINTS) for count in sweep.shape]
        self.inputs = [axis.at(np.arange(0, axis.count, n)) for axis, n in zip(sweep.axes, self.strides, strict=True)]
        self.results = {key: np.full(list(map(len, self.inputs)), np.nan) for key in sweep.columns}
        self.verdicts = np.zeros(list(map(len, self.inputs)), dtype=int)  # places in VERDICTS

    def take(self, chunk: Chunk) -> None:
        places, rests = np.divmod(chunk.places, np.array(self.strides)[:, None])
        kept = ~rests.any(axis=0)
        for key, grid in self.results.items():
            grid[tuple(places[:, kept])] = chunk.results[key][kept]
        codes = np.array([list(VERDICTS).index(status) for status, _ in chunk.outcomes])
        self.verdicts[tuple(places[:, kept])] = codes[chunk.outcome[kept]]

    def png(self, language: Language) -> bytes | None:
        """Results that do not move or repeat an input are left out, unless all do. None when no variant is possible."""
        known = {key: grid for key, grid in self.results.items() if np.isfinite(grid).any()}
        inputs = np.meshgrid(*self.inputs, indexing="ij")
        moving = [
            key
            for key, grid in known.items()
            if all(np.nanmax(np.abs(grid - other)) > 1e-12 for other in (np.nanmin(grid), *inputs))
        ]
        if not (keys := (moving or list(known))[:MOST_PANELS]):
            return None
        across = 2 if len(keys) in (1, 3) else 3
        down, output = math.ceil((len(keys) + 1) / across), io.BytesIO()
        with style.context("default"):
            figure = Figure(figsize=(4.6 * across, 3.5 * down))
            # Margins are set, since fitting them to the labels would take longer than a million rows.
            figure.subplots_adjust(0.2 / across, 0.17 / down, 1 - 0.07 / across, 1 - 0.14 / down, 0.36, 0.48)
            self._verdict(figure, figure.add_subplot(down, across, 1), language)
            for at, key in enumerate(keys, 2):
                self._result(figure, figure.add_subplot(down, across, at), key, language)
            figure.savefig(output, format="png", dpi=100, metadata={"Software": None})
        return output.getvalue()

    def _verdict(self, figure: Figure, axes: Axes, language: Language) -> None:
        names, colours = zip(*VERDICTS.values(), strict=True)
        scale = axes.yaxis
        if len(self.inputs) == 1:
            axes.scatter(self.inputs[0], self.verdicts, c=[colours[at] for at in self.verdicts], marker="s")
            axes.set_ylim(-0.5, len(names) - 0.5)
        else:
            mesh = axes.pcolormesh(*self.inputs, self.verdicts.T, shading="nearest", cmap=ListedColormap(colours))
            mesh.set_clim(-0.5, len(names) - 0.5)
            scale = figure.colorbar(mesh).ax.yaxis
        self._label(axes, VERDICT(language), language)
        scale.set_ticks(range(len(names)))
        scale.set_major_formatter(lambda tick, _: names[round(tick)](language))
        scale.set_tick_params(labelsize=7)

    def _result(self, figure: Figure, axes: Axes, key: str, language: Language) -> None:
        if len(self.inputs) == 1:
            axes.plot(self.inputs[0], self.results[key], color="black", marker="." if len(self.inputs[0]) < 60 else "")
            axes.grid(color="0.88")
        else:
            mesh = axes.pcolormesh(*self.inputs, self.results[key].T, shading="nearest")
            _in_decimals(figure.colorbar(mesh).ax.yaxis, language)
        self._label(axes, self._name(key, language), language)

    def _label(self, axes: Axes, title: str, language: Language) -> None:
        axes.set_title(title, fontsize=10)
        for scale, varied in zip((axes.xaxis, axes.yaxis), self.sweep.axes, strict=False):
            scale.set_label_text(self._name(varied.path, language), fontsize=9)
        for scale in (axes.xaxis, axes.yaxis):
            _in_decimals(scale, language)

    def _name(self, key: str, language: Language) -> str:
        if not (quantity := self.sweep.named.get(key)):
            return key
        name = quantity.name + Text(", ", ", ") + quantity.unit.sign if quantity.unit.key else quantity.name
        return textwrap.fill(capitalized(name(language)), 38)


def _in_decimals(scale: Axis, language: Language) -> None:
    scale.set_major_formatter(lambda tick, _: decimal(f"{round(tick, 10):z.8g}")(language))
