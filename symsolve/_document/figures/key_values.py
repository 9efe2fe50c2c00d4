"""The values written on a curve."""

from collections.abc import Callable, Sequence

from symsolve._document.figures.beam_specs import KeyValue
from symsolve._document.figures.canvas import Canvas
from symsolve._document.figures.geometry import unit
from symsolve._document.figures.placement import Spot
from symsolve._document.figures.style import CURVE, SMALL_SIZE, THIN
from symsolve._document.scene import XY


def write_values(canvas: Canvas, values: Sequence[KeyValue], place: Callable[[float, float], XY]) -> None:
    """Each value outside the curve, on its own side of a jump. The largest choose their places first."""
    for key in sorted(values, key=lambda key: -abs(key.value)):
        point = place(key.x, key.value)
        outwards = -1.0 if key.value < 0 else 1.0
        canvas.dot(point, CURVE, 0.45)
        canvas.label_among(_spots(point, key, outwards), key.label, SMALL_SIZE)
        if key.abscissa_label:
            foot = (point[0], 0.0)
            canvas.line((point, (point[0], -0.7 * outwards)), THIN)
            spots = [(foot, unit((side, -outwards))) for side in (0.0, 1.0, -1.0)]
            canvas.label_among(spots, key.abscissa_label, SMALL_SIZE)


def _spots(point: XY, key: KeyValue, outwards: float) -> list[Spot]:
    if key.side == "both":
        ways = [(0.0, outwards), (1.0, outwards), (-1.0, outwards), (1.0, 0.0), (-1.0, 0.0), (0.0, -outwards)]
    else:
        side = -1.0 if key.side == "left" else 1.0
        ways = [(side, outwards), (0.0, outwards), (side, 0.0), (-side, 0.0), (side, -outwards)]
    return [(point, unit(way)) for way in ways]
