"""Where there is ink: a bitmap with one integer for each row, so that testing a label takes a few bitwise ands."""

from collections.abc import Sequence
from itertools import pairwise

from symsolve._document.figures.geometry import Rect
from symsolve._document.scene import XY

_CELLS_PER_MM = 4


class Occupancy:
    """Covers `area`; everything marked or tested must lie within it."""

    def __init__(self, area: Rect) -> None:
        self._left, self._bottom = area.left, area.bottom
        self._rows = [0] * (int((area.top - area.bottom) * _CELLS_PER_MM) + 2)

    def is_free(self, rect: Rect) -> bool:
        first, last, mask = self._cells(rect)
        return not any(map(mask.__and__, self._rows[first:last]))

    def mark_rect(self, rect: Rect) -> None:
        first, last, mask = self._cells(rect)
        self._rows[first:last] = map(mask.__or__, self._rows[first:last])

    def mark_line(self, points: Sequence[XY]) -> None:
        rows = self._rows
        for (x0, y0), (x1, y1) in pairwise(self._scaled(points)):
            if y0 > y1:
                x0, y0, x1, y1 = x1, y1, x0, y0
            first, last, column, end = int(y0), int(y1), int(x0), int(x1)
            if column == end:
                rows[first : last + 1] = map((1 << column).__or__, rows[first : last + 1])
                continue
            if first < last:
                slope = (x1 - x0) / (y1 - y0)
                for row in range(first, last):
                    reached = int(x0 + (row + 1 - y0) * slope)
                    rows[row] |= (2 << reached) - (1 << column) if reached > column else (2 << column) - (1 << reached)
                    column = reached
            rows[last] |= (2 << max(column, end)) - (1 << min(column, end))

    def mark_area(self, points: Sequence[XY]) -> None:
        """The inside of a polygon: each edge flips the cells on its left."""
        scaled = self._scaled(points)
        lowest = round(min(y for _, y in scaled))
        inside = [0] * (round(max(y for _, y in scaled)) - lowest)
        for (x0, y0), (x1, y1) in pairwise([*scaled, scaled[0]]):
            first, last = sorted((round(y0), round(y1)))
            if first < last:
                slope = (x1 - x0) / (y1 - y0)
                for row in range(first, last):
                    inside[row - lowest] ^= (1 << int(x0 + (row + 0.5 - y0) * slope)) - 1
        for row, cells in enumerate(inside, lowest):
            self._rows[row] |= cells

    def _scaled(self, points: Sequence[XY]) -> list[XY]:
        left, bottom = self._left, self._bottom
        return [((x - left) * _CELLS_PER_MM, (y - bottom) * _CELLS_PER_MM) for x, y in points]

    def _cells(self, rect: Rect) -> tuple[int, int, int]:
        left, bottom, right, top = rect
        mask = (2 << int((right - self._left) * _CELLS_PER_MM)) - (1 << int((left - self._left) * _CELLS_PER_MM))
        return int((bottom - self._bottom) * _CELLS_PER_MM), int((top - self._bottom) * _CELLS_PER_MM) + 1, mask
