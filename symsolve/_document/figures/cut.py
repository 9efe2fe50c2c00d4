"""The part of a beam that is kept to find the internal forces at a section."""

from dataclasses import replace
from functools import lru_cache

from symsolve._base.maths import Digits, Operator, row
from symsolve._document.figures.beam_specs import BeamView, Cut, Spread, Station
from symsolve._document.figures.body import Body
from symsolve._document.figures.canvas import Canvas
from symsolve._document.figures.geometry import DOWN, RIGHT, UP, unit
from symsolve._document.figures.marks import axis
from symsolve._document.figures.scale import Scale, landmarks
from symsolve._document.figures.side_view import FULL, SMALL, axis_names, draw_beam, draw_dimensions
from symsolve._document.figures.style import HIDDEN, THICK
from symsolve._document.scene import Scene

_GHOST = 9.0
"""The length on the page of the part taken away."""


@lru_cache(maxsize=32)
@lru_cache(maxsize=32)
def cut_view(cut: Cut) -> Scene:
    """About 65 mm wide, and up to 95 mm for a part with many points."""
    keeps_left = cut.keep == "left"
    section = cut.start + (cut.end - cut.start) * (0.65 if keeps_left else 0.35)
    part = _kept_part(cut.beam, section, keeps_left)
    marks = landmarks(part)
    spans = len(set(marks)) - 1
    length = min(max(28.0 + 5.0 * spans, 9.0 * spans), 68.0)
    body = Body(Scale(marks, length, FULL.least_span), part.steps)
    canvas = Canvas(length + 34.0)

    x, way = body.scale(section), 1 if keeps_left else -1
    half = body.half(x)
    is_origin_kept = min(marks) <= cut.origin <= max(marks)
    origin = (
        body.scale(cut.origin) if is_origin_kept else -_GHOST - 4.0 if cut.origin < section else length + _GHOST + 4.0
    )
    ghost_end = origin if not is_origin_kept and (origin - x) * way > 0 else x + way * _GHOST
    canvas.lines((((x, y), (ghost_end, y)) for y in (half, -half)), HIDDEN)
    spots = [((x + 0.3 * way, side * (half + 0.2)), unit((way, side))) for side in (1, -1)]
    canvas.label_among([*spots, ((x, half + 1.6), UP)], cut.centre_name)
    draw_beam(canvas, body, part, SMALL)
    canvas.line(((x, -half - 1.6), (x, half + 1.6)), THICK)
    canvas.dot((x, 0.0), radius=0.6)
    if keeps_left:
        axis(canvas, (x, 0.0), RIGHT, _GHOST + 3.0, axis_names(part)[0])
    name = next((station.name for station in cut.beam.stations if station.x == cut.origin), None)
    if not (is_origin_kept and name):
        canvas.line(((origin, -half), (origin, half)))
        if name is None and cut.origin == 0:
            name = row(axis_names(part)[0], Operator("="), Digits("0"))
        canvas.label_among((((origin, half), UP), ((origin, -half), DOWN)), name)

    dimensions = [(body.scale(d.start), body.scale(d.end), d.label) for d in part.dimensions]
    dimensions.append((origin, x, cut.abscissa_label))
    if cut.remainder_label and not keeps_left:
        dimensions.append((x, body.scale(cut.end), cut.remainder_label))
    draw_dimensions(canvas, dimensions)
    return canvas.scene()


def _kept_part(view: BeamView, section: float, keeps_left: bool) -> BeamView:
    def is_kept(x: float) -> bool:
        return (x < section) == keeps_left

    def clipped(x: float) -> float:
        return x if is_kept(x) else section

    return replace(
        view,
        stations=(*(station for station in view.stations if is_kept(station.x)), Station(section)),
        bearings=tuple(bearing for bearing in view.bearings if is_kept(bearing.x)),
        actions=tuple(replace(action, offset_label=None) for action in view.actions if is_kept(action.x)),
        spreads=tuple(
            _part_of(spread, clipped(spread.start), clipped(spread.end))
            for spread in view.spreads
            if is_kept(spread.start) or is_kept(spread.end)
        ),
        steps=tuple(
            replace(step, start=clipped(step.start), end=clipped(step.end), label=None)
            for step in view.steps
            if is_kept(step.start) or is_kept(step.end)
        ),
        dimensions=tuple(d for d in view.dimensions if is_kept(d.start) and is_kept(d.end)),
    )


def _part_of(spread: Spread, start: float, end: float) -> Spread:
    last = len(spread.values) - 1
    places = (start + (end - start) * index / last for index in range(last + 1))
    return replace(
        spread,
        start=start,
        end=end,
        values=tuple(spread.intensity((x - spread.start) / (spread.end - spread.start)) for x in places),
        start_label=spread.start_label if start == spread.start else None,
        end_label=spread.end_label if end == spread.end else None,
    )
