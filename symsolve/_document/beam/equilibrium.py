"""The actions on a beam, and its equations of equilibrium."""

from itertools import groupby

from symsolve._base.building import add, mul, signed, sub
from symsolve._base.expression import ZERO, Add, Call, Expr, Pow, number
from symsolve._base.maths import BigOperator, Fenced, Frac, Letter, Math, Operator, Script, row
from symsolve._base.prose import Inlines, Paragraph
from symsolve._document.beam import labels
from symsolve._document.beam.views import free_body_view
from symsolve._document.beam.voice import Voice, cell, together
from symsolve._document.blocks import Block, Chain, Figure, System, Table
from symsolve._document.figures.side_view import side_view
from symsolve._document.numbers import THIN
from symsolve._document.phrases import statics as phrases
from symsolve._document.symbols import name_math
from symsolve._exercise.beam_model import NULL, PointLoad, Support
from symsolve._mechanics.actions import Action, Resultant, turned
from symsolve._mechanics.components import AXES, X
from symsolve._mechanics.reactions import motion
from symsolve._mechanics.reports import EquilibriumReport
from symsolve._mechanics.stations import Station
from symsolve._mechanics.topics import Definition
from symsolve._mechanics.writing import difference

_MOST_LISTED = 4


def tell_equilibrium(report: EquilibriumReport, voice: Voice) -> list[Block]:
    caption = voice.notation.phrase(phrases.FREE_BODY, beam=voice.subject)
    blocks = [voice.heading(phrases.ACTIONS), *_supports(voice), Figure(side_view(free_body_view(voice)), caption)]
    blocks += [*_resultants(voice), *_loads(voice, report.pending), voice.heading(phrases.EQUILIBRIUM)]
    about = name_math(voice.structure.about)
    blocks += [voice.say(phrases.PRINCIPLE_PLANE, point=about)] if voice.beam.plane else _in_vectors(voice)
    equations = tuple(
        Chain(voice.formula(add(*equation.terms)), (labels.NOUGHT,), equation.tag)
        if equation.screw
        else Chain(
            sum_of(equation.component, about, voice), (voice.formula(add(*equation.terms)), labels.NOUGHT), equation.tag
        )
        for equation in voice.structure.equations
    )
    return [*blocks, *([System(equations)] if equations else []), Paragraph(_count(voice))]


def sum_of(component: int, about: Math, voice: Voice) -> Math:
    axis = Letter(AXES[component % 3])
    if component < 3:
        return row(Letter("Σ", "upright"), Script(Letter("F"), sub=axis))
    where = about if voice.beam.plane else row(about, Operator(",", prefix=True), axis)
    return row(Letter("Σ", "upright"), Script(Letter("M"), sub=row(Operator("/", prefix=True), where)))


def _supports(voice: Voice) -> list[Block]:
    notation, supports = voice.notation, voice.beam.supports
    if not supports:
        return [voice.say(phrases.ISOLATE_FREE, beam=voice.subject)]
    if voice.beam.plane and len(supports) > _MOST_LISTED:
        return [voice.say(phrases.ISOLATE_MANY, beam=voice.subject, reactions=voice.names(voice.structure.reactions))]

    def described(support: Support) -> Inlines:
        reactions = labels.joined((notation.symbol(f"{c}_{support.point}") for c in support.components), Operator(","))
        words = phrases.AT_WITH if voice.beam.plane else phrases.AT
        return notation.phrase(
            words, what=phrases.JOINTS[support.joint], point=name_math(support.point), reactions=reactions
        )

    listed = notation.listed([described(support) for support in supports])
    if voice.beam.plane:
        return [voice.say(phrases.ISOLATE_PLANE, beam=voice.subject, supports=listed)]
    basis = labels.equal(labels.BASIS, Fenced(labels.joined((labels.vector(Letter(a)) for a in AXES), Operator(","))))
    intro = voice.say(phrases.ISOLATE_SPACE, beam=voice.subject, supports=listed, basis=basis)
    return [intro, *voice.packed(_torsor(voice, action) for action in voice.structure.supports)]


def point_of(voice: Voice, action: Action) -> str:
    """The name of the point of application, which is given one if it has none."""
    if name := action.contact or action.point:
        return name
    unnamed = [other.label for other in voice.structure.actions if not (other.contact or other.point)]
    letter = next((own for own in "HJQU" if all(point.name[0] != own for point in voice.beam.points)), "W")
    return f"{letter}_{unnamed.index(action.label) + 1}" if len(unnamed) > 1 else letter


