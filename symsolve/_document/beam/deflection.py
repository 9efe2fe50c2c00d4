"""Displacements: the integration, its conditions and constants, the deflected shape and its largest value."""

from symsolve._base.building import mul
from symsolve._base.expression import ZERO, Pi
from symsolve._base.maths import Boxed, Digits, Math, Operator, Script, Space, row
from symsolve._base.quantity import LENGTH
from symsolve._document.beam import labels
from symsolve._document.beam.diagrams import diagram, scale_of
from symsolve._document.beam.reactions import stiffness_symbol
from symsolve._document.beam.readings import assuming, candidates_table, derive_turning_points, primed, scale_of_search
from symsolve._document.beam.views import plain_view
from symsolve._document.beam.voice import LINE_WIDTH, Voice
from symsolve._document.blocks import Block, Chain, Figure, Remark, System
from symsolve._document.figures.beam_specs import Deflection, KeyValue
from symsolve._document.figures.deflection import deflected_shape
from symsolve._document.figures.diagrams import diagrams
from symsolve._document.numbers import MINUS, THIN, unit_math
from symsolve._document.phrases import deformation as phrases
from symsolve._document.phrases.cohesion import COMPARED
from symsolve._mechanics.components import AXES, COMPONENTS
from symsolve._mechanics.displacements import DISPLACEMENT_OF
from symsolve._mechanics.elastic import Condition
from symsolve._mechanics.reports import DeflectionReport, IntegrationReport, Shape
from symsolve._mechanics.writing import product


def tell_deflection(report: DeflectionReport, voice: Voice) -> list[Block]:
    blocks: list[Block] = []
    if report.integration:
        if not report.integration.fields:
            return [voice.say(phrases.NO_DEFORMATION, beam=voice.subject)]
        for group in voice.structure.groups:
            components = [own for own in report.integration.elastic.lines if own in group.components]
            blocks += _Integration(report.integration, voice, components).blocks() if components else []
    for shape in report.shapes:
        blocks += _largest(shape, voice)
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
            blocks += [*self._conditions(), voice.say(phrases.SOLVING)]
        else:
            shown = [self._statement(own, indexed=False) for own in self.conditions if own.kind != "continuity"]
            blocks.append(voice.say(phrases.SUMMARISED, conditions=self.notation.listed(shown)))
        zeros = [result for result in constants if self.notation.values.get(result.name) == 0]
        if zeros:
            blocks += voice.packed(labels.equal(self.notation.symbol(own.name), labels.NOUGHT) for own in zeros)
        blocks += voice.results((result for result in constants if result not in zeros), boxed=False)
        if self.detailed and (spare := [self._statement(own) for own in self.conditions if own.spare]):
            blocks.append(voice.say(phrases.SPARE, conditions=self.notation.listed(spare)))
        return [*blocks, *(block for component in self.components for block in self._laws(component))]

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
                blocks.append(
                    voice.say(
                        phrases.ON, span=voice.span(start, end), range=voice.between(start.abscissa, end.abscissa)
                    )
                )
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
            chains.append(
                Chain(labels.of(self._name(component, piece), voice.x), (Boxed(written) if fits else written,))
            )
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
    if search.best.turning is None:
        blocks.append(voice.notation.result(scale.at(best), best.forms, unit=scale.unit, value=best.value, boxed=False))
    if sum(bool(own.reading.number) for own in search.candidates) > 1 and len(search.candidates) < 10:
        blocks += [voice.say(COMPARED), *candidates_table(scale, search)]
    value = labels.equal(scale.at(best), scale.with_unit(best))
    place = labels.place(voice.notation, best.station)
    return [*blocks, Remark((voice.say(phrases.LARGEST[field.function], place=place, value=value),))]


def _figures(shapes: tuple[Shape, ...], voice: Voice) -> list[Block]:
    bent, rows = [], []
    for shape in (shape for shape in shapes if shape.plot.field.scale):
        field = shape.plot.field
        if field.function not in ("v", "w"):
            rows.append(diagram(shape.plot, scale_of(shape.plot, voice)))
            continue
        scale = scale_of(shape.plot, voice)
        values = []
        for own in shape.largest.candidates if shape.largest else ():
            reading = own.reading
            if reading.number and (shape.largest and (own is shape.largest.best or not scale.literal)):
                mark = KeyValue(reading.station.x, reading.number, scale.bare(reading))
                values.append(scale.turning_value(own.turning) if own.turning and len(field.arcs) < 6 else mark)
        points = tuple(dict.fromkeys(point for arc in field.arcs for point in scale.points(arc)))
        bent.append(Deflection(scale.title, points, tuple(values), AXES[1 + (field.function == "w")]))
    view, phrase = plain_view(voice), voice.notation.phrase
    figures: list[Block] = [Figure(deflected_shape(view, tuple(bent)), phrase(phrases.SHAPE))] if bent else []
    return [
        *figures,
        *([Figure(diagrams(view, tuple(rows)), phrase(phrases.ALONG, beam=voice.subject))] if rows else []),
    ]
