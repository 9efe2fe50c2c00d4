import re
from pathlib import Path

import pytest

from symsolve._base.errors import InputError, Place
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
    Operator,
    Placeholder,
    Root,
    Row,
    Script,
    Space,
    Word,
    row,
)
from symsolve._exercise.text.tex import COMMANDS, parse_tex
from symsolve._exercise.text.vocabulary import BRACKET_SIZES, ITALIC_LETTERS, UPRIGHT_LETTERS

a, b, x = Letter("a"), Letter("b"), Letter("x")
one, two = Digits("1"), Digits("2")
minus = Operator("−", prefix=True)


def tex(text, lang="fr"):
    return parse_tex(text, Place(Path("a.yaml"), 10), lang=lang)


def upright(text):
    return Letter(text, "upright")


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        (r"\varphi\phi\Delta", row(Letter("φ"), Letter("ϕ"), upright("Δ"))),
        ("0{,}105", Digits("0,105")),
        (r"12\,500.5", Digits("12\u202f500.5")),
        ("(1,2,1)", Fenced(row(one, Operator(","), two, Operator(","), one))),
        ("a-b", row(a, Operator("−"), b)),
        ("a=-b", row(a, Operator("="), minus, b)),
        ("(-a)^2", Script(Fenced(row(minus, a)), sup=two)),
        ("|a|-|b|", row(Fenced(a, "|", "|"), Operator("−"), Fenced(b, "|", "|"))),
        ("]-a,a]", row(Operator("]", True), minus, a, Operator(","), a, Operator("]", True))),
        ("B^+", Script(Letter("B"), sup=Operator("+", prefix=True))),
        ("x_a^2", Script(x, a, two)),
        ("{x_a}^2", Script(Script(x, a), sup=two)),
        ("{}_a", Script(Row(()), a)),
        ("x'_a", Script(row(x, upright("′")), a)),
        (r"30^\circ", row(Digits("30"), upright("°"))),
        (r"\frac12", Frac(one, two)),
        (r"\dfrac a b", Frac(a, b, display=True)),
        (r"\sqrt[4]{x}", Root(x, Digits("4"))),
        (r"\left\{a\right.", Fenced(a, "{", "")),
        (r"\vec x_1", Script(Accent(x, "vec"), one)),
        (r"\overrightarrow{ab}", Accent(row(a, b), "arrow")),
        (r"x_{\mathrm{max}}", Script(x, upright("max"))),
        ("x_{réf}", Script(x, Word("réf"))),
        (
            r"\mathbb R\mathcal{T}\boldsymbol\sigma",
            row(Letter("R", "blackboard"), Letter("T", "script"), Letter("σ", "bold")),
        ),
        (r"{\rm d}x", row(upright("d"), x)),
        (r"\text{si $a$ à 5\,\%}", row(Word("si "), a, Word(" à 5"), Space(0.17), upright("%"))),
        (r"\operatorname{rot}\cos-a", row(Function("rot"), Function("cos"), minus, a)),
        (r"\int\limits_a^b", BigOperator("∫", a, b)),
        (r"\boxed{a}", Boxed(a)),
        (r"\begin{pmatrix}0{,}5\\-a\\\end{pmatrix}", Fenced(Grid(((Digits("0,5"),), (row(minus, a),))))),
        (r"\begin{array}{l|r}a&b\\[2mm]x\end{array}", Grid(((a, b), (x, Row(()))), "lr")),
        (r"\begin{cases}a&b\end{cases}", Fenced(Grid(((a, b),), "ll"), "{", "")),
        (r"a&=b\\&=x", Grid(((a, row(Operator("="), b)), (Row(()), row(Operator("="), x))), "rl")),
        (r"\frac{{{ a }}}{2}", Frac(Placeholder("a", 10), two)),
        (r"\frac{{ a }}{2}", Frac(Placeholder("a", 10), two)),
        ("x=\n{{a}}", row(x, Operator("="), Placeholder("a", 11))),
        (r"\num{-1.5e-3}", row(minus, Digits("1,5"), Operator("×"), Script(Digits("10"), sup=row(minus, Digits("3"))))),
        (r"\SI{12500}{\mega\pascal}", row(Digits("12\u202f500"), Space(0.17), upright("MPa"))),
        (r"\si{kN.m}", row(upright("kN"), Operator("·", True), upright("m"))),
        (r"\unit{N/mm^2}", row(upright("N"), Operator("/", True), Script(upright("mm"), sup=two))),
        (r"\si{\per\metre\squared}", Script(upright("m"), sup=row(minus, two))),
        (r"\ang{2;1}", row(two, upright("°"), one, upright("′"))),
    ],
)
def test_a_formula_gives_its_tree(text, tree):
    assert tex(text) == tree


