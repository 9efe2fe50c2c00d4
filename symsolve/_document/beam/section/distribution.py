"""The stresses as functions over a section, and at its named points."""

from collections.abc import Iterator
from fractions import Fraction

from symsolve._base.building import add, mul, neg, power
from symsolve._base.expression import ONE, ZERO, Expr, Measure, Name
from symsolve._base.maths import BigOperator, Fenced, Grid, Letter, Math, Operator, Space, Word, row
from symsolve._base.prose import DisplayMath, InlineMath
from symsolve._base.quantity import LENGTH, STRESS, Quantity, Unit
from symsolve._document.beam.section.properties import size_labels
from symsolve._document.beam.section.wording import axes, equals, heading, place, sentences
from symsolve._document.blocks import Block, Chain, Figure, Table
from symsolve._document.figures.section.view import section_view
from symsolve._document.notation import Notation
from symsolve._document.numbers import rounded, unit_math
from symsolve._document.phrases import stresses as words
from symsolve._document.symbols import name_math
from symsolve._exercise.beam_model import Beam
from symsolve._mechanics.components import COMPONENTS, IN_PLANE
from symsolve._mechanics.section.measures import SHEAR_WEIGHTS, STRESSES
from symsolve._mechanics.section.reports import Distribution, Line, Points
from symsolve._mechanics.section.writing import formula

_INTEGRANDS = ("s", "t", "u", "y*u - z*t", "z*s", "y*s")
"""Of each component, with s, t, u for σxx, σxy, σxz. The last integral takes a minus sign."""


def tell_distribution(passage: Distribution, notation: Notation, beam: Beam) -> Iterator[Block]:
    y, z = map(Name, passage.coordinates)
    if passage.with_theory:
        yield notation.say(words.THEORY)
        yield _integrals(notation, beam, y, z)
    point = Fenced(row(notation.formula(y), Operator(","), notation.formula(z)))
    opening = [notation.phrase(words.FUNCTIONS, place=place(notation, passage.where), point=point)]
    if passage.with_theory and any(passage.loading[4:]):
        opening.append(notation.phrase(words.NORMAL_MODEL))
    if passage.with_theory and (any(passage.loading[1:3]) or beam.transverse_shear == "neglect"):
        opening.append(notation.phrase(words.SHEAR_MODELS[beam.transverse_shear]))
    if passage.loading[3]:
        shares = notation.listed([name_math("c_y"), name_math("c_z")])
        opening.append(notation.phrase(words.TORSION_MODELS[passage.shape], shares=shares))
    length, stress = notation.unit_for(LENGTH, passage.reach), notation.unit_for(STRESS, passage.greatest)
    if any(item.polynomial and any(item.polynomial[1:]) for item in passage.formulas):
        opening.append(notation.phrase(words.NUMERICAL_UNITS, length=unit_math(length), stress=unit_math(stress)))
    yield sentences(opening)
    for item in passage.formulas:
        if beam.plane and item.stress == 2:
            continue
        symbol, links = notation.component(STRESSES[item.stress]), [notation.formula(item.formula)]
        if item.polynomial and any(item.polynomial[1:]):
            links.append(notation.formula(_polynomial(item.polynomial, y, z, length, stress)))
        elif item.polynomial and item.formula != ZERO:
            links.append(notation.quantity(item.polynomial[0], stress))
        if item.parts:
            parts = ", ".join(words.PARTS[part][notation.lang] for part in item.parts)
            links[-1] = row(links[-1], Space(1.5), Word(parts))
        yield Chain(symbol, tuple(links))


def _integrals(notation: Notation, beam: Beam, y: Expr, z: Expr) -> DisplayMath:
    stresses = {key: Name(f"@{key}") for key in "stu"}
    labels = {
        name.name: notation.component(function) for name, function in zip(stresses.values(), STRESSES, strict=True)
    }
    local, cells = notation.knowing(labels=labels), []
    for index in IN_PLANE if beam.plane else range(6):
        integrand = local.formula(formula(_INTEGRANDS[index], y=y, z=z, **stresses))
        is_negated = (index == 5) != (notation.component_sign(COMPONENTS[index]) < 0)
        integral = row(
            *([Operator("−", prefix=True)] if is_negated else []),
            BigOperator("∫", Letter("S")),
            Fenced(integrand) if index == 3 else integrand,
            Space(1 / 6),
            Letter("d", "upright"),
            Letter("S"),
        )
        cells.append(row(equals(notation.component(COMPONENTS[index]), integral), Space(1.0)))
    return DisplayMath(Grid(tuple(tuple(cells[start : start + 3]) for start in range(0, len(cells), 3)), "lll"))


def _polynomial(coefficients: tuple[float, ...], y: Expr, z: Expr, length: Unit, stress: Unit) -> Expr:
    terms = []
    monomials = ((ONE, 0), (y, 1), (z, 1), (power(y, 2), 2), (power(z, 2), 2))
    for coefficient, (monomial, degree) in zip(coefficients, monomials, strict=True):
        if coefficient:
            figures = rounded(abs(coefficient) * length.size**degree / stress.size)
            term = mul(Measure(Quantity(Fraction(figures), Unit(), figures)), monomial)
            terms.append(term if coefficient > 0 else neg(term))
    return add(*terms)


def tell_points(passage: Points, notation: Notation, beam: Beam) -> Iterator[Block]:
    names = [name_math(point.name) for point in passage.points]
    blocks: list[Block] = []
    if passage.tabulated:
        stresses = [0, 1] if beam.plane else [0, 1, 2]
        s, t, u = (Name(line.name) if i in stresses else ZERO for i, line in enumerate(passage.points[0].stresses[:3]))
        criterion = formula(f"sqrt(s^2 + {SHEAR_WEIGHTS[passage.measure]}*(t^2 + u^2))", s=s, t=t, u=u)
        meaning = equals(notation.component(passage.measure), notation.formula(criterion))
        yield notation.say(words.POINTS if passage.read_off else words.POINTS_SUMMARY, formula=meaning)
        lines = [(*point.coordinates, *(point.stresses[index] for index in (*stresses, 3))) for point in passage.points]
        columns = [_column(column, notation) for column in zip(*lines, strict=True)]
        header = (notation.phrase(words.POINT), *((InlineMath(column[0]),) for column in columns))
        rows = zip(names, *(column[1:] for column in columns), strict=True)
        blocks.append(
            Table(
                header, tuple(tuple((InlineMath(cell),) for cell in cells) for cells in rows), "c" + "r" * len(columns)
            )
        )
    yield from blocks
    if passage.drawing:
        spots = [(point.drawn_at, name) for point, name in zip(passage.points, names, strict=True) if point.drawn_at]
        scene = section_view(passage.drawing, size_labels(passage.profile, notation), axes(notation), spots)
        yield Figure(scene, notation.phrase(words.POINTS_CAPTION, place=place(notation, passage.where)))


def _column(lines: tuple[Line, ...], notation: Notation) -> list[Math]:
    values = [line.value or 0 for line in lines]
    unit = notation.unit_for(lines[0].dimension, max(abs(float(value)) for value in values))
    return [heading(notation.symbol(lines[0].name), unit), *(notation.number(value, unit) for value in values)]
