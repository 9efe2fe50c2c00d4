import unicodedata

import pytest

from symsolve._base.maths import Letter, Operator, Word, row
from symsolve._base.prose import DisplayMath, Emphasis, InlineMath
from symsolve._document.blocks import Copy, Heading, Table
from symsolve._render.latex import characters
from symsolve._render.pdf import choose_engine, glyph_warnings, latex_source, make_pdf
from symsolve._render.typography import clean, polish, polish_inlines
from tests.render.samples import ENGINES, pages, plain_pdflatex, say, sheet_of, squeezed

MARKUP = (
    "R&D_100%", r"\textbf{x}", "#1", "=1+1", "a--b---c", "<<x>>", "@x", "//x", "/*x", "- x", "1. x", "= x", "+ x",
    "$x$", "*x*", "_x_", "`x`", "~x^", "[x]", "x]", "<x>", "a,,b", "a|b", "^^41", "x\\", '5"', "(x)", ".x", "{{x}}",
    "#import\"@x\"", "a:b;c!d?e", "<%x%>",
)  # fmt: skip


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("Calculer: a; b ! c ?", "Calculer\u00a0: a\u202f; b\u202f! c\u202f?"),
        ("l'arbre «creux» et « plein »", "l’arbre «\u00a0creux\u00a0» et «\u00a0plein\u00a0»"),
        ('dit "court"', "dit «\u00a0court\u00a0»"),
        ("à 12:30, échelle 1:2", "à 12:30, échelle 1:2"),
        ("voir https://a.fr/l'x?y=1: là", "voir https://a.fr/l'x?y=1\u00a0: là"),
        ("Quoi ?! (?) 5 %", "Quoi\u202f?! (?) 5\u00a0%"),
        ("un tube de 3\" sur 2'", "un tube de 3\" sur 2'"),
    ],
)
def test_french_typography(typed, printed):
    assert polish(typed, "fr") == printed
    assert polish(printed, "fr") == printed


def test_english_takes_no_space_before_punctuation():
    assert polish('Hooke\'s "law": why?', "en") == "Hooke’s “law”: why?"


def test_typography_reaches_across_pieces_and_into_emphasis():
    content = ("donc ", ":", Emphasis(("l'axe",)))
    assert polish_inlines(content, "fr") == ("donc\u00a0:", Emphasis(("l’axe",)))


def test_a_name_is_composed_and_put_on_one_line():
    assert clean("Le\u0301a\r\n\x00\u202eMartin") == "Léa Martin"
    assert clean("L\udce9a") == "L\ufffda"


@pytest.mark.parametrize("engine", ENGINES)
def test_markup_stays_text_everywhere(engine):
    blocks = [block for text in MARKUP for block in (say(text), Heading((text,)), DisplayMath(Word(text)))]
    table = Table((("Nom",),), tuple(((text,),) for text in MARKUP), "l")
    sheet = sheet_of(*blocks, table, copy=Copy("R&D_1", "".join(MARKUP[:7])))
    printed = [squeezed(page) for page in pages(make_pdf(sheet, engine))]
    assert [text for text in MARKUP if "".join(printed).count(squeezed(text)) < 4] == []
    assert all("".join(MARKUP[:7]) in page for page in printed)


@pytest.mark.parametrize("engine", ENGINES)
def test_every_ascii_sign_is_harmless_in_maths(engine):
    signs = [chr(code) for code in range(32, 127)]
    styles = ("italic", "upright", "bold", "script", "blackboard")
    formulas = [row(*(Letter(sign, style) for style in styles), Operator(sign), Letter("x")) for sign in signs]
    sheet = sheet_of(*(say(InlineMath(formula)) for formula in formulas), say("fin"))
    assert "fin" in pages(make_pdf(sheet, engine))[-1]


@pytest.mark.latex
def test_every_character_said_to_be_printable_is(tmp_path):
    codes = (*range(0xA0, 0x530), *range(0x1D00, 0x2C00), *range(0xFB00, 0xFB07), *range(0xFF01, 0xFF5F))
    text = [
        chr(code) for code in codes if unicodedata.category(chr(code))[0] != "C" and characters.can_print(chr(code))
    ]
    assert set("αΩ≤²µμ₁⁻ễịŁșő→×") <= set(text)
    lines = [" ".join(text[at : at + 20]) for at in range(0, len(text), 20)]
    sheet = sheet_of(*(say(line, " ", InlineMath(Letter(line.replace(" ", "")))) for line in lines))
    assert "Missing character" not in plain_pdflatex(latex_source(sheet), tmp_path)


@pytest.mark.parametrize("engine", ENGINES)
def test_foreign_names_print(engine):
    sheet = sheet_of(copy=Copy("1", "Nguyễn Thị Hường Łukasz Żółć"))
    assert glyph_warnings(sheet, engine) == ()
    assert "NguyễnThịHườngŁukaszŻółć" in squeezed(unicodedata.normalize("NFC", pages(make_pdf(sheet, engine))[0]))


@pytest.mark.parametrize("engine", ENGINES)
def test_a_missing_glyph_is_shown_and_reported(engine):
    sheet = sheet_of(say("Bravo 🎉", InlineMath(Letter("雷"))), copy=Copy("1", "李"))
    assert sorted(problem.place.text for problem in glyph_warnings(sheet, engine)) == ["Bravo 🎉", "李", "雷"]
    page = squeezed(pages(make_pdf(sheet, engine))[0])
    assert all(code in page for code in ("[U+674E]", "[U+96F7]", "[U+1F389]"))


@pytest.mark.latex
def test_auto_falls_to_typst_for_letters_that_pdflatex_lacks():
    russian = sheet_of(copy=Copy("1", "Тимошенко"))
    assert choose_engine("auto", [sheet_of(say("σ ≤ 2 mm²"))]) == "latex"
    assert choose_engine("auto", [russian]) == "typst"
    assert "Тимошенко" in pages(make_pdf(russian, "typst"))[0]
