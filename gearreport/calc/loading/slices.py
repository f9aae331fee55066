"""The slice model: the working width as a row of independent springs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gearreport.calc.crowning.arc import relief_at
from gearreport.formula.expression import Constant, Expr, Value
from gearreport.formula.functions import at_least, choose, largest
from gearreport.formula.solvers import first_true


@dataclass(frozen=True)
class Face:
    """One face under one load. `crowning` may be a column of values, to solve many faces at once."""

    mean_load: Expr
    stiffness: Expr  # N/(mm·µm)
    working_width: Expr
    crowned_width: Expr
    misalignment: Expr  # not negative, so the load gathers at negative positions
    crowning: Expr
    slices: int

    @property
    def positions(self) -> Value:
        return ((np.arange(self.slices) + 0.5) / self.slices - 0.5) * self.working_width.value

    def gap(self, position: Expr) -> Expr:
        relief = relief_at(position, self.crowning, self.crowned_width)
        return relief + self.misalignment * position / self.working_width

    def load(self, approach: Expr, gap: Expr) -> Expr:
        return 1000 * self.stiffness * largest(0, approach - gap)

    def approach(self) -> Value:
        """δ at which the slices carry the force. With the k smallest gaps closed it is explicit, and the least wins."""
        gaps = np.sort(self.gap(Constant(self.positions)).value, axis=-1)
        squeeze = self.slices * self.mean_load.value / (1000 * self.stiffness.value)
        return np.min(
            (squeeze + np.cumsum(gaps, axis=-1)) / np.arange(1, self.slices + 1), axis=-1, keepdims=gaps.ndim > 1
        )

    @property
    def near_end(self) -> Expr:
        return Constant(-0.5) * self.working_width

    def first_touch(self) -> Expr:
        """Where the gap is least."""
        vertex = Constant(-0.125) * self.misalignment * self.crowned_width**2 / (self.crowning * self.working_width)
        return choose(self.crowning > 0, at_least(vertex, self.near_end), self.near_end)

    def peak_load(self) -> Value:
        return self.load(Constant(self.approach()), self.gap(self.first_touch())).value

    def end_load(self) -> Value:
        return self.load(Constant(self.approach()), self.gap(self.near_end)).value

    def loaded_span(self) -> tuple[float, float]:
        """The ends of the loaded length, found between slices where the gap equals the approach."""
        half, approach = float(self.working_width) / 2, self.approach()

        def unloaded(position: float) -> bool:
            return bool(self.gap(Constant(position)).value > approach)

        touch = float(self.first_touch())
        near, far = (first_true(unloaded, touch, end, 32) if unloaded(end) else end for end in (-half, half))
        return near, far
