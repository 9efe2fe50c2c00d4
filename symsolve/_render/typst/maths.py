"""The maths tree in Typst's notation."""

import re
from collections.abc import Iterable
from functools import lru_cache

from symsolve._base import maths
from symsolve._base.maths import Math
from symsolve._document.metrics import is_tall
from symsolve._render.printer import MathPrinter
from symsolve._render.signs import ADDITIVE, MULTIPLICATIVE, is_aligned_on_relations
from symsolve._render.typography import clean

_STYLES = {"upright": "upright", "bold": "bold", "script": "cal", "blackboard": "bb"}
_ACCENTS = {
    "vec": "arrow({})",
    "arrow": "arrow({},size:#(100%+0.3em))",
    "bar": "macron({})",
    "overline": "overline({})",
    "underline": "underline({})",
    "hat": "hat({})",
    "tilde": "tilde({})",
    "dot": "dot({})",
    "ddot": "dot.double({})",
}
_SIGNS = {"·": "⋅", "-": "−", "*": "∗", "'": "′", "|": 'class("normal",\\|)', "%": 'class("normal",%)', "µ": "μ"}
_BINARY = ADDITIVE | MULTIPLICATIVE
_PLAIN = re.compile(r"[A-Za-z0-9Α-Ωα-ωϑϕϖϱϵ+=<>∀-⋿←-⇿⟵-⟿×±÷]")


