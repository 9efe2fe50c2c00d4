from dataclasses import replace

import pytest

from symsolve._base.errors import InputError, TypesettingError
from symsolve._document.blocks import Copy
from symsolve._render.pdf import latex_source, make_pdf
from symsolve._render.templating import copy_templates
from symsolve._render.typst import engine as typst_engine
from tests.render.samples import ENGINES, every_block, pages, say, sheet_of

SHEET = sheet_of(say("Corps"))


def override(folder, name, content):
    path = folder / name
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8-sig"))
    return path


@pytest.mark.parametrize("engine", ENGINES)
def test_one_template_is_overridden_and_the_others_stay(engine, tmp_path):
    for name in ("latex/header.tex.j2", "typst/header.typ.j2"):
        override(tmp_path, name, "Notre école, << title >>\r\n\r\n")
    (page,) = pages(make_pdf(SHEET, engine, tmp_path))
    assert "Notre école, Arbre" in page
    assert "Corps" in page


def test_templates_in_the_current_folder_are_not_used_unless_named(tmp_path, monkeypatch):
    override(tmp_path, "latex/header.tex.j2", "Notre école")
    monkeypatch.chdir(tmp_path)
    assert "Notre école" not in latex_source(SHEET).text


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        (b"<< titel >>", "titel"),
        (b"<% if title %>", "endif"),
        (b"<# never closed", "comment"),
        (b"<< 1 / 0 >>", "ZeroDivision"),
        (b"<< title.__class__ >>", "unsafe"),
        (b'<% include "../private" %>', "private"),
        ("école".encode("cp1252"), "UTF-8"),
    ],
)
def test_a_faulty_template_is_named_with_its_line(fault, cause, tmp_path):
    path = override(tmp_path, "latex/header.tex.j2", b"fine\n" + fault)
    with pytest.raises(InputError, match=cause) as caught:
        latex_source(SHEET, tmp_path)
    place = caught.value.problems[0].place
    assert (place.file, place.line) == (path, 2)


def test_the_shipped_typst_templates_compile_apart_from_what_varies(monkeypatch):
    """Otherwise each copy silently costs a failed run and a slow one."""
    sources, run = [], typst_engine.run_typst
    monkeypatch.setattr(
        typst_engine,
        "run_typst",
        lambda source, *rest, **more: sources.append((source, more)) or run(source, *rest, **more),
    )
    for name in ("Ana", "Bob"):
        assert name in pages(make_pdf(replace(every_block(), copy=Copy(name, name)), "typst"))[-1]
    first, second = (source for source, probing in sources if not probing)
    assert first == second


def test_a_typst_mistake_quotes_its_line(tmp_path):
    override(tmp_path, "typst/header.typ.j2", "#nonsense(1)\n")
    with pytest.raises(TypesettingError, match=r"unknown variable: nonsense\s+\| #nonsense\(1\)"):
        make_pdf(SHEET, "typst", tmp_path)


def test_typst_reads_no_file_of_the_current_folder(tmp_path, monkeypatch):
    (tmp_path / "private.txt").write_text("private")
    override(tmp_path, "typst/header.typ.j2", '#read("private.txt")\n')
    monkeypatch.chdir(tmp_path)
    with pytest.raises(TypesettingError, match="not found"):
        make_pdf(SHEET, "typst", tmp_path)


def test_typst_takes_no_package(tmp_path):
    override(tmp_path, "typst/header.typ.j2", '#import "@local/ours:0.1.0"\n')
    with pytest.raises(TypesettingError, match="packages are not available"):
        make_pdf(SHEET, "typst", tmp_path)


@pytest.mark.parametrize("name", ["missing", "."])
def test_a_folder_with_no_template_is_refused(name, tmp_path):
    with pytest.raises(InputError, match="symsolve templates"):
        latex_source(SHEET, tmp_path / name)


def test_copies_give_the_same_sheet_and_never_overwrite(tmp_path):
    written, kept = copy_templates(tmp_path)
    assert not kept
    assert latex_source(SHEET, tmp_path) == latex_source(SHEET)
    written[0].write_text("ours")
    written[1].unlink()
    assert copy_templates(tmp_path) == ([written[1]], [written[0], *written[2:]])
    assert written[0].read_text() == "ours"
