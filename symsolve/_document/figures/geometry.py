"""Points, arcs and rectangles of the page. Angles are in radians, counter-clockwise."""

from collections.abc import Iterable
from math import ceil, cos, hypot, sin, sqrt
from typing import NamedTuple

from symsolve._document.scene import XY

UP, DOWN, LEFT, RIGHT = (0.0, 1.0), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0)


class Rect(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def corners(self) -> tuple[XY, XY, XY, XY]:
        return (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)

    def grown(self, margin: float) -> "Rect":
        return Rect(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def moved(self, dx: float, dy: float) -> "Rect":
        return Rect(self.left + dx, self.bottom + dy, self.right + dx, self.top + dy)


def around(centre: XY, half_width: float, half_height: float) -> Rect:
    return Rect(centre[0] - half_width, centre[1] - half_height, centre[0] + half_width, centre[1] + half_height)


def enclosing(points: Iterable[XY]) -> Rect:
    xs, ys = zip(*points, strict=True)
    return Rect(min(xs), min(ys), max(xs), max(ys))


def along(start: XY, direction: XY, distance: float) -> XY:
    return start[0] + direction[0] * distance, start[1] + direction[1] * distance


def between(start: XY, end: XY, share: float = 0.5) -> XY:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def unit(vector: XY) -> XY:
    length = hypot(*vector)
    return (vector[0] / length, vector[1] / length) if length else RIGHT


def heading(start: XY, end: XY) -> XY:
    return unit((end[0] - start[0], end[1] - start[1]))


def polar(angle: float) -> XY:
    return cos(angle), sin(angle)


def opposite(vector: XY) -> XY:
    return -vector[0], -vector[1]


def normal(vector: XY) -> XY:
    """A quarter turn to the left."""
    return -vector[1], vector[0]


def crowding(way: XY, taken: Iterable[XY]) -> float:
    """The cosine of the least angle between a direction and those `taken`."""
    return round(max((way[0] * other[0] + way[1] * other[1] for other in taken), default=-1.0), 3)


def arc(centre: XY, radius: float, start: float, end: float, squeeze: float = 1.0) -> tuple[XY, ...]:
    """Enough points to look round in print. `squeeze` narrows the circle to an upright ellipse."""
    count = max(2, ceil(abs(end - start) * sqrt(radius) * 2.4))
    angles = (start + (end - start) * index / count for index in range(count + 1))
    return tuple((centre[0] + squeeze * radius * cos(angle), centre[1] + radius * sin(angle)) for angle in angles)


def crossing(start: XY, end: XY, rect: Rect) -> tuple[float, float] | None:
    """The shares of a segment at which it enters and leaves a rectangle (Liang and Barsky)."""
    enter, leave = 0.0, 1.0
    for origin, change, low, high in (
        (start[0], end[0] - start[0], rect.left, rect.right),
        (start[1], end[1] - start[1], rect.bottom, rect.top),
    ):
        if change:
            first, second = (low - origin) / change, (high - origin) / change
            enter, leave = max(enter, min(first, second)), min(leave, max(first, second))
        elif not low < origin < high:
            return None
    return (enter, leave) if enter < leave else None
