import pytest

from symsolve._base.maths import Digits, Fenced, Frac, Grid, Letter, Operator, Script, row
from symsolve._render.latex.maths import latex_math
from symsolve._render.typst.maths import typst_math
from tests.render.samples import tex


@pytest.mark.parametrize(
    "source",
    [
        r"\frac{16 M_t}{\pi D_e^3}",
        r"\sqrt[4]{1 - \lambda^4}",
        r"-0{,}105 \times 10^{-3}",
        r"\left( \frac{a}{b} \right)^2 + (a + b)^2",
        r"\overrightarrow{A B} \wedge \vec{F}_1",
        r"\int_0^L \cos \alpha",
        r"\boxed{x \le 2}",
    ],
)
def test_latex_is_written_as_a_person_would(source):
    assert latex_math(tex(source)) == source


def test_numbers_have_no_gap_after_their_comma():
    assert latex_math(Digits("12\u202f345,6")) == r"12\,345{,}6"
    assert typst_math(Digits("12\u202f345,6")) == '"12\u202f345,6"'


def test_a_decimal_comma_does_not_split_a_matrix():
    column = Grid(((Digits("0,105"),), (row(Digits("1"), Operator(","), Digits("2")),)))
    assert typst_math(column, display=True) == r'mat("0,105";1 \, 2)'


def test_fractions_in_a_displayed_grid_are_full_size():
    column = Fenced(Grid(((Frac(Letter("a"), Letter("b")),),)))
    assert r"\dfrac{a}{b}" in latex_math(column, display=True)
    assert "display(frac(a,b))" in typst_math(column, display=True)


def test_a_script_on_a_script_is_not_a_double_one():
    assert latex_math(Script(Script(Letter("x"), sup=Digits("2")), sup=Digits("3"))) == "{x^2}^3"
