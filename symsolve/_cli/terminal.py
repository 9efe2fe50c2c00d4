"""What reaches the terminal. Text from other people's files passes here, so it is never markup nor a control code."""

import io
import os
import re
import sys
import traceback
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from symsolve._base.errors import SymsolveError
from symsolve._base.language import Lang, Words

BUG = Words(
    "Erreur interne de symsolve ({error}).\n    → Votre fichier n’est sans doute pas en cause. Relancez avec --debug "
    "et signalez le problème en joignant ce qui s’affiche.",
    "Internal error in symsolve ({error}).\n    → Your file is probably not at fault. Run again with --debug and "
    "report the problem with what it prints.",
)
WARNING = Words("Attention : {text}", "Warning: {text}")

# C0 and C1 codes but the line feed, the marks that reverse the writing direction, and lone surrogates.
_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    return _CONTROLS.sub(lambda found: ascii(found[0])[1:-1], text)


def prepare_streams() -> None:
    """Write UTF-8 to pipes and files, where Windows would pick a code page with no Greek; never fail on a letter."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            chosen = stream.isatty() or "PYTHONIOENCODING" in os.environ
            stream.reconfigure(encoding=None if chosen else "utf-8", errors="backslashreplace")


def show(text: str) -> None:
    """A command's result, on standard output."""
    print(printable(text), flush=True)


def tell(text: str) -> None:
    """A message, on standard error."""
    print(printable(text), file=sys.stderr, flush=True)


def warn(warnings: Iterable[str], lang: Lang) -> None:
    for text in warnings:
        tell(WARNING.format(text=text)[lang])


def show_table(header: Sequence[str], rows: Iterable[Sequence[str]], align: str = "") -> None:
    """`align` has `l` or `r` for each of the first columns."""
    from rich import box
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    columns = [
        Column(Text(title), justify="right" if side == "r" else "left", overflow="fold")
        for title, side in zip(header, align.ljust(len(header)), strict=True)
    ]
    table = Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for row in rows:
        table.add_row(*(Text(printable(cell)) for cell in row))
    # In a pipe, a row stays on one line.
    console = Console(width=None if sys.stdout.isatty() else 100_000, highlight=False)
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()), flush=True)


def system_language() -> Lang:
    """For messages that concern no file."""
    import locale

    named = (os.environ.get(variable) for variable in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, named), None) or locale.getlocale()[0] or ""
    return "fr" if name.lower().startswith("fr") else "en"


@dataclass
class Outcome:
    """The exit status of a run: the worst of all that was attempted."""

    debug: bool = False
    status: int = 0

    def fail(self, status: int) -> None:
        self.status = max(self.status, status)

    @contextmanager
    def attempt(self, file: Path | None = None, lang: Lang | None = None) -> Iterator[None]:
        """Report a failure and go on, so that a bad file does not stop the next."""
        try:
            yield
        except BrokenPipeError:
            raise
        except Exception as error:
            if self.debug:
                tell(traceback.format_exc().rstrip())
            if isinstance(error, SymsolveError):
                self.fail(error.exit_status)
                error.lang = lang or error.lang
                nameless = file is not None and not any(problem.place.file for problem in error.problems)
                tell(f"{file}: {error}" if nameless else str(error))
            else:
                self.fail(1)
                message = BUG.format(error=f"{type(error).__name__}: {error}"[:300])[lang or system_language()]
                tell(f"{file or 'symsolve'}: {message}")
