"""The numerical fields of a cloze question: which results, with what weight and what tolerance."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from math import lcm

from symsolve._base.maths import Math
from symsolve._base.quantity import Unit
from symsolve._document.numbers import rounded
from symsolve._document.symbols import name_math
from symsolve._solving.solution import Answer, Solution

_GREATEST_TOTAL = 10_000
"""Beyond this sum of weights, the shares of the marks are rounded."""
_NOISE = 1e-10
"""Beside the other values of its dimension, a float this small is a zero."""


@dataclass(frozen=True, slots=True)
class Field:
    label: Math
    unit: Unit
    weight: int
    value: float
    """In `unit`, as is the margin."""
    margin: float

    @property
    def code(self) -> str:
        # Moodle makes the box as wide as the answer, so all have the same digits: a short one would betray a zero.
        value = f"{self.value:#.8g}".removesuffix(".")
        return f"{{{self.weight}:NUMERICAL:={value}:{self.margin:.4g}}}"


def fields_of(solution: Solution, tolerance: float) -> list[list[Field]]:
    """For each question. A result that is asked twice has its field at the later question."""
    asked_at = {name: index for index, question in enumerate(solution.questions) for name in question.asked}
    names = [
        [name for name in dict.fromkeys(question.asked) if asked_at[name] == index and _has_value(solution, name)]
        for index, question in enumerate(solution.questions)
    ]
    shares = {
        name: (question.points.magnitude if question.points else Fraction(1)) / len(asked)
        for question, asked in zip(solution.exercise.questions, names, strict=True)
        for name in asked
    }
    weights = _weights(shares)
    return [[_field(solution, solution.answers[name], weights[name], tolerance) for name in asked] for asked in names]


def _has_value(solution: Solution, name: str) -> bool:
    return name in solution.answers and solution.answers[name].value is not None


def _weights(shares: Mapping[str, Fraction]) -> dict[str, int]:
    """Whole numbers in the proportions of the marks."""
    total = sum(shares.values(), Fraction(0))
    if not total:
        return dict.fromkeys(shares, 1)
    scale = min(Fraction(lcm(*(share.denominator for share in shares.values()))), _GREATEST_TOTAL / total)
    return {name: max(round(share * scale), share > 0) for name, share in shares.items()}


def _field(solution: Solution, answer: Answer, weight: int, tolerance: float) -> Field:
    value = float((answer.value or 0) / answer.unit.size)
    alike = _sizes_like(solution, answer)
    noise = _NOISE * max(alike, default=0.0)
    if value == 0 or (isinstance(answer.value, float) and abs(value) < noise):
        # A share of nothing is nothing: a zero takes the margin of the smallest result or datum of its kind.
        value, margin = 0.0, tolerance * min((size for size in alike if size > noise), default=1.0)
    else:
        # The value that the worked solution prints must itself be marked right.
        printed = (float(rounded(value, digits)) for digits in (answer.digits, None))
        margin = max(tolerance * abs(value), *(1.01 * abs(other - value) for other in printed))
    symbol = solution.symbols.get(answer.name)
    return Field(symbol.tex if symbol and symbol.tex else name_math(answer.name), answer.unit, weight, value, margin)


def _sizes_like(solution: Solution, answer: Answer) -> list[float]:
    """Of the results and the data that have the answer's dimension, in its unit."""
    results = [(other.value, other.unit) for other in solution.answers.values() if other.value]
    data = [(datum.quantity.si, datum.quantity.unit) for datum in solution.exercise.given.values() if datum.quantity]
    kind = (answer.unit.dimension, answer.unit.angular)
    return [
        abs(float(si / answer.unit.size)) for si, unit in (*results, *data) if (unit.dimension, unit.angular) == kind
    ]
