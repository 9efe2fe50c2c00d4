"""Quantities as plain text, for terminals and messages."""

from symsolve._base.language import Words
from symsolve._base.quantity import Number, Quantity, Unit
from symsolve._base.rounding import FLOAT_DIGITS, plain


def with_unit(number: Words, unit: Unit) -> Words:
    symbol = str(unit)
    after = symbol if symbol in ("", "°") else f" {symbol}"
    return Words(number.fr + after, number.en + after)


def value_text(value: Number, unit: Unit, digits: int) -> Words:
    """`value` is in SI."""
    return with_unit(plain(value / unit.size, digits), unit)


def quantity_text(quantity: Quantity) -> Words:
    """With the digits that were typed."""
    if quantity.typed is None:
        return with_unit(Words(str(quantity.magnitude), str(quantity.magnitude)), quantity.unit)
    if not -5 < quantity.typed.adjusted() < 7:
        return with_unit(plain(quantity.magnitude, FLOAT_DIGITS), quantity.unit)
    text = f"{quantity.typed:f}"
    return with_unit(Words(text.replace(".", ","), text), quantity.unit)
