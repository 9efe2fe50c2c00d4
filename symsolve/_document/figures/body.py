"""The bar itself, lying along y = 0 from x = 0."""

from symsolve._document.figures.beam_specs import Step
from symsolve._document.figures.canvas import Canvas
from symsolve._document.figures.geometry import DOWN, UP, Rect
from symsolve._document.figures.scale import Scale
from symsolve._document.figures.style import BODY, OUTLINE, SMALL_SIZE

HALF_BAR = 0.9
_HALF_STEP = 3.2


class Body:
    def __init__(self, scale: Scale, steps: tuple[Step, ...] = (), half_bar: float = HALF_BAR) -> None:
        self.scale = scale
        self.length = scale.length
        self._steps = steps
        tallest = max((step.height for step in steps), default=0.0) or 1.0
        self._blocks = [
            (*sorted((scale(step.start), scale(step.end))), max(HALF_BAR, _HALF_STEP * step.height / tallest))
            for step in steps
        ] or [(0.0, scale.length, half_bar)]

    def half(self, start: float, end: float | None = None) -> float:
        """Half the bar's greatest height at a place of the page, or between two."""
        end = start if end is None else end
        return max((half for left, right, half in self._blocks if left <= end and start <= right), default=HALF_BAR)

    def outwards(self, x: float) -> int:
        """-1 at the left end, 1 at the right end, 0 elsewhere."""
        return -1 if x < 0.01 else 1 if x > self.length - 0.01 else 0

    def draw(self, canvas: Canvas) -> None:
        for left, right, half in self._blocks:
            canvas.rectangle(Rect(left, -half, right, half), OUTLINE, BODY)

    def name_steps(self, canvas: Canvas) -> None:
        for step, (left, right, half) in zip(self._steps, self._blocks, strict=False):
            places = [left + (right - left) * share for share in (0.5, 0.3, 0.7)]
            spots = [((x, way[1] * half), way) for x in places for way in (UP, DOWN)]
            canvas.label_among(spots, step.label, SMALL_SIZE)
