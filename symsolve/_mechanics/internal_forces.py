"""The topics of the cohesion torsor: its formulas on each stretch, and its diagrams."""

from contextlib import suppress

from symsolve._base.building import add, neg, terms_of
from symsolve._base.expression import ZERO, Expr, names
from symsolve._exercise.beam_model import Show
from symsolve._mechanics.cohesion import Cohesion
from symsolve._mechanics.components import COMPONENTS, IN_PLANE, X, component_dimension
from symsolve._mechanics.curves import Curve
from symsolve._mechanics.exact import calculus
from symsolve._mechanics.exact.reading import read
from symsolve._mechanics.extremes import is_settled, prove_turning_points, turning_points
from symsolve._mechanics.fields import Arc, Field, Reading
from symsolve._mechanics.layout import MOST_STRETCHES_DETAILED, Part, Span
from symsolve._mechanics.parameters import Assumption, value_of
from symsolve._mechanics.reports import Amount, CohesionReport, DiagramsReport, Isolated, Jump, Plot, StretchReport
from symsolve._mechanics.stations import Station
from symsolve._mechanics.topics import UndecidedError

_NEGLIGIBLE = 1e-9


def is_tabulated(beam: Cohesion) -> bool:
    """Whether the sheet gives the functions as polynomials in numbers, and no formula."""
    curved = any(action.resultant and action.resultant.shape == "curve" for action in beam.structure.actions)
    return beam.solved.in_numbers and len(beam.layout.stretches) > MOST_STRETCHES_DETAILED and not curved


def cohesion_report(beam: Cohesion, show: Show, repeated: bool) -> CohesionReport:
    many = len(beam.layout.stretches) > MOST_STRETCHES_DETAILED
    # Far from the origin, the rounded coefficients of a polynomial no longer give back its values.
    local = show.origin == "segment" or many
    stretches = tuple(_stretch(beam, span, show.keep, local) for span in beam.layout.stretches)
    return CohesionReport(stretches, local, repeated)


def _stretch(beam: Cohesion, span: Span, keep: str, local: bool) -> StretchReport:
    start, end = beam.stations[span[0]], beam.stations[span[1]]
    origin = start if local else Station(next((s.name for s in beam.stations if s.x == 0), None), ZERO, 0.0)
    abscissa = add(origin.abscissa, X)
    sides: list[Part] = [beam.solved.part(span, keep)]
    if keep == "both" and span == beam.layout.stretches[-1]:
        sides.append("right")
    parts = tuple(_isolated(beam, span, side, origin) for side in sides)
    fields = [beam.field(function) for function in COMPONENTS]
    arcs = [field.arc_at((start.x + end.x) / 2) for field in fields]
    gaps = tuple(
        index
        for index, (field, arc) in enumerate(zip(fields, arcs, strict=True))
        if any(abs(own.ends[index][0].number - arc.curve(start.x)) > 100 * _NEGLIGIBLE * field.scale for own in parts)
    )
    return StretchReport(start, end, origin, abscissa, parts, tuple(_stress(beam, arc) for arc in arcs), gaps)


def _stress(beam: Cohesion, arc: Arc) -> int:
    if not arc.curve:
        return 0
    ends = (arc.formula(station.abscissa) for station in (arc.start, arc.end))
    if arc.curve.crossings() or (not beam.decided and None in map(beam.proved_sign, ends)):
        return 2
    return 1 if arc.curve((arc.start.x + arc.end.x) / 2) > 0 else -1


def _isolated(beam: Cohesion, span: Span, part: Part, origin: Station) -> Isolated:
    abscissa = add(origin.abscissa, X)
    middle = (beam.stations[span[0]].x + beam.stations[span[1]].x) / 2 - origin.x
    kept = beam.layout.kept(span, part)
    closed: list[Expr | None] = []
    curves: list[Curve | None] = []
    ends = []
    for function, series in zip(COMPONENTS, kept.torsor, strict=True):
        field = beam.field(function)
        arc = next(arc for arc in field.arcs if arc.span == span)
        if arc.series[0] is not series:
            arc = Arc(span, arc.start, arc.end, (series,), series.curve(arc.start.x, arc.end.x, beam.numbers))
        valued = {*series.names, *names(abscissa)} - {X.name} <= beam.values.keys()
        curves.append(arc.curve if valued and not arc.curve.function else None)
        literal = curves[-1] is None and not beam.solved.in_numbers
        closed.append(
            beam.written(calculus.at(beam.solved.closed(series.ratio), read(abscissa)), middle) if literal else None
        )
        ends.append(ends_of(beam, field, arc))
    formulas = () if is_tabulated(beam) else tuple(series.at(abscissa) for series in kept.torsor)
    return Isolated(kept, formulas, tuple(closed), tuple(curves), tuple(ends))


def ends_of(beam: Cohesion, field: Field, arc: Arc) -> tuple[Reading, Reading]:
    first = field.read(beam, arc, arc.start, "+" if _has_sides(beam, field, arc.span[0]) else "")
    last = field.read(beam, arc, arc.end, "-" if _has_sides(beam, field, arc.span[1]) else "")
    first, last = (field.closing(beam, arc, own) if own.value is None else own for own in (first, last))
    return first, last


def _has_sides(beam: Cohesion, field: Field, station: int) -> bool:
    """A side is heavy to write on an abscissa, so there it is kept for a jump."""
    if station in (0, len(beam.stations) - 1):
        return False
    jumps = field.function in COMPONENTS and beam.jumping(station, COMPONENTS.index(field.function))
    return bool(beam.stations[station].name or jumps)


def plot_of(beam: Cohesion, field: Field) -> Plot:
    return Plot(field, tuple(ends_of(beam, field, arc) for arc in field.arcs), turning_points(beam, field))


def diagrams_report(beam: Cohesion) -> DiagramsReport:
    shown = IN_PLANE if beam.beam.plane else range(6)
    fields = {index: beam.field(COMPONENTS[index]) for index in shown}
    plots, jumps = [], []
    assumed: list[Assumption] = []
    illustrative = False
    for index, field in fields.items():
        if not field.scale:
            continue
        plots.append(plot_of(beam, field))
        jumps += _jumps(beam, index, field)
        if not is_settled(beam, field):
            illustrative = True
            with suppress(UndecidedError):
                prove_turning_points(beam, field, assumed, beam.beam.place)
    vanishing = tuple(index for index, field in fields.items() if not field.scale)
    jumps.sort(key=lambda jump: jump.station.x)
    return DiagramsReport(tuple(plots), vanishing, tuple(jumps), tuple(assumed), illustrative)


def _jumps(beam: Cohesion, component: int, field: Field) -> list[Jump]:
    """Inside the beam, where a point action is crossed."""
    found = []
    for after in field.arcs[1:]:
        actions = beam.jumping(after.span[0], component)
        formula = add(*(neg(term) for action in actions for term in terms_of(action.own_torsor[component])))
        amount = Amount(formula, value_of(read(formula), beam.values), component_dimension(component))
        found += [Jump(after.start, component, actions, amount)] if actions else []
    return found
