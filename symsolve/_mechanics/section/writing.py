"""Course formulas are written as text, then put in the names of the exercise."""

from fractions import Fraction
from functools import cache

from symsolve._base.building import prune
from symsolve._base.expression import Expr, substitute
from symsolve._exercise.expressions import parse_expression

_parsed = cache(parse_expression)


def formula(text: str, **parts: Expr) -> Expr:
    """The formula with its names replaced by `parts`, and without the terms that are then zero."""
    return prune(substitute(_parsed(text), parts))


def tabulated(value: float) -> Fraction:
    """A coefficient as a table gives it, so that the number printed is the number used."""
    return Fraction(f"{value:.5g}")