def string(text: str) -> str:
    """A string literal, in which nothing is markup."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("@", "\\u{40}") + '"'


def typst_math(math: Math, display: bool = False) -> str:
    """Source for between dollar signs. `display` tells whether it is set on a line of its own.

    >>> typst_math(maths.Frac(maths.Digits("0,5"), maths.Script(maths.Letter("D"), maths.Word("ext"))))
    'frac("0,5",D_("ext"))'
    """
    return (_DISPLAY if display else _INLINE).print(math)


def _joined(pieces: Iterable[str]) -> str:
    """Typst keeps a space typed beside a string, so there is none there; elsewhere one keeps tokens apart."""
    out = ""
    for piece in pieces:
        if piece:
            out += piece if not out or out[-1] == '"' or piece[0] == '"' else " " + piece
    return out


@lru_cache(maxsize=1024)
def _character(character: str) -> str:
    if character in _SIGNS:
        return _SIGNS[character]
    if _PLAIN.match(character):
        return f"\\{character}" if character in "√∛∜" else character
    if character.isascii() and character.isprintable() and character != " ":
        return f"\\{character}"
    return f"\\u{{{ord(character):x}}}" if character in "ℓℏ∅′″°…‖⟨⟩⌊⌋⌈⌉⩽⩾⟂" else string(clean(character))


class _Printer(MathPrinter):
    def __init__(self, display: bool) -> None:
        super().__init__()
        self._display = display

    def _argument(self, math: Math) -> str:
        return self.print(math) or '""'

    def _letter(self, math: maths.Letter) -> str:
        if math.style == "upright" and len(math.text) > 1:
            return string(clean(math.text))
        letters = _joined(map(_character, math.text))
        if math.style == "bold" and math.text.isascii() and letters:
            letters = f"upright({letters})"
        return f"{_STYLES[math.style]}({letters})" if math.style != "italic" and letters else letters

    def _digits(self, math: maths.Digits) -> str:
        if math.text.isascii() and math.text.isdigit():
            return math.text
        return string(math.text)

    def _operator(self, math: maths.Operator) -> str:
        sign = _joined(map(_character, math.text))
        return f'class("normal",{sign})' if math.prefix and sign else sign

    def _function(self, math: maths.Function) -> str:
        return f"op({string(clean(math.name))})"

    def _word(self, math: maths.Word) -> str:
        text = clean(math.text)
        return string(re.sub(r"^ | $", "\u00a0", text)) if text else ""

    def _space(self, math: maths.Space) -> str:
        return "thin" if abs(math.em - 1 / 6) < 0.02 else f"#h({math.em:.2f}em);"

    def _row(self, math: maths.Row) -> str:
        pieces: list[str] = []
        continues = False
        for item in math.items:
            source = self.print(item)
            if continues and isinstance(item, maths.Operator) and not item.prefix and item.text in _BINARY:
                # It follows the indent of a broken line, where Typst would take it for a sign.
                source = f'med class("normal",{source}) med'
            continues = isinstance(item, maths.Space) and (continues or not pieces)
            pieces.append(source)
        return _joined(pieces)

    def _frac(self, math: maths.Frac) -> str:
        fraction = f"frac({_INLINE._argument(math.numerator)},{_INLINE._argument(math.denominator)})"
        return f"display({fraction})" if math.display and not self._display else fraction

    def _script(self, math: maths.Script) -> str:
        base = self._argument(math.base)
        if isinstance(math.base, maths.Script | maths.Row):
            # Typst would merge the base's own scripts with these.
            base += " zws"
        scripts = [(mark, _INLINE._argument(part)) for mark, part in (("b", math.sub), ("t", math.sup)) if part]
        if isinstance(math.base, maths.Letter) and len(base) == 1:
            return base + "".join(f"{'_' if mark == 'b' else '^'}({script})" for mark, script in scripts)
        if math.base == maths.Function("lim") and math.sub and not math.sup:
            return f"lim_({scripts[0][1]})"
        return f"attach({base}{''.join(f',{mark}r: {script}' for mark, script in scripts)})"

    def _root(self, math: maths.Root) -> str:
        radicand = self._argument(math.radicand)
        return f"root({_INLINE._argument(math.index)},{radicand})" if math.index else f"sqrt({radicand})"

    def _fenced(self, math: maths.Fenced) -> str:
        left, right = (_bracket(sign, side) for sign, side in ((math.left, "opening"), (math.right, "closing")))
        if not is_tall(math.body):
            return _joined((left, self.print(math.body), right))
        # An end with no bracket gets a blank, or Typst would stretch a bracket of the body.
        return f"lr({_joined((left or 'zws', self.print(math.body), right or 'zws'))})"

    def _accent(self, math: maths.Accent) -> str:
        return _ACCENTS[math.kind].format(self._argument(math.body))

    def _bigoperator(self, math: maths.BigOperator) -> str:
        limits = (f"{mark}({_INLINE._argument(part)})" for mark, part in (("_", math.below), ("^", math.above)) if part)
        return _character(math.sign) + "".join(limits)

    def _grid(self, math: maths.Grid) -> str:
        rows = [row for row in math.rows if row]
        tall = any(is_tall(cell) for row in rows for cell in row)
        body = ";".join(
            ",".join(self._cell(cell, math.align[at : at + 1]) for at, cell in enumerate(row)) for row in rows
        )
        gaps = "row-gap:#0.5em," * tall + "column-gap:#0.28em," * is_aligned_on_relations(math)
        grid = f"mat({gaps}{body})"
        return grid if self._display else f"display({grid})"

    def _cell(self, math: Math, align: str) -> str:
        cell = self._argument(math)
        if self._display and is_tall(math):
            cell = f"display({cell})"
        return {"l": f"&{cell}", "r": f"{cell}&"}.get(align, cell)

    def _boxed(self, math: maths.Boxed) -> str:
        return f"result(display({_DISPLAY._argument(math.body)}))"


def _bracket(sign: str, side: str) -> str:
    """In `]a, b[`, and for bars, the side is not the one that the sign suggests."""
    if not sign:
        return ""
    escaped = f"\\{sign}" if sign.isascii() else f"\\u{{{ord(sign):x}}}"
    return escaped if sign in ("([{⟨⌊⌈" if side == "opening" else ")]}⟩⌋⌉") else f'class("{side}",{escaped})'


_DISPLAY, _INLINE = _Printer(display=True), _Printer(display=False)
