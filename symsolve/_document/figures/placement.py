"""Finding room for a label: at one of its spots if possible, else nearby, else further off at the end of a leader."""

from collections.abc import Iterator, Sequence
from math import atan2, dist, radians
from typing import NamedTuple

from symsolve._base.maths import Math
from symsolve._document.figures.geometry import Rect, along, around, crossing, heading, polar, unit
from symsolve._document.figures.occupancy import Occupancy
from symsolve._document.metrics import measure
from symsolve._document.scene import XY, Label

Spot = tuple[XY, XY]
"""A point, and the direction from it in which a label would sit well."""

CLEARANCE = 0.35
"""Kept round a label, for the width of strokes and the differences between engines."""
FARTHEST = 150.0
_GAP = 1.15
_SIDE_BEARING = 0.5
"""More room between two labels on a line, which would otherwise read as one."""
_NEAR = ((_GAP, (0,)), (1.7, (0,)), (_GAP, (35, -35)), (1.8, (35, -35, 70, -70)), (2.5, (0, 35, -35)))
"""Distances, each with turns in degrees from the wished direction, at which a label needs no leader."""
_FAR = (4.0, 5.5, 7.0, 9.0, 11.0, 13.5, 16.0, 19.0, *range(22, int(FARTHEST), 4))
_FAR_TURNS = (0, 25, -25, 50, -50, 75, -75, 105, -105, 140, -140, 180)
_LONGEST_WITHOUT_LEADER = 3.0


class Placed(NamedTuple):
    rect: Rect
    leader: tuple[XY, XY] | None


def half_size(math: Math, size: float) -> XY:
    box = measure(math, size)
    return box.width / 2, (box.height + box.depth) / 2


def label_rect(label: Label) -> Rect:
    half_width, half_height = half_size(label.math, label.size)
    dx = ("west" in label.anchor) - ("east" in label.anchor)
    dy = ("south" in label.anchor) - ("north" in label.anchor)
    return around((label.at[0] + dx * half_width, label.at[1] + dy * half_height), half_width, half_height)


def find_room(
    spots: Sequence[Spot], half: XY, ink: Occupancy, labels: Sequence[Rect], limits: tuple[float, float]
) -> Placed:
    """The best free place for a label, between the abscissae `limits`. A leader crosses none of `labels`."""
    half_width, half_height = half
    lowest, highest = limits[0] + half_width, limits[1] - half_width
    free: list[Placed] = []
    for target, direction, distance in _candidates(spots):
        # The side or the corner of the label that faces the target is `distance` away from it.
        x = target[0] + _offset(direction[0], distance, half_width)
        y = target[1] + _offset(direction[1], distance, half_height)
        x = max(lowest, min(highest, x))
        if not ink.is_free(around((x, y), half_width + CLEARANCE, half_height + CLEARANCE)):
            continue
        rect = around((x, y), half_width, half_height)
        placed = Placed(rect, _leader(target, rect))
        if placed.leader is None or not any(crossing(*placed.leader, other.grown(0.2)) for other in labels):
            return placed
        free.append(placed)
    # Hemmed in by other labels: the canvas breaks the leader where it passes behind them.
    return free[0] if free else Placed(rect, None)


def footprint(rect: Rect) -> Rect:
    """What a label takes from the room of the next ones."""
    return Rect(rect.left - _SIDE_BEARING, rect.bottom, rect.right + _SIDE_BEARING, rect.top)


def _offset(component: float, distance: float, half: float) -> float:
    return component * (distance - _GAP) + (half + _GAP) * max(-1.0, min(1.0, 1.6 * component))


def _candidates(spots: Sequence[Spot]) -> Iterator[tuple[XY, XY, float]]:
    for distance, turns in _NEAR:
        for target, direction in spots:
            for turn in turns:
                yield target, _turned(direction, turn), distance
    for distance in _FAR:
        for turn in _FAR_TURNS:
            for target, direction in spots[:2]:
                yield target, _turned(direction, turn), distance


def _turned(direction: XY, degrees: int) -> XY:
    return polar(atan2(direction[1], direction[0]) + radians(degrees)) if degrees else unit(direction)


def _leader(target: XY, rect: Rect) -> tuple[XY, XY] | None:
    edge = rect.grown(CLEARANCE)
    nearest = (max(edge.left, min(edge.right, target[0])), max(edge.bottom, min(edge.top, target[1])))
    if dist(target, nearest) < _LONGEST_WITHOUT_LEADER:
        return None
    return along(target, heading(target, nearest), 0.3), nearest