def _torsor(voice: Voice, action: Action) -> Math:
    load, basis = action.source, labels.BASIS
    parts = (*action.force, *action.couple)
    own: Math = basis
    if isinstance(load, PointLoad) and load.frame:
        parts, own = (*load.force, *load.couple), name_math(load.frame.name)
    label = name_math(load.point) if isinstance(load, Support) else voice.notation.symbol(action.label)
    written = labels.torsor([voice.formula(part) for part in parts], name_math(point_of(voice, action)), own)
    return labels.equal(labels.torsor_name(label), written)


def _loads(voice: Voice, pending: frozenset[str]) -> list[Block]:
    loads = [action for action in voice.structure.actions if not isinstance(action.source, Support)]
    blocks: list[Block] = []
    if loads and not voice.beam.plane:
        blocks += [voice.say(phrases.LOADS), *voice.packed(_torsor(voice, action) for action in loads)]
        if unnamed := [action for action in loads if not (action.contact or action.point)]:
            places = [
                voice.notation.phrase(
                    phrases.HAS_ABSCISSA, point=name_math(point_of(voice, own)), x=voice.formula(own.abscissa)
                )
                for own in unnamed
            ]
            blocks.append(voice.say(phrases.WHERE, places=voice.notation.listed(places)))
    for action in loads:
        if not isinstance(load := action.source, PointLoad) or load.frame is None:
            continue
        frame = load.frame
        fields = {"frame": name_math(frame.name), "angle": voice.formula(frame.angle), "axis": Letter(frame.axis)}
        blocks.append(voice.say(phrases.TURNED, load=voice.vector(action), **fields))
        for name, given, short in (
            (voice.vector(action), load.force, action.force),
            (voice.couple(action), load.couple, action.couple),
        ):
            if given != NULL:
                count = 2 if voice.beam.plane and given is load.force else 3
                columns = dict.fromkeys((turned(given, frame)[:count], short[:count]))
                blocks.append(Chain(name, tuple(map(voice.column, columns))))
        for item in action.projections:
            chain = voice.defined(item)
            if len(chain.links) > 1 and item.name not in pending:
                blocks.append(Chain(chain.left, chain.links[1:]))
    return blocks


def _resultants(voice: Voice) -> list[Block]:
    actions = [action for action in voice.structure.actions if action.resultant]
    resultants = [action.resultant for action in actions if action.resultant]
    if len(resultants) > _MOST_LISTED and not any(own.shape == "curve" for own in resultants):
        header = tuple(voice.notation.phrase(words) for words in (phrases.SPAN, phrases.RESULTANT, phrases.ABSCISSA))
        rows = tuple(
            (cell(_loaded_span(voice, own)), _summary(voice, own.force), _summary(voice, own.centre))
            for own in resultants
        )
        return [voice.say(phrases.MANY_SPREADS), Table(header, rows, "cll")]
    blocks: list[Block] = []
    for _, group in groupby(actions, key=lambda a: (id(a.source), a.resultant and a.resultant.axis)):
        parts = list(group)
        own = [action.resultant for action in parts if action.resultant]
        words = {"rectangle": phrases.UNIFORM, "triangle": phrases.TRIANGULAR, "curve": phrases.CURVED}[own[0].shape]
        words = phrases.AXIAL if own[0].axis == 0 else phrases.TRAPEZOIDAL if len(own) > 1 else words
        span = cell(_loaded_span(voice, own[0]))
        if not voice.beam.plane and own[0].axis:
            span = voice.notation.phrase(phrases.ALONG, span=span, axis=Letter(AXES[own[0].axis]))
        blocks.append(voice.say(phrases.CURVED_WITH_MOMENT if own[0].moment else words, span=span))
        for resultant in own:
            blocks += _resultant(voice, resultant)
    return blocks


def _loaded_span(voice: Voice, resultant: Resultant) -> Math:
    named = {point.abscissa: point.name for point in reversed(voice.beam.points)}
    return voice.span(*(Station(named.get(end), end, 0.0) for end in (resultant.start, resultant.end)))


def _summary(voice: Voice, item: Definition | None) -> Inlines:
    if item is None:
        return ()
    chain = voice.defined(item)
    return cell(labels.equal(chain.left, *dict.fromkeys((chain.links[0], chain.links[-1]))))


