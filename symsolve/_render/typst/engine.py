"""The embedded compiler. It sees the files that it is handed, and its own fonts."""

import re
import tempfile
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, Literal

from symsolve._base.resources import TEMPLATES

_PACKAGE_IMPORT = re.compile(r'(?:import|include)\s*"@')
_VARIES = "\n// What follows may differ between copies.\n"
_DEFINITION = re.compile(r"^#let ([\w-]+)", re.MULTILINE)
_lock = threading.Lock()


class TypstRefusal(Exception):
    """Typst's own message, and the line of the source that it points at."""

    def __init__(self, message: str, excerpt: str = "") -> None:
        super().__init__(message)
        self.excerpt = excerpt


def run_typst(
    source: str,
    files: Mapping[str, bytes] | None = None,
    fonts: Path | None = None,
    output: Literal["pdf", "svg"] = "pdf",
    standard: Literal["a-2b"] | None = None,
) -> bytes:
    import typst

    if found := _PACKAGE_IMPORT.search(source):
        raise TypstRefusal("packages are not available", source[found.start() :].partition("\n")[0])
    try:
        with _lock, _project(source, files or {}) as (project, root):
            result: bytes = _compiler(fonts).compile(
                project, root=root, format=output, pdf_standards=standard, pdf_tags=False, timestamp=0
            )
    except typst.TypstError as error:
        line = re.search(r"┌─ .*:(\d+):\d+", error.diagnostic)
        raise TypstRefusal(error.message, source.split("\n")[int(line[1]) - 1].strip()[:160] if line else "") from error
    return result


@contextmanager
def _project(source: str, files: Mapping[str, bytes]) -> Iterator[tuple[dict[str, bytes], Path]]:
    """The sources, which stay in memory, and the only folder that Typst may read."""
    sources = {name: content for name, content in files.items() if name.endswith(".typ")}
    if len(sources) == len(files):
        yield {"main.typ": source.encode(), **sources}, TEMPLATES / "typst"
        return
    with tempfile.TemporaryDirectory(prefix="symsolve-") as root:
        for name in files.keys() - sources.keys():
            Path(root, name).write_bytes(files[name])
        yield {"main.typ": source.encode(), **sources}, Path(root)


def run_typst_on_sheet(source: str, files: Mapping[str, bytes], fonts: Path | None) -> bytes:
    """The same PDF as `run_typst`, sooner when a like sheet came before.

    Typst reuses the layout of what it has seen, but only if it was at the same place in the source. All that `eval`
    gives has one place, so the part of the sheet that varies is evaluated from a main file that does not.
    """
    frame, mark, body = source.partition(_VARIES)
    scope = ", ".join(f"{name}: {name}" for name in dict.fromkeys(_DEFINITION.findall(frame)))
    if mark and scope and not _PACKAGE_IMPORT.search(body):
        main = f'{frame}\n#eval({{import "body.typ": body; body}}, mode: "markup", scope: ({scope}))'
        # Every file handed over is parsed at once, so this one holds the text as a string.
        quoted = body.replace("\\", "\\\\").replace('"', '\\"')
        # On a failure, the plain run either succeeds or gives the error with its line.
        with suppress(TypstRefusal):
            return run_typst(main, {**files, "body.typ": f'#let body = "{quoted}"'.encode()}, fonts)
    return run_typst(source, files, fonts)


@cache
def can_print(character: str, fonts: Path | None) -> bool:
    """Typst draws an empty box for a missing glyph without a word, unless it is making an archival PDF."""
    if character < "\u0180":
        return True
    try:
        run_typst(f'#"\\u{{{ord(character):x}}}"', fonts=fonts, standard="a-2b")
    except TypstRefusal:
        return False
    return True


def fonts_in(templates: Path | None) -> Path | None:
    """A school's own fonts, beside its templates."""
    return Path(templates, "fonts").absolute() if templates and Path(templates, "fonts").is_dir() else None


@cache
def _compiler(fonts: Path | None) -> Any:
    import typst

    book = typst.Fonts(include_system_fonts=False, font_paths=[fonts] if fonts else [])
    return typst.Compiler(font_paths=book, ignore_system_fonts=True)
