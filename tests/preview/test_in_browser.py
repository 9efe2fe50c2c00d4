import re

import pytest
from playwright.sync_api import expect

from tests.browser import DESKTOP, chromium
from tests.preview.serving import ROD, previewing, save

LONG = ROD.replace("Un tirant supporte {{ N }}.", '"Un tirant supporte {{ N }}.' + "\\n\\nSuite." * 60 + '"')
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def file(tmp_path):
    return save(tmp_path / "rod.yaml", LONG)


@pytest.fixture
def page(browser, file):
    page = browser.new_page(viewport=DESKTOP)
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    with previewing(file) as server:
        page.goto(server.url)
        yield page
    expect(page.get_by_text("L’aperçu est arrêté.")).to_be_visible()
    page.close()
    assert errors == []


def test_a_save_a_mistake_and_a_recovery_keep_the_readers_place(page, file):
    result, alert = page.locator("#answer-1-1 .boxed"), page.get_by_role("alert")
    page.get_by_text("Réponse", exact=True).click()
    expect(result).to_contain_text("125")
    page.evaluate("scrollTo(0, 700)")

    save(file, LONG.replace("96", "48"))
    expect(result).to_contain_text("250")

    save(file, LONG.replace("96 mm²", "48 <b>mm</b>"))
    expect(alert).to_contain_text("rod.yaml, ligne 5")
    expect(alert).to_contain_text("<b>mm</b>")
    expect(alert).to_be_in_viewport()
    expect(result).to_contain_text("250")

    save(file, LONG.replace("96", "24"))
    expect(result).to_contain_text("500")
    expect(alert).to_have_count(0)
    expect(result).to_be_visible()
    assert page.evaluate("scrollY") == 700


def test_the_buttons_switch_sheets_and_draw_variants(page):
    statement = page.locator("article > p").first
    page.get_by_role("button", name="Tout déplier").click()
    expect(page.get_by_role("button", name="Tout replier")).to_be_visible()

    page.get_by_role("link", name="Énoncé").click()
    expect(page).to_have_title("Tirant – Énoncé")
    expect(page.locator("details")).to_have_count(0)

    page.get_by_role("link", name="Autre sujet").click()
    expect(statement).to_contain_text(re.compile("[234]1"))
    drawn = statement.text_content()
    page.get_by_role("link", name="Corrigé").click()
    expect(page.locator("#answer-1-1 .boxed")).to_be_visible()
    assert statement.text_content() == drawn

    page.get_by_role("link", name="Données du fichier").click()
    expect(statement).to_contain_text("12")
