"""The cohesion torsor, stretch by stretch."""

from collections.abc import Iterable
from dataclasses import replace

from symsolve._base.building import neg, signed, terms_of
from symsolve._base.expression import ZERO, names
from symsolve._base.language import Words
from symsolve._base.maths import Boxed, Letter, Math, Script, Word, row
from symsolve._base.prose import Inlines, Paragraph
from symsolve._document.beam import labels
from symsolve._document.beam.equilibrium import moment_of
from symsolve._document.beam.readings import Scale
from symsolve._document.beam.views import free_body_view
from symsolve._document.beam.voice import LINE_WIDTH, Voice, cell, together
from symsolve._document.blocks import Beside, Block, Chain, Figure, Table
from symsolve._document.figures import beam_specs as specs
from symsolve._document.figures.cut import cut_view
from symsolve._document.numbers import MINUS
from symsolve._document.phrases import cohesion as phrases
from symsolve._document.phrases.statics import SPAN
from symsolve._document.symbols import name_math
from symsolve._exercise.beam_model import NULL, Support
from symsolve._mechanics.actions import Action, abscissa_of
from symsolve._mechanics.components import AXES, COMPONENTS, IN_PLANE, X, component_dimension
from symsolve._mechanics.layout import MOST_STRETCHES_DETAILED
from symsolve._mechanics.reports import CohesionReport, Isolated, StretchReport
from symsolve._mechanics.writing import difference, opposite


def tell_cohesion(report: CohesionReport, voice: Voice) -> list[Block]:
    if report.local or not voice.beam.plane:
        voice = voice.at_a_cut
    everything = IN_PLANE if voice.beam.plane else tuple(range(6))
    active = [index for index in everything if any(stretch.stressed[index] for stretch in report.stretches)]
    if report.repeated:
        return [voice.say(phrases.RECALLED), *_summary(report, voice, active)]
    blocks = _convention(report, voice, [index for index in everything if index not in active])
    if len(report.stretches) > MOST_STRETCHES_DETAILED:
        return [*blocks, voice.say(phrases.TABULATED), *_summary(report, voice, active)]
    view = free_body_view(voice, without_zeros=True)
    for stretch in report.stretches if active else ():
        blocks += _Stretch(stretch, voice, active, view).blocks()
    return blocks


def component_names(voice: Voice, indices: Iterable[int]) -> Inlines:
    return voice.notation.listed([voice.notation.component(COMPONENTS[index]) for index in indices])


def nowhere(voice: Voice, indices: list[int]) -> Inlines:
    words = phrases.NOWHERE_MANY if len(indices) > 1 else phrases.NOWHERE
    return voice.notation.phrase(words, names=component_names(voice, indices))


def _signed_label(voice: Voice, index: int) -> Math:
    """The component itself, in the sheet's labels."""
    label = voice.notation.component(COMPONENTS[index])
    return label if voice.notation.component_sign(COMPONENTS[index]) > 0 else row(MINUS, label)


def _cohesion_name() -> Math:
    return labels.torsor_name(Letter("coh", "upright"))


