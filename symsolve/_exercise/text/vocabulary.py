"""The TeX commands that stand for one sign, and every sign that typed maths may hold."""

import re
from typing import Literal, NamedTuple


def table(pairs: str) -> dict[str, str]:
    words = pairs.split()
    return dict(zip(words[::2], words[1::2], strict=True))


ITALIC_LETTERS = table("""
    alpha α  beta β  gamma γ  delta δ  epsilon ϵ  varepsilon ε  zeta ζ  eta η  theta θ  vartheta ϑ  iota ι  kappa κ
    lambda λ  mu μ  nu ν  xi ξ  pi π  varpi ϖ  rho ρ  varrho ϱ  sigma σ  varsigma ς  tau τ  upsilon υ  phi ϕ  varphi φ
    chi χ  psi ψ  omega ω  ell ℓ  partial ∂  imath ı  jmath ȷ
""")
UPRIGHT_LETTERS = table("""
    Gamma Γ  Delta Δ  Theta Θ  Lambda Λ  Xi Ξ  Pi Π  Sigma Σ  Upsilon Υ  Phi Φ  Psi Ψ  Omega Ω
    infty ∞  nabla ∇  emptyset ∅  varnothing ∅  diameter ∅  forall ∀  exists ∃  angle ∠  triangle △  top ⊤
    prime ′  degree °  textdegree °  degres °  % %  ldots …  dots …  dotsc …  cdots ⋯  dotsb ⋯  vdots ⋮  ddots ⋱
""")
OPERATORS = table("""
    times ×  cdot ·  div ÷  pm ±  mp ∓  wedge ∧  land ∧  vee ∨  lor ∨  circ ∘  bullet ∙  ast ∗  star ⋆  otimes ⊗
    oplus ⊕  odot ⊙  cup ∪  cap ∩  setminus ∖  colon :  mid ∣
    le ≤  leq ≤  ge ≥  geq ≥  leqslant ⩽  geqslant ⩾  lt <  gt >  ne ≠  neq ≠  ll ≪  gg ≫  approx ≈  simeq ≃  sim ∼
    cong ≅  equiv ≡  propto ∝  perp ⊥  bot ⊥  parallel ∥  in ∈  notin ∉  subset ⊂  subseteq ⊆
    to →  rightarrow →  gets ←  leftarrow ←  leftrightarrow ↔  uparrow ↑  downarrow ↓  mapsto ↦  longrightarrow ⟶
    Rightarrow ⇒  Leftarrow ⇐  Leftrightarrow ⇔  Longrightarrow ⟹  implies ⟹  Longleftrightarrow ⟺  iff ⟺
""")
ASCII_OPERATORS = frozenset("+=<>,;:/!?.")
BIG_OPERATORS = table("sum ∑  prod ∏  int ∫  iint ∬  iiint ∭  oint ∮")
BRACKETS = table("""
    { {  } }  lbrace {  rbrace }  lbrack [  rbrack ]  langle ⟨  rangle ⟩  vert |  lvert |  rvert |
    | ‖  Vert ‖  lVert ‖  rVert ‖
""")
BRACKET_SIGNS = frozenset("()[]{}⟨⟩|‖")

LETTER_SIGNS = frozenset((*ITALIC_LETTERS.values(), *UPRIGHT_LETTERS.values()))
"""What a `Letter` may hold besides A to Z and a to z."""
OPERATOR_SIGNS = frozenset((*OPERATORS.values(), "−", *ASCII_OPERATORS, *BRACKET_SIGNS))
"""What an `Operator` may hold. A bracket with no partner, as in `[0, L[`, is a prefix operator."""

LOOKALIKES = table("""
    - −  – −  — −  ‐ −  ‑ −  * ∗  ⋅ ·  • ∙  µ μ  \u2126 Ω  ∆ Δ  º °  ˚ °  ’ '  ‘ '  ′ '  Ø ∅  ø ∅  ⌀ ∅  ⟂ ⊥  ⁄ /  ο o
    Α A  Β B  Ε E  Ζ Z  Η H  Ι I  Κ K  Μ M  Ν N  Ο O  Ρ P  Τ T  Χ X
""")
"""What keyboards and word processors give, and the sign that is meant."""

FUNCTIONS = frozenset((
    "sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "coth", "tg",
    "cotan", "exp", "ln", "log", "lg", "min", "max", "inf", "sup", "lim", "det", "dim", "arg", "deg", "tr", "grad",
))  # fmt: skip

SPACES = {
    ",": 0.17, "thinspace": 0.17, ":": 0.22, ">": 0.22, ";": 0.28, " ": 0.33, "enspace": 0.5, "quad": 1.0, "qquad": 2.0,
}  # fmt: skip

AccentKind = Literal["vec", "arrow", "bar", "overline", "underline", "hat", "tilde", "dot", "ddot"]
ACCENTS: dict[str, AccentKind] = {
    "vec": "vec", "overrightarrow": "arrow", "vv": "arrow", "bar": "bar", "overline": "overline",
    "underline": "underline", "hat": "hat", "widehat": "hat", "tilde": "tilde", "widetilde": "tilde", "dot": "dot",
    "ddot": "ddot",
}  # fmt: skip

Style = Literal["italic", "upright", "bold", "script", "blackboard"]
STYLES: dict[str, Style] = {
    "mathrm": "upright", "mathsf": "upright", "mathit": "italic", "mathbf": "bold", "boldsymbol": "bold", "bm": "bold",
    "mathcal": "script", "mathscr": "script", "mathbb": "blackboard",
}  # fmt: skip
STYLE_SWITCHES: dict[str, Style] = {"rm": "upright", "it": "italic", "bf": "bold", "cal": "script"}

TEXT_COMMANDS = frozenset(("text", "textrm", "textnormal", "textup", "textit", "textbf", "textsf", "mbox"))
BRACKET_SIZES = frozenset(size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r", "m"))
WITHOUT_EFFECT = frozenset(("!", "limits", "nolimits", "scriptstyle", "nonumber", "notag", "hline", "strut"))
"""Fine points of layout, which each engine settles in its own way."""

MATRICES = {
    "matrix": ("", ""), "smallmatrix": ("", ""), "pmatrix": ("(", ")"), "bmatrix": ("[", "]"), "Bmatrix": ("{", "}"),
    "vmatrix": ("|", "|"), "Vmatrix": ("‖", "‖"),
}  # fmt: skip
DISPLAYS = ("equation", "equation*", "displaymath", "align", "align*", "gather", "gather*")
"""Environments that open maths by themselves."""
ENVIRONMENTS = (*MATRICES, "array", "cases", "dcases", "aligned", "split", "gathered", *DISPLAYS)


class SmallDigits(NamedTuple):
    pattern: re.Pattern[str]
    plain: dict[int, int]


SUPERSCRIPTS = SmallDigits(re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|[⁺⁻]"), str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+−0123456789"))
SUBSCRIPTS = SmallDigits(re.compile("[₀₁₂₃₄₅₆₇₈₉]+"), str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789"))
