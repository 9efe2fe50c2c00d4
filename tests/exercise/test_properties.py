"""Whatever is typed, reading ends in a value or in one of our own errors; and a value is the one that was meant."""

from decimal import Decimal
from fractions import Fraction

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from symsolve._base.errors import InputError
from symsolve._base.evaluation import try_evaluate
from symsolve._base.expression import Add, Call, Div, Expr, Mul, Name, Neg, Num, Pow
from symsolve._base.quantity import Quantity
from symsolve._base.syntax import to_text
from symsolve._exercise.expressions import parse_expression, parse_field
from symsolve._exercise.loading import load_file
from symsolve._exercise.quantities import parse_quantity
from tests.exercise.samples import AXLE, SPINDLE, STRUT, saved

seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=400, suppress_health_check=list(HealthCheck)
)

NUMBER_PIECES = [*"0123456789,. -+/^e×·'()°%½⁵⁻²", "10", "000", "mm", "N", "kN", "tr", "in", "pi", "K", "\u00a0"]
FORMULA_PIECES = [*"ab2 0,.+-*/^()[]²√λ°", "1e9", "B", "sqrt(", "max(", "root(", "Mz(", "peak(", "sigma_vm(", " m"]
YAML_PIECES = [
    *":,-[]{}'\"#&*!|>?%\t\n $\\“”0",
    ": ",
    "\n  ",
    "\n- ",
    "{{",
    "}}",
    "&a ",
    "*a",
    "<<: ",
    "---\n",
    "[]",
    "{}",
    "~",
]


def typed(pieces):
    return st.lists(st.sampled_from(pieces), max_size=12).map("".join) | st.text(max_size=12)


def outcome(read, *arguments):
    try:
        return read(*arguments)
    except InputError as error:
        assert all(problem.message("fr") and problem.message("en") for problem in error.problems)
        return error


@seeded
@given(st.sampled_from(["", "1", "2,5 "]), typed(NUMBER_PIECES), st.sampled_from(["fr", "en"]))
def test_any_text_is_a_quantity_or_is_refused(start, text, lang):
    assert isinstance(outcome(parse_quantity, start + text, lang), Quantity | InputError)


@seeded
@given(typed(FORMULA_PIECES))
def test_any_text_is_an_expression_or_is_refused(text):
    assert isinstance(outcome(parse_field, text, frozenset("B"), "fr"), Expr | InputError)


@seeded
@given(
    st.decimals(-(10**9), 10**9, places=2),
    st.sampled_from(["", " ", "\u00a0", "\u202f", "'"]),
    st.sampled_from(".,"),
    st.integers(-9, 9),
    st.sampled_from(["e{}", "E{:+}", ".10^{}", "×10^{}", " x 10^({})", "·10**{}"]),
    st.sampled_from(["kN", " kN"]),
)
def test_numbers_are_read_as_meant(number, gap, mark, power, form, unit):
    text = f"{number:,}".replace(",", "_").replace(".", mark).replace("_", gap) + form.format(power) + unit
    assert parse_quantity(text, "fr").si == Fraction(Decimal(number)) * Fraction(10) ** power * 1000


LEAVES = st.sampled_from([Name("a"), Name("b"), Num(Fraction(3)), Num(Fraction(1, 4))])
TREES = st.recursive(
    LEAVES,
    lambda inner: st.one_of(
        st.builds(Neg, inner),
        st.builds(Add, st.tuples(inner, inner)),
        st.builds(Mul, st.tuples(inner, inner)),
        st.builds(Div, inner, inner),
        st.builds(Pow, inner, st.sampled_from([Num(Fraction(2)), Neg(Num(Fraction(1)))])),
        st.builds(Call, st.just("max"), st.tuples(inner, inner)),
    ),
    max_leaves=8,
)


@seeded
@given(TREES)
def test_a_written_formula_reads_back_to_its_value(tree):
    values = {"a": Fraction(-7, 3), "b": Fraction(5, 11)}
    assert try_evaluate(parse_expression(to_text(tree)), values) == try_evaluate(tree, values)


EDITS = st.lists(
    st.tuples(st.integers(0, 999), st.integers(0, 12), st.sampled_from(["", *YAML_PIECES])), min_size=1, max_size=3
)


@seeded
@given(st.sampled_from([AXLE, SPINDLE, STRUT]), EDITS)
def test_a_damaged_file_is_read_or_is_refused_with_its_place(tmp_path, text, edits):
    for thousandths, removed, inserted in edits:
        at = len(text) * thousandths // 1000
        text = text[:at] + inserted + text[at + removed :]
    path = saved(tmp_path, text)
    result = outcome(load_file, path)
    files = {problem.place.file for problem in result.problems} if isinstance(result, InputError) else {result.path}
    assert files == {path}
