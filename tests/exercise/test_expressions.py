from fractions import Fraction

import pytest

from symsolve._base.errors import InputError
from symsolve._base.expression import Add, BeamCall, Call, Div, Measure, Mul, Name, Neg, Num, Pi, Position, Pow, names
from symsolve._exercise.expressions import parse_chain, parse_expression, parse_field, parse_position
from symsolve._exercise.quantities import parse_quantity

a, b, c, d = map(Name, "abcd")
TWO = Num(Fraction(2))
POINTS = frozenset({"B"})


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a*b/c*d", Mul((Div(Mul((a, b)), c), d))),
        ("a/b/c", Div(Div(a, b), c)),
        ("a*(b*c)", Mul((a, Mul((b, c))))),
        ("(a*b)*c", Mul((Mul((a, b)), c))),
        ("-a*b", Neg(Mul((a, b)))),
        ("-a^2", Neg(Pow(a, TWO))),
        ("a^-2", Pow(a, Neg(TWO))),
        ("a^b^c", Pow(a, Pow(b, c))),
        ("a - b*c + d", Add((a, Neg(Mul((b, c))), d))),
        ("a - (b - c)", Add((a, Neg(Add((b, Neg(c))))))),
        ("0.1*pi", Mul((Num(Fraction(1, 10)), Pi()))),
        ("2e-3", Num(Fraction(1, 500))),
        ("atan2(a, b)", Call("atan2", (a, b))),
    ],
)
def test_order_and_grouping_are_kept(text, tree):
    assert parse_expression(text) == tree


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("π·D⁴/32", "pi*D^4/32"),
        ("a × b − c ** 2", "a*b - c^2"),
        ("√(σ₁² + 3·τ_xy²)", "sqrt(sigma_1^2 + 3*tau_xy^2)"),
        ("λ*ϕ*µ", "lambda*phi*mu"),
        ("[a + b]\u00a0*\u00a0c", "(a + b)*c"),
        ("arctan(a) + Sin(b)", "atan(a) + sin(b)"),
    ],
)
def test_typeset_forms(typed, plain):
    assert parse_expression(typed) == parse_expression(plain)


def test_no_name_is_special():
    text = "E*I*N*S*Q*O*gamma*beta*lambda*e*max"
    assert names(parse_expression(text)) == tuple(text.split("*"))


def test_beam_calls():
    assert parse_expression("Mz( B + )", POINTS) == BeamCall("Mz(B+)", "Mz", Position("B", None, "+"))
    assert parse_expression("Mz(B)") == BeamCall("Mz(B)", "Mz", Position(None, Name("B")))
    assert parse_expression("peak(v)") == BeamCall("peak(v)", "peak", of="v")
    assert parse_expression("v(1,5 m)").at == Position(None, Measure(parse_quantity("1.5 m", "en")))
    call = parse_expression("sigma_xx(B-,0,d/2)", POINTS)
    assert (call.key, call.section_point[1]) == ("sigma_xx(B-, 0, d/2)", Div(d, TWO))


def test_fields_and_positions():
    assert parse_field("-1,5 kN", POINTS, "fr").quantity.si == -1500
    assert parse_field("0,5", POINTS, "fr") == Num(Fraction(1, 2))
    assert parse_position("B⁻", POINTS, "fr") == Position("B", None, "-")
    assert parse_position("a + b+", POINTS, "fr") == Position(None, Add((a, b)), "+")


def test_chains():
    sides, signs = parse_chain("0,5 ≤ a < 20 mm")
    assert signs == ("<=", "<")
    assert (sides[0], sides[2].quantity.si) == (Num(Fraction(1, 2)), Fraction(1, 50))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("2L", "2*L"),
        ("2 L", "2*L"),
        ("3L/4", "3*L/4"),
        ("2h", "2*h"),
        ("2 pi", "2*pi"),
        ("3 qL", "3*qL"),
        ("v(2L)", "2*L"),
        ("a b", "a*b"),
        ("2(a + b)", "2*(a + b)"),
        ("L(a + b)", "L*(…)"),
        ("0,5*a", "0.5*a"),
        ("max(a, 0,5)", "0.5"),
        ("2.10^5*a", "2*10^"),
        ("a + 20 mm", "under “given”"),
        ("sin^2(a)", "sin(…)^2"),
        ("cos alpha", "brackets"),
        ("sqr(a)", "“sqrt”"),
        ("log(a)", "ln(x)"),
        ("max(Mz)", "highest(Mz)"),
        ("peak(Mzz)", "“Mz”"),
        ("sigma_xx(B)", "(B, y, z)"),
        ("(a + b", "brackets"),
        ("a +", "stops too soon"),
        ("\\frac{a}{b}", "LaTeX"),
        ("__import__('os')", "Unexpected"),
        ("a.real", "Unexpected"),
        ("9^9^9", "Limit"),
        ("(a^20)^20", "Limit"),
        ("root(2, 1e-9)", "Limit"),
        ("1e99999999*a", "Limit"),
        ("(" * 500 + "a" + ")" * 500, "Limit"),
        ("a" + "/a" * 900, "Limit"),
        ("a" + " + a" * 900, "Limit"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(text, said):
    with pytest.raises(InputError) as caught:
        parse_field(text, POINTS, "fr")
    assert said in str(caught.value)