def _convention(report: CohesionReport, voice: Voice, idle: list[int]) -> list[Block]:
    notation, centre = voice.notation, name_math(voice.centre)
    blocks = [voice.heading(phrases.TITLE_PLANE if voice.beam.plane else phrases.TITLE)]
    if voice.beam.plane and 0 not in idle and 5 in idle:
        normal = notation.component("N")
        sentences = [notation.phrase(phrases.CONVENTION_AXIAL, beam=voice.subject, centre=centre, normal=normal)]
        idle = []
    elif voice.beam.plane:
        normal, shear, moment = (notation.component(COMPONENTS[index]) for index in IN_PLANE)
        relation = labels.equal(
            voice.derivative(moment), shear if notation.component_sign("Ty") < 0 else row(MINUS, shear)
        )
        fields = {"normal": normal, "moment": moment, "relation": relation}
        sentences = [notation.phrase(phrases.CONVENTION_PLANE, beam=voice.subject, centre=centre, **fields)]
    else:
        left, right = (labels.torsor_name(Word(side[notation.lang])) for side in (phrases.LEFT, phrases.RIGHT))
        written = labels.torsor([_signed_label(voice, index) for index in range(6)], centre)
        blocks += [voice.say(phrases.CONVENTION, beam=voice.subject, centre=centre)]
        blocks += [Chain(_cohesion_name(), (written, row(MINUS, Script(left, sub=centre)), Script(right, sub=centre)))]
        axes = notation.listed([Letter(axis) for axis in AXES])
        sentences = [notation.phrase(phrases.INDICES, axes=axes)] if voice.beam.notation == "indexed" else []
    if report.local:
        sentences.append(notation.phrase(phrases.FROM_SEGMENT, x=voice.x))
    elif origin := report.stretches[0].origin.name:
        sentences.append(notation.phrase(phrases.FROM_POINT, x=voice.x, point=name_math(origin)))
    if any(curve for stretch in report.stretches for curve in stretch.parts[0].curves):
        sentences.append(notation.phrase(phrases.UNITS, **voice.base_units))
    sentences += [nowhere(voice, idle)] if idle else []
    if any(part.kept.spreads for stretch in report.stretches for part in stretch.parts):
        sentences += [notation.phrase(phrases.SPREAD_RULE)] if len(report.stretches) <= MOST_STRETCHES_DETAILED else []
    return [*blocks, Paragraph(together(sentences))] if sentences else blocks


def _final(voice: Voice, stretch: StretchReport, part: Isolated, index: int, sign: int) -> Math:
    """The component as a function of the abscissa: in numbers, or else in the data."""
    curve, closed = part.curves[index], part.closed[index]
    if curve is not None:
        return voice.polynomial(curve, stretch.origin.x, voice.coherent(component_dimension(index)), sign)
    formula = part.formulas[index] if closed is None else closed
    return voice.formula(formula if sign > 0 else opposite(formula))


def _summary(report: CohesionReport, voice: Voice, active: list[int]) -> list[Block]:
    """A table, or a line for each formula when they are too wide for one."""
    names = [voice.notation.component(COMPONENTS[index]) for index in active]
    signs = [voice.notation.component_sign(COMPONENTS[index]) for index in active]
    spans = [voice.span(stretch.start, stretch.end) for stretch in report.stretches]
    rows = [
        [_final(voice, s, s.parts[0], i, sign) for i, sign in zip(active, signs, strict=True)] for s in report.stretches
    ]
    if sum(max(map(voice.width, column)) + 6 for column in (spans, *zip(*rows, strict=True))) < LINE_WIDTH - 10:
        header = (voice.notation.phrase(SPAN), *map(cell, names))
        cells = tuple((cell(span), *map(cell, own)) for span, own in zip(spans, rows, strict=True))
        return [Table(header, cells, "c" * len(header))]
    blocks: list[Block] = []
    for stretch, own in zip(report.stretches, rows, strict=True):
        blocks += [_heading(stretch, voice), *(Chain(name, (form,)) for name, form in zip(names, own, strict=True))]
    return blocks


def _heading(stretch: StretchReport, voice: Voice) -> Block:
    low, high = (difference(end.abscissa, stretch.origin.abscissa) for end in (stretch.start, stretch.end))
    return voice.heading(
        phrases.STRETCH if stretch.start.name and stretch.end.name else phrases.UNNAMED_STRETCH,
        span=voice.span(stretch.start, stretch.end),
        range=voice.between(low, high, "<"),
    )


def action_name(voice: Voice, action: Action) -> Math | Inlines:
    if isinstance(action.source, Support) and (voice.beam.plane or action.couple != NULL):
        return voice.notation.phrase(phrases.SUPPORT, point=name_math(action.source.point))
    if voice.beam.plane and sum(part != ZERO for part in (*action.force, *action.couple)) == 1:
        return (
            voice.notation.symbol(action.label)
            if action.resultant
            else voice.formula(next(signed(part)[1] for part in (*action.force, *action.couple) if part != ZERO))
        )
    return voice.vector(action)


