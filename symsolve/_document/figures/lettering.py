"""Fractions in labels, which running-text style would make too small to read."""

from dataclasses import replace

from symsolve._base.maths import Digits, Frac, Letter, Math, Operator, Row, Script, Space, row
from symsolve._document.figures.style import LABEL_SIZE
from symsolve._document.metrics import measure

_ATOMS = (Letter, Digits, Script)


def readable(math: Math) -> Math:
    """A simple fraction is written with a slash, L/2, and any other at full size."""
    items = math.items if isinstance(math, Row) else (math,)
    if not any(isinstance(item, Frac) for item in items):
        return math
    written: list[Math] = []
    for index, item in enumerate(items):
        if not isinstance(item, Frac):
            written.append(item)
        elif _is_simple(item) and all(_separates(items[at]) for at in (index - 1, index + 1) if 0 <= at < len(items)):
            written += (item.numerator, Operator("/", prefix=True), item.denominator)
        else:
            written.append(replace(item, display=True))
    return row(*written)


def label_height(math: Math) -> float:
    box = measure(readable(math), LABEL_SIZE)
    return box.height + box.depth


def _is_simple(fraction: Frac) -> bool:
    factors = fraction.numerator.items if isinstance(fraction.numerator, Row) else (fraction.numerator,)
    return isinstance(fraction.denominator, _ATOMS) and all(isinstance(each, (*_ATOMS, Space)) for each in factors)


def _separates(neighbour: Math) -> bool:
    """Next to a factor, a slash would be ambiguous."""
    return isinstance(neighbour, Operator) and neighbour.text in "+−=≈,;"
