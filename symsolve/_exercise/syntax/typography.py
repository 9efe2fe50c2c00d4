"""The signs that word processors put in numbers and formulas, brought back to those of the keyboard."""

import re

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789+-")
_POWER = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－⁻", "-")
    | dict.fromkeys("·⋅∙•×✕∗", "*")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("≤⩽≦", "<=")
    | dict.fromkeys("≥⩾≧", ">=")
    | {"⁺": "+", "”": '"'}
)


def plain_signs(text: str) -> str:
    """One space for any run of spaces of any kind, `-` for any dash, `*` for any product, `^` for any power.

    >>> plain_signs("−2,1×10⁵  N·mm**2")
    '-2,1*10^5 N*mm^2'
    """
    text = _POWER.sub(lambda found: "^" + found[0].translate(_LOWERED), text.replace("**", "^"))
    return " ".join(text.translate(_SIGNS).split())
