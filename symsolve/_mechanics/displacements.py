"""The topics of deformation: the integration, and the deflected shape with its largest value."""

from dataclasses import replace

from symsolve._base.errors import Place
from symsolve._base.expression import Expr, names
from symsolve._mechanics.cohesion import Cohesion
from symsolve._mechanics.components import X
from symsolve._mechanics.elastic import level_dimension
from symsolve._mechanics.exact import calculus
from symsolve._mechanics.exact.ratio import Ratio
from symsolve._mechanics.extremes import search
from symsolve._mechanics.fields import Arc, Field, integrate
from symsolve._mechanics.internal_forces import MOST_STRETCHES_DETAILED, plot_of
from symsolve._mechanics.reactions import amount, linear_equation
from symsolve._mechanics.reports import IntegrationReport, Result, Shape
from symsolve._mechanics.topics import Definition, UndecidedError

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
        Result(name, (formula,) if formula and (literal or name not in beam.values) else ())
        for name, formula in formulas.items()
    )
    fields = tuple(beam.field(DISPLACEMENT_OF[component]) for component in found.lines)
    laws = tuple(tuple(_law(beam, arc) for arc in field.arcs) for field in fields)
    definitions = tuple(
        replace(beam.definitions[name], formula=formula or beam.solved.formula(name))
        for name, formula in formulas.items()
    )
    return IntegrationReport(found, beam.stations, equations, constants, fields, laws), definitions


def _law(beam: Cohesion, arc: Arc) -> Expr | None:
    valued = {*arc.series[0].names, *names(arc.stiffness)} - {X.name} <= beam.values.keys()
    if beam.solved.in_numbers or (valued and not arc.curve.function):
        return None
    return beam.written(arc.measure(beam, calculus.ABSCISSA), (arc.start.x + arc.end.x) / 2)


def shapes(beam: Cohesion, place: Place) -> tuple[Shape, ...]:
    return tuple(_shape(beam, beam.field(DISPLACEMENT_OF[component]), place) for component in beam.plan.integrated)


def _shape(beam: Cohesion, field: Field, place: Place) -> Shape:
    plot = plot_of(beam, field)
    try:
        return Shape(plot, search(beam, field, "peak", place, may_assume=True))
    except UndecidedError:
        return Shape(plot, None)
