"""What goes wrong, told with the file, the line, the cause and the mend."""

from dataclasses import dataclass
from pathlib import Path

from symsolve._base.language import Lang, Words


@dataclass(frozen=True, slots=True)
class Place:
    file: Path | None = None
    line: int | None = None
    text: str = ""
    """The offending text, as typed."""


@dataclass(frozen=True, slots=True)
class Problem:
    """One mistake, or one warning."""

    place: Place
    cause: Words
    mend: Words | None = None

    def message(self, lang: Lang) -> str:
        where = ":".join(str(part) for part in (self.place.file, self.place.line) if part is not None)
        lines = [f"{where}: {self.cause[lang]}" if where else self.cause[lang]]
        if self.place.text:
            lines.append(f"    | {self.place.text}")
        if self.mend:
            lines.append(f"    → {self.mend[lang]}")
        return "\n".join(lines)


class SymsolveError(Exception):
    """Base of every error that symsolve raises on purpose. `str(error)` is the full message."""

    exit_status = 1

    def __init__(self, *problems: Problem, lang: Lang = "en") -> None:
        super().__init__(*problems)
        self.problems = problems
        # Deep code need not know the file's language: whoever does sets it as the error passes.
        self.lang = lang

    def __str__(self) -> str:
        return "\n".join(problem.message(self.lang) for problem in self.problems)


class InputError(SymsolveError):
    """The file, or an option, is wrong."""

    exit_status = 2


class DataError(InputError):
    """The exercise is sound but these numbers are not admissible. The first problem's place names the condition."""


class VerificationError(SymsolveError):
    """A derived step failed its check, so nothing is printed."""


class TypesettingError(SymsolveError):
    """An engine failed, or an output could not be written."""
