"""The beam functions of statics: a value at one place, or an extreme along the beam."""

from symsolve._base.building import size
from symsolve._base.errors import Place
from symsolve._base.evaluation import try_evaluate
from symsolve._base.expression import BeamCall, Expr, Name, walk
from symsolve._base.quantity import LENGTH
from symsolve._exercise.beam_model import Show
from symsolve._exercise.model import Exercise
from symsolve._mechanics.cohesion import Cohesion
from symsolve._mechanics.components import COMPONENTS
from symsolve._mechanics.extremes import Search, search
from symsolve._mechanics.fields import Field
from symsolve._mechanics.reports import ExtremeReport, ValueReport
from symsolve._mechanics.topics import Definition, Topic

_PLOTTED = {"diagrams": COMPONENTS, "deflection": ("u", "v", "w", "rot_x")}
"""The fields whose turning points each `show` locates."""


def place_of(exercise: Exercise, call: BeamCall) -> Place:
    holders = [(r.place, (r.left, r.right)) for r in exercise.relations] + [
        (i.place, i.sides) for i in exercise.require
    ]
    return next((place for place, sides in holders if any(call in walk(side) for side in sides)), Place())


def value_at(beam: Cohesion, call: BeamCall, place: Place) -> tuple[ValueReport, tuple[Definition, ...]]:
    assert call.at is not None
    field = beam.field(call.function)
    if call.function in (*COMPONENTS, "Mf"):
        components = (4, 5) if call.function == "Mf" else (COMPONENTS.index(call.function),)
        cut = beam.cut(call.at, components, place=place)
        station, segments = cut.station, [cut.segment]
    else:
        station, options = beam.locate(call.at, place)
        segments = [beam.segments[index] for index, _ in options]
    arcs = [field.arc_at((segment.start.x + segment.end.x) / 2) for segment in segments]
    arc = min(arcs, key=lambda own: size(own.formula(station.abscissa)))
    reading = field.closing(beam, arc, field.read(beam, arc, station, call.at.side))
    formula = _support_moment(beam, call) or reading.forms[-1]
    definition = Definition(call.key, formula, field.dimension, reading.value, field.angular)
    unloaded = not any(series for own in field.arcs for series in own.series)
    return ValueReport(call, arc, reading, unloaded), (definition,)


def _support_moment(beam: Cohesion, call: BeamCall) -> Expr | None:
    """The redundant that is this very moment, on a continuous beam."""
    for redundant in (item for own in beam.solved.compatibilities for item in own.redundants if item.internal):
        same = call.at and call.at.point == redundant.point and call.function == COMPONENTS[redundant.component]
        if same and call.at and call.at.side != "+" and redundant.name in beam.values:
            return Name(redundant.name)
    return None


def extreme(
    beam: Cohesion, call: BeamCall, place: Place, done: tuple[Topic, ...]
) -> tuple[ExtremeReport, tuple[Definition, ...]]:
    assert call.of is not None and call.function in ("highest", "lowest", "peak", "x_peak")
    field = beam.field(call.of)
    found = search(beam, field, call.function.removeprefix("x_"), place)
    compared = any(isinstance(topic, BeamCall) and topic.of == call.of for topic in done)
    shown = [topic.kind for topic in done if isinstance(topic, Show) and call.of in _PLOTTED.get(topic.kind, ())]
    report = ExtremeReport(call.function, field, found, compared or bool(shown), compared or "deflection" in shown)  # type: ignore[arg-type]
    turning = [candidate.turning.definition for candidate in found.candidates if candidate.turning]
    own = _abscissa(beam, call, found) if call.function == "x_peak" else _value(call, field, found)
    return report, (*turning, own)


def _abscissa(beam: Cohesion, call: BeamCall, found: Search) -> Definition:
    abscissa, turning = found.best.reading.station.abscissa, found.best.turning
    if turning is None:
        return Definition(call.key, abscissa, LENGTH, try_evaluate(abscissa, beam.values))
    value = turning.definition.value
    return Definition(call.key, turning.definition.formula if value is None else abscissa, LENGTH, value)


def _value(call: BeamCall, field: Field, found: Search) -> Definition:
    reading, turning = found.best.reading, found.best.turning
    formula: Expr | None = reading.forms[-1]
    if turning and turning.definition.formula is None and turning.definition.value is None:
        formula = None
    return Definition(call.key, formula, field.dimension, reading.value, field.angular)
