"""Plane geometry on complex numbers: a point is x + iy, in millimetres on paper, with y upwards."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Points: TypeAlias = NDArray[np.complex128]
Path: TypeAlias = Points | Sequence[complex]
Box: TypeAlias = tuple[complex, complex]  # lower left, upper right


def turn(degrees: Any) -> Any:
    return np.exp(1j * np.radians(degrees))


def unit(vector: complex) -> complex:
    return vector / abs(vector)


def arc(centre: complex, radius: float, start: float = 0, end: float = 360) -> Points:
    count = max(3, int(abs(end - start) / 360 * 22 * np.sqrt(radius + 1)) + 2)
    points: Points = centre + radius * turn(np.linspace(start, end, count))
    return points


def rectangle(left: float, bottom: float, right: float, top: float) -> Points:
    return np.array([left + bottom * 1j, right + bottom * 1j, right + top * 1j, left + top * 1j, left + bottom * 1j])


def wavy(start: complex, end: complex, swing: float = 0.7) -> Points:
    """A break line."""
    along = np.linspace(0, 1, 25)
    points: Points = start + (end - start) * along + swing * 1j * unit(end - start) * np.sin(3 * np.pi * along)
    return points


def hatching(outline: Path, degrees: float, spacing: float) -> Iterator[Points]:
    """Parallel lines inside a closed outline."""
    direction = turn(degrees)
    points = np.asarray(outline) / direction
    start, end = points, np.roll(points, -1)
    for level in spacing * np.arange(np.ceil(points.imag.min() / spacing), points.imag.max() / spacing) + 1e-6:
        crossing = (start.imag < level) != (end.imag < level)
        a, b = start[crossing], end[crossing]
        cuts = np.sort(a.real + (b.real - a.real) * (level - a.imag) / (b.imag - a.imag))
        yield from ((pair + 1j * level) * direction for pair in cuts.reshape(-1, 2))


def clipped(path: Path, inside: Callable[[Any], Any]) -> Iterator[Points]:
    """The stretches of a path that lie in a region, each carried up to its border."""
    points = np.asarray(path)
    within = np.concatenate([[False], inside(points), [False]])

    def border(kept: complex, lost: complex) -> complex:
        steps = np.linspace(kept, lost, 33)
        return complex(steps[np.argmin(inside(steps)) - 1])

    for first, after in np.flatnonzero(within[1:] != within[:-1]).reshape(-1, 2):
        lead = [border(points[first], points[first - 1])] if first else []
        tail = [border(points[after - 1], points[after])] if after < len(points) else []
        yield np.concatenate([lead, points[first:after], tail])


def outside(path: Path, covered: Callable[[Any], Any]) -> Iterator[Points]:
    """The stretches of a path of straight sides that a region does not cover."""
    points = np.asarray(path)
    steps = np.linspace(0, len(points) - 1, 16 * (len(points) - 1) + 1)
    return clipped(np.interp(steps, np.arange(len(points)), points), lambda each: ~covered(each))


def in_box(box: Box) -> Callable[[Any], Any]:
    low, high = box
    return lambda p: (p.real >= low.real) & (p.real <= high.real) & (p.imag >= low.imag) & (p.imag <= high.imag)


def pressed_into(box: Box, outline: Points) -> Points:
    """An outline with its points moved onto the box where they lie outside it; good for filling."""
    low, high = box
    points: Points = np.clip(outline.real, low.real, high.real) + 1j * np.clip(outline.imag, low.imag, high.imag)
    return points[np.abs(np.diff(points, prepend=np.inf)) > 0]


def crosses(box: Box, starts: Points, ends: Points) -> bool:
    """Whether any segment touches the box, by the separating axes of the box and of the segment."""
    half = (box[1] - box[0]) / 2
    middle, reach = (starts + ends) / 2 - (box[0] + half), (ends - starts) / 2
    wide, tall = np.abs(reach.real), np.abs(reach.imag)
    near = (np.abs(middle.real) <= half.real + wide) & (np.abs(middle.imag) <= half.imag + tall)
    return bool(np.any(near & (np.abs((middle.conj() * reach).imag) <= half.real * tall + half.imag * wide)))


def paths_cross(first: Points, second: Points) -> bool:
    """Whether one path passes through the other; a shared end does not count."""
    a, b, c, d = first[:-1, None], first[1:, None], second[:-1], second[1:]

    def parts(start: Any, end: Any, one: Any, other: Any) -> Any:
        across = (end - start).conj()
        return (across * (one - start)).imag * (across * (other - start)).imag < -1e-9

    return bool(np.any(parts(a, b, c, d) & parts(c, d, a, b)))


def overlap(first: Box, second: Box) -> bool:
    low, high = second[1] - first[0], first[1] - second[0]
    return min(low.real, low.imag, high.real, high.imag) > 0


def round_factor(wanted: float) -> float:
    """A round number at or below the wanted one, fit to be stated as an exaggeration."""
    power = 10.0 ** np.floor(np.log10(wanted))
    return float(
        f"{power * max(step for step in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8) if step * power <= wanted * 1.0001):.3g}"
    )
