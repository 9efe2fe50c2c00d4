"""Displacements: the integration, its conditions and constants, the deflected shape and its largest value."""

from symsolve._base.building import mul
from symsolve._base.expression import ONE, ZERO, Pi
from symsolve._base.maths import Boxed, Digits, Math, Operator, Script, Space, row
from symsolve._base.quantity import LENGTH
from symsolve._document.beam import labels
from symsolve._document.beam.diagrams import diagram, scale_of
from symsolve._document.beam.reactions import moduli, stiffness_symbol
from symsolve._document.beam.readings import (
    Scale,
    assuming,
    candidates_table,
    derive_turning_points,
    primed,
    scale_of_search,
)
from symsolve._document.beam.views import plain_view
from symsolve._document.beam.voice import LINE_WIDTH, Voice
from symsolve._document.blocks import Block, Chain, Figure, Remark, System
from symsolve._document.figures.beam_specs import Deflection, KeyValue
from symsolve._document.figures.deflection import deflected_shape
from symsolve._document.figures.diagrams import diagrams
from symsolve._document.numbers import MINUS, THIN, unit_math
from symsolve._document.phrases import deformation as phrases
from symsolve._document.phrases.cohesion import COMPARED
from symsolve._mechanics.components import AXES, COMPONENTS, DISPLACEMENTS
from symsolve._mechanics.displacements import DISPLACEMENT_OF
from symsolve._mechanics.elastic import FREEDOMS, Condition
from symsolve._mechanics.extremes import Search
from symsolve._mechanics.reports import DeflectionReport, IntegrationReport, Result, Shape
from symsolve._mechanics.writing import product

_MOST_OTHERS_MARKED = 3
_WORTH_MARKING = 0.15
"""The share of the largest deflection below which another extreme is left unlabelled."""


def tell_deflection(report: DeflectionReport, voice: Voice) -> list[Block]:
    found = report.integration
    if found and not found.fields:
        return [voice.say(phrases.NO_DEFORMATION, beam=voice.subject)]
    blocks = moduli(found.moduli, voice) if found else []
    worked = (
        [*found.elastic.lines]
        if found
        else [FREEDOMS[DISPLACEMENTS.index(s.plot.field.function)][0] for s in report.shapes]
    )
    for group in dict.fromkeys(map(voice.structure.group_of, worked)):
        components = [own for own in worked if group and own in group.components]
        blocks += _Integration(found, voice, components).blocks() if found else []
        functions = [DISPLACEMENT_OF[own] for own in components]
        blocks += [block for s in report.shapes if s.plot.field.function in functions for block in _largest(s, voice)]
    return [*blocks, *_figures(report.shapes, voice)]


