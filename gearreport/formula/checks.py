"""Checks are data, so the conclusion that is assembled from them cannot disagree with them."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum
from functools import reduce

import numpy as np

from gearreport.common.language import Language, Text, capitalized, decimal
from gearreport.formula import notation
from gearreport.formula.expression import OPPOSITE, Comparison, Value
from gearreport.formula.quantity import Quantity, Source


class Status(IntEnum):
    PASS = 0
    WARN = 1
    FAIL = 2

    @property
    def key(self) -> str:
        return self.name.lower()

    @property
    def verdict(self) -> Text:
        return (Text("выполнено", "met"), Text("замечание", "warning"), Text("не выполнено", "not met"))[self]


@dataclass(frozen=True)
class Rule:
    """The definition of a check; `{of}` in its name becomes the owner of the scope."""

    key: str
    ru: str
    en: str
    source: Source


@dataclass(frozen=True)
class Condition:
    comparison: Comparison
    otherwise: Status
    remedy: Text  # its `{name}` fields are filled from `figures`
    figures: dict[str, Quantity] = field(default_factory=dict)

    @property
    def relation(self) -> str:
        """The relation that the numbers really stand in."""
        return self.comparison.relation if self.comparison.holds else OPPOSITE[self.comparison.relation]

    def describe(self, language: Language) -> str:
        def side(relation: str, *, numbers: bool) -> str:
            sides = (self.comparison.left, self.comparison.right)
            return f" {relation} ".join(notation.plain(notation.write(s, numbers=numbers), language) for s in sides)

        return f"{side(self.comparison.relation, numbers=False)} ({side(self.relation, numbers=True)})"


def warn_unless(comparison: Comparison, remedy: Text, **figures: Quantity) -> Condition:
    return Condition(comparison, Status.WARN, remedy, figures)


def fail_unless(comparison: Comparison, remedy: Text, **figures: Quantity) -> Condition:
    return Condition(comparison, Status.FAIL, remedy, figures)


@dataclass(frozen=True)
class Check:
    key: str
    name: Text
    source: Source
    conditions: tuple[Condition, ...]

    @property
    def statuses(self) -> Value:
        return reduce(np.maximum, (np.where(c.comparison.holds, 0, int(c.otherwise)) for c in self.conditions))

    @property
    def status(self) -> Status:
        return Status(int(self.statuses))

    @property
    def shown(self) -> list[Condition]:
        """The conditions worth printing: of two limits on one quantity, the stricter one, or the worse one broken."""
        best: dict[tuple[int, bool], Condition] = {}
        for condition in sorted(self.conditions, key=lambda c: c.otherwise):
            bound = (id(condition.comparison.left), condition.comparison.relation in "≥>")
            if bound not in best or not condition.comparison.holds:
                best[bound] = condition
        return [condition for condition in self.conditions if any(condition is kept for kept in best.values())]

    def remedy(self, language: Language) -> str:
        remedies = (
            condition.remedy.format(**{name: with_unit(figure) for name, figure in condition.figures.items()})(language)
            for condition in self.shown
            if not condition.comparison.holds
        )
        return " ".join(dict.fromkeys(remedies))

    def message(self, language: Language) -> str:
        conditions = ", ".join(condition.describe(language) for condition in self.shown)
        return f"{capitalized(self.name(language))}: {conditions}. {self.remedy(language)}".rstrip()


def with_unit(quantity: Quantity) -> Text:
    """The number and its unit as running text, where a Russian minus is a word."""
    number = decimal(quantity.printed)
    gap = "\u00a0" if quantity.unit.sign.en and not quantity.degrees else ""
    return Text(number.ru.replace("-", "минус\u00a0") + gap, number.en.replace("-", "−") + gap) + quantity.unit.sign
