"""Browsers never break a formula, so a long one is cut into pieces that wrap as words do."""

from collections.abc import Callable
from itertools import pairwise

from symsolve._base.maths import Math, Operator, Row, Space, Word, row
from symsolve._document.metrics import measure
from symsolve._render.signs import ADDITIVE, RELATIONS, SEPARATORS

_SIZE = 11.0
_SHORT = 35.0
"""Millimetres, at that size, that are never worth cutting."""


def statements(math: Math) -> list[Math]:
    """Cut after commas, words and wide spaces, which are the best places."""
    return _cut(math, _ends_statement)


def pieces(math: Math) -> list[Math]:
    """Cut between statements, and before relations and the signs of a sum. Unbroken, the formula reads the same."""
    return [piece for statement in statements(math) for piece in _cut(statement, _starts_term)]


def _cut(math: Math, between: Callable[[Math, Math], bool]) -> list[Math]:
    if not isinstance(math, Row) or measure(math, _SIZE).width <= _SHORT:
        return [math]
    groups = [[math.items[0]]]
    for before, item in pairwise(math.items):
        if between(before, item):
            groups.append([])
        groups[-1].append(item)
    return [row(*group) for group in groups]


def _starts_term(before: Math, item: Math) -> bool:
    return _is_sign(item, RELATIONS | ADDITIVE) and not isinstance(before, Operator)


def _is_sign(item: Math, signs: frozenset[str]) -> bool:
    return isinstance(item, Operator) and not item.prefix and item.text in signs


def _ends_statement(before: Math, item: Math) -> bool:
    wide_space = isinstance(before, Space) and before.em >= 1
    word = isinstance(before, Word) and before.text.endswith(" ")
    return not isinstance(item, Space) and (wide_space or word or _is_sign(before, SEPARATORS))
