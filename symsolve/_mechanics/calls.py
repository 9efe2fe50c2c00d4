"""The beam functions of statics: a value at one place, or an extreme along the beam."""

from dataclasses import replace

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
from symsolve._mechanics.fields import Arc, Field
from symsolve._mechanics.reports import ExtremeReport, ValueReport
from symsolve._mechanics.stations import Station
from symsolve._mechanics.topics import Definition, Stage, Topic

_TORSOR = (*COMPONENTS, "Mf")
_PLOTTED = {"diagrams": COMPONENTS, "deflection": ("u", "v", "w", "rot_x")}
"""The fields whose turning points each `show` locates."""


def place_of(exercise: Exercise, call: BeamCall) -> Place:
    holders = [(r.place, (r.left, r.right)) for r in exercise.relations] + [
        (i.place, i.sides) for i in exercise.require
    ]
    return next((place for place, sides in holders if any(call in walk(side) for side in sides)), Place())


def last_step(done: tuple[Topic, ...]) -> Topic | None:
    """The stages that a `show` stands for are listed as done, though they were no step of their own."""
    return next((topic for topic in reversed(done) if topic not in (Stage("cohesion"), Stage("displacements"))), None)


def value_at(
    beam: Cohesion, call: BeamCall, place: Place, done: tuple[Topic, ...]
) -> tuple[ValueReport, tuple[Definition, ...]]:
    field = beam.field(call.function)
    station, arcs = _arcs(beam, call, place)
    last = last_step(done)
    before = last if isinstance(last, BeamCall) and last.function in _TORSOR else None
    previous = _arcs(beam, before, place) if before and before.at and call.function in _TORSOR else None
    following = [arc for arc in arcs if previous and previous[0] == station and arc.span == previous[1][0].span]
    arc = (following or arcs)[0]
    reading = field.closing(beam, arc, field.read(beam, arc, station, call.at.side if call.at else ""))
    if moment := _support_moment(beam, call):
        reading = replace(reading, formula=moment, closed=None)
    definition = Definition(call.key, reading.forms[-1], field.dimension, reading.value, field.angular)
    unloaded = not any(series for own in field.arcs for series in own.series)
    return ValueReport(call, arc, reading, unloaded, bool(following)), (definition,)


def _arcs(beam: Cohesion, call: BeamCall, place: Place) -> tuple[Station, list[Arc]]:
    """Those that the call may be read on, the shortest formula first."""
    assert call.at is not None
    if call.function in _TORSOR:
        beam.check_no_jump(call.at, (4, 5) if call.function == "Mf" else (COMPONENTS.index(call.function),), place)
    station, options = beam.locate(call.at, place)
    field = beam.field(call.function)
    arcs = [field.arc_at((beam.stations[index].x + beam.stations[index + 1].x) / 2) for index, _ in options]
    return station, sorted(arcs, key=lambda arc: size(arc.formula(station.abscissa)))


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