def _resultant(voice: Voice, resultant: Resultant) -> list[Block]:
    chains = [voice.defined(item) for item in (resultant.force, resultant.centre, resultant.moment) if item]
    if resultant.shape != "curve":
        if all(len(chain.links) == 1 for chain in chains):
            return voice.packed(labels.equal(chain.left, *chain.links) for chain in chains)
        return list(chains)

    def integral(weight: Expr) -> Math:
        sign = BigOperator("∫", voice.formula(resultant.start), voice.formula(resultant.end))
        body = mul(weight, resultant.intensity)
        written = Fenced(voice.formula(body)) if isinstance(body, Add) else voice.formula(body)
        return row(sign, written, THIN, Letter("d", "upright"), voice.x)

    share = Frac(voice.formula(number(1)), voice.notation.symbol(resultant.force.name))
    leads = [integral(number(1)), row(share, integral(X)) if resultant.centre else integral(sub(X, resultant.start))]
    return [Chain(chain.left, (lead, *chain.links)) for chain, lead in zip(chains, leads, strict=False)]


def _in_vectors(voice: Voice) -> list[Block]:
    structure, plus = voice.structure, Operator("+")
    null = labels.vector(labels.NOUGHT)
    forces = [action for action in structure.actions if action.force != NULL]
    arms = {action: difference(action.abscissa, structure.about_abscissa) for action in forces}
    products = [
        moment_of(voice, action, structure.about, arm) for action, arm in arms.items() if action.turning(arm) != NULL
    ]
    moments = [chain.left for chain in products] + [voice.couple(a) for a in structure.actions if a.couple != NULL]
    sums = [labels.joined(terms, plus) for terms in ([voice.vector(action) for action in forces], moments) if terms]
    blocks = [voice.say(phrases.PRINCIPLE_SPACE, point=name_math(structure.about))]
    blocks += [Chain(terms, (null,)) for terms in sums]
    blocks += [voice.say(phrases.PRODUCTS), *products] if products else []
    for action in forces:
        load = action.source
        if isinstance(load, PointLoad) and load.frame and action.own_moment and action.own_moment[1] != ZERO:
            squares = (Pow(Call(function, (signed(load.frame.angle)[1],)), number(2)) for function in ("cos", "sin"))
            identity = labels.equal(voice.formula(add(*squares)), voice.formula(number(1)))
            blocks.append(
                voice.say(phrases.OWN_FRAME, load=voice.vector(action), axis=Letter(load.frame.axis), identity=identity)
            )
    return [*blocks, voice.say(phrases.PROJECTED)]


def moment_of(voice: Voice, action: Action, about: str, arm: Expr) -> Chain:
    """The cross product, written out in columns."""
    left = voice.cross(labels.from_to(about, point_of(voice, action)), voice.vector(action))
    columns = voice.cross(voice.column(action.lever(arm)), voice.column(action.force))
    return Chain(left, (columns, voice.column(action.turning(arm))))


def _count(voice: Voice) -> Inlines:
    structure, phrase = voice.structure, voice.notation.phrase
    count, degree = len(structure.reactions), sum(group.degree for group in structure.groups)
    sentences = [
        phrase(phrases.SCREW, tag=equation.tag, point=name_math(equation.screw.point))
        for equation in structure.equations
        if equation.screw
    ]
    if not voice.beam.plane and all(equation.component != 3 for equation in structure.equations):
        sentences.append(phrase(phrases.NO_TORQUE, axis=Letter("x")))
    for freedom in structure.freedoms:
        words = phrases.FREE_MOTION if freedom.equation and freedom.equation.tag else phrases.FREE_COMBINATION
        named = phrase(
            motion(freedom), axis=Letter(AXES[freedom.components[-1] % 3]), pivot=name_math(freedom.pivot or "O")
        )
        fields = {"motion": named, "tag": freedom.tags[0], "tags": voice.tags(freedom.tags)}
        sentences.append(phrase(words if freedom.equation else phrases.IDLE_MOTION, **fields))  # type: ignore[arg-type]
    if count - degree > 1:
        numbers = {"count": str(count), "rank": str(count - degree), "degree": str(degree)}
        sentences.append(phrase(phrases.INDETERMINATE if degree else phrases.DETERMINATE, **numbers))
    return together(sentences)