class _Integration:
    """Of one component, or of the two that a helical joint ties."""

    def __init__(self, report: IntegrationReport, voice: Voice, components: list[int]) -> None:
        self.report, self.voice, self.notation, self.components = report, voice, voice.notation, components
        self.lines = report.elastic.lines
        self.conditions = [own for own in report.elastic.conditions if own.component in components]
        self.detailed = bool(report.equations)

    def blocks(self) -> list[Block]:
        voice = self.voice
        blocks = [block for component in self.components for block in self._integrate(component)]
        used = {name for own in self.components for piece in self.lines[own] for name in piece.levels[-1].names}
        constants = [result for result in self.report.constants if result.name in used]
        if self.detailed:
            blocks += self._conditions()
            constants = [own for own in constants if not self._is_stated(own)]
            blocks += [voice.say(phrases.SOLVING)] if constants else []
        else:
            shown = [self._statement(own, indexed=False) for own in self.conditions if own.kind != "continuity"]
            blocks.append(voice.say(phrases.SUMMARISED, conditions=self.notation.listed(shown)))
            constants = [] if self.report.tabulated else constants
        zeros = [result for result in constants if self.notation.values.get(result.name) == 0]
        if zeros:
            first, *others = (self.notation.symbol(own.name) for own in zeros)
            blocks.append(Chain(first, (*others, labels.NOUGHT)))
        blocks += voice.results((result for result in constants if result not in zeros), boxed=False)
        if self.detailed and (spare := [self._statement(own) for own in self.conditions if own.spare]):
            blocks.append(voice.say(phrases.SPARE, conditions=self.notation.listed(spare)))
        return [*blocks, *(block for component in self.components for block in self._laws(component))]

    def _is_stated(self, constant: Result) -> bool:
        """Whether a condition has just given it outright, with no number left to put in."""
        alone = (equation for own, equation in self.report.equations if not own.spare and len(equation.terms) == 1)
        stated = any(own.terms[0][1] == constant.name and own.terms[0][0].formula == ONE for own in alone)
        return stated and not self.notation.values.get(constant.name)

    def _name(self, component: int, piece: int | None, level: int | None = None) -> Math:
        """v₂′: on one piece, and as many times derived as it is short of the last level."""
        symbol = self.notation.component(DISPLACEMENT_OF[component])
        pieces = self.lines[component]
        if piece is not None and len(pieces) > 1:
            index = Digits(str(piece + 1))
            known = isinstance(symbol, Script) and symbol.sub
            symbol = (
                Script(symbol.base, row(known, index))
                if isinstance(symbol, Script) and known
                else Script(symbol, index)
            )
        return symbol if level is None else primed(symbol, len(pieces[0].levels) - 1 - level)

    def _integrate(self, component: int) -> list[Block]:
        voice, pieces = self.voice, self.lines[component]
        effort = self.notation.component(COMPONENTS[component])
        uniform = len({piece.stiffness for piece in pieces}) == 1
        stiffness = voice.formula(pieces[0].stiffness) if uniform else stiffness_symbol(component, voice)
        law = labels.equal(
            row(stiffness, THIN, self._name(component, None, 0)), row(MINUS, effort) if component == 4 else effort
        )
        bending = phrases.BENDING if len(pieces) > 1 else phrases.BENDING_ONE
        words = {0: phrases.STRETCHING, 3: phrases.TWIST}.get(component, bending)
        blocks = [voice.heading(phrases.TITLES[component]), voice.say(words, name=self._name(component, None), law=law)]
        for index, piece in enumerate(pieces if self.detailed else ()):
            start, end = (self.report.stations[station] for station in piece.span)
            if len(pieces) > 1:
                blocks.append(voice.say(phrases.ON, span=voice.piece(start, end)))
            factor = voice.formula(piece.stiffness)
            lines = (
                Chain(row(factor, THIN, self._name(component, index, level)), (voice.formula(series.formula),))
                for level, series in enumerate(piece.levels)
            )
            blocks.append(System(tuple(lines)))
        return blocks

    def _statement(self, condition: Condition, *, indexed: bool = True) -> Math:
        place = labels.place(self.notation, self.report.stations[condition.station])

        def value(component: int, piece: int, level: int) -> Math:
            return labels.of(self._name(component, piece if indexed else None, level), place)

        left = value(condition.component, condition.piece, condition.level)
        if condition.kind == "continuity":
            return labels.equal(left, value(condition.component, condition.piece + 1, condition.level))
        right = self.voice.formula(condition.imposed)
        if support := condition.screw:
            lead = self.voice.formula(product(support.pitch or ZERO, over=mul(2, Pi())))
            turn = row(lead, THIN, labels.of(self.notation.component(f"rot_{support.axis}"), place))
            right = turn if condition.imposed == ZERO else row(right, Operator("+"), turn)
        return labels.equal(left, right)

    def _conditions(self) -> list[Block]:
        voice = self.voice
        equations = [
            (own, equation) for own, equation in self.report.equations if own in self.conditions and not own.spare
        ]
        numeric = any(voice.in_numbers(equation) for _, equation in equations)
        numeric = numeric or not all(result.forms for result in self.report.constants)
        blocks: list[Block] = []
        for kind, words in (
            ("support", phrases.BOUNDARY),
            ("reference", phrases.REFERENCE),
            ("continuity", phrases.CONTINUITY),
        ):
            group = [(own, equation) for own, equation in equations if own.kind == kind]
            if not group:
                continue
            first = labels.place(self.notation, self.report.stations[0])
            units = voice.units_note(numeric and not blocks)
            blocks.append(voice.say(words, name=self._name(group[0][0].component, None), point=first, units=units))
            for condition, equation in group:
                chain = voice.linear(equation, numeric=numeric)
                blocks.append(
                    Chain(
                        row(self._statement(condition), Space(0.6), Operator("⇒"), Space(0.6), chain.left), chain.links
                    )
                )
        return blocks

    def _laws(self, component: int) -> list[Block]:
        voice = self.voice
        index = list(self.lines).index(component)
        field, laws = self.report.fields[index], self.report.laws[index]
        unit = voice.coherent(field.dimension, field.angular)
        chains = []
        for piece, (arc, law) in enumerate(zip(field.arcs, laws, strict=True)):
            if law is None and arc.curve.function:
                return []
            origin = 0.0 if self.detailed else arc.start.x
            written = voice.polynomial(arc.curve, origin, unit) if law is None else voice.formula(law)
            fits = self.detailed and voice.width(written) < LINE_WIDTH - 25
            left = labels.of(self._name(component, piece), voice.x)
            left = left if self.detailed else row(voice.span(arc.start, arc.end), Operator(":"), Space(1.0), left)
            chains.append(Chain(left, (Boxed(written) if fits else written,)))
        words = phrases.FINALLY if None not in laws else phrases.FINALLY_IN if self.detailed else phrases.FINALLY_LOCAL
        units = {"unit": unit_math(unit), "length": unit_math(voice.coherent(LENGTH))}
        return [voice.say(words, name=self._name(component, None), x=voice.x, **units), *chains]


