"""A built PDF as a norm controller sees it: sheets in millimetres from the top-left corner."""

import io
import re
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import pdfplumber

MM = 25.4 / 72


@dataclass(frozen=True)
class Line:
    text: str
    left: float
    right: float
    top: float
    bottom: float
    size: float  # of its largest letter, in points
    bold: bool


@dataclass
class Sheet:
    page: pdfplumber.page.Page

    @property
    def floor(self):
        """The top of the title block."""
        return {1: 292, 2: 252}.get(self.page.page_number, 277)

    def chars(self, left, top, right, bottom):
        return [
            char
            for char in self.page.chars
            if left < (char["x0"] + char["x1"]) * MM / 2 < right
            and top < (char["top"] + char["bottom"]) * MM / 2 < bottom
        ]

    def cell(self, *box):
        """The frame's spaces are gaps, not letters."""
        chars = [char for char in self.chars(*box) if char["text"].strip()]
        spaced = (" " * _apart(*two) + two[1]["text"] for two in pairwise(chars))
        return "".join([chars[0]["text"], *spaced]) if chars else ""

    @cached_property
    def body(self):
        return [char for char in self.chars(20, 5, 205, self.floor) if char["text"].strip()]

    @cached_property
    def lines(self):
        """Rows of full-size letters; subscripts are left out."""
        rows = {}
        for char in self.chars(20, 5, 205, self.floor):
            if char["size"] > 9.5 and char["upright"]:
                rows.setdefault(round(char["bottom"] / 2), []).append(char)
        return [_line(sorted(row, key=lambda char: char["x0"])) for _, row in sorted(rows.items()) if _ink(row)]

    @property
    def words(self):
        return " ".join(line.text for line in self.lines)

    @cached_property
    def strokes(self):
        """Straight lines as (x0, y0, x1, y1), with their widths."""
        found = {}
        for path in (*self.page.lines, *self.page.rects, *self.page.curves):
            points = [(round(x * MM, 1), round(y * MM, 1)) for x, y in path["pts"]] if path["stroke"] else []
            for start, end in pairwise(points + points[:1] * (path["path"][-1][0] == "h")):
                found[(*min(start, end), *max(start, end))] = path["linewidth"]
        return found


def _apart(first, second):
    if first["upright"]:
        return abs(second["x0"] - first["x1"]) > 0.15 * first["size"]
    return abs(first["top"] - second["bottom"]) > 0.15 * first["width"]


def _ink(row):
    return [char for char in row if char["text"].strip()]


def _line(row):
    ink = _ink(row)
    return Line(
        re.sub(r"\s+", " ", "".join(char["text"] for char in row)).strip(),
        ink[0]["x0"] * MM,
        ink[-1]["x1"] * MM,
        min(char["top"] for char in ink) * MM,
        max(char["bottom"] for char in ink) * MM,
        round(max(char["size"] for char in ink), 1),
        all("Bold" in char["fontname"] for char in ink),
    )


def sheets_of(data):
    return [Sheet(page) for page in pdfplumber.open(io.BytesIO(data)).pages]