@pytest.mark.parametrize(
    ("typed", "usual"),
    [
        ("σ ≤ 2×τ – µ", r"\sigma \le 2 \times \tau - \mu"),
        ("0,105", "0{,}105"),
        ("1\u00a0200", r"1\,200"),
        ("10^-12", "10^{-12}"),
        ("I_22", "I_{22}"),
        ("D₁⁴ 10⁻³", "D_1^4 10^{-3}"),
        ("30º", r"30^{\circ}"),
        ("x’", r"x^\prime"),
        ("$x$", "x"),
        (r"\bigl(a\bigr)", "(a)"),
        (r"||a||", r"\|a\|"),
        (r"a\not=b", r"a\ne b"),
        (r"\displaystyle\frac ab", r"\dfrac ab"),
        (r"\frac{{FL}}{{EI}}", r"\frac{FL}{EI}"),
        (r"\qty[round-mode=off]{30}{\degree}", "30°"),
        (r"\si{\newton\per\square\milli\metre}", r"\si{N.mm^{-2}}"),
        (r"\si{\micro m}", r"\si{µm}"),
        (r"\si{mm⁴}", r"\si{\mm\tothe{4}}"),
        (r"\numrange{1}{2}", r"1\text{ à }2"),
    ],
)
def test_two_spellings_give_one_tree(typed, usual):
    assert tex(typed) == tex(usual)


def test_siunitx_takes_the_decimal_mark_of_the_language():
    assert tex(r"\num{2,5}", "en") == Digits("2.5")
    assert tex(r"\num{2.5}", "fr") == Digits("2,5")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (r"\sigam", r"Did you mean “\sigma”?"),
        (r"\si{\newtno}", r"Did you mean “\newton”?"),
        (r"\begin{pmatirx}a\end{pmatirx}", "Did you mean “pmatrix”?"),
        (r"\input{notes}", r"\input is not known"),
        (r"\text{\write18{ls}}", r"\write is not known"),
        (r"\def\a{b}", r"\def is not known"),
        ("^^5cinput", "^ lacks an argument"),
        (r"\frac{a}", r"\frac lacks an argument"),
        ("{a", "“{” is never closed"),
        ("a}", "“}” does not belong here"),
        (r"\left(a", r"Add “\right”"),
        (r"a\right)", r"“\right” does not belong here"),
        (r"\left a\right)", "must be followed by a bracket"),
        (r"\begin{cases}a\end{matrix}", r"Add “\end{cases}”"),
        (r"\begin{array}{c}a&b\end{array}", "one letter l, c or r"),
        ("x_a_b", "two “_”"),
        (r"\SI{abc}{m}", r"\SI expects a number"),
        (r"\si{\kilo}", "incomplete"),
        ("☃", "U+2603"),
        ("{" * 500 + "}" * 500, "nested"),
        ("(" * 500 + ")" * 500, "nested"),
        (r"\sqrt" * 500 + " x", "nested"),
        (r"\text{" * 500 + "}" * 500, "nested"),
        ("a&" * 40, "rows or columns"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, words):
    with pytest.raises(InputError) as caught:
        tex("a +\n" + text, "en")
    assert str(caught.value).startswith("a.yaml:11: ")
    assert words in str(caught.value)


def test_a_text_too_long_is_refused():
    with pytest.raises(InputError, match="dépasse 50000 caractères"):
        tex("x" * 50_001)


def test_primes_between_scripts_do_not_deepen_the_tree():
    assert tex("x" + "'_1" * 2000).items[-1] == Script(upright("′"), one)


def test_the_manual_lists_every_command():
    manual = (Path(__file__).parents[3] / "docs" / "text.md").read_text(encoding="utf-8")
    named = {name for name in COMMANDS - BRACKET_SIZES if name.isalpha()}
    greek = {name for name, sign in (ITALIC_LETTERS | UPRIGHT_LETTERS).items() if "Α" <= sign <= "ϵ"}
    assert named - greek - set(re.findall(r"\\([A-Za-z]+)", manual)) == set()