def _largest(shape: Shape, voice: Voice) -> list[Block]:
    field, search = shape.plot.field, shape.largest
    if not field.scale:
        return []
    if search is None:
        return [voice.say(phrases.UNDECIDED, name=voice.notation.component(field.function))]
    scale = scale_of_search(voice, field, search)
    best = search.best.reading
    blocks = [*assuming(voice, search.assumed)]
    turning = [own.turning for own in search.candidates if own.turning]
    blocks += derive_turning_points(scale, turning, main=search.best.turning)
    if search.best.turning is None and (shape.definition is None or shape.definition.formula):
        blocks.append(voice.notation.result(scale.at(best), best.forms, unit=scale.unit, value=best.value, boxed=False))
    if sum(bool(own.reading.number) for own in search.candidates) > 1 and len(search.candidates) < 10:
        blocks += [voice.say(COMPARED), *candidates_table(scale, search)]
    named = [voice.notation.symbol(shape.definition.name)] if shape.definition else []
    value = labels.equal(*named, scale.at(best), scale.with_unit(best))
    place = labels.place(voice.notation, best.station)
    return [*blocks, Remark((voice.say(phrases.LARGEST[field.function], place=place, value=value),))]


def _marks(search: Search, scale: Scale, largest: float) -> tuple[KeyValue, ...]:
    """The largest deflection, and the few others that compare with it."""
    others = [own for own in search.candidates if own is not search.best and not scale.literal]
    others = [own for own in others if abs(own.reading.number) >= _WORTH_MARKING * largest]
    others.sort(key=lambda own: -abs(own.reading.number))
    return tuple(
        scale.turning_value(own.turning, located=own is search.best)
        if own.turning
        else KeyValue(own.reading.station.x, own.reading.number, scale.mark(own.reading))
        for own in (search.best, *others[:_MOST_OTHERS_MARKED])
    )


def _figures(shapes: tuple[Shape, ...], voice: Voice) -> list[Block]:
    bent, rows = [], []
    for shape in (shape for shape in shapes if shape.plot.field.scale):
        field = shape.plot.field
        if field.function not in ("v", "w"):
            rows.append(diagram(shape.plot, scale_of(shape.plot, voice)))
            continue
        scale = scale_of(shape.plot, voice)
        values = _marks(shape.largest, scale, field.scale) if shape.largest else ()
        points = tuple(dict.fromkeys(point for arc in field.arcs for point in scale.points(arc)))
        bent.append(Deflection(scale.title, points, values, AXES[1 + (field.function == "w")]))
    view, phrase = plain_view(voice), voice.notation.phrase
    figures: list[Block] = [Figure(deflected_shape(view, tuple(bent)), phrase(phrases.SHAPE))] if bent else []
    return [
        *figures,
        *([Figure(diagrams(view, tuple(rows)), phrase(phrases.ALONG, beam=voice.subject))] if rows else []),
    ]
