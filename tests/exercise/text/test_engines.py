"""Whatever the parser lets through, both engines print."""

import random

import pytest

from symsolve._base.errors import InputError, Place
from symsolve._exercise.text.prose import parse_prose
from symsolve._exercise.text.tex import COMMANDS
from symsolve._render.pdf import glyph_warnings, make_pdf
from tests.exercise.text.specimen import CONSTRUCTIONS, every_sign
from tests.render.samples import ENGINES, pages, sheet_of

pytestmark = pytest.mark.parametrize("engine", ENGINES)

ODDITIES = [*"{}{}[]()|&^_^_'%#,.;+-=/!a2é°", "\\\\", r"\left(", r"\right.", r"\frac", r"\sqrt[", r"\text{", "{}"]


def odd_formulas(count, seed=1):
    draw, commands = random.Random(seed), [f"\\{name} " for name in sorted(COMMANDS)]
    blocks = []
    while len(blocks) < count:
        formula = "".join(draw.choice(draw.choice((ODDITIES, ODDITIES, commands))) for _ in range(draw.randint(1, 7)))
        try:
            blocks += parse_prose(rf"a \({formula} \) \[{formula} \]", Place())
        except InputError:
            continue
    return blocks


def test_every_sign_and_construction_is_printed(engine):
    sheet = sheet_of(*parse_prose(f"{CONSTRUCTIONS}\n\n{every_sign()}", Place()))
    text = "".join(pages(make_pdf(sheet, engine)))
    assert "sinon" in text
    assert "U+" not in text
    assert glyph_warnings(sheet, engine) == ()


def test_odd_but_accepted_formulas_compile(engine):
    assert make_pdf(sheet_of(*odd_formulas(600)), engine).startswith(b"%PDF")
