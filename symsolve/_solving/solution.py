"""A solved exercise."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from symsolve._algebra.steps import Step
from symsolve._base.errors import Problem
from symsolve._base.expression import Expr
from symsolve._base.quantity import Number, Unit
from symsolve._exercise.model import Exercise, Symbol
from symsolve._mechanics.topics import Topic, Work


@dataclass(frozen=True, slots=True)
class Answer:
    name: str
    value: Number | None
    """In coherent SI; None where a literal parameter remains."""
    unit: Unit
    """The one it is printed in."""
    digits: int


@dataclass(frozen=True, slots=True)
class BeamStep:
    topic: Topic
    work: Work
    values: Mapping[str, Number]
    """Those known at this point of the sheet."""


@dataclass(frozen=True, slots=True)
class WorkedQuestion:
    steps: tuple[Step | BeamStep, ...]
    asked: tuple[str, ...]
    """The names under `find`, and the reactions if it shows them."""


@dataclass(frozen=True, slots=True)
class Solution:
    exercise: Exercise
    questions: tuple[WorkedQuestion, ...]
    answers: Mapping[str, Answer]
    """For every name under a `find`, and every reaction."""
    values: Mapping[str, Number]
    """For every name that has one, those under `expect` included."""
    symbols: Mapping[str, Symbol]
    """The exercise's, and those that the beam defined."""
    literal: Callable[[str], Expr | None]
    """A name's formula in the data alone, or None if it was found numerically. Costly, so made on demand."""
    warnings: tuple[Problem, ...] = ()
