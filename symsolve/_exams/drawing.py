"""Choosing each student's data.

Variant k of an exercise is the k-th of its shuffled combinations that is admissible and unlike those before it. It
therefore depends on nothing that comes after it: not on the size of the class, nor on the number of workers.
"""

import math
import time
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field

from symsolve._base.errors import DataError, InputError, Place, Problem, SymsolveError
from symsolve._base.expression import names
from symsolve._base.language import Words
from symsolve._base.rounding import significant
from symsolve._base.syntax import to_text
from symsolve._exams.members import Source, exercises_of, formula_text, solve_all, speaking, with_exercises
from symsolve._exams.plain import quantity_text
from symsolve._exams.shuffle import Data, candidates, combinations, varied
from symsolve._exams.workers import Workers
from symsolve._exercise.model import Exercise
from symsolve._solving.solution import Answer, Solution
from symsolve._solving.solver import solve_exercise

TRIES_EACH = 100
TRIES_EXTRA = 1000
"""The search gives up on ranges in which fewer than about one combination in a hundred is admissible."""
COUNTING_SECONDS = 2.0
"""Once there is no hope, counting goes on this long, so that a small number of combinations is counted exactly."""

NOTHING_VARIES = Words(
    "aucune donnée ne varie : il n’existe qu’un sujet, et il en faut {count}",
    "no datum varies: there is only one variant, and {count} are needed",
)
ADD_VARY = Words(
    "Ajoutez « vary » à des données, par exemple : F: {value: 5 kN, vary: {from: 2 kN, to: 8 kN, step: 0.5 kN}}",
    "Add `vary` to some data, for example: F: {value: 5 kN, vary: {from: 2 kN, to: 8 kN, step: 0.5 kN}}",
)
TOO_FEW = Words(
    "trop peu de variantes : il en faut {count}, et il en existe {found} (combinaisons de « vary » : {size})",
    "too few variants: {count} needed, {found} admissible (combinations under `vary`: {size})",
)
TOO_RARE = Words(
    "trop peu de variantes : il en faut {count}, et {tried} essais en ont donné {found} "
    "(combinaisons de « vary » : {size})",
    "too few variants: {count} needed, {found} admissible in {tried} tries (combinations under `vary`: {size})",
)
WIDEN = Words(
    "Élargissez les plages de « vary », réduisez leur pas, ou faites varier une autre donnée.",
    "Widen the ranges under `vary`, make their steps smaller, or vary another datum.",
)
REJECTS_MOST = Words(
    "c’est cette condition qui écarte le plus de tirages ({count} sur {tried}) ; par exemple : {example}",
    "this condition rejects the most draws ({count} of {tried}); for example: {example}",
)
RELAX = Words(
    "Assouplissez-la, ou rapprochez les plages de « vary » des valeurs qui la vérifient.",
    "Relax it, or move the ranges under `vary` towards the values that meet it.",
)
REPEATS = Words(
    "la plupart des tirages écartés ({count} sur {tried}) ont les mêmes réponses qu’une autre variante",
    "most of the rejected draws ({count} of {tried}) have the same answers as another variant",
)
VARY_WHAT_COUNTS = Words(
    "Faites varier des données dont les réponses dépendent.", "Vary data that the answers depend on."
)
WITH_DATA = Words("cela arrive avec un tirage des données", "this happens with one draw of the data")
TO_SEE_IT = Words("Pour le reproduire : {command}", "To see it again: {command}")


@dataclass(frozen=True, slots=True)
class Draw:
    """One exercise of one variant. Unlike a solution, it can pass between processes."""

    data: Data
    """The values of the names that vary."""
    answers: Mapping[str, Answer]
    formulas: Mapping[str, str | None]
    """For the answers that stay literal."""
    printed: Mapping[str, Hashable]
    """For each answer, something equal in two draws if the answer could be copied from one to the other."""
    warnings: tuple[Problem, ...]

    @property
    def fingerprint(self) -> Hashable:
        """With no answer at all, only the data can differ."""
        return tuple(self.printed.values()) or tuple(quantity.si for quantity in self.data.values())


Variant = tuple[Draw, ...]
"""A draw for each exercise."""


def draw_variants(workers: Workers, seed: str, count: int, advance: Callable[[], None] = lambda: None) -> list[Variant]:
    """`advance` is called `count` times for each exercise."""
    source = workers.source
    exercises = exercises_of(source)
    with speaking(source.lang):
        if count > 1 and not any(map(varied, exercises)):
            raise InputError(Problem(Place(source.path), NOTHING_VARIES.format(count=count), ADD_VARY))
        columns = [_draw_exercise(workers, index, seed, count, advance) for index in range(len(exercises))]
    return list(zip(*columns, strict=True))


def with_draws(source: Source, data: Sequence[Data]) -> Source:
    exercises = zip(exercises_of(source), data, strict=True)
    return with_exercises(source, [exercise.with_data(values) for exercise, values in exercises])


