"""Displacements, by integrating on each piece and solving the boundary and continuity conditions."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from symsolve._base.building import mul
from symsolve._base.expression import ZERO, Expr, Pi, Position
from symsolve._base.quantity import LENGTH, Dimension
from symsolve._exercise.beam_model import Support
from symsolve._mechanics.actions import reaction
from symsolve._mechanics.components import AXES, component_dimension
from symsolve._mechanics.exact.linear import Elimination
from symsolve._mechanics.exact.ratio import Ratio
from symsolve._mechanics.exact.reading import Known, read
from symsolve._mechanics.layout import Layout, Span
from symsolve._mechanics.naming import Namer
from symsolve._mechanics.series import Series
from symsolve._mechanics.stiffness import stiffnesses
from symsolve._mechanics.writing import product

FREEDOMS: Mapping[int, tuple[int, int, int]] = {
    0: (0, 1, 1),
    1: (5, 2, 1),
    2: (4, 2, 1),
    3: (3, 1, 1),
    4: (4, 1, -1),
    5: (5, 1, 1),
}
"""For u, v, w and the three rotations: the component integrated, how many times, and a sign, since θy = -w'."""


@dataclass(frozen=True, slots=True, eq=False)
class Piece:
    span: Span
    stiffness: Expr
    levels: tuple[Series, ...]
    """The stiffness times the highest derivative of the displacement, then each primitive."""


@dataclass(frozen=True, slots=True, eq=False)
class Condition:
    kind: Literal["support", "continuity", "reference"]
    """A `reference` fixes what the supports leave free."""
    component: int
    level: int
    station: int
    piece: int
    """For a continuity, the one on the left."""
    imposed: Expr
    residual: Ratio
    """Times the stiffness of the piece."""
    screw: Support | None = None
    """The helical joint that makes the displacement follow the rotation."""
    spare: bool = False
    """The constants were found without it: on an indeterminate beam, it checks the reactions."""


@dataclass(frozen=True, slots=True, eq=False)
class Move:
    """One condition, with those before it put in, gives one constant."""

    condition: Condition
    reduced: Ratio
    constant: str
    value: Ratio
    """In the constants that are still unknown."""


@dataclass(frozen=True, eq=False)
class Elastic:
    lines: Mapping[int, tuple[Piece, ...]]
    """By the component that is integrated."""
    dimensions: Mapping[str, Dimension]
    """Of the constants, in order."""
    conditions: tuple[Condition, ...]
    constants: Known
    """In the reactions and the data."""

    @cached_property
    def moves(self) -> tuple[Move, ...]:
        """As by hand: a condition that has one unknown left, or else the next continuity along the beam."""
        system, moves = Elimination(list(self.dimensions)), []
        waiting = {own: own.residual for own in self.conditions if not own.spare}
        while waiting:
            waiting = {own: system.reduced(residual) for own, residual in waiting.items()}
            counts = {own: len(residual.atoms & self.dimensions.keys()) for own, residual in waiting.items()}
            condition = min(waiting, key=lambda own: (counts[own] > 1, counts[own] > 1 and own.kind != "continuity"))
            reduced = waiting.pop(condition)
            system.take(reduced)
            moves.append(Move(condition, reduced, *system.last))
        return tuple(moves)


def level_dimension(component: int, level: int) -> Dimension:
    return component_dimension(component).times(LENGTH.power(level))


