"""The beam as the figures want it: plain numbers and ready-made labels."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from symsolve._base.building import add, mul, signed
from symsolve._base.evaluation import try_evaluate
from symsolve._base.expression import PRIVATE, ZERO, Call, Expr, Name, Num, names
from symsolve._base.maths import Fenced, Letter, Math, Script, row
from symsolve._base.quantity import LENGTH, Dimension, Unit
from symsolve._document.beam import labels
from symsolve._document.beam.voice import Voice
from symsolve._document.figures import beam_specs as specs
from symsolve._document.figures.projection import listed
from symsolve._document.figures.section.view import DIAMETER
from symsolve._document.symbols import name_math
from symsolve._exercise.beam_model import NULL, DistributedLoad, Frame, PointLoad, Support, Vector
from symsolve._mechanics.actions import Action, abscissa_of, intensity, turned
from symsolve._mechanics.components import AXES, X
from symsolve._mechanics.section import properties
from symsolve._mechanics.writing import difference

_CURVE_POINTS = 17


def plain_view(voice: Voice) -> specs.BeamView:
    """Supports and loads."""
    beam = voice.beam
    named = {_number(voice, point.abscissa): name_math(point.name) for point in reversed(beam.points)}
    places = {round(x, 12): x for x in (*(_number(voice, mark) for mark in voice.structure.marks), *named)}
    return specs.BeamView(
        stations=tuple(specs.Station(x, named.get(x)) for x in sorted(places.values())),
        bearings=tuple(
            specs.Bearing(_number(voice, action.abscissa), support.joint, support.axis, support.normal)
            for action in voice.structure.actions
            if isinstance(support := action.source, Support)
        ),
        actions=tuple(_load(voice, a, a.source) for a in voice.structure.actions if isinstance(a.source, PointLoad)),
        spreads=tuple(spread for load in voice.structure.spreads for spread in _spreads(voice, load)),
        steps=_steps(voice),
        plane=beam.plane,
    )


def dimensioned_view(voice: Voice) -> specs.BeamView:
    marks = sorted({round(_number(voice, mark), 12): mark for mark in reversed(voice.structure.marks)}.items())
    dimensions = tuple(
        specs.Dimension(_number(voice, start), _number(voice, end), _length(voice, difference(end, start)))
        for (_, start), (_, end) in pairwise(marks)
    )
    frames = dict.fromkeys(load.frame for load in voice.beam.loads if isinstance(load, PointLoad) and load.frame)
    return replace(plain_view(voice), dimensions=dimensions, frames=tuple(_frame(voice, frame) for frame in frames))


def free_body_view(voice: Voice, *, without_zeros: bool = False) -> specs.BeamView:
    """With the reactions in place of the supports."""
    hidden = voice.structure.zero if without_zeros else frozenset()

    def arrows(vector: Vector) -> tuple[specs.Arrow, ...]:
        shown = [(axis, part) for axis, part in enumerate(vector) if part != ZERO and names(part)[0] not in hidden]
        return tuple(specs.Arrow(_unit(axis), voice.formula(part)) for axis, part in shown)

    view = plain_view(voice)
    reactions = tuple(
        specs.Action(_number(voice, action.abscissa), arrows(action.force), arrows(action.couple), reaction=True)
        for action in voice.structure.supports
    )
    return replace(view, bearings=(), actions=(*reactions, *view.actions))


def _number(voice: Voice, expr: Expr) -> float:
    return float(try_evaluate(expr, voice.numbers) or 0.0)


def _unit(axis: int) -> specs.XYZ:
    return float(axis == 0), float(axis == 1), float(axis == 2)


def _xyz(voice: Voice, vector: Vector, factor: float = 1.0) -> specs.XYZ:
    x, y, z = (factor * _number(voice, part) for part in vector)
    return x, y, z


def _is_datum(voice: Voice, expr: Expr) -> bool:
    given = voice.notation.exercise.given
    return all(name.startswith("@") or (name in given and given[name].quantity) for name in names(expr))


def _length(voice: Voice, expr: Expr) -> Math:
    """A length typed in the beam has no symbol that the teacher knows, so its value is shown."""
    value = try_evaluate(expr, voice.numbers)
    if value is not None and names(expr) and all(name.startswith("@") for name in names(expr)):
        return voice.notation.quantity(float(f"{value:.12g}"), _typed_unit(voice, names(expr)[0]))
    return voice.formula(expr)


def _typed_unit(voice: Voice, name: str) -> Unit | Dimension:
    symbol = voice.notation.symbols.get(name)
    return symbol.unit if symbol and symbol.unit else LENGTH


def _arrows(voice: Voice, vector: Vector, frame: Frame | None) -> tuple[specs.Arrow, ...]:
    """A datum is drawn the way it acts. Anything else is drawn as if positive, since its sign may be an answer."""
    arrows = []
    for axis, part in enumerate(vector):
        sign, size = signed(part)
        value = _number(voice, size) if _is_datum(voice, size) else abs(_number(voice, size)) or 1.0
        if value:
            x, y, z = (Num(Fraction(index == axis)) for index in range(3))
            label = voice.formula(size if value > 0 else Call("abs", (size,)))
            if frame and frame.axis == "y" and axis != 1:
                # No view shows this arrow true, so its label says where it points.
                label = along_axes(voice, (part,), (frame_axis(frame, AXES[axis]),))
            arrows.append(specs.Arrow(_xyz(voice, turned((x, y, z), frame), sign * value), label))
    return tuple(arrows)


def along_axes(voice: Voice, parts: Sequence[Expr], axes: Sequence[Math]) -> Math:
    """A vector as a sum, with no term for a component that is zero."""
    units = {f"{PRIVATE}axis_{index}": labels.vector(axis) for index, axis in enumerate(axes)}
    whole = add(*(mul(part, Name(name)) for part, name in zip(parts, units, strict=True)))
    return voice.notation.knowing(labels=units).formula(whole)


def first_magnitude(view: specs.BeamView) -> Math | None:
    """A label such as |Y₁|, for the caption to explain."""
    shown = [arrow.label for action in view.actions for arrow in (*action.forces, *action.couples)]
    shown += [label for spread in view.spreads for label in (spread.label, spread.start_label, spread.end_label)]
    return next((label for label in shown if isinstance(label, Fenced) and label.left == "|"), None)


def _load(voice: Voice, action: Action, load: PointLoad) -> specs.Action:
    radial = [signed(part)[1] for part in load.offset[1:] if part != ZERO]
    forces = _arrows(voice, load.force, load.frame)
    return specs.Action(
        _number(voice, action.abscissa),
        forces,
        _arrows(voice, load.couple, load.frame),
        _xyz(voice, action.offset),
        voice.formula(radial[0]) if len(radial) == 1 else None,
        name_math(action.contact) if action.contact and not voice.beam.plane else None,
        voice.vector(action) if load.force != NULL and len(forces) > 1 else None,
    )


def _spreads(voice: Voice, load: DistributedLoad) -> list[specs.Spread]:
    start, end = (_number(voice, abscissa_of(voice.beam, at)) for at in (load.start, load.end))
    spreads = []
    for axis, (first, last) in enumerate(zip(load.intensity, load.end_intensity or load.intensity, strict=True)):
        height = intensity(voice.beam, load, axis)
        curved = "x" in (*names(first), *names(last))
        count = _CURVE_POINTS if curved else 2
        places = (start + (end - start) * index / (count - 1) for index in range(count))
        values = tuple(float(try_evaluate(height, {**voice.numbers, X.name: x}) or 0.0) for x in places)
        if not any(values):
            continue
        spread = specs.Spread(start, end, AXES[axis], values)
        if curved or first == last:
            spreads.append(replace(spread, label=_intensity(voice, height)))
        else:
            spreads.append(replace(spread, start_label=_intensity(voice, first), end_label=_intensity(voice, last)))
    return spreads


def _intensity(voice: Voice, expr: Expr) -> Math | None:
    size = signed(expr)[1]
    negative = X.name not in names(size) and _number(voice, size) < 0
    return None if size == ZERO else voice.formula(Call("abs", (size,)) if negative else size)


def _steps(voice: Voice) -> tuple[specs.Step, ...]:
    beam = voice.beam
    if len(beam.sections) < 2:
        return ()
    ends = [_number(voice, point.abscissa) for point in beam.points]
    heights = [properties.height(section) for section in beam.sections]
    to_scale = all(height and _number(voice, height) > 0 for height in heights)
    steps = []
    for index, (section, height) in enumerate(zip(beam.sections, heights, strict=True)):
        start = _number(voice, abscissa_of(beam, section.start)) if section.start else min(ends)
        end = _number(voice, abscissa_of(beam, section.end)) if section.end else max(ends)
        sizes = dict(section.sizes)
        label = sizes.get("h") or sizes.get("I_z") or sizes.get("S") or sizes.get("J")
        diameters = [row(DIAMETER, voice.formula(sizes[key])) for key in ("D", "d") if key in sizes]
        size = _number(voice, height) if height and to_scale else 1 + 0.3 * ((index + 1) % 2)
        steps.append(specs.Step(start, end, size, voice.formula(label) if label else listed(diameters)))
    return tuple(steps)


def frame_axis(frame: Frame, axis: str) -> Math:
    """y₁ in the frame R1."""
    number = re.search(r"\d+$", frame.name)
    return name_math(f"{axis}_{number[0]}") if number else Script(Letter(axis), sub=name_math(frame.name))


def _frame(voice: Voice, frame: Frame) -> specs.TurnedFrame:
    first, second = (AXES[(AXES.index(frame.axis) + step) % 3] for step in (1, 2))
    angle = math.remainder(_number(voice, frame.angle), math.tau)
    axes = frame_axis(frame, first), frame_axis(frame, second)
    return specs.TurnedFrame(frame.axis, angle, voice.formula(signed(frame.angle)[1]), axes)
