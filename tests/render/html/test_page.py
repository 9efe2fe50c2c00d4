import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from symsolve._base.errors import InputError, Place
from symsolve._base.maths import row
from symsolve._document.blocks import Part, Sheet
from symsolve._exercise.model import Image
from symsolve._exercise.text.prose import parse_prose
from symsolve._render.html.graphics import draw
from symsolve._render.html.mathml import math_element
from symsolve._render.html.page import render_html
from symsolve._render.html.plain import plain_text
from symsolve._render.html.wrapping import pieces, statements
from tests.browser import DESKTOP, PHONE, chromium
from tests.exercise.text.specimen import CONSTRUCTIONS
from tests.render.html.sample import figure, sample_sheet, tex, words

ARITY = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "mover": 2, "munder": 2, "msubsup": 3, "munderover": 3}


@pytest.fixture(scope="module")
def html():
    return render_html(sample_sheet())


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser, html, tmp_path):
    file = tmp_path / "sheet.html"
    file.write_text(html, encoding="utf-8")
    page = browser.new_page(viewport=DESKTOP)
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto(file.as_uri())
    yield page
    page.close()
    assert [url for url in fetched if not url.startswith("data:")] == [file.as_uri()]


def test_every_formula_is_sound_mathml(html):
    formulas = re.findall("<math.*?</math>", html)
    assert len(formulas) > 200
    for formula in formulas:
        for element in ElementTree.fromstring(formula).iter():
            assert len(element) == ARITY.get(element.tag, len(element))


@pytest.mark.parametrize(
    ("source", "markup"),
    [
        ("a<b", "&lt;</mo>"),
        ("0{,}105", "<mn>0,105</mn>"),
        (r"\mathbf F\mathcal T\mathbb R\mathcal L", "𝐅.*𝒯.*ℝ.*ℒ"),
        (r"\sqrt[4]x", "<mroot><mi>x</mi><mn>4</mn></mroot>"),
        ("x^2", "<msup>"),
        ("x_2", "<msub>"),
    ],
)
def test_mathml(source, markup):
    assert re.search(markup, math_element(tex(source)))


def test_a_long_formula_is_cut_between_its_terms_and_loses_nothing():
    formula = tex("M = -1234,5 a_1 + 2345,6 (b - c) - 3456,7 \\times -d")
    assert [len(cut.items) if hasattr(cut, "items") else 1 for cut in pieces(formula)] == [1, 4, 3, 5]
    assert row(*pieces(formula)) == formula


def test_a_line_breaks_between_statements_first_and_never_before_a_full_stop():
    first, second = r"X_A = -1234,5 - X_1 \qquad", "Y_A = 2345,6 + Y_1"
    assert statements(tex(f"{first} {second}")) == [tex(first), tex(second)]
    html = render_html(Sheet("statement", "en", words("Find ($x$). Then"), ()))
    assert 'Find <span class="unbroken">(<math><mi>x</mi></math>).</span> Then' in html


def test_plain_text_keeps_the_meaning_of_maths():
    assert plain_text(words(r"*Soit* $\frac{a+b}{2} = \sqrt{\tau_1^2}$")) == "Soit (a + b)/2 = √τ_1^2"


def test_ids_are_unique_and_every_glyph_is_defined(html):
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert set() < set(re.findall(r'href="#([^"]+)"', html)) <= set(ids)


def test_a_figure_stands_alone_as_an_svg_file():
    root = ElementTree.fromstring(draw(figure(50, "").scene).standalone())
    used = {element.get("href") for element in root.iterfind(".//{*}use")}
    assert len(used) == 3  # F, its arrow and its index
    assert used == {f"#{element.get('id')}" for element in root.find("{*}defs")}


def test_a_damaged_picture_is_named():
    part = Part((), (Image("plan.pdf", "pdf", b"%PDF-1.4"),), ())
    with pytest.raises(InputError, match=r"plan\.pdf"):
        render_html(Sheet("statement", "en", ("T",), (part,)))


def test_one_template_can_be_overridden(tmp_path):
    (tmp_path / "html").mkdir()
    (tmp_path / "html" / "header.html.j2").write_text("<h1>École : {{ institution }}</h1>", encoding="utf-8")
    html = render_html(sample_sheet(), tmp_path)
    assert "<h1>École : Lycée &lt;Eiffel&gt;</h1>" in html
    assert "<summary>Réponse</summary>" in html


def test_each_language_has_its_words_and_spaces(html):
    assert "Conclusion\u00a0: l’arbre tient\u202f!" in html
    english = render_html(replace(sample_sheet(), lang="en"))
    assert "Conclusion: l’arbre tient!" in english
    assert '<html lang="en">' in english
    assert "<summary>Answer</summary>" in english


def test_a_statement_has_nothing_to_unfold():
    part = Part((), parse_prose(CONSTRUCTIONS, Place()), ())
    assert "<details" not in render_html(Sheet("statement", "fr", ("T",), (part,)))


def test_answers_and_results_are_folded_until_opened(page):
    for summary, hidden in (("Réponse", "Équilibre"), ("Bilan", "Tout tient.")):
        assert not page.get_by_text(hidden, exact=True).is_visible()
        page.get_by_text(summary, exact=True).click()
        assert page.get_by_text(hidden, exact=True).is_visible()


def test_typed_text_stays_text(page):
    assert page.title() == "Torsion\u00a0: τ_(max) – Corrigé"
    assert page.locator("script").count() == 0
    assert "<i>Nom</i>" in page.inner_text("header")
    assert "{{ 7*7 }}" in page.inner_text("main")


def test_pictures_load_and_all_have_a_text_alternative(page):
    assert page.evaluate("[...document.images].map(image => image.naturalWidth > 0)") == [True] * 3
    for name in ("Logo", "La poutre sous F_1", "Le plan", "photo.svg"):
        assert page.get_by_role("img", name=name).count() == 1


def test_brackets_grow_with_the_embedded_font(page):
    assert page.evaluate("document.fonts.ready.then(fonts => [...fonts].map(font => font.status))") == ["loaded"]
    table = page.locator("mtable").first
    brace = table.locator("xpath=preceding-sibling::*[1]")
    assert brace.bounding_box()["height"] > 0.9 * table.bounding_box()["height"]


def test_on_a_phone_sums_wrap_and_the_page_never_scrolls_sideways(page):
    page.set_viewport_size(PHONE)
    page.get_by_text("Réponse", exact=True).click()
    overflow = "element => element.scrollWidth - element.clientWidth"
    long_sum, long_fraction = (page.locator("details .chain").nth(index) for index in (1, 2))
    assert long_sum.evaluate(overflow) == 0
    assert long_fraction.evaluate(overflow) > 0
    assert [page.locator(tag).evaluate(overflow) for tag in ("html", "article")] == [0, 0]
