"""Quantities and titles as plain text, for terminals, spreadsheets and bookmarks."""

from dataclasses import fields, is_dataclass

from symsolve._base.language import Words
from symsolve._base.maths import Digits, Frac, Function, Letter, Operator, Placeholder, Word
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


def plain_text(node: object) -> str:
    """The characters of running text or of maths, without their layout."""
    match node:
        case tuple():
            return "".join(item if isinstance(item, str) else plain_text(item) for item in node)
        case Letter(text) | Digits(text) | Operator(text) | Word(text) | Function(text) | Placeholder(text):
            return text
        case Frac(numerator, denominator):
            return f"{plain_text(numerator)}/{plain_text(denominator)}"
    return "".join(plain_text(getattr(node, field.name)) for field in fields(node)) if is_dataclass(node) else ""
