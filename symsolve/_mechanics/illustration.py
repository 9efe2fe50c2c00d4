"""Values for literal parameters, good for a drawing and for guessing the case that a proof must then confirm."""

from collections.abc import Mapping
from itertools import pairwise

from symsolve._base.evaluation import try_evaluate
from symsolve._base.expression import Expr, names
from symsolve._base.quantity import LENGTH, NUMBER, SECOND_MOMENT, STRESS, Number
from symsolve._exercise.model import Exercise, Symbol
from symsolve._mechanics.parameters import derived, margins
from symsolve._mechanics.structure import Structure, names_in

_TRIES = 400
_GOOD_GAP = 0.55
"""A search ends once the shortest segment is this share of the mean."""
_WALLS = ("t", "t_f", "t_w")


def illustrative(
    exercise: Exercise, structure: Structure, wanted: tuple[str, ...], known: Mapping[str, Number]
) -> dict[str, float]:
    """A value for each wanted name that has none: within its bounds, and meeting `require` if that can be done."""
    if all(name in known for name in wanted):
        return {}
    formulas = {name: formula for name, formula in derived(exercise).items() if name not in known}
    conditions = list(margins(exercise))
    involved = dict.fromkeys((*wanted, *names_in(conditions), *names_in(formulas.values())))
    free = [name for name in involved if name not in known and name not in formulas]
    lengths = [abs(float(x)) for mark in structure.marks if (x := try_evaluate(mark, known))]
    typical = {name: _typical(name, exercise, structure, max(lengths, default=1.0)) for name in free}
    constrained = {*structure.geometry_names, *names_in(conditions), *names_in(formulas.values())}

    def attempt(number: int) -> dict[str, float]:
        values = {}
        for rank, name in enumerate(free):
            # Irrational steps spread the tries evenly, with no random generator to depend on.
            share = (0.8 + number * (2 + rank * (rank + 1.0)) ** 0.5 * 1.618 - rank * 0.382) % 1
            reach = 1.0 if number < _TRIES // 2 else 3.0
            factor = 2.5 ** (reach * (2 * share - 1)) if name in constrained else 1 - 0.15 * (rank % 3)
            values[name] = _within(exercise.symbols.get(name), typical[name] * factor, share)
        for name, formula in formulas.items():
            values[name] = float(try_evaluate(formula, {**known, **values}) or 0.0)
        return values

    best, best_score = {}, (False, False, -1.0)
    for number in range(_TRIES if constrained.intersection(free) else 1):
        values = attempt(number)
        score = _score(structure, conditions, {**known, **values})
        if score > best_score:
            best, best_score = values, score
        if score >= (True, True, _GOOD_GAP):
            break
    return best


def _typical(name: str, exercise: Exercise, structure: Structure, length: float) -> float:
    symbol = exercise.symbols.get(name) or Symbol(name)
    dimension = symbol.dimension or NUMBER
    for key, size in (item for section in structure.beam.sections for item in section.sizes):
        if name in names(size) and dimension == LENGTH and name not in structure.geometry_names:
            return length * (0.004 if key in _WALLS else 0.02 if key == "d" else 0.05)
    if dimension == LENGTH:
        return length * (1.0 if name in structure.geometry_names else 0.15 if name in structure.names else 0.001)
    if dimension in (STRESS, SECOND_MOMENT):
        return 2e11 if dimension == STRESS else 1e-6
    if dimension == NUMBER:
        return 0.5 if symbol.angular else 0.3
    return float(1000.0**dimension.force * length**dimension.length)


def _within(symbol: Symbol | None, value: float, share: float) -> float:
    least = float(symbol.minimum.value) if symbol and symbol.minimum else None
    most = float(symbol.maximum.value) if symbol and symbol.maximum else None
    if (least is None or value > least) and (most is None or value < most):
        return value
    if least is not None and most is not None:
        return least + (most - least) * (0.2 + 0.6 * share)
    if least is not None:
        return least + value
    return (most or 0.0) - value if (most or 0.0) <= 0 else (most or 0.0) * (0.2 + 0.6 * share)


def _score(structure: Structure, conditions: list[Expr], values: Mapping[str, Number]) -> tuple[bool, bool, float]:
    """Whether `require` is met, whether the points come in the order typed, and how evenly they are spread."""
    met = all((margin := try_evaluate(condition, values)) is None or margin > 0 for condition in conditions)
    marks = {mark: float(try_evaluate(mark, values) or 0.0) for mark in structure.marks}
    points = [marks[point.abscissa] for point in structure.beam.points]
    resultants = [action.resultant for action in structure.actions if action.resultant]
    ordered = (
        points == sorted(points)
        and all(points[0] <= x <= points[-1] for x in marks.values())
        and all(marks[resultant.start] < marks[resultant.end] for resultant in resultants)
    )
    gaps = [after - before for before, after in pairwise(sorted(set(marks.values())))]
    return met, ordered, min(gaps) * len(gaps) / sum(gaps) if gaps else 0.0
