"""Each language's spaces and quotes, applied to text before any writer escapes it."""

import re
import unicodedata
from dataclasses import replace
from functools import lru_cache

from symsolve._base.language import Lang
from symsolve._base.prose import Emphasis, Inline, Inlines, Strong

NO_BREAK = "\u00a0"
NARROW_NO_BREAK = "\u202f"

_SPACE = "[ \u00a0\u202f]"
_ADDRESS = re.compile(r"((?:\b[a-z]{2,8}://|\bwww\.)\S*[^\s.,;:!?»)]|(?<!\S)[^\s@]+@[^\s@]+\.\w+)")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff]")
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")
_BLANKS = re.compile("[ \t\n\r\v\f\u2028\u2029]+")
_APOSTROPHE = (re.compile(r"(?<=[^\W\d_])'(?=[^\W\d_]|$)"), "’")
_ENDS = r"(?=[\s)»]|$)"
_RULES: dict[Lang, tuple[tuple[re.Pattern[str], str], ...]] = {
    "en": (_APOSTROPHE, (re.compile(r'(?<![^\s(])"([^"]+)"(?!\w)'), r"“\1”")),
    "fr": (
        _APOSTROPHE,
        (re.compile(r'(?<![^\s(’])"([^"]+)"(?!\w)'), r"«\1»"),
        (re.compile(rf"{_SPACE}?(?<!:):{_ENDS}"), NO_BREAK + ":"),
        (re.compile(rf"{_SPACE}?(?<![(\[;!?])([;!?]+){_ENDS}"), NARROW_NO_BREAK + r"\1"),
        (re.compile(rf"«{_SPACE}?"), "«" + NO_BREAK),
        (re.compile(rf"{_SPACE}?»"), NO_BREAK + "»"),
        (re.compile(r"(?<=\d) (?=%)|(?<=\b[nN]°) (?=\d)"), NO_BREAK),
    ),
}


def clean(text: str) -> str:
    """One line of composed characters, with no control character. This is all that is done to a person's name."""
    text = unicodedata.normalize("NFC", _HALF_CHARACTER.sub("\ufffd", text))
    return _BLANKS.sub(" ", _INVISIBLE.sub("", text))


@lru_cache(maxsize=4096)
def polish(text: str, lang: Lang) -> str:
    """Curly apostrophes and quotes, and in French the unbreakable spaces. Times, ratios and addresses stay as typed."""
    pieces = _ADDRESS.split(clean(text))
    for pattern, replacement in _RULES[lang]:
        pieces[::2] = [pattern.sub(replacement, piece) for piece in pieces[::2]]
    return "".join(pieces)


def polish_inlines(content: Inlines, lang: Lang) -> Inlines:
    """`polish` on every string, neighbouring strings being joined first."""
    joined: list[Inline] = []
    for item in content:
        if isinstance(item, str) and joined and isinstance(joined[-1], str):
            joined[-1] += item
        elif isinstance(item, Emphasis | Strong):
            joined.append(replace(item, content=polish_inlines(item.content, lang)))
        else:
            joined.append(item)
    return tuple(polish(item, lang) if isinstance(item, str) else item for item in joined)
