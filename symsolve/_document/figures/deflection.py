"""The deflected shape of a beam, over the beam at rest."""

from dataclasses import replace

from symsolve._document.figures.beam_specs import BeamView, Bearing, Deflection
from symsolve._document.figures.body import Body
from symsolve._document.figures.canvas import Canvas
from symsolve._document.figures.geometry import RIGHT
from symsolve._document.figures.joints import draw_bearing
from symsolve._document.figures.key_values import write_values
from symsolve._document.figures.marks import arrow, axis
from symsolve._document.figures.rows import RowLayout
from symsolve._document.figures.side_view import SMALL, axis_names, name_stations
from symsolve._document.figures.style import CURVE, HIDDEN, THIN
from symsolve._document.scene import XY, Scene, Stroke
from symsolve._exercise.beam_model import Axis

_AMPLITUDE = 11.0
_SHAPE = Stroke(0.7, CURVE)
_SEEN_FROM_Y: dict[Axis, Axis] = {"x": "x", "y": "z", "z": "y"}


def deflected_shape(view: BeamView, shapes: tuple[Deflection, ...]) -> Scene:
    """One row for each shape, positive displacements up. The loads of `view` are not drawn."""
    bare = replace(view, actions=(), spreads=(), dimensions=())
    # A stretched span would put a kink in the curve.
    layout = RowLayout(bare, [shape.title for shape in shapes], SMALL._replace(least_span=0.0))
    return layout.scene([_draw_row(layout, bare, shape) for shape in shapes], with_beam=False)


def _draw_row(layout: RowLayout, view: BeamView, shape: Deflection) -> Canvas:
    scale = layout.body.scale
    # A short span would be drawn so steep that the curve ran through its supports.
    amplitude = min(_AMPLITUDE, 0.5 * scale.length / max(len(view.bearings) - 1, 1))
    factor = amplitude / (max(abs(value) for _, value in shape.points) or 1.0)

    def place(x: float, value: float) -> XY:
        return scale(x), value * factor

    canvas = layout.row_canvas()
    line = Body(scale, half_bar=0.3)
    canvas.line(((0.0, 0.0), (scale.length, 0.0)), HIDDEN)
    axis(canvas, (scale.length + 3.0, 0.0), RIGHT, 5.0, axis_names(view)[0])
    symbols = {
        scale(bearing.x): draw_bearing(canvas, line, _as_seen(bearing, shape.axis), view.plane)
        for bearing in view.bearings
    }
    canvas.line((place(*point) for point in shape.points), _SHAPE)
    for key in shape.values:
        x, y = place(key.x, key.value)
        if abs(y) > 3.0:
            arrow(canvas, (x, 0.0), (x, y), THIN)
    name_stations(canvas, line, view, symbols)
    write_values(canvas, shape.values, place, [key.x for key in shape.values])
    layout.write_title(canvas, shape.title, 0.0)
    return canvas


def _as_seen(bearing: Bearing, upwards: Axis) -> Bearing:
    if upwards != "z":
        return bearing
    return replace(bearing, axis=_SEEN_FROM_Y[bearing.axis], normal=_SEEN_FROM_Y[bearing.normal])
