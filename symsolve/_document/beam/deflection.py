"""Displacements: the integration, its conditions and constants, the deflected shape and its largest value."""

from dataclasses import replace
from string import ascii_lowercase

from symsolve._base.building import mul
from symsolve._base.expression import ONE, ZERO, Pi
from symsolve._base.maths import Boxed, Digits, Fenced, Letter, Math, Operator, Script, Space, row
from symsolve._base.quantity import LENGTH
from symsolve._document.beam import labels
from symsolve._document.beam.diagrams import diagram, scale_of
from symsolve._document.beam.reactions import moduli, stiffness_symbol
from symsolve._document.beam.readings import (
    Scale,
    assuming,
    candidates_table,
    derive_turning_points,
    in_a_table,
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

_KINDS = {"support": phrases.BOUNDARY, "reference": phrases.REFERENCE, "continuity": phrases.CONTINUITY}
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
        self.equations = {own: equation for own, equation in report.equations if own in self.conditions}
        steps = [own for own in report.substitutions if own.condition in self.conditions]
        self.steps = steps if len(steps) > 1 else []
        ordered = sorted((own for own in self.equations if not own.spare), key=lambda own: list(_KINDS).index(own.kind))
        self.tags = dict(zip(ordered, ascii_lowercase if self.steps else (), strict=False))
        shown = (*(self.equations[own] for own in ordered), *(own.equation for own in self.steps))
        self.numeric = any(map(voice.in_numbers, shown)) or not all(result.forms for result in report.constants)

    def blocks(self) -> list[Block]:
        voice = self.voice
        blocks = [block for component in self.components for block in self._integrate(component)]
        used = {name for own in self.components for piece in self.lines[own] for name in piece.levels[-1].names}
        constants = [result for result in self.report.constants if result.name in used]
        if self.detailed:
            blocks += [*self._conditions(), *self._substitutions()]
            constants = [own for own in constants if not self._is_stated(own)]
            outright = all(len(equation.terms) == 1 for own, equation in self.equations.items() if not own.spare)
            valued = all(own.name in self.notation.values for own in constants)
            words = phrases.IN_NUMBERS if outright and valued else phrases.SOLVING
            blocks += [voice.say(words)] if constants else []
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
        shown = [equation for own, equation in self.equations.items() if not own.spare]
        shown += [step.equation for step in self.steps if not step.constant]
        alone = (own.terms[0] for own in shown if len(own.terms) == 1)
        stated = any(name == constant.name and factor.formula == ONE for factor, name in alone)
        return stated and not self.notation.values.get(constant.name)

    def _substitutions(self) -> list[Block]:
        voice = self.voice
        blocks = [voice.say(phrases.SUBSTITUTING)] if self.steps else []
        for step in self.steps:
            if step.constant:
                chain = voice.solved_for(step.constant, step.equation, numeric=self.numeric)
            else:
                chain = voice.linear(step.equation, numeric=self.numeric)
            blocks.append(_implied(Fenced(Letter(self.tags[step.condition], "upright")), chain))
        return blocks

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
        for index, piece in enumerate(() if self.report.tabulated else pieces):
            start, end = (self.report.stations[station] for station in piece.span)
            factor = voice.formula(piece.stiffness)
            lines = tuple(
                Chain(row(factor, THIN, self._name(component, index, level)), (voice.formula(series.formula),))
                for level, series in enumerate(piece.levels)
                if self.detailed or series is piece.levels[-1]
            )
            if not self.detailed:
                blocks.append(replace(lines[0], left=_on(voice.span(start, end), lines[0].left)))
                continue
            if len(pieces) > 1:
                blocks.append(voice.say(phrases.ON, span=voice.piece(start, end)))
            blocks.append(System(lines))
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
        voice, first = self.voice, labels.place(self.notation, self.report.stations[0])
        blocks: list[Block] = []
        for kind, words in _KINDS.items():
            if group := [own for own in self.equations if own.kind == kind and not own.spare]:
                units = voice.units_note(self.numeric and not blocks)
                blocks.append(voice.say(words, name=self._name(group[0].component, None), point=first, units=units))
            for own in group:
                chain = voice.linear(self.equations[own], numeric=self.numeric)
                blocks.append(_implied(self._statement(own), chain, self.tags.get(own, "")))
        return blocks

    def _laws(self, component: int) -> list[Block]:
        index = list(self.lines).index(component)
        field, laws = self.report.fields[index], self.report.laws[index]
        voice = self.voice if self.detailed or None not in laws else self.voice.at_a_cut
        unit = voice.coherent(field.dimension, field.angular)
        chains = []
        for piece, (arc, law) in enumerate(zip(field.arcs, laws, strict=True)):
            if law is None and arc.curve.function:
                return []
            origin = 0.0 if self.detailed else arc.start.x
            written = voice.polynomial(arc.curve, origin, unit) if law is None else voice.formula(law)
            fits = self.detailed and voice.width(written) < LINE_WIDTH - 25
            left = labels.of(self._name(component, piece), voice.x)
            left = left if self.detailed else _on(voice.span(arc.start, arc.end), left)
            chains.append(Chain(left, (Boxed(written) if fits else written,)))
        words = phrases.FINALLY if None not in laws else phrases.FINALLY_IN if self.detailed else phrases.FINALLY_LOCAL
        units = {"unit": unit_math(unit), "length": unit_math(voice.coherent(LENGTH))}
        return [voice.say(words, name=self._name(component, None), x=voice.x, **units), *chains]


def _on(span: Math, left: Math) -> Math:
    return row(span, Operator(":"), Space(1.0), left)


def _implied(cause: Math, chain: Chain, tag: str = "") -> Chain:
    return Chain(row(cause, Space(0.6), Operator("⇒"), Space(0.6), chain.left), chain.links, tag)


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
    rivals = [own for own in search.candidates if own.reading.number]
    if len(rivals) > 1 and not (in_a_table(scale, turning) and all(own.turning for own in rivals)):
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
    bent, rows, names = [], [], []
    for shape in (shape for shape in shapes if shape.plot.field.scale):
        field = shape.plot.field
        if field.function not in ("v", "w"):
            rows.append(diagram(shape.plot, scale_of(shape.plot, voice)))
            names.append(voice.notation.component(field.function))
            continue
        scale = scale_of(shape.plot, voice)
        values = _marks(shape.largest, scale, field.scale) if shape.largest else ()
        points = tuple(dict.fromkeys(point for arc in field.arcs for point in scale.points(arc)))
        bent.append(Deflection(scale.title, points, values, AXES[1 + (field.function == "w")]))
    view, phrase = plain_view(voice), voice.notation.phrase
    figures: list[Block] = [Figure(deflected_shape(view, tuple(bent)), phrase(phrases.SHAPE))] if bent else []
    if rows:
        caption = phrase(phrases.ALONG, names=voice.notation.listed(names), beam=voice.subject)
        figures.append(Figure(diagrams(view, tuple(rows)), caption))
    return figures
