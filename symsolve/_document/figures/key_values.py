"""The values written on a curve."""

from collections.abc import Callable, Container, Sequence

from symsolve._document.figures.beam_specs import KeyValue
from symsolve._document.figures.canvas import Canvas
from symsolve._document.figures.geometry import unit
from symsolve._document.figures.placement import Spot
from symsolve._document.figures.style import CURVE, SMALL_SIZE, THIN
from symsolve._document.scene import XY


def write_values(
    canvas: Canvas, values: Sequence[KeyValue], place: Callable[[float, float], XY], corners: Container[float]
) -> None:
    """Each value outside the curve, on its own side of a jump. The largest choose their places first.

    A value at one of the abscissae `corners`, or at an extreme, gets a dot. Any other holds for a whole stretch.
    """
    ordered = sorted(values, key=lambda key: -abs(key.value))
    for key in ordered:
        point = place(key.x, key.value)
        if key.x in corners or key.abscissa_label:
            canvas.dot(point, CURVE, 0.45)
        is_shared = any(o.x == key.x and o is not key and _outwards(o) == _outwards(key) for o in values)
        canvas.label_among(_spots(point, key, is_shared), key.label, SMALL_SIZE)
    for key in ordered:
        if key.abscissa_label:
            point, inwards = place(key.x, key.value), -_outwards(key)
            canvas.line((point, (point[0], 0.7 * inwards)), THIN)
            spots = [((point[0], 0.5 * inwards), unit((side, inwards))) for side in (0.0, 1.0, -1.0)]
            canvas.label_among(spots, key.abscissa_label, SMALL_SIZE)


def _outwards(key: KeyValue) -> float:
    return -1.0 if key.value < 0 else 1.0


def _spots(point: XY, key: KeyValue, is_shared: bool) -> list[Spot]:
    """`is_shared` when the other value of a jump lies on the same side of the axis."""
    outwards, side = _outwards(key), -1.0 if key.side == "left" else 1.0
    ways = [(0.0, outwards), (side, outwards), (side, 0.0), (-side, outwards), (-side, 0.0), (side, -outwards)]
    spots = [(point, unit(way)) for way in ways]
    if not is_shared:
        return spots
    # Raised a little, to clear a sloping curve and yet stay on its own side.
    raised = [((point[0], point[1] + rise * outwards), spots[1][1]) for rise in (0.0, 0.7, 1.4)]
    return [*raised, spots[0], spots[2], *spots[4:]]
