"""The few ways in which the formulas of statics are put together."""

from functools import lru_cache

from symsolve._base.building import Operand, div, mul, neg, signed, sub, terms_of
from symsolve._base.expression import Div, Expr, Mul
from symsolve._exercise.beam_model import Vector
from symsolve._mechanics.exact.presenting import positives_first, spelt_out
from symsolve._mechanics.exact.reading import read


def product(*factors: Operand, over: Operand = 1) -> Expr:
    """Under one fraction bar."""
    sign, whole = signed(mul(*factors))
    parts = whole.factors if isinstance(whole, Mul) else (whole,)
    above = [part.numerator if isinstance(part, Div) else part for part in parts]
    below = [part.denominator for part in parts if isinstance(part, Div)]
    return div(mul(sign, *above), mul(over, *below))


@lru_cache(maxsize=8192)
def difference(first: Expr, second: Expr) -> Expr:
    """A lever arm: `a + b` less `a` is `b`."""
    return spelt_out(read(sub(first, second)))


def opposite(expr: Expr) -> Expr:
    """With the sign of each term changed."""
    return positives_first([neg(term) for term in terms_of(expr)])


def cross(first: Vector, second: Vector) -> Vector:
    x, y, z = (
        positives_first([product(first[i], second[j]), neg(product(first[j], second[i]))])
        for i, j in ((1, 2), (2, 0), (0, 1))
    )
    return x, y, z
