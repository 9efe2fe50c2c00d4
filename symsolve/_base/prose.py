"""Running text, in no particular markup. A plain `str` is only ever text."""

from dataclasses import dataclass

from symsolve._base.maths import Math, Placeholder


@dataclass(frozen=True, slots=True)
class Emphasis:
    content: "Inlines"


@dataclass(frozen=True, slots=True)
class Strong:
    content: "Inlines"


@dataclass(frozen=True, slots=True)
class InlineMath:
    math: Math


Inline = str | Emphasis | Strong | InlineMath | Placeholder
Inlines = tuple[Inline, ...]


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Inlines


@dataclass(frozen=True, slots=True)
class DisplayMath:
    math: Math


@dataclass(frozen=True, slots=True)
class ItemList:
    items: tuple["Prose", ...]
    ordered: bool = False


Prose = tuple[Paragraph | DisplayMath | ItemList, ...]


def capitalised(content: Inlines) -> Inlines:
    """With a capital, if it starts with a Latin letter: σ and Σ are not the same thing."""
    first = content[0] if content else None
    return (first[:1].upper() + first[1:], *content[1:]) if isinstance(first, str) and first < "\u0250" else content
