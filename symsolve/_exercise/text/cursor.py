"""A place in a teacher's text, which knows its line."""

import re
from dataclasses import dataclass
from typing import NoReturn

from symsolve._base.errors import InputError, Place, Problem
from symsolve._base.language import Lang, Words
from symsolve._base.maths import Placeholder
from symsolve._exercise.names import canonical_name

MAX_LENGTH = 50_000
MAX_DEPTH = 24
PLACEHOLDER = re.compile(r"\{\{\s*([^\W\d]\w*)\s*\}\}")
_EXCERPT = 60
_BLANKS = re.compile(r"[\s\u200b]*")
_BRACES = re.compile(r"\\.|[{}]", re.DOTALL)

UNCLOSED = Words("« {opening} » n'est pas refermé.", "“{opening}” is never closed.")
CLOSE_IT = Words("Ajoutez « {closing} ».", "Add “{closing}”.")
_TOO_LONG = Words("Ce texte dépasse {limit} caractères.", "This text is longer than {limit} characters.")
_SHORTEN = Words("Répartissez-le entre l'énoncé et les questions.", "Share it between the statement and the questions.")
_TOO_DEEP = Words("Plus de {limit} niveaux sont imbriqués.", "More than {limit} levels are nested.")
_FLATTEN = Words("Écrivez-le plus simplement.", "Write it more simply.")


@dataclass(slots=True)
class Cursor:
    text: str
    place: Place
    lang: Lang
    position: int
    end: int

    @classmethod
    def over(cls, text: str, place: Place, lang: Lang) -> "Cursor":
        cursor = cls(text, place, lang, 0, len(text))
        if len(text) > MAX_LENGTH:
            cursor.fail(_TOO_LONG.format(limit=MAX_LENGTH), _SHORTEN)
        return cursor

    def between(self, start: int, end: int) -> "Cursor":
        return Cursor(self.text, self.place, self.lang, start, end)

    @property
    def done(self) -> bool:
        return self.position >= self.end

    @property
    def rest(self) -> str:
        return self.text[self.position : self.end]

    def sees(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self.text, self.position, self.end)

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := self.sees(pattern):
            self.position = found.end()
        return found

    def accept(self, literal: str) -> bool:
        found = self.text.startswith(literal, self.position, self.end)
        self.position += len(literal) if found else 0
        return found

    def take_character(self) -> str:
        self.position += 1
        return self.text[self.position - 1]

    def skip_blanks(self) -> None:
        self.take(_BLANKS)

    def take_placeholder(self) -> Placeholder | None:
        found = self.take(PLACEHOLDER)
        return Placeholder(canonical_name(found[1]), self.line_at(found.start())) if found else None

    def take_braced(self) -> "Cursor | None":
        """What stands between the next `{` and its `}`, unread."""
        self.skip_blanks()
        start = self.position
        if not self.accept("{"):
            return None
        depth = 1
        for brace in _BRACES.finditer(self.text, self.position, self.end):
            depth += {"{": 1, "}": -1}.get(brace[0], 0)
            if depth == 0:
                self.position = brace.end()
                break
        else:
            self.fail_unclosed("{", "}", start)
        return self.between(start + 1, self.position - 1)

    def line_at(self, position: int) -> int | None:
        return None if self.place.line is None else self.place.line + self.text.count("\n", 0, position)

    def check_depth(self, depth: int, limit: int = MAX_DEPTH) -> None:
        if depth > limit:
            self.fail(_TOO_DEEP.format(limit=limit), _FLATTEN)

    def fail_unclosed(self, opening: str, closing: str, at: int) -> NoReturn:
        self.fail(UNCLOSED.format(opening=opening), CLOSE_IT.format(closing=closing), at)

    def fail(self, cause: Words, mend: Words, at: int | None = None) -> NoReturn:
        at = max(0, min(self.position if at is None else at, len(self.text) - 1))
        before = self.text[:at].rpartition("\n")[2]
        after = self.text[at:].partition("\n")[0]
        before = before if len(before) <= _EXCERPT else "…" + before[-_EXCERPT:]
        after = after if len(after) <= _EXCERPT else after[:_EXCERPT] + "…"
        place = Place(self.place.file, self.line_at(at), (before + after).strip())
        raise InputError(Problem(place, cause, mend), lang=self.lang)