def draw_one(source: Source, seed: str) -> tuple[Source, tuple[Solution, ...]]:
    """The first variant of this seed: the source with its data, and its solutions."""
    (variant,) = draw_variants(Workers(source), seed, 1)
    drawn = with_draws(source, [draw.data for draw in variant])
    return drawn, solve_all(drawn)


def with_its_data(error: SymsolveError, source: Source, data: Sequence[Data]) -> SymsolveError:
    """The same error, with the command that shows it outside the exam."""
    hints = []
    for exercise, values in zip(exercises_of(source), data, strict=True):
        if values:
            settings = " ".join(f'--set "{name}={quantity_text(quantity).en}"' for name, quantity in values.items())
            command = f'symsolve build "{exercise.path}" {settings}'
            hints.append(Problem(Place(exercise.path), WITH_DATA, TO_SEE_IT.format(command=command)))
    return type(error)(*error.problems, *hints, lang=source.lang)


def _try(source: Source, item: tuple[int, Data]) -> Draw | Problem:
    index, data = item
    exercise = exercises_of(source)[index]
    try:
        solution = solve_exercise(exercise.with_data(data))
    except SymsolveError as error:
        if data and isinstance(error, DataError):
            return error.problems[0]
        raise with_its_data(error, exercise, [data]) from error
    formulas = {name: formula_text(solution, name) for name, each in solution.answers.items() if each.value is None}
    printed = {name: _as_printed(answer, solution, data) for name, answer in solution.answers.items()}
    return Draw(data, dict(solution.answers), formulas, printed, solution.warnings)


def _as_printed(answer: Answer, solution: Solution, data: Data) -> Hashable:
    if answer.value is not None:
        return significant(answer.value / answer.unit.size, answer.digits), answer.unit.size
    # A literal answer changes when a datum in it does.
    formula = solution.literal(answer.name)
    return formula and (to_text(formula), *(data[name].si for name in names(formula) if name in data))


@dataclass
class _Search:
    """The tally of the draws for one exercise."""

    size: int
    count: int
    tried: int = 0
    draws: dict[Hashable, Draw] = field(default_factory=dict)
    found_at: list[int] = field(default_factory=list)
    rejected: Counter[Place | None] = field(default_factory=Counter)
    """By the place of the condition; None for repeated answers."""
    examples: dict[Place, Problem] = field(default_factory=dict)

    def take(self, outcome: Draw | Problem) -> bool:
        self.tried += 1
        if isinstance(outcome, Problem):
            self.rejected[outcome.place] += 1
            self.examples.setdefault(outcome.place, outcome)
        elif outcome.fingerprint in self.draws:
            self.rejected[None] += 1
        else:
            self.draws[outcome.fingerprint] = outcome
            self.found_at.append(self.tried)
            return True
        return False

    def hopeless(self) -> bool:
        """Whether the tries that are left cannot be enough, even with luck."""
        found, half = len(self.draws), self.tried // 2
        # New answers grow rarer as the search goes on, so the later half counts on its own too.
        lately = found - bisect_right(self.found_at, half)
        rate = min(1.0, _at_most(found) / self.tried, _at_most(lately) / (self.tried - half))
        left = min(self.size, TRIES_EXTRA + TRIES_EACH * self.count) - self.tried
        return found + rate * left < self.count

    def shortage(self, exercise: Exercise) -> InputError:
        figures = {"count": self.count, "found": len(self.draws), "size": self.size, "tried": self.tried}
        cause = (TOO_FEW if self.tried == self.size else TOO_RARE).format(**figures)
        problems = [Problem(Place(exercise.path), cause, WIDEN if self.size < 2 * self.count else None)]
        for place, count in self.rejected.most_common(1):
            if place is None:
                cause = REPEATS.format(count=count, tried=self.tried)
                problems.append(Problem(Place(exercise.path), cause, VARY_WHAT_COUNTS))
            else:
                cause = REJECTS_MOST.format(count=count, tried=self.tried, example=self.examples[place].cause)
                problems.append(Problem(place, cause, RELAX))
        return InputError(*problems)


def _at_most(successes: int) -> float:
    """A generous bound, about three standard deviations, on the mean of a count."""
    return successes + 3 * math.sqrt(successes) + 5


def _draw_exercise(workers: Workers, index: int, seed: str, count: int, advance: Callable[[], None]) -> list[Draw]:
    exercise = exercises_of(workers.source)[index]
    # An exercise with nothing to vary is the same for everyone.
    wanted, copies = (count, 1) if varied(exercise) else (1, count)
    search = _Search(combinations(exercise), wanted)
    deadline = math.inf
    items = ((index, data) for data in candidates(workers.source, exercise, seed))
    with closing(workers.map(_try, items)) as outcomes:
        for outcome in outcomes:
            if search.take(outcome):
                for _ in range(copies):
                    advance()
            if len(search.draws) == wanted:
                return list(search.draws.values()) * copies
            now = time.monotonic()
            deadline = min(deadline, now + COUNTING_SECONDS) if search.hopeless() else math.inf
            if now >= deadline:
                break
    raise search.shortage(exercise)
