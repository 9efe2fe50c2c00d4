"""Maths as MathML Core, the part of MathML that every browser draws."""

import unicodedata
from functools import cache, lru_cache
from html import escape
from itertools import pairwise

from symsolve._base.maths import (
    Accent,
    BigOperator,
    Boxed,
    Digits,
    Fenced,
    Frac,
    Function,
    Grid,
    Letter,
    Math,
    Operator,
    Placeholder,
    Root,
    Row,
    Script,
    Space,
    Word,
)
from symsolve._document.metrics import is_tall

_FULL_SIZE = ' displaystyle="true"'
_THIN = '<mspace width="0.17em"></mspace>'
_UNSPACED = frozenset("/()[]{}|‖⟨⟩!.")
_DRAWN_AS = {"·": "⋅", "⊥": "⟂"}
_MARKS = {"bar": "¯", "hat": "ˆ", "tilde": "˜", "dot": "˙", "ddot": "¨"}
_ALPHABETS = {"bold": "BOLD", "script": "SCRIPT", "blackboard": "DOUBLE-STRUCK"}


def math_element(math: Math, *, display: bool = False) -> str:
    """Always an inline element, so that the page's own layout places it."""
    return f"<math{_FULL_SIZE if display else ''}>{_markup(math)}</math>"


@lru_cache(maxsize=16384)
def _markup(math: Math) -> str:
    """Exactly one element."""
    match math:
        case Letter():
            return _letter(math)
        case Digits(text):
            return f"<mn>{escape(text)}</mn>"
        case Operator():
            return _operator(math)
        case Function(name):
            return f'<mi mathvariant="normal">{escape(name)}</mi>'
        case Word(text) | Placeholder(text):
            return f"<mtext>{escape(text.replace(' ', chr(0xA0)))}</mtext>"
        case Space(em):
            return f'<mspace width="{max(em, 0):g}em"></mspace>'
        case Row(items):
            return _row(items)
        case Frac(numerator, denominator, display):
            return f"<mfrac{_FULL_SIZE if display else ''}>{_markup(numerator)}{_markup(denominator)}</mfrac>"
        case Script(base, sub, sup):
            return _scripts(_markup(base), sub, sup, ("msub", "msup", "msubsup"))
        case Root(radicand, None):
            return f"<msqrt>{_markup(radicand)}</msqrt>"
        case Root(radicand, index):
            return f"<mroot>{_markup(radicand)}{_markup(index)}</mroot>"
        case Fenced(body, left, right):
            return f"<mrow>{_bracket(left, 'prefix', body)}{_markup(body)}{_bracket(right, 'postfix', body)}</mrow>"
        case Accent():
            return _accent(math)
        case BigOperator(sign, below, above):
            tags = ("munder", "mover", "munderover") if sign in "∑∏" else ("msub", "msup", "msubsup")
            return _scripts(f'<mo lspace="0">{escape(sign)}</mo>', below, above, tags)
        case Grid():
            return _grid(math)
        case Boxed(body):
            return f'<mrow class="boxed">{_markup(body)}</mrow>'


def _letter(letter: Letter) -> str:
    if letter.style == "italic":
        # Only a lone letter is set in italics.
        letters = [f"<mi>{escape(character)}</mi>" for character in letter.text]
        return letters[0] if len(letters) == 1 else f"<mrow>{''.join(letters)}</mrow>"
    text = "".join(_styled(character, letter.style) for character in letter.text)
    return f'<mi mathvariant="normal">{escape(text)}</mi>'


@cache
def _styled(character: str, style: str) -> str:
    """MathML Core has no bold or script style: those letters are characters of their own."""
    if style in _ALPHABETS:
        name = unicodedata.name(character, "")
        name = " ".join(word for word in name.split() if word not in ("LATIN", "GREEK", "LETTER", "LUNATE"))
        for block in ("MATHEMATICAL ", ""):
            try:
                return unicodedata.lookup(f"{block}{_ALPHABETS[style]} {name}")
            except KeyError:
                continue
    return character


def _operator(operator: Operator) -> str:
    sign = escape(_DRAWN_AS.get(operator.text, operator.text))
    if operator.prefix or operator.text in _UNSPACED:
        return f'<mo lspace="0" rspace="0" stretchy="false">{sign}</mo>'
    if operator.text == ":":
        return '<mo lspace="0.28em" rspace="0.28em">:</mo>'
    return f'<mo form="infix" stretchy="false">{sign}</mo>'


def _row(items: tuple[Math, ...]) -> str:
    parts = [_markup(item) for item in items[:1]]
    for left, right in pairwise(items):
        after_function = _is_function(left) and not isinstance(right, Fenced | Operator | Space)
        before_function = _is_function(right) and not isinstance(left, Operator | Space)
        parts.append((_THIN if after_function or before_function else "") + _markup(right))
    return f"<mrow>{''.join(parts)}</mrow>"


def _is_function(math: Math) -> bool:
    return isinstance(math.base if isinstance(math, Script) else math, Function)


def _scripts(base: str, low: Math | None, high: Math | None, tags: tuple[str, str, str]) -> str:
    scripts = [_markup(script) for script in (low, high) if script is not None]
    if not scripts:
        return base
    tag = tags[2] if len(scripts) == 2 else tags[low is None]
    return f"<{tag}>{base}{''.join(scripts)}</{tag}>"


def _bracket(sign: str, form: str, body: Math) -> str:
    stretchy = "true" if is_tall(body) else "false"
    attributes = f'form="{form}" stretchy="{stretchy}" symmetric="true" lspace="0" rspace="0"'
    return f"<mo {attributes}>{escape(sign)}</mo>" if sign else ""


def _accent(accent: Accent) -> str:
    body = _markup(accent.body)
    if accent.kind in ("overline", "underline"):
        return f'<mrow class="{accent.kind}">{body}</mrow>'
    if accent.kind in ("vec", "arrow"):
        stretchy = "true" if accent.kind == "arrow" else "false"
        return f'<mover accent="true">{body}<mo class="{accent.kind}" stretchy="{stretchy}">→</mo></mover>'
    return f'<mover accent="true">{body}<mo stretchy="false">{_MARKS[accent.kind]}</mo></mover>'


def _grid(grid: Grid) -> str:
    def cell(math: Math, column: int) -> str:
        align = grid.align[column : column + 1]
        joined = (
            " joined" if column and _starts_with_operator(math) and grid.align[column - 1 : column + 1] == "rl" else ""
        )
        return f'<mtd class="{align or "c"}{joined}">{_markup(math)}</mtd>'

    rows = ("".join(cell(math, column) for column, math in enumerate(cells)) for cells in grid.rows)
    return f"<mtable>{''.join(f'<mtr>{cells}</mtr>' for cells in rows)}</mtable>"


def _starts_with_operator(math: Math) -> bool:
    first = math.items[0] if isinstance(math, Row) and math.items else math
    return isinstance(first, Operator) and not first.prefix
