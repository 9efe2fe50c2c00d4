"""Typeset maths, in no particular markup. Generated formulas and those that teachers type share this tree."""

from dataclasses import dataclass
from typing import Literal

THIN_SPACE = "\u202f"


@dataclass(frozen=True, slots=True)
class Letter:
    """Latin or Greek letters, or a letter-like sign (ℓ ∂ ∞ ° ′ % ∅), in Unicode. φ is \\varphi, ϕ is \\phi."""

    text: str
    style: Literal["italic", "upright", "bold", "script", "blackboard"] = "italic"


@dataclass(frozen=True, slots=True)
class Digits:
    """An unsigned number as it is printed: decimal point or comma, `THIN_SPACE` between thousands."""

    text: str


@dataclass(frozen=True, slots=True)
class Operator:
    """A sign in Unicode: + − × · ∧ = ≤ ≈ ⇒ → , ; / and the like. A `prefix` sign takes no space: −x, B⁺."""

    text: str
    prefix: bool = False


@dataclass(frozen=True, slots=True)
class Function:
    """An upright operator name: cos, max."""

    name: str


@dataclass(frozen=True, slots=True)
class Word:
    """Ordinary text inside maths, spaces included."""

    text: str


@dataclass(frozen=True, slots=True)
class Space:
    em: float


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Math", ...]


@dataclass(frozen=True, slots=True)
class Frac:
    numerator: "Math"
    denominator: "Math"
    display: bool = False
    """Full size even in running text."""


@dataclass(frozen=True, slots=True)
class Script:
    base: "Math"
    sub: "Math | None" = None
    sup: "Math | None" = None


@dataclass(frozen=True, slots=True)
class Root:
    radicand: "Math"
    index: "Math | None" = None


@dataclass(frozen=True, slots=True)
class Fenced:
    """Brackets that grow with their body: ( ) [ ] { } | ‖ ⟨ ⟩, or "" for none."""

    body: "Math"
    left: str = "("
    right: str = ")"


@dataclass(frozen=True, slots=True)
class Accent:
    """`arrow` and `overline` stretch over their body; `vec` and `bar` do not."""

    body: "Math"
    kind: Literal["vec", "arrow", "bar", "overline", "underline", "hat", "tilde", "dot", "ddot"]


@dataclass(frozen=True, slots=True)
class BigOperator:
    """∑ ∏ ∫ ∬ ∭ ∮ with their limits."""

    sign: str
    below: "Math | None" = None
    above: "Math | None" = None


@dataclass(frozen=True, slots=True)
class Grid:
    """Cells with no brackets of their own: a column vector, a torsor, a matrix."""

    rows: tuple[tuple["Math", ...], ...]
    align: str = ""
    """One of l, c, r for each column; centred when empty."""


@dataclass(frozen=True, slots=True)
class Boxed:
    body: "Math"


@dataclass(frozen=True, slots=True)
class Placeholder:
    """`{{ name }}` in a teacher's text. It is filled before any writer sees it."""

    name: str
    line: int | None = None


Math = (
    Letter
    | Digits
    | Operator
    | Function
    | Word
    | Space
    | Row
    | Frac
    | Script
    | Root
    | Fenced
    | Accent
    | BigOperator
    | Grid
    | Boxed
    | Placeholder
)


def row(*items: Math) -> Math:
    """The items side by side, with nested rows flattened."""
    flat = tuple(part for item in items for part in (item.items if isinstance(item, Row) else (item,)))
    return flat[0] if len(flat) == 1 else Row(flat)