class _Stretch:
    def __init__(self, report: StretchReport, voice: Voice, active: list[int], view: specs.BeamView) -> None:
        self.report, self.voice, self.notation, self.active, self.view = report, voice, voice.notation, active, view

    def blocks(self) -> list[Block]:
        voice, report = self.voice, self.report
        first, *others = report.parts
        blocks = [_heading(report, voice)]
        if not any(first.kept.torsor):
            return [*blocks, voice.say(phrases.CARRIES_NOTHING, side=self._side(first))]
        closing = [*self._ends(first), *([] if others else self._gap()), *self._loading()]
        blocks += self._part(first, phrases.CARRIES, [Paragraph(together(closing))] if closing else [])
        for other in others:
            words = phrases.AGREE_NEARLY if report.gaps else phrases.AGREE
            blocks += self._part(
                other, phrases.AGAIN, [voice.say(words, names=component_names(voice, report.gaps))], again=True
            )
        return blocks

    @staticmethod
    def _side(part: Isolated) -> Words:
        return phrases.LEFT if part.kept.part == "left" else phrases.RIGHT

    def _part(self, part: Isolated, words: Words, closing: list[Block], *, again: bool = False) -> list[Block]:
        voice = self.voice
        if not any(part.kept.torsor):
            return [voice.say(phrases.CARRIES_NOTHING, side=self._side(part)), *closing]
        intro = self.notation.phrase(words, side=self._side(part), actions=self._carried(part))
        lines = self._components(part, boxed=voice.beam.plane and not again)
        if voice.beam.plane:
            return [Beside(self._figure(part), (Paragraph(intro), *lines, *closing))]
        products = self._products(part)
        if products:
            intro = together([intro, self.notation.phrase(phrases.MOMENTS_AT, centre=name_math(voice.centre))])
        whole = [] if again else self._torsor(part)
        flipped = [
            i for i in self.active if self.notation.component_sign(COMPONENTS[i]) < 0 and part.formulas[i] != ZERO
        ]
        but = self.notation.phrase(phrases.SHEAR_REVERSED, names=component_names(voice, flipped)) if flipped else ()
        summing = voice.say(phrases.SUMMING[part.kept.part], but=but)
        return [Beside(self._figure(part), (Paragraph(intro), *products, summing, *lines, *whole, *closing))]

    def _carried(self, part: Isolated) -> Inlines:
        voice, kept = self.voice, part.kept
        zero = voice.structure.zero
        acting = [a for a in kept.actions if any(p != ZERO and not zero.intersection(names(p)) for p in a.own_torsor)]
        items: list[Math | Inlines | Words] = [action_name(voice, action) for action in acting]
        if len(kept.spreads) > 1:
            items.append(phrases.SPREADS)
        elif kept.spreads:
            load, cut = kept.spreads[0], self.report.abscissa
            edge = abscissa_of(voice.beam, load.start if kept.part == "left" else load.end)
            length = difference(cut, edge) if kept.part == "left" else difference(edge, cut)
            items.append(self.notation.phrase(phrases.SPREAD, length=voice.formula(length)))
        return self.notation.listed(items)

    def _figure(self, part: Isolated) -> Figure:
        report, voice = self.report, self.voice
        remainder = voice.formula(difference(report.end.abscissa, report.abscissa))
        cut = specs.Cut(
            self.view,
            report.start.x,
            report.end.x,
            part.kept.part,
            report.origin.x,
            voice.x,
            name_math(voice.centre),
            remainder if part.kept.part == "right" else None,
        )
        return Figure(cut_view(cut), self.notation.phrase(phrases.KEPT[part.kept.part]))

    def _products(self, part: Isolated) -> list[Block]:
        products: list[Block] = []
        for action in part.kept.actions:
            zero = self.voice.structure.zero
            x, y, z = (ZERO if zero.intersection(names(own)) else own for own in action.force)
            if (x, y, z) != NULL:
                cut = self.report.abscissa
                left = part.kept.part == "left"
                arm = neg(difference(cut, action.abscissa)) if left else difference(action.abscissa, cut)
                shown = action if (x, y, z) == action.force else replace(action, force=(x, y, z))
                if shown.turning(arm) != NULL:
                    products.append(moment_of(self.voice, shown, self.voice.centre, arm))
        return products

    def _components(self, part: Isolated, *, boxed: bool) -> list[Block]:
        lines: list[Block] = [self._component(part, i, boxed) for i in self.active if part.formulas[i] != ZERO]
        idle = [index for index in self.active if part.formulas[index] == ZERO]
        if idle and self.voice.beam.plane:
            words = phrases.ZERO_HERE_MANY if len(idle) > 1 else phrases.ZERO_HERE
            lines.append(self.voice.say(words, names=component_names(self.voice, idle)))
        return lines

    def _component(self, part: Isolated, index: int, boxed: bool) -> Chain:
        voice, function, dimension = self.voice, COMPONENTS[index], component_dimension(index)
        sign, label = self.notation.component_sign(function), self.notation.component(function)
        forms = [form if sign > 0 else opposite(form) for form in (part.formulas[index], part.closed[index]) if form]
        if X.name not in names(forms[0]):
            # In space the numbers go on into the torsor, which has no units.
            unit = dimension if voice.beam.plane else voice.coherent(dimension)
            return self.notation.result(label, forms, unit=unit, boxed=boxed)
        links = [voice.formula(form) for form in forms]
        if part.curves[index] is not None:
            if any(len({*names(term), X.name}) > 2 for term in terms_of(forms[0])) or len(names(forms[0])) > 3:
                links.append(self.notation.numbers(forms[0], dimension))
            links.append(_final(voice, self.report, part, index, sign))
        links = list(dict.fromkeys(links))
        if boxed and voice.width(links[-1]) < LINE_WIDTH / 2:
            links[-1] = Boxed(links[-1])
        return Chain(label, tuple(links))

    def _torsor(self, part: Isolated) -> list[Block]:
        parts = [_final(self.voice, self.report, part, index, 1) for index in range(6)]
        whole = labels.torsor(parts, name_math(self.voice.centre))
        return [Chain(_cohesion_name(), (Boxed(whole),))] if self.voice.width(whole) < LINE_WIDTH - 25 else []

    def _ends(self, part: Isolated) -> list[Inlines]:
        values = []
        for index in self.active:
            if X.name in names(part.formulas[index]) and self.report.stressed[index]:
                scale = Scale.of(self.voice, COMPONENTS[index], component_dimension(index), part.ends[index])
                values += [labels.equal(scale.at(reading), scale.with_unit(reading)) for reading in part.ends[index]]
        if not values:
            return []
        return [self.notation.phrase(phrases.AT_THE_ENDS, values=together(map(cell, values), self.voice.separator))]

    def _gap(self) -> list[Inlines]:
        if not self.report.gaps:
            return []
        names = component_names(self.voice, self.report.gaps)
        return [self.notation.phrase(phrases.GAP, names=names)]

    def _loading(self) -> list[Inlines]:
        normal, shear_y, shear_z, torque, about_y, about_z = self.report.stressed
        kinds = [{1: phrases.TENSION, -1: phrases.COMPRESSION}.get(normal, phrases.AXIAL)] if normal else []
        kinds += [phrases.TORSION] if torque else []
        if about_y and about_z:
            kinds += [phrases.BIAXIAL_BENDING, *([phrases.SHEAR] if shear_y or shear_z else [])]
        elif about_y or about_z:
            kinds.append(phrases.BENDING if shear_y or shear_z else phrases.PURE_BENDING)
        return [self.notation.phrase(phrases.LOADING, kinds=self.notation.listed(kinds))] if kinds else []
