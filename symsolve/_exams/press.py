"""A sheet turned into the files that were asked for."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from symsolve._base.errors import Problem, TypesettingError
from symsolve._document.blocks import Sheet
from symsolve._render.pdf import Engine, compile_latex, glyph_warnings, latex_source, make_pdf

KINDS: tuple[Literal["statement", "solution"], ...] = ("statement", "solution")


@dataclass(frozen=True, slots=True)
class Press:
    formats: tuple[str, ...]
    engine: Engine | None
    """None when no PDF is asked for."""
    templates: Path | None = None
    fragment: bool = False
    preambles: Path | None = None
    """A scratch folder where TeX keeps its compiled preamble, when there are many sheets."""

    def files(self, sheet: Sheet, stem: str) -> Iterator[tuple[str, bytes]]:
        """Names and contents. When TeX fails, the `.tex` has come before the error even if it was not asked for."""
        source = None
        if "tex" in self.formats:
            source = latex_source(sheet, self.templates, self.fragment)
            yield from {**source.files, f"{stem}.tex": source.text.encode()}.items()
        if "html" in self.formats:
            from symsolve._render.html.page import render_html

            yield f"{stem}.html", render_html(sheet, self.templates).encode()
        if self.engine == "typst":
            yield f"{stem}.pdf", make_pdf(sheet, self.engine, self.templates)
        elif self.engine == "latex":
            whole = source if source and not self.fragment else latex_source(sheet, self.templates)
            try:
                pdf = compile_latex(whole, self.preambles)
            except TypesettingError:
                if source is None:
                    yield from {**whole.files, f"{stem}.tex": whole.text.encode()}.items()
                raise
            yield f"{stem}.pdf", pdf

    def warnings(self, sheet: Sheet) -> tuple[Problem, ...]:
        return glyph_warnings(sheet, self.engine, self.templates) if self.engine else ()
