"""Maths as the TeX that Moodle's MathJax reads: no macro of ours, and no command inside `\\text`."""

import re
from functools import lru_cache

from symsolve._base import maths
from symsolve._base.maths import THIN_SPACE, Math
from symsolve._document.metrics import is_tall
from symsolve._render.latex.characters import MATH_SIGNS
from symsolve._render.typography import clean

_SIGNS = MATH_SIGNS | {"µ": r"\mu", "^": r"\hat{}", "°": r"{}^{\circ}"}
_FACES = {"italic": "", "upright": r"\mathrm", "bold": r"\boldsymbol", "script": r"\mathcal", "blackboard": r"\mathbb"}
_SPECIAL_IN_TEXT = re.compile(r"([\\{}$%&#_^~])")


@lru_cache(maxsize=8192)
def mathjax(math: Math) -> str:
    match math:
        case maths.Letter(text, style):
            face = r"\mathbf" if style == "bold" and text.isascii() else _FACES[style]
            return f"{face}{{{_signs(text)}}}" if face and any(map(str.isalpha, text)) else _signs(text)
        case maths.Digits(text):
            return text.replace(",", "{,}").replace(THIN_SPACE, r"\,")
        case maths.Operator(text, prefix):
            return f"{{{_signs(text)}}}" if prefix else _signs(text)
        case maths.Function(name):
            return rf"\operatorname{{{name}}}"
        case maths.Word(text) | maths.Placeholder(text):
            parts = enumerate(_SPECIAL_IN_TEXT.split(clean(text)))
            return " ".join(_signs(part) if index % 2 else rf"\text{{{part}}}" for index, part in parts if part)
        case maths.Space(em):
            return rf"\hspace{{{em:.2f}em}}"
        case maths.Row(items):
            return " ".join(map(mathjax, items))
        case maths.Frac(numerator, denominator, display):
            return (r"\dfrac" if display else r"\frac") + _braced(numerator) + _braced(denominator)
        case maths.Script(base, low, high):
            return (mathjax(base) if isinstance(base, maths.Function) else _braced(base)) + _scripts(low, high)
        case maths.BigOperator(sign, low, high):
            return _signs(sign) + _scripts(low, high)
        case maths.Root(radicand, index):
            return r"\sqrt" + (f"[{_braced(index)}]" if index else "") + _braced(radicand)
        case maths.Fenced(body, left, right) if is_tall(body):
            return rf"\left{_signs(left) or '.'} {mathjax(body)} \right{_signs(right) or '.'}"
        case maths.Fenced(body, left, right):
            return f"{_signs(left)} {mathjax(body)} {_signs(right)}"
        case maths.Accent(body, kind):
            return (r"\overrightarrow" if kind == "arrow" else f"\\{kind}") + _braced(body)
        case maths.Grid(rows, align):
            columns = align.ljust(max(map(len, rows), default=1), "c")
            return array(columns, [[mathjax(cell) for cell in cells] for cells in rows])
        case maths.Boxed(body):
            return r"\boxed" + _braced(body)


def array(columns: str, rows: list[list[str]]) -> str:
    # The braces keep `\\` from reading a bracket that follows as its option.
    body = r" \\ ".join(" & ".join(f"{{{cell}}}" for cell in cells) for cells in rows)
    return rf"\begin{{array}}{{{columns}}} {body} \end{{array}}"


def _signs(text: str) -> str:
    return " ".join(_SIGNS.get(sign, sign) for sign in text)


def _braced(math: Math) -> str:
    return f"{{{mathjax(math)}}}"


def _scripts(low: Math | None, high: Math | None) -> str:
    return (f"_{_braced(low)}" if low else "") + (f"^{_braced(high)}" if high else "")
