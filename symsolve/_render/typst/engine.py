"""The embedded compiler. It sees the files that it is handed, and its own fonts."""

import re
import tempfile
import threading
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal

_PACKAGE_IMPORT = re.compile(r'\b(?:import|include)\s*"@')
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
        with _lock, tempfile.TemporaryDirectory(prefix="symsolve-") as root:
            for name, content in (files or {}).items():
                Path(root, name).write_bytes(content)
            result: bytes = _compiler(fonts).compile(
                source.encode(), root=root, format=output, pdf_standards=standard, pdf_tags=False, timestamp=0
            )
    except typst.TypstError as error:
        line = re.search(r"┌─ .*:(\d+):\d+", error.diagnostic)
        raise TypstRefusal(error.message, source.split("\n")[int(line[1]) - 1].strip()[:160] if line else "") from error
    return result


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
