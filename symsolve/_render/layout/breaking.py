"""Cutting a formula that is too wide into lines that mean the same."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from symsolve._base.maths import (
    BigOperator,
    Boxed,
    Digits,
    Fenced,
    Frac,
    Function,
    Grid,
    Math,
    Operator,
    Root,
    Row,
    Script,
    Space,
    Word,
    row,
)
from symsolve._document.metrics import MM_PER_POINT, measure
from symsolve._render.signs import ADDITIVE, IMPLICATIONS, MULTIPLICATIVE, RELATIONS, SEPARATORS

_TIMES = Operator("×")
_ONE = Digits("1")
_MINUS_ONE = row(Operator("−", prefix=True), _ONE)
_BRACKET = 1.1
_MILDEST_SHRINKING = 0.88
"""A matrix that fits at this scale reads better shrunk than cut."""
_FACTORS = (Fenced, Frac, Root)

Items = Sequence[Math]


def _is_sign(item: Math, signs: frozenset[str]) -> bool:
    return isinstance(item, Operator) and not item.prefix and item.text in signs


def _between_statements(before: Math, item: Math) -> bool:
    if isinstance(item, Space):
        return False
    wide_space = isinstance(before, Space) and before.em >= 1
    return wide_space or _is_sign(before, SEPARATORS) or _is_sign(item, IMPLICATIONS)


def _before(signs: frozenset[str]) -> Callable[[Math, Math], bool]:
    return lambda before, item: _is_sign(item, signs) and not isinstance(before, Operator)


def _around_words(before: Math, item: Math) -> bool:
    return isinstance(before, Word) and before.text.endswith(" ")


_CUTS = (_between_statements, _before(RELATIONS), _before(ADDITIVE), _before(MULTIPLICATIVE), _around_words)
"""Where a line may end, best places first."""


class Breaker:
    """Breaks formulas set in display style at `size` points."""

    def __init__(self, size: float) -> None:
        self._size = size
        self._em = size * MM_PER_POINT

    def width(self, math: Math) -> float:
        """With the space that a leading operator takes after what comes before it."""
        first = math.items[0] if isinstance(math, Row) and math.items else math
        gap = 0.28 if _is_sign(first, RELATIONS) else 0.45 if _is_sign(first, ADDITIVE | MULTIPLICATIVE) else 0.0
        return measure(math, self._size, display=True).width + gap * self._em

    def lines(self, math: Math, room: float) -> list[Math]:
        """As few lines as the good places allow. One that cannot be cut, stays too wide."""
        if self.width(math) <= room:
            return [math]
        return self._cut(_flat(math), room, 0)

    def _cut(self, items: Items, room: float, level: int) -> list[Math]:
        if level == len(_CUTS):
            return self._cut_product(items, room)
        pieces: list[Math] = []
        for group in _groups(items, _CUTS[level]):
            whole = row(*group)
            pieces += [whole] if self.width(whole) <= room else self._cut(group, room, level + 1)
        return self._pack(pieces, room)

    def _pack(self, pieces: Items, room: float, joint: Math | None = None) -> list[Math]:
        lines: list[list[Math]] = []
        used = 0.0
        for piece in pieces:
            width = self.width(piece) + (0.0 if joint is None else self._em / 6)
            if lines and used + width <= room:
                lines[-1].append(piece)
                used += width
            else:
                lines.append([joint, piece] if joint and lines else [piece])
                used = self.width(row(*lines[-1]))
        return [row(*line) for line in lines]

    def _cut_product(self, items: Items, room: float) -> list[Math]:
        """Factors side by side: a line that starts with one of them gets the × that was understood."""
        if len(words := _split_words(items)) > len(items):
            return self._cut(words, room, _CUTS.index(_around_words))
        factors = _groups(items, _between_factors)
        if len(factors) == 1:
            return self._open_widest(items, room)
        lines: list[Math] = []
        waiting: list[Math] = []
        narrow = room - self.width(_TIMES)
        for factor in factors:
            if self.width(row(*factor)) <= narrow:
                waiting.append(row(*factor))
                continue
            lines += self._continued(lines, self._pack(waiting, narrow, _TIMES))
            lines += self._continued(lines, self._open_widest(factor, narrow))
            waiting = []
        return self._pack(lines + self._continued(lines, self._pack(waiting, narrow, _TIMES)), room)

    @staticmethod
    def _continued(before: list[Math], lines: list[Math]) -> list[Math]:
        return [row(_TIMES, lines[0]), *lines[1:]] if before and lines else lines

    def _open_widest(self, items: Items, room: float) -> list[Math]:
        """Cut inside the widest item, its neighbours staying on the first and the last line."""
        at = max(range(len(items)), key=lambda index: self.width(items[index]))
        head, item, tail = items[:at], items[at], items[at + 1 :]
        inner = room - sum(self.width(row(*side)) for side in (head, tail) if side)
        if inner < 6 * self._em:
            return [row(*items)]
        is_argument = any(_binds_tightly(before) for before in head)
        if isinstance(item, Frac) and is_argument:
            item = Fenced(item)
        lines = self._open(item, inner)
        lines[0] = row(*head, lines[0])
        lines[-1] = row(lines[-1], *tail)
        return lines

    def _open(self, item: Math, room: float) -> list[Math]:
        if self.width(item) <= room:
            return [item]
        match item:
            case Fenced(body, left, right):
                lines = self.lines(body, room - 2 * _BRACKET * self._em)
                if len(lines) == 1:
                    return [Fenced(lines[0], left, right)]
                # The operator that starts the last line stays outside, where it is not taken for a sign.
                last = _flat(lines[-1])
                outside = int(_is_sign(last[0], ADDITIVE | MULTIPLICATIVE))
                closing = row(*last[:outside], Fenced(row(*last[outside:]), "", right))
                return [Fenced(lines[0], left, ""), *lines[1:-1], closing]
            case Frac(numerator, denominator):
                return self._open_fraction(numerator, denominator, room)
            case Root(radicand, index):
                exponent = row(_ONE, Operator("/"), _bracketed(index) if index else Digits("2"))
                return self._open(Script(Fenced(radicand, *_brackets_for(radicand)), sup=exponent), room)
            case Script(base) if isinstance(base, (*_FACTORS, Row)):
                scripts = self.width(item) - self.width(base)
                if room - scripts < 6 * self._em:
                    return [item]
                lines = self._open(base if isinstance(base, Fenced) else Fenced(base), room - scripts)
                *before, closing = _flat(lines[-1])
                return [*lines[:-1], row(*before, replace(item, base=closing))]
            case Boxed(body):
                lines = self.lines(body, room - 1.5 * self._em)
                return [Boxed(stacked(lines))]
            case Grid() if _MILDEST_SHRINKING * self.width(item) > room:
                return [self._narrowed(item, room)]
        return [item]

    def _narrowed(self, grid: Grid, room: float) -> Grid:
        """With each of its widest cells on several lines."""
        count = max(map(len, grid.rows))
        wishes = [max(self.width(cells[at]) for cells in grid.rows if at < len(cells)) for at in range(count)]
        cap = max(fair_share(wishes, room - (count - 1) * self._em), 8 * self._em)

        def narrowed(cell: Math) -> Math:
            return cell if self.width(cell) <= cap else stacked(self.lines(cell, cap - self._em))

        return replace(grid, rows=tuple(tuple(map(narrowed, cells)) for cells in grid.rows))

    def _open_fraction(self, numerator: Math, denominator: Math, room: float) -> list[Math]:
        inverse: Math = Frac(_ONE, denominator)
        if self.width(row(_TIMES, inverse)) > room:
            inverse = Script(Fenced(denominator, *_brackets_for(denominator)), sup=_MINUS_ONE)
        if numerator == _ONE:
            return self._open(inverse, room) if isinstance(inverse, Script) else [inverse]
        return self._cut(_flat(row(_bracketed(numerator), _TIMES, inverse)), room, 0)


def stacked(lines: Items) -> Math:
    """The lines one under another, as one piece of maths."""
    if len(lines) == 1:
        return lines[0]
    return Grid(((lines[0],), *((row(Space(1), line),) for line in lines[1:])), "l")


def fair_share(wishes: list[float], total: float) -> float:
    """The cap that shares out `total`, small wishes being met in full."""
    for met, wish in enumerate(sorted(wishes)):
        if wish * (len(wishes) - met) > total:
            return total / (len(wishes) - met)
        total -= wish
    return max(wishes)


def _flat(math: Math) -> list[Math]:
    return [leaf for item in math.items for leaf in _flat(item)] if isinstance(math, Row) else [math]


def _groups(items: Items, may_cut: Callable[[Math, Math], bool]) -> list[list[Math]]:
    groups = [[items[0]]]
    for item in items[1:]:
        if may_cut(groups[-1][-1], item):
            groups.append([])
        groups[-1].append(item)
    return groups


def _split_words(items: Items) -> list[Math]:
    split: list[Math] = []
    for item in items:
        if isinstance(item, Word) and " " in item.text.strip():
            *words, last = item.text.split(" ")
            split += [Word(word + " ") for word in words] + [Word(last)] * bool(last)
        else:
            split.append(item)
    return split


def _core(item: Math) -> Math:
    return _core(item.base) if isinstance(item, Script) else item


def _between_factors(before: Math, item: Math) -> bool:
    """Only after a closed group: a letter before a bracket may be a function, and a number may be before its unit."""
    return isinstance(_core(before), _FACTORS) and isinstance(_core(item), (*_FACTORS, Function))


def _binds_tightly(item: Math) -> bool:
    return isinstance(_core(item), Function | BigOperator) or _is_sign(item, frozenset("/÷"))


def _bracketed(math: Math) -> Math:
    """In brackets unless it is a plain product."""
    is_product = all(not isinstance(item, Operator) or item.text in "×·" for item in _flat(math))
    return math if is_product else Fenced(math, *_brackets_for(math))


def _brackets_for(body: Math) -> tuple[str, str]:
    return ("[", "]") if any(isinstance(_core(item), Fenced | Frac) for item in _flat(body)) else ("(", ")")
