"""Rounding as it is taught: half away from zero."""

from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache

from symsolve._base.language import Words
from symsolve._base.quantity import Number

DIGITS = 4
"""Significant digits of a result, unless the teacher asks for others."""
FLOAT_DIGITS = 13
"""Beyond these a float holds noise, which must not decide a tie."""


@lru_cache(maxsize=2048, typed=True)
def significant(value: Number, digits: int = DIGITS) -> Decimal:
    """With trailing zeros where they are significant, which is when the value is not exactly the rounded one."""
    if value == 0:
        return Decimal(0)
    context = Context(prec=digits, rounding=ROUND_HALF_UP)
    if isinstance(value, float):
        exact = Decimal(f"{value:.{FLOAT_DIGITS}g}")
        rounded = context.plus(exact)
        return rounded.normalize(context) if rounded == exact else rounded
    rounded = context.divide(Decimal(value.numerator), Decimal(value.denominator))
    return rounded.normalize(context) if Fraction(rounded) == value else rounded


@lru_cache(maxsize=2048)
def terminating(value: Fraction, most_digits: int = 30) -> Decimal | None:
    """The exact decimal form, if there is one that short."""
    rounded = significant(value, most_digits)
    return rounded if Fraction(rounded) == value else None


def plain(value: Number, digits: int = DIGITS) -> Words:
    """For messages and terminals."""
    rounded = significant(value, digits)
    text = f"{rounded:f}" if -5 < rounded.adjusted() < 7 else f"{rounded:e}".replace("e+", "e")
    return Words(text.replace(".", ","), text)
