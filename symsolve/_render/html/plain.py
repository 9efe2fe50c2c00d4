"""Maths and text with no markup at all: for a tab's title, a text alternative, a Moodle category."""

from symsolve._base.maths import (
    Accent,
    BigOperator,
    Boxed,
    Digits,
    Fenced,
    Frac,
    Function,
    Grid,
    Letter,
    Math,
    Operator,
    Placeholder,
    Root,
    Row,
    Script,
    Space,
    Word,
)
from symsolve._base.prose import Emphasis, InlineMath, Inlines, Strong
from symsolve._render.typography import clean


def plain_text(content: Inlines) -> str:
    def text(items: Inlines) -> str:
        return "".join(
            item
            if isinstance(item, str)
            else text(item.content)
            if isinstance(item, Emphasis | Strong)
            else _plain(item.math if isinstance(item, InlineMath) else item)
            for item in items
        )

    return clean(text(content)).strip()


def _plain(math: Math) -> str:
    match math:
        case Letter(text) | Digits(text) | Word(text) | Placeholder(text) | Operator(text, True):
            return text
        case Operator(text):
            return f"{text} " if text in ",;" else text if text == "/" else f" {text} "
        case Function(name):
            return f"{name} "
        case Space():
            return " "
        case Row(items):
            return "".join(map(_plain, items))
        case Frac(numerator, denominator):
            return f"{_grouped(numerator)}/{_grouped(denominator)}"
        case Script(base, low, high):
            return _plain(base) + _scripts(low, high)
        case BigOperator(sign, low, high):
            return f"{sign}{_scripts(low, high)} "
        case Root(radicand, index):
            return f"{_grouped(radicand)}^(1/{_grouped(index)})" if index else f"√{_grouped(radicand)}"
        case Fenced(body, left, right):
            return left + _plain(body) + right
        case Accent(body) | Boxed(body):
            return _plain(body)
        case Grid(rows):
            return " ; ".join(", ".join(map(_plain, cells)) for cells in rows)


def _scripts(low: Math | None, high: Math | None) -> str:
    return (f"_{_grouped(low)}" if low else "") + (f"^{_grouped(high)}" if high else "")


def _grouped(math: Math) -> str:
    return f"({_plain(math)})" if isinstance(math, Row | Frac) else _plain(math)
