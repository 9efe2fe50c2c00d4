"""The room that running text takes."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from math import ceil

from symsolve._base.maths import Math, Word
from symsolve._base.prose import Emphasis, Inline, InlineMath, Inlines, Strong
from symsolve._document.metrics import measure
from symsolve._render.layout.breaking import Breaker, stacked
from symsolve._render.layout.model import Column

MAY_BREAK = "\u200b"
_BOLD = 1.16
_LONG_WORD = re.compile(r"[^ ]{28,}")
_PIECES = re.compile(r".{1,11}?[/._&=-]|.{1,12}")


def breakable(text: str) -> str:
    """With places where an address, or any very long word, may be cut."""
    return _LONG_WORD.sub(lambda word: MAY_BREAK.join(_PIECES.findall(word[0])), text)


def fitted(content: Inlines, column: Column) -> Inlines:
    """With long words made breakable, and maths wider than the column stacked on several lines."""
    return tuple(_fitted(item, column) for item in content)


def _fitted(item: Inline, column: Column) -> Inline:
    match item:
        case str():
            return breakable(item)
        case Emphasis(content) | Strong(content):
            return replace(item, content=fitted(content, column))
        case InlineMath(math) if measure(math, column.size).width > column.width:
            return InlineMath(stacked(Breaker(column.size).lines(math, column.width - column.em)))
    return item


def formulas(content: Inlines) -> Iterator[Math]:
    for item in content:
        if isinstance(item, InlineMath):
            yield item.math
        elif isinstance(item, Emphasis | Strong):
            yield from formulas(item.content)


def widths(content: Inlines, size: float, bold: bool = False) -> tuple[float, float]:
    """On one line, and of the widest piece that cannot be cut."""
    total = widest = run = 0.0
    for width, ends in _pieces(content, size, bold):
        total += width
        run += width
        widest = max(widest, run)
        run = 0.0 if ends else run
    return total, widest


def height(content: Inlines, column: Column) -> float:
    boxes = [measure(math, column.size) for math in formulas(content)]
    extra = max((box.height + box.depth - column.line for box in boxes), default=0.0)
    return ceil(widths(content, column.size)[0] / (0.95 * column.width)) * column.line + max(extra, 0.0)


def _pieces(content: Inlines, size: float, bold: bool) -> Iterator[tuple[float, bool]]:
    """Each width, and whether a line may end after it."""
    for item in content:
        match item:
            case str():
                yield from _words(item, size, bold)
            case Emphasis(inner) | Strong(inner):
                yield from _pieces(inner, size, bold or isinstance(item, Strong))
            case InlineMath(math):
                yield measure(math, size).width, False


@lru_cache(maxsize=2048)
def _words(text: str, size: float, bold: bool) -> tuple[tuple[float, bool], ...]:
    words = re.findall(f"[^ {MAY_BREAK}]*[ {MAY_BREAK}]|[^ {MAY_BREAK}]+", text)
    scale = _BOLD if bold else 1.0
    return tuple(
        (scale * measure(Word(word.rstrip(MAY_BREAK)), size).width, word[-1] in " " + MAY_BREAK) for word in words
    )
