from pathlib import Path

import pytest

from symsolve._base.errors import InputError, Place
from symsolve._base.maths import Digits, Fenced, Frac, Letter, Placeholder, Script, row
from symsolve._base.prose import DisplayMath, Emphasis, InlineMath, ItemList, Paragraph, Strong
from symsolve._exercise.text.placeholders import fill, placeholders_in
from symsolve._exercise.text.prose import parse_inlines, parse_prose
from symsolve._exercise.text.tex import parse_tex

PLACE = Place(Path("a.yaml"), 10)
x = InlineMath(Letter("x"))


def prose(text):
    return parse_prose(text, PLACE, lang="en")


def said(text):
    return Paragraph((text,))


def listed(*items, ordered=False):
    return ItemList(tuple((said(item),) if isinstance(item, str) else item for item in items), ordered)


@pytest.mark.parametrize(
    "text",
    [
        r"50 % & M_t #1 <b> \input{x} \% ~ ^ { }",
        "2*L*b et a * b * c, x**2 + y**2, (a)*(b)*(c)",
        "une note* et une autre*",
        "*jamais fermé",
        "$ 5",
        "5 $ ou 10 $",
        "from $5 to $10, or $1-$2",
        "{{ 7*7 }} {% raw %} #read(x)",
        "3. Ceci n'est pas une liste",
        "-5 kN",
    ],
)
def test_everything_else_is_text_as_typed(text):
    assert prose(text) == (said(text),)


@pytest.mark.parametrize(
    ("text", "inlines"),
    [
        ("l'*arbre* **creux**.", ("l'", Emphasis(("arbre",)), " ", Strong(("creux",)), ".")),
        ("***a***", (Emphasis((Strong(("a",)),)),)),
        ("**a *b* $x$**", (Strong(("a ", Emphasis(("b",)), " ", x)),)),
        ("*soit 2*L*b*", (Emphasis(("soit 2*L*b",)),)),
        (r"\*a\* \$x\$", ("*a* $x$",)),
        (r"$x$, $ x $, \(x\), $$x$$", (x, ", ", x, ", ", x, ", ", x)),
        ("$ 2 $", (InlineMath(Digits("2")),)),
        ("$ 5 pour $x$", ("$ 5 pour ", x)),
        ("$x$ vaut 5 $", (x, " vaut 5 $")),
        (r"soit \num{2.5}", ("soit ", InlineMath(Digits("2,5")))),
        ("de\u0301ja\u0300\r\n  vu\x00", ("déjà vu",)),
    ],
)
def test_inlines(text, inlines):
    assert parse_inlines(text, PLACE) == inlines


@pytest.mark.parametrize(
    ("text", "blocks"),
    [
        ("a\nb\n\n\nc\n", (said("a b"), said("c"))),
        ("", ()),
        ("a $$\n- x\n$$ b", (said("a"), DisplayMath(parse_tex("-x", PLACE)), said("b"))),
        (r"\[x\] \begin{equation*}x\end{equation*}", (DisplayMath(x.math), DisplayMath(x.math))),
        ("a\n- b\nsuite\n• c\n  Fin\nEnsuite", (said("a"), listed("b suite", "c Fin"), said("Ensuite"))),
        ("1. a\n\n2) b\n\nc", (listed("a", "b", ordered=True), said("c"))),
        ("1. a\n   - b\n2. c", (listed((said("a"), listed("b")), "c", ordered=True),)),
        ("1. a\n- b\n2. c", (listed((said("a"), listed("b")), "c", ordered=True),)),
        ("- $x$", (listed((Paragraph((x,)),)),)),
        ("il vaut\n2. Calculer", (said("il vaut 2. Calculer"),)),
        ("a) un\nb) deux", (said("a) un"), said("b) deux"))),
    ],
)
def test_blocks(text, blocks):
    assert prose(text) == blocks


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (r"soit $\sigma vaut", "“$” is never closed"),
        ("soit $a et $b$.", "“$” is never closed"),
        ("$$x", "“$$” is never closed"),
        (r"\(x", r"Add “\)”"),
        (r"soit $\vect{F}$", r"Did you mean “\vec”?"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, words):
    with pytest.raises(InputError) as caught:
        prose(f"a $$x\n$$\n\n{text}\n\nb $x$")
    problem = caught.value.problems[0]
    assert (problem.place.line, problem.place.text) == (13, text)
    assert words in str(caught.value)


def test_the_mistakes_of_several_formulas_are_reported_together():
    with pytest.raises(InputError) as caught:
        prose("$\\sigam$ et $x$\n$$\\frac{1}$$\n$a")
    assert [problem.place.line for problem in caught.value.problems] == [10, 11, 12]


def test_a_placeholder_may_be_typed_in_greek():
    assert placeholders_in(prose("{{ τ_max }}")) == (Placeholder("tau_max", 10),)


def test_lists_nest_four_deep():
    lines = ["  " * depth + "- a" for depth in range(5)]
    assert len(prose("\n".join(lines[:4]))) == 1
    with pytest.raises(InputError, match="nested"):
        prose("\n".join(lines))


def test_placeholders_are_found_with_their_lines_and_filled():
    tree = prose("{{ a }}\n- *{{b}}*\n\n$$\\frac{{{ c }}}{2}$$")
    assert placeholders_in(tree) == (Placeholder("a", 10), Placeholder("b", 11), Placeholder("c", 13))
    assert fill(tree, lambda placeholder: Letter(placeholder.name)) == prose("$a$\n- *$b$*\n\n$$\\frac{c}{2}$$")


def test_a_power_of_a_filled_value_covers_its_unit():
    value = row(Digits("3"), Letter("m", "upright"))
    assert fill(parse_tex("{{ a }}^2", PLACE), lambda _: value) == Script(Fenced(value), sup=Digits("2"))
    assert fill(parse_tex(r"\frac{{ a }}2", PLACE), lambda _: value) == Frac(value, Digits("2"))
