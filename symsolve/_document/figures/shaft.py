"""A round bar or a tube in torsion, beside its end section."""

from functools import lru_cache
from math import pi, radians, tau

from symsolve._document.figures.canvas import Canvas
from symsolve._document.figures.dimensions import dimension, dimension_rows
from symsolve._document.figures.geometry import DOWN, UP, Rect, along, arc, between, polar
from symsolve._document.figures.layout import side_by_side
from symsolve._document.figures.marks import angle_mark, arc_arrow, arrow, hatch
from symsolve._document.figures.stress_specs import Shaft
from symsolve._document.figures.style import BODY, CENTRE_LINE, HIDDEN, LOAD, OUTLINE, PAPER, THIN
from symsolve._document.scene import XY, Scene, Stroke

_SQUEEZE = 0.36
"""How narrow a section looks from where the reader stands: in front of the bar, a little beyond its free end."""
_TWIST = radians(38)
_GENERATOR = Stroke(0.3)


@lru_cache(maxsize=16)
def shafts(specs: tuple[Shaft, ...]) -> Scene:
    """One shaft, or several at one scale to be compared."""
    largest = max(spec.diameter for spec in specs) or 1.0
    length, radius = (62.0, 9.0) if len(specs) == 1 else (27.0, 7.5)
    if len(specs) > 1 and any(spec.force_label for spec in specs):
        length = 45.0
    canvases = [_shaft(spec, length, radius * max(spec.diameter / largest, 0.45), radius) for spec in specs]
    bottom, top = min(each.bounds.bottom for each in canvases), max(each.bounds.top for each in canvases)
    for canvas in canvases:
        # Frames of one height put the axes on one line.
        canvas.block(Rect(0.0, bottom, 0.0, top))
    return side_by_side([canvas.scene() for canvas in canvases])


def _shaft(spec: Shaft, length: float, radius: float, largest: float) -> Canvas:
    canvas = Canvas()
    bore = radius * min(max(spec.bore_ratio, 0.2), 0.9) if spec.bore_ratio > 0 else 0.0
    wall = Rect(-_SQUEEZE * largest - 2.5, -largest - 2.5, 0.0, largest + 2.5)
    hatch(canvas, (wall.corners,))
    canvas.line(wall.corners[1:3])
    _bar(canvas, length, radius, bore)
    if spec.twist_label:
        _generators(canvas, length, radius, spec.torque_sign)
    _loads(canvas, spec, length, radius)
    if spec.length_label:
        dimension_rows(canvas, ((0.0, length, spec.length_label),), -radius, -largest - 0.5)
    canvas.settle()
    _end_section(canvas, spec, (canvas.bounds.right + (9.0 if length > 50 else 2.5) + radius, 0.0), radius, bore)
    if spec.title:
        canvas.settle()
        canvas.label(((canvas.bounds.left + canvas.bounds.right) / 2, canvas.bounds.top), spec.title, UP)
    canvas.settle()
    return canvas


def _bar(canvas: Canvas, length: float, radius: float, bore: float) -> None:
    end = (length, 0.0)
    canvas.polygon(((length, radius), (0.0, radius), (0.0, -radius), (length, -radius)), OUTLINE, BODY)
    canvas.polygon(arc(end, radius, 0.0, tau, _SQUEEZE), OUTLINE, BODY)
    if bore:
        canvas.polygon(arc(end, bore, 0.0, tau, _SQUEEZE), OUTLINE, PAPER)


def _generators(canvas: Canvas, length: float, radius: float, sign: int) -> None:
    """A line of the surface, at rest and twisted. A positive torque carries the side that faces the reader down."""
    centre = (length, 0.0)
    twisted = arc(centre, radius, pi, pi + sign * _TWIST, _SQUEEZE)[-1]
    canvas.line(((0.0, 0.0), centre), HIDDEN)
    canvas.line(((0.0, 0.0), twisted, centre), _GENERATOR)


def _loads(canvas: Canvas, spec: Shaft, length: float, radius: float) -> None:
    centre = (length + _SQUEEZE * radius + 0.3 * radius + 3.2, 0.0)
    if spec.torque_label:
        start, end = (radians(40), radians(320))[:: 1 if spec.torque_sign > 0 else -1]
        arc_arrow(canvas, centre, 0.85 * radius, start, end, squeeze=_SQUEEZE)
        spots = [(along(centre, way, 0.85 * radius), way) for way in (UP, DOWN)]
        canvas.label_among(spots, spec.torque_label, colour=LOAD)
    far = (centre[0] + (12.0 if spec.force_label else 3.0), 0.0)
    if spec.force_label:
        tail, tip = ((length, 0.0), far) if spec.force_sign > 0 else (far, (length, 0.0))
        arrow(canvas, tail, tip)
        canvas.label(along(between(centre, far, 0.75), UP, 0.5), spec.force_label, UP, colour=LOAD)
    else:
        canvas.line(((length, 0.0), far), CENTRE_LINE)
    if not spec.twist_label:
        canvas.line(((0.0, 0.0), (length, 0.0)), CENTRE_LINE)


def _end_section(canvas: Canvas, spec: Shaft, centre: XY, radius: float, bore: float) -> None:
    radii = (radius, bore) if bore else (radius,)
    hatch(canvas, [arc(centre, size, 0.0, tau) for size in radii], pitch=1.1)
    for size in radii:
        canvas.circle(centre, size)
    canvas.lines(
        ((along(centre, way, -radius - 1), along(centre, way, radius + 1)) for way in (UP, (1, 0))), CENTRE_LINE
    )
    if spec.outer_label:
        dimension(canvas, along(centre, DOWN, radius), along(centre, UP, radius), -radius - 3.0, spec.outer_label)
    if bore and spec.inner_label:
        dimension(canvas, (centre[0] - bore, 0.0), (centre[0] + bore, 0.0), -radius - 6.3, spec.inner_label)
    if spec.twist_label:
        turned = pi / 2 + spec.torque_sign * _TWIST
        canvas.line((along(centre, UP, radius), along(centre, UP, radius + 4.0)), THIN)
        canvas.line((centre, along(centre, polar(turned), radius + 4.0)), _GENERATOR)
        angle_mark(canvas, centre, radius + 2.6, pi / 2, turned, spec.twist_label)
