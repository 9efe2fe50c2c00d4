"""How names are printed."""

import re
from functools import lru_cache

from symsolve._base.expression import PRIVATE
from symsolve._base.maths import Digits, Letter, Math, Operator, Script, Space, row

_GREEK_NAMES = ["alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega"]
_GREEK = {
    **dict(zip(_GREEK_NAMES, "αβγδεζηθικλμνξoπρστυφχψω", strict=True)),
    **dict(zip(map(str.capitalize, _GREEK_NAMES), "ABΓΔEZHΘIKΛMNΞOΠPΣTΥΦXΨΩ", strict=True)),
    "varphi": "φ",
    "varepsilon": "ε",
    "ell": "ℓ",
}

COMPONENTS = ("N", "Ty", "Tz", "Mt", "My", "Mz", "Mf")
_COMPONENT_NAMES = {
    ("indexed", False): "N_1 T_2 T_3 M_1 M_2 M_3 M_f",
    ("indexed", True): "N_1 T_2 T_3 M_1 M_2 M_3 M_f",
    ("french", False): "N T_y T_z M_t M_fy M_fz M_f",
    ("french", True): "N T T_z M_t M_fy M M_f",
    ("english", False): "N V_y V_z T M_y M_z M_b",
    ("english", True): "N V V_z T M_y M M_b",
}
_STRESS_NAMES = {"sigma_vm": "sigma_VM", "sigma_tresca": "sigma_Tresca"}
_INDEXED_STRESS_NAMES = {"sigma_xx": "sigma_11", "sigma_xy": "sigma_12", "sigma_xz": "sigma_13"}
_ROTATION_NAMES = {"rot_x": "theta_x", "rot_y": "theta_y", "rot_z": "theta_z"}


def component_name(function: str, notation: str, plane: bool) -> str:
    """The name printed for a torsor component or any other beam function. In English notation V is -T."""
    if function in COMPONENTS:
        return _COMPONENT_NAMES[notation, plane].split()[COMPONENTS.index(function)]
    indexed = _INDEXED_STRESS_NAMES if notation == "indexed" else {}
    return (_STRESS_NAMES | _ROTATION_NAMES | indexed).get(function, function)


@lru_cache(maxsize=2048)
def name_math(name: str) -> Math:
    """`tau_max`, `D1`, `M_pl_Rd`, `Delta_T`. Of a private name, only what lies between its two marks is printed."""
    if name.startswith(PRIVATE):
        name = name.split(PRIVATE)[1]
    head, *subscripts = [part for part in name.split("_") if part] or [name]
    if head == "Delta" and subscripts and subscripts[0][0].isalpha():
        return row(_letters(head), name_math("_".join(subscripts)))
    if match := re.fullmatch(r"(\D+)(\d+)", head):
        head, subscripts = match[1], [match[2], *subscripts]
    base = _letters(head)
    if not subscripts:
        return base
    pieces = [piece for part in subscripts for piece in (Operator(",", prefix=True), _subscript(part))]
    return Script(base, sub=row(*pieces[1:]))


def _letters(text: str) -> Math:
    if text in _GREEK:
        return Letter(_GREEK[text], "upright" if text[0].isupper() else "italic")
    if (match := re.fullmatch(r"(Delta|delta|d)([A-Z]|[a-z]+)", text)) and (len(match[2]) == 1 or match[2] in _GREEK):
        return row(_letters(match[1]), _letters(match[2]))
    is_product_or_segment = text.isupper() or len(text) <= 2
    return Letter(text, "italic" if is_product_or_segment else "upright")


def _subscript(text: str) -> Math:
    pieces: list[Math] = []
    for run in re.findall(r"\d+|\D+", text):
        if run.isdigit():
            pieces.append(Digits(run))
        elif run in _GREEK:
            pieces.append(_letters(run))
        else:
            are_variables = len(run) == 1 or (re.fullmatch(r"[fG]?[xyznt]{1,2}|[A-Z]{2}", run) and run != "VM")
            pieces.append(Letter(run, "italic" if are_variables else "upright"))
    return row(*pieces) if pieces else Space(0)
