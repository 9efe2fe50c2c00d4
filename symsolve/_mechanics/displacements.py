"""The topics of deformation: the integration, and the deflected shape with its largest value."""

from dataclasses import replace

from symsolve._base.building import size
from symsolve._base.errors import Place
from symsolve._base.expression import Expr, names
from symsolve._mechanics.cohesion import Cohesion
from symsolve._mechanics.components import X
from symsolve._mechanics.elastic import Elastic, Move, level_dimension
from symsolve._mechanics.exact import calculus
from symsolve._mechanics.exact.ratio import NOUGHT, Ratio
from symsolve._mechanics.exact.reading import substituted
from symsolve._mechanics.extremes import Search, search
from symsolve._mechanics.fields import Arc, Field, integrate
from symsolve._mechanics.internal_forces import is_tabulated, plot_of
from symsolve._mechanics.layout import MOST_STRETCHES_DETAILED
from symsolve._mechanics.naming import Namer
from symsolve._mechanics.reactions import amount, linear_equation
from symsolve._mechanics.reports import IntegrationReport, LinearEquation, Result, Shape, Substitution
from symsolve._mechanics.topics import Definition, UndecidedError

_LONGEST_ASSUMPTION = 12
DISPLACEMENT_OF = {5: "v", 4: "w", 3: "rot_x", 0: "u"}
"""By the component of the torsor that causes it."""


def integration_report(beam: Cohesion) -> tuple[IntegrationReport, tuple[Definition, ...]]:
    found = integrate(beam)
    unknowns = dict(found.dimensions)
    detailed = found.conditions if len(beam.layout.pieces) <= MOST_STRETCHES_DETAILED else ()
    equations = tuple(
        (own, linear_equation(beam, own.residual, unknowns, level_dimension(own.component, own.level)))
        for own in detailed
    )
    formulas = {name: amount(beam, Ratio.named(name), dimension).formula for name, dimension in unknowns.items()}
    literal = None not in formulas.values()
    constants = tuple(
        Result(name, (formula,) if formula and ((literal and detailed) or name not in beam.values) else ())
        for name, formula in formulas.items()
    )
    fields = tuple(beam.field(DISPLACEMENT_OF[component]) for component in found.lines)
    laws = tuple(tuple(_law(beam, arc) for arc in field.arcs) for field in fields)
    definitions = tuple(
        replace(beam.definitions[name], formula=formula or beam.solved.formula(name))
        for name, formula in formulas.items()
    )
    moduli = beam.moduli(set(beam.plan.displacement_names) - set(beam.plan.compatibility_names))
    moves = [own for own in found.moves if len(own.condition.residual.atoms & unknowns.keys()) > 1] if detailed else []
    steps = tuple(_substitution(beam, found, move) for move in moves)
    report = IntegrationReport(
        moduli, found, beam.stations, equations, steps, constants, fields, laws, is_tabulated(beam)
    )
    return report, (*moduli, *definitions)


def _substitution(beam: Cohesion, found: Elastic, move: Move) -> Substitution:
    unknowns, condition = dict(found.dimensions), move.condition
    others = [name for name in unknowns if name in move.value.atoms]
    if not others:
        dimension = level_dimension(condition.component, condition.level)
        return Substitution(condition, None, linear_equation(beam, move.reduced, unknowns, dimension))
    dimension, apart = unknowns[move.constant], beam.plan.compatibility_names
    terms = tuple((amount(beam, move.value.coefficient(n), dimension.over(unknowns[n]), apart), n) for n in others)
    rest = amount(beam, substituted(move.value, dict.fromkeys(others, NOUGHT)), dimension, apart)
    return Substitution(condition, move.constant, LinearEquation(terms, rest))


def _law(beam: Cohesion, arc: Arc) -> Expr | None:
    valued = {*arc.series[0].names, *names(arc.stiffness)} - {X.name} <= beam.values.keys()
    if beam.solved.in_numbers or (valued and not arc.curve.function):
        return None
    return beam.written(arc.measure(beam, calculus.ABSCISSA), (arc.start.x + arc.end.x) / 2)


def shapes(beam: Cohesion, place: Place) -> tuple[Shape, ...]:
    return tuple(_shape(beam, beam.field(DISPLACEMENT_OF[component]), place) for component in beam.plan.integrated)


def _shape(beam: Cohesion, field: Field, place: Place) -> Shape:
    plot, found = plot_of(beam, field), largest(beam, field, place)
    return Shape(plot, found, largest_value(beam, field, found) if found else None)


def largest(beam: Cohesion, field: Field, place: Place) -> Search | None:
    """As the deflected shape gives it: None where it depends on a case that is too long to state."""
    try:
        found = search(beam, field, "peak", place, may_assume=True)
    except UndecidedError:
        return None
    return None if any(size(side) > _LONGEST_ASSUMPTION for pair in found.assumed for side in pair) else found


def largest_value(beam: Cohesion, field: Field, found: Search) -> Definition | None:
    """Named, so that a question which asks for it need not work it out again."""
    reading = found.best.reading
    if reading.value is None:
        return None
    stem = "theta_m" if field.angular else f"{field.function}_m"
    name = Namer(beam.structure.taken).fresh(stem).name
    formula = None if is_tabulated(beam) else reading.forms[-1]
    return Definition(name, formula, field.dimension, reading.value, field.angular)
