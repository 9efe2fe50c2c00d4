"""Running pdflatex: one pass, in a scratch folder, with no shell escape and under a time limit."""

import hashlib
import os
import re
import shutil
import subprocess
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path

from symsolve._base.errors import Place, Problem, TypesettingError
from symsolve._base.language import Words
from symsolve._render.latex.writer import LatexSource

TIME_LIMIT = 60
"""Seconds, for one sheet."""

_DEBIAN_PACKAGES = {
    "amsmath.sty": "texlive-latex-base",
    "amssymb.sty": "texlive-latex-base",
    "babel.sty": "texlive-latex-base",
    "colortbl.sty": "texlive-latex-base",
    "geometry.sty": "texlive-latex-base",
    "longtable.sty": "texlive-latex-base",
    "booktabs.sty": "texlive-latex-recommended",
    "xcolor.sty": "texlive-latex-recommended",
    "tikz.sty": "texlive-pictures",
    "french.ldf": "texlive-lang-french",
    "lmodern.sty": "lmodern",
}
_BEGIN = "\n\\begin{document}"
_JOB = "sheet"
_NO_CONVERTERS = r"\def\DoNotLoadEpstopdf{}\def\convertMPtoPDF{}"
"""No sheet holds an EPS or MetaPost picture, so each run is spared loading what converts them."""
_LOAD_FONTS = r"\setbox0\hbox{\normalfont\normalsize a\textbf{a}\textit{a}$a$\small$a$\footnotesize$a$}"

_NO_TEX = Words("pdflatex est introuvable", "pdflatex is not installed")
_FAILED = Words("pdflatex a échoué :\n{log}", "pdflatex failed:\n{log}")
_TOO_SLOW = Words("pdflatex n’a pas fini en {seconds} s", "pdflatex did not finish within {seconds} s")
_INSTALL = Words(
    "installez {what} (Debian, Ubuntu : sudo apt install {packages}), ou utilisez --engine typst",
    "install {what} (Debian, Ubuntu: sudo apt install {packages}), or use --engine typst",
)
_INSTALL_FILE = Words(
    "installez le paquet TeX qui fournit {file} (tlmgr search --global --file {file}), ou utilisez --engine typst",
    "install the TeX package that has {file} (tlmgr search --global --file {file}), or use --engine typst",
)
_OTHER_ENGINE = Words(
    "vérifiez vos modèles si vous en utilisez, ou utilisez --engine typst",
    "check your templates if you use any, or use --engine typst",
)


@cache
def latex_available() -> bool:
    """Whether pdflatex is there with every package that the shipped templates load."""
    finder = shutil.which("kpsewhich")
    if finder is None or shutil.which("pdflatex") is None:
        return False
    try:
        found = subprocess.run([finder, *_DEBIAN_PACKAGES], capture_output=True, stdin=subprocess.DEVNULL, timeout=20)
    except (OSError, subprocess.TimeoutExpired):
        return False
    return len(found.stdout.splitlines()) == len(_DEBIAN_PACKAGES)


def compile_latex(source: LatexSource, formats: Path | None = None) -> bytes:
    """The PDF. `formats` is a scratch folder where a batch, on any number of processes, keeps its compiled preamble."""
    preamble, begin, body = source.text.partition(_BEGIN)
    if formats is not None and begin and (compiled := _compiled_preamble(preamble, formats)):
        # On a failure, the plain run below either succeeds or gives the error with its true line.
        with suppress(_Failure):
            return _run(begin + body, source, [f"-fmt={compiled.stem}"], formats=formats)
    try:
        return _run(source.text, source, [])
    except _Failure as failure:
        raise TypesettingError(_diagnosis(str(failure))) from None


class _Failure(Exception):
    """Holds the log."""


def _compiled_preamble(preamble: str, folder: Path) -> Path | None:
    """An empty file records a preamble that cannot be compiled ahead."""
    path = folder / f"preamble-{hashlib.sha256(preamble.encode()).hexdigest()[:16]}.fmt"
    try:
        if not path.exists():
            try:
                text = "\n".join((_NO_CONVERTERS, preamble, _LOAD_FONTS, "\\dump\n"))
                dump = _run(text, LatexSource("", {}), ["-ini", "&pdflatex"], suffix=".fmt")
            except _Failure:
                dump = b""
            folder.mkdir(parents=True, exist_ok=True)
            with tempfile.NamedTemporaryFile(dir=folder, delete=False) as file:
                file.write(_unpacked(dump))
            os.replace(file.name, path)
        return path if path.stat().st_size else None
    except OSError:
        return None


def _unpacked(dump: bytes) -> bytes:
    """Some builds of pdfTeX compress their formats, and load plain ones faster."""
    import gzip

    return gzip.decompress(dump) if dump.startswith(b"\x1f\x8b") else dump


def _run(
    text: str, source: LatexSource, options: list[str], suffix: str = ".pdf", formats: Path | None = None
) -> bytes:
    program = shutil.which("pdflatex")
    if program is None:
        packages = " ".join(dict.fromkeys(_DEBIAN_PACKAGES.values()))
        raise TypesettingError(Problem(Place(), _NO_TEX, _INSTALL.format(what="TeX Live", packages=packages)))
    environment = {
        key: value for key, value in os.environ.items() if key not in ("TEXMFOUTPUT", "TEXMF_OUTPUT_DIRECTORY")
    }
    environment |= {"openin_any": "p", "openout_any": "p", "shell_escape": "f", "max_print_line": "200"}
    if formats is not None:
        environment["TEXFORMATS"] = f"{formats.absolute()}{os.pathsep}"
    command = [program, "-no-shell-escape", "-interaction=batchmode", "-halt-on-error", *options, f"{_JOB}.tex"]
    with tempfile.TemporaryDirectory(prefix="symsolve-") as scratch:
        for name, content in {**source.files, f"{_JOB}.tex": text.encode()}.items():
            Path(scratch, name).write_bytes(content)
        try:
            done = subprocess.run(
                command, cwd=scratch, env=environment, stdin=subprocess.DEVNULL, capture_output=True, timeout=TIME_LIMIT
            )
        except subprocess.TimeoutExpired:
            raise TypesettingError(Problem(Place(), _TOO_SLOW.format(seconds=TIME_LIMIT), _OTHER_ENGINE)) from None
        except OSError as error:
            raise _Failure(str(error)) from error
        output, log = Path(scratch, _JOB + suffix), Path(scratch, f"{_JOB}.log")
        if done.returncode or not output.exists():
            raise _Failure((log.read_bytes() if log.exists() else done.stdout + done.stderr).decode(errors="replace"))
        return output.read_bytes()


def _diagnosis(log: str) -> Problem:
    lines = [line for line in log.splitlines() if line.strip()]
    start = next((at for at, line in enumerate(lines) if line.startswith("!")), max(len(lines) - 5, 0))
    end = next((at + 2 for at in range(start, len(lines)) if re.match(r"l\.\d+ ", lines[at])), start + 5)
    excerpt = "\n".join(f"    {line}" for line in lines[start : min(end, start + 14)])
    missing = re.search(r"File `(.+?)' not found", excerpt)
    file = missing[1] if missing else "french.ldf" if "babel Error" in excerpt and "french" in excerpt else None
    if file in _DEBIAN_PACKAGES:
        mend = _INSTALL.format(what=file, packages=_DEBIAN_PACKAGES[file])
    else:
        mend = _INSTALL_FILE.format(file=file) if file and file.endswith((".sty", ".cls")) else _OTHER_ENGINE
    return Problem(Place(), _FAILED.format(log=excerpt), mend)