def elastic(layout: Layout, components: Sequence[int], effort: Callable[[Span, int], Series], known: Known) -> Elastic:
    """`effort` gives a component of the torsor on a stretch, as the sheet has written it."""
    namer = Namer(layout.structure.taken)
    count = 2 * len(layout.pieces) + 1
    letters = [letter for letter in "CKHPUW" if all(namer.is_free(f"{letter}_{n}") for n in range(1, count))]
    lines, dimensions = {}, dict[str, Dimension]()
    for component, letter in zip(components, [*letters, *"CCCC"], strict=False):
        pieces, first = [], len(dimensions)
        for span in layout.pieces:
            series = effort(layout.stretch_of(span[0]), component)
            if component < 4 and not any(term.power or term.curved for term in series.terms):
                series = _from_an_end(layout, span, component, series)
            levels = [series.opposite if component == 4 else series]
            for level in range(1, 3 if component > 3 else 2):
                constant = namer.fresh(f"{letter}_{len(dimensions) - first + 1}")
                dimensions[constant.name] = level_dimension(component, level)
                levels.append(levels[-1].primitive(constant))
            stiffness = stiffnesses(layout.structure, component)[layout.sections[span[0]] or 0]
            pieces.append(Piece(span, stiffness, tuple(levels)))
        lines[component] = tuple(pieces)

    writer = _Conditions(layout, lines, known)
    system = Elimination(list(dimensions))
    conditions = []
    # Continuity first, which passes the constants along the beam; but one support gives a lone constant outright.
    written = sorted((*writer.continuities(), *writer.supports()), key=lambda c: c.kind != "support" or c.component > 3)
    for condition in (*written, *writer.references()):
        if system.take(condition.residual) is None:
            conditions.append(condition)
        elif condition.kind != "reference":
            conditions.append(replace(condition, spare=True))
    conditions.sort(key=lambda own: (own.spare, own.kind == "continuity", own.station, own.level))
    return Elastic(lines, dimensions, tuple(conditions), system.solution())


def _from_an_end(layout: Layout, span: Span, component: int, series: Series) -> Series:
    """A constant is integrated from the start of its piece, or from its end if that alone is held."""
    held = {layout.station_of(Position(own.point)) for own in layout.beam.supports if reaction(own, component) != ZERO}
    backwards = span[1] in held and span[0] not in held
    origin = layout.abscissae[span[backwards]]
    return Series(term._replace(origin=origin, backwards=backwards) for term in series.terms)


class _Conditions:
    def __init__(self, layout: Layout, lines: Mapping[int, tuple[Piece, ...]], known: Known) -> None:
        self._layout, self._lines, self._known = layout, lines, known

    def _displacement(self, component: int, level: int, piece: int, station: int) -> Ratio:
        own = self._lines[component][piece]
        abscissa = read(self._layout.abscissae[station], self._known)
        return own.levels[level].read_at(abscissa, self._known) / read(own.stiffness, self._known)

    def _scaled(self, residual: Ratio, component: int, piece: int) -> Ratio:
        return residual * read(self._lines[component][piece].stiffness, self._known)

    def continuities(self) -> Iterator[Condition]:
        for component, pieces in self._lines.items():
            for index, (left, _) in enumerate(pairwise(pieces)):
                station = left.span[1]
                for level in range(1, len(left.levels)):
                    before, after = (self._displacement(component, level, i, station) for i in (index, index + 1))
                    residual = self._scaled(before - after, component, index)
                    yield Condition("continuity", component, level, station, index, ZERO, residual)

    def supports(self) -> Iterator[Condition]:
        layout = self._layout
        for support in layout.beam.supports:
            station = layout.station_of(Position(support.point))
            piece = next(index for index, span in enumerate(layout.pieces) if station <= span[1])
            axis = AXES.index(support.axis)
            screw = support.joint == "helical" and reaction(support, axis + 3) != ZERO
            for freedom, (component, level, _) in FREEDOMS.items():
                if (
                    component not in self._lines
                    or reaction(support, freedom) == ZERO
                    or (screw and freedom == axis + 3)
                ):
                    continue
                imposed = support.settlement[freedom] if freedom < 3 else ZERO
                gap = self._displacement(component, level, piece, station) - read(imposed, self._known)
                if tied := screw and freedom == axis:
                    other, turns, sign = FREEDOMS[axis + 3]
                    lead = read(product(support.pitch or ZERO, over=mul(2, Pi())), self._known)
                    gap -= lead * self._displacement(other, turns, piece, station) * sign
                residual = self._scaled(gap, component, piece)
                yield Condition(
                    "support", component, level, station, piece, imposed, residual, support if tied else None
                )

    def references(self) -> Iterator[Condition]:
        for component, pieces in self._lines.items():
            for level in reversed(range(1, len(pieces[0].levels))):
                residual = self._scaled(self._displacement(component, level, 0, 0), component, 0)
                yield Condition("reference", component, level, 0, 0, ZERO, residual)
