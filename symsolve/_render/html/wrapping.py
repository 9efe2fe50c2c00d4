"""Browsers never break a formula, so a long one is cut into pieces that wrap as words do."""

from symsolve._base.maths import Math, Operator, Row, Space, Word, row
from symsolve._document.metrics import measure
from symsolve._render.signs import ADDITIVE, RELATIONS, SEPARATORS

_SIZE = 11.0
_SHORT = 35.0
"""Millimetres, at that size, that are never worth cutting."""


def pieces(math: Math) -> list[Math]:
    """Cut before relations and the signs of a sum, and between statements. The formula reads the same unbroken."""
    if not isinstance(math, Row) or measure(math, _SIZE).width <= _SHORT:
        return [math]
    first, *items = math.items
    groups = [[first]]
    for item in items:
        before = groups[-1][-1]
        if _ends_statement(before, item) or (_is_sign(item, RELATIONS | ADDITIVE) and not isinstance(before, Operator)):
            groups.append([])
        groups[-1].append(item)
    return [row(*group) for group in groups]


def _is_sign(item: Math, signs: frozenset[str]) -> bool:
    return isinstance(item, Operator) and not item.prefix and item.text in signs


def _ends_statement(before: Math, item: Math) -> bool:
    wide_space = isinstance(before, Space) and before.em >= 1
    word = isinstance(before, Word) and before.text.endswith(" ")
    return not isinstance(item, Space) and (wide_space or word or _is_sign(before, SEPARATORS))
