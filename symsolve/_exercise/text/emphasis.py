"""`*emphasis*` and `**bold**`. A star inside a word or a product, as in `2*L*b`, is only a star."""

import re
from collections.abc import Sequence

from symsolve._base.prose import DisplayMath, Emphasis, Inline, InlineMath, Inlines, Strong
from symsolve._exercise.text.pieces import Escaped, Piece, joined

_STARS = re.compile(r"(\*+)")
_BLANKS = re.compile(r"[\x00-\x20\x7f-\x9f\u2028\u2029]+")
_MAX_OPEN = 4


def read_inlines(pieces: Sequence[Piece]) -> Inlines:
    tokens = _tokens(pieces)
    done: list[Inline] = []
    opened: list[int] = []  # where, in `done`, the stars that wait for their partners are
    for index, token in enumerate(tokens):
        if not (isinstance(token, str) and token in ("*", "**", "***")):
            done.append(_inline(token))
            continue
        before = _edge(tokens[index - 1], -1) if index else " "
        after = _edge(tokens[index + 1], 0) if index + 1 < len(tokens) else " "
        if opened and not before.isspace() and not (after.isalnum() or after in "(["):
            token = _close(done, opened, token)
        elif not after.isspace() and not (before.isalnum() or before in ")]") and len(opened) < _MAX_OPEN:
            opened.append(len(done))
        done.append(token)
    return joined(done)


def _close(done: list[Inline], opened: list[int], stars: str) -> str:
    """Wrap what lies since the last opening stars. Returns the stars that closed nothing."""
    while stars and opened:
        start = opened[-1]
        opening = str(done[start])
        used = min(len(opening), len(stars), 2)
        content = joined(done[start + 1 :])
        done[start:] = [opening[used:], Strong(content) if used == 2 else Emphasis(content)]
        stars = stars[used:]
        if used == len(opening):
            opened.pop()
    return stars


def _tokens(pieces: Sequence[Piece]) -> list[Piece]:
    merged = joined(pieces)
    tokens: list[Piece] = []
    for index, piece in enumerate(merged):
        if isinstance(piece, str):
            text = _BLANKS.sub(" ", piece)
            text = text.lstrip() if index == 0 else text
            text = text.rstrip() if index == len(merged) - 1 else text
            tokens += filter(None, _STARS.split(text))
        else:
            tokens.append(piece)
    return tokens


def _edge(token: Piece, index: int) -> str:
    """The character that a star sees on one side. A formula counts as a letter, so `$a$*$b$` is a product."""
    return token[index] if isinstance(token, str) else "x"


def _inline(token: Piece) -> Inline:
    if isinstance(token, DisplayMath):
        return InlineMath(token.math)
    return "*" if isinstance(token, Escaped) else token
