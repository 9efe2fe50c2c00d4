import re

from hypothesis import given, settings
from hypothesis import strategies as st

from symsolve._base.errors import InputError, Place
from symsolve._base.prose import Paragraph
from symsolve._exercise.text.prose import parse_inlines, parse_prose
from symsolve._exercise.text.tex import COMMANDS, parse_tex

FRAGMENTS = [
    *"{}[]()|&^_'$*\\~%#,.;+-=/ \n\t",
    *("a", "é", "σ", "12", "²", "₁", "$$", "**", "\n\n", "\n- ", "\n  1. ", "\\\\", "\\(", "\\)", "{{ a }}", "{1e3}"),
    *("\\begin{array}{cc}", "\\end{array}", "\\begin{cases}", "\\end{cases}", "\\left(", "\\right)", "\\si{", "\\per"),
]
markup = st.lists(
    st.sampled_from(FRAGMENTS) | st.sampled_from([f"\\{name} " for name in sorted(COMMANDS)]) | st.text(max_size=2),
    max_size=14,
).map("".join)
seeded = settings(derandomize=True, deadline=None, max_examples=400, database=None)


@seeded
@given(markup)
def test_any_text_ends_in_a_tree_or_an_error_on_one_of_its_lines(text):
    for parse in (parse_prose, parse_inlines, parse_tex):
        try:
            hash(parse(text, Place(line=5)))
        except InputError as error:
            assert 5 <= error.problems[0].place.line <= 5 + len(re.findall("[\r\n]", text))


@seeded
@given(st.text("ab2%&_#<>^~}[]()é -.", min_size=1))
def test_text_with_no_markup_loses_nothing(text):
    text = f"a{text}a"
    assert parse_prose(text, Place()) == (Paragraph((" ".join(text.split()),)),)
