"""Formulas as a teacher writes them: a tree that keeps order and grouping."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from symsolve._base.quantity import Quantity

PRIVATE = "@"
"""Starts a name of our own, such as `@I_z`, so that it cannot collide with a teacher's. It is not printed."""


@dataclass(frozen=True, slots=True)
class Num:
    """Never negative: a minus sign is a `Neg`."""

    value: Fraction


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Pi:
    pass


@dataclass(frozen=True, slots=True)
class Measure:
    """A whole quantity where an expression may stand: the `3 m` of `v(3 m)`."""

    quantity: Quantity


@dataclass(frozen=True, slots=True)
class Neg:
    operand: "Expr"


@dataclass(frozen=True, slots=True)
class Add:
    """`a - b` is `Add((a, Neg(b)))`."""

    terms: tuple["Expr", ...]


@dataclass(frozen=True, slots=True)
class Mul:
    factors: tuple["Expr", ...]


@dataclass(frozen=True, slots=True)
class Div:
    numerator: "Expr"
    denominator: "Expr"


@dataclass(frozen=True, slots=True)
class Pow:
    base: "Expr"
    exponent: "Expr"


@dataclass(frozen=True, slots=True)
class Call:
    """One of sqrt root abs min max sin cos tan asin acos atan atan2 exp ln; `root(x, n)`, `atan2(y, x)`."""

    function: str
    arguments: tuple["Expr", ...]


@dataclass(frozen=True, slots=True)
class Position:
    """A place along the beam: a named point, or else an abscissa."""

    point: str | None = None
    abscissa: "Expr | None" = None
    side: Literal["", "-", "+"] = ""


@dataclass(frozen=True, slots=True)
class BeamCall:
    """`Mz(B+)`, `sigma_vm(B, y, z)` or `peak(Mz)`. To the algebra it is one quantity, whose name is `key`."""

    key: str
    """The call in canonical spelling."""
    function: str
    at: Position | None = None
    section_point: tuple["Expr", "Expr"] | None = None
    of: str | None = None
    """The function that `highest`, `lowest`, `peak` or `x_peak` runs over."""


Expr = Num | Name | Pi | Measure | Neg | Add | Mul | Div | Pow | Call | BeamCall

ZERO = Num(Fraction(0))
ONE = Num(Fraction(1))


def number(value: Fraction | int) -> Expr:
    return Neg(Num(Fraction(-value))) if value < 0 else Num(Fraction(value))


def children(expr: Expr) -> tuple[Expr, ...]:
    match expr:
        case Add(parts) | Mul(parts) | Call(_, parts):
            return parts
        case Div(first, second) | Pow(first, second):
            return (first, second)
        case Neg(operand):
            return (operand,)
    return ()


def map_children(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    match expr:
        case Add(terms):
            return Add(tuple(map(change, terms)))
        case Mul(factors):
            return Mul(tuple(map(change, factors)))
        case Call(function, arguments):
            return Call(function, tuple(map(change, arguments)))
        case Div(numerator, denominator):
            return Div(change(numerator), change(denominator))
        case Pow(base, exponent):
            return Pow(change(base), change(exponent))
        case Neg(operand):
            return Neg(change(operand))
    return expr


def walk(expr: Expr) -> Iterator[Expr]:
    yield expr
    for child in children(expr):
        yield from walk(child)


def name_of(expr: Expr) -> str | None:
    """The name of the quantity that this leaf stands for."""
    if isinstance(expr, Name):
        return expr.name
    return expr.key if isinstance(expr, BeamCall) else None


@lru_cache(maxsize=8192)
def names(expr: Expr) -> tuple[str, ...]:
    """In reading order, each once. A beam call counts by its key."""
    return tuple(dict.fromkeys(name for node in walk(expr) if (name := name_of(node))))


def substitute(expr: Expr, replacements: Mapping[str, Expr]) -> Expr:
    """Replace names, and nothing else: no term moves or cancels."""
    if name := name_of(expr):
        return replacements.get(name, expr)
    return map_children(expr, lambda child: substitute(child, replacements))


def swapped(expr: Expr, old: Expr, new: Expr) -> Expr:
    """Replace a whole part, wherever it stands."""
    return new if expr == old else map_children(expr, lambda child: swapped(child, old, new))
