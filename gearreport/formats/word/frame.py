"""A sheet's frame as its SVG template draws it: the lines, and the cells that they enclose with the texts in them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from lxml import etree


class Box(NamedTuple):
    """Millimetres from the sheet's top-left corner. A line is the box's diagonal."""

    left: float
    top: float
    right: float
    bottom: float

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x < self.right and self.top <= y < self.bottom


@dataclass(frozen=True)
class Label:
    text: str
    x: float  # where its baseline starts
    y: float
    size: float  # mm
    turned: bool = False  # reads from bottom to top
    is_field: bool = False  # `text` is then its code


@dataclass
class Frame:
    thick: list[Box] = field(default_factory=list)
    thin: list[Box] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    @classmethod
    def read(cls, svg: str) -> Frame:
        frame = cls()
        for node in etree.fromstring(svg.encode(), etree.XMLParser(resolve_entities=False, recover=True)).iter("{*}*"):
            kind = etree.QName(node).localname
            if kind == "text":
                x, y, size = _numbers(node, "x", "y", "font-size")
                turned = any("rotate(-90)" in each.get("transform", "") for each in (node, *node.iterancestors()))
                spot = (y, -x) if turned else (x, y)
                frame.labels.append(Label("".join(node.itertext()), *spot, size or 3.1, turned))
            elif kind in ("path", "line", "rect"):
                (frame.thin if "thin" in node.get("class", "") else frame.thick).extend(_lines(_outline(kind, node)))
        return frame

    def rules(self, area: Box) -> tuple[list[Box], list[Box]]:
        """The upright and the level lines that cross the area."""
        lines = [Box(min(a, c), min(b, d), max(a, c), max(b, d)) for a, b, c, d in self.thick + self.thin]
        inside = [
            line
            for line in lines
            if line.left < area.right and line.right > area.left and line.top < area.bottom and line.bottom > area.top
        ]
        return [line for line in inside if line.left == line.right], [
            line for line in inside if line.top == line.bottom
        ]

    def cells(self, area: Box) -> tuple[list[float], list[float], list[Box]]:
        """The edges of the area's columns and rows, and its cells."""
        upright, level = self.rules(area)
        xs = sorted({area.left, area.right, *(line.left for line in upright)})
        ys = sorted({area.top, area.bottom, *(line.top for line in level)})
        found: list[Box] = []
        for top, bottom in pairwise(ys):
            for left, right in pairwise(xs):
                x, y = (left + right) / 2, (top + bottom) / 2
                if not any(cell.holds(x, y) for cell in found):
                    walls = [line.left for line in upright if line.top < y < line.bottom and line.left > x]
                    walls += [cell.left for cell in found if cell.top < y < cell.bottom and cell.left > x]
                    end = min([area.right, *walls])
                    floors = [line.top for line in level if line.left < end and line.right > left and line.top > y]
                    found.append(Box(left, top, end, min([area.bottom, *floors])))
        return xs, ys, found


def _numbers(node: etree._Element, *names: str) -> list[float]:
    found = (re.match(r"-?\d*\.?\d+", node.get(name, "")) for name in names)
    return [float(each[0]) if each else 0 for each in found]


def _outline(kind: str, node: etree._Element) -> str:
    if kind == "line":
        return "M{} {}L{} {}".format(*_numbers(node, "x1", "y1", "x2", "y2"))
    if kind == "rect":
        return "M{0} {1}h{2}v{3}H{0}Z".format(*_numbers(node, "x", "y", "width", "height"))
    return node.get("d", "")


def _lines(path: str) -> Iterator[Box]:
    """Nothing of a path with curves, which is a picture rather than a frame."""
    if re.search("[ACQST]", path.upper()):
        return
    here = start = 0j
    for command, arguments in re.findall(r"([MLHVZ])([^MLHVZ]*)", path, re.IGNORECASE):
        numbers, kind = [float(each) for each in re.findall(r"-?\d*\.?\d+", arguments)], command.upper()
        pairs = [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=False)]
        steps = {"H": [complex(x) for x in numbers], "V": [y * 1j for y in numbers], "Z": [0j]}.get(kind, pairs)
        for at, step in enumerate(steps):
            kept = here if command.islower() else {"H": here.imag * 1j, "V": here.real}.get(kind, 0)
            there = start if kind == "Z" else kept + step
            if kind == "M" and not at:
                start = there
            else:
                yield Box(here.real, here.imag, there.real, there.imag)
            here = there
