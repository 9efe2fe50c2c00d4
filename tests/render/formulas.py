"""Long random formulas, and their value as a reader would work it out from the print."""

import math
import random

from symsolve._base.maths import (
    Boxed,
    Digits,
    Fenced,
    Frac,
    Function,
    Grid,
    Letter,
    Math,
    Operator,
    Root,
    Row,
    Script,
    Space,
    row,
)

_VALUES = {"a": 1.3, "b": 0.7, "σ": 2.1, "M": 1.9}


def random_formula(draw: random.Random, budget: int) -> Math:
    """A sum of about `budget` numbers and letters, which is positive."""
    count = draw.choice((1, 1, 2, 3, 6)) if budget > 3 else 1
    terms = [_term(draw, budget // count) for _ in range(count)]
    return row(*[part for term in terms for part in (Operator("+"), term)][1:])


def _term(draw: random.Random, budget: int) -> Math:
    if budget <= 1:
        letter = Script(Letter(draw.choice(list(_VALUES))), Letter("max", "upright"))
        return draw.choice((Digits(f"{draw.randint(1, 3)},{draw.randint(100, 999)}"), letter))

    def part(share: float) -> Math:
        return random_formula(draw, int(budget * share))

    return draw.choice(
        (
            lambda: Frac(part(0.7), part(0.3)),
            lambda: Frac(part(0.2), part(0.8)),
            lambda: Root(part(0.9), draw.choice((None, Digits("3")))),
            lambda: Script(Fenced(part(0.9)), sup=Digits("2")),
            lambda: row(Fenced(part(0.5)), Fenced(part(0.5))),
            lambda: row(Digits("2"), Fenced(part(0.9))),
            lambda: row(_term(draw, budget // 2), Operator("×"), _term(draw, budget // 2)),
            lambda: row(Function("arctan"), Frac(part(0.8), part(0.2))),
        )
    )()


def value(*lines: Math) -> float:
    """Of the lines read one after another."""
    return _Reader([token for line in lines for token in _tokens(line)]).sum()


def _tokens(node: Math) -> list:
    match node:
        case Row(items):
            return [token for item in items for token in _tokens(item)]
        case Digits(text):
            return [float(text.replace(",", "."))]
        case Script(Letter(text)):
            return [_VALUES[text]]
        case Script(base, None, sup):
            return [*_tokens(base), "^", value(sup)]
        case Operator(text) | Function(text):
            return [text]
        case Fenced(body, left, right):
            return ["("] * bool(left) + _tokens(body) + [")"] * bool(right)
        case Frac(numerator, denominator):
            return [value(numerator) / value(denominator)]
        case Root(radicand, index):
            return [value(radicand) ** (1 / (value(index) if index else 2))]
        case Boxed(body):
            return _tokens(body)
        case Grid(rows):
            return [token for (cell,) in rows for token in _tokens(cell)]
        case Space():
            return []
    raise AssertionError(node)


class _Reader:
    def __init__(self, tokens: list) -> None:
        self._tokens = [*tokens, ")"]

    def _takes(self, token: str) -> bool:
        return self._tokens[0] == token and bool(self._tokens.pop(0))

    def sum(self) -> float:
        total = self._product()
        while self._takes("+"):
            total += self._product()
        assert self._takes(")")
        return total

    def _product(self) -> float:
        product = self._factor()
        while self._tokens[0] not in ("+", ")"):
            self._takes("×")
            product = product / self._factor() if self._takes("/") else product * self._factor()
        return product

    def _factor(self) -> float:
        if self._takes("−"):
            return -self._factor()
        if self._takes("arctan"):
            return math.atan(self._factor())
        base = self.sum() if self._takes("(") else self._tokens.pop(0)
        return base ** self._tokens.pop(0) if self._takes("^") else base
