"""LaTeX maths, read by an allow-list. Nothing is expanded or run, and what is not on the list is named."""

import re
import unicodedata
from dataclasses import dataclass, replace
from typing import NoReturn

from symsolve._base.errors import Place
from symsolve._base.language import Lang
from symsolve._base.maths import (
    THIN_SPACE,
    Accent,
    BigOperator,
    Boxed,
    Digits,
    Fenced,
    Frac,
    Function,
    Grid,
    Letter,
    Math,
    Operator,
    Root,
    Row,
    Space,
    Word,
    row,
)
from symsolve._exercise.text import complaints, siunitx
from symsolve._exercise.text import vocabulary as known
from symsolve._exercise.text.cursor import Cursor
from symsolve._exercise.text.rows import EMPTY, PRIME, RowBuilder, signed

MAX_CELLS = 30
"""Along one side of an array."""

_COMMAND = re.compile(r"\\([A-Za-z]+|.)", re.DOTALL)
_STOP = re.compile(r"[}&]|\\\\|\\(?:right|end)(?![A-Za-z])")
_RIGHT = re.compile(r"\\right(?![A-Za-z])")
_END = re.compile(r"\\end\s*\{([^{}]*)\}")
_NEW_ROW = re.compile(r"\\\\(?:\[\s*-?[0-9.,]+\s*[a-z]{2}\s*\])?")
_THOUSANDS = r"(?:(?:\\[,; ] ?|[~\u00a0\u202f\u2009 ])[0-9]{3}(?![0-9]))*"
_NUMBER = re.compile(rf"[0-9]+{_THOUSANDS}(?:(?:[.,]|\{{,\}})[0-9]+{_THOUSANDS})?")
_LIST_OF_NUMBERS = re.compile(r"[0-9]+(?:,[0-9]+){2,}")
_SCRIPT_NUMBER = re.compile(r"[-−]?[0-9]+")
_LATIN = re.compile(r"[A-Za-zÀ-ÖÙ-öù-ÿŒœ]+")
_TIGHT_BRACES = re.compile(r"\{\{\w+\}\}")
_INDEX = re.compile(r"\s*\[([^\[\]]*)\]")
_POSITION = re.compile(r"\s*\[[tcb]\]")
_LENGTH = re.compile(r"\s*(-?[0-9]*[.,]?[0-9]+)\s*(em|ex|pt|mm|cm)\s*")
_TEXT = re.compile(r"[^\\${}]+")
_MATHS_IN_TEXT = re.compile(r"\$([^$]*)\$")
_EMS = {"em": 1.0, "ex": 0.43, "pt": 0.1, "mm": 0.28, "cm": 2.8}
_WIDEST_SPACE = 10.0
_ESCAPED = frozenset("%&_#${}")
_NEGATED = {"=": "≠", "∈": "∉"}
_FRACTIONS = ("frac", "dfrac", "tfrac", "cfrac")
_STRUCTURES = (
    *_FRACTIONS, "binom", "sqrt", "left", "right", "middle", "begin", "end", "boxed", "operatorname", "hspace", "not",
    "displaystyle", "textstyle",
)  # fmt: skip
COMMANDS = frozenset().union(
    _STRUCTURES, siunitx.COMMANDS, known.ITALIC_LETTERS, known.UPRIGHT_LETTERS, known.OPERATORS, known.BIG_OPERATORS,
    known.BRACKETS, known.FUNCTIONS, known.SPACES, known.ACCENTS, known.STYLES, known.STYLE_SWITCHES,
    known.TEXT_COMMANDS, known.BRACKET_SIZES, known.WITHOUT_EFFECT,
)  # fmt: skip


def parse_tex(text: str, place: Place, *, lang: Lang = "fr") -> Math:
    """A formula, with or without its `$`. `place.line` is the line on which the text starts."""
    cursor = Cursor.over(unicodedata.normalize("NFC", text), place, lang)
    if wrapped := re.fullmatch(r"\s*\$([^$]*)\$\s*", cursor.text):
        cursor = cursor.between(*wrapped.span(1))
    return read_formula(cursor)


def read_formula(cursor: Cursor) -> Math:
    """All that is left under the cursor."""
    return _Reader(cursor).whole()


@dataclass(slots=True)
class _Reader:
    """Reads one group. A nested group has its own reader, so that a style ends with it."""

    cursor: Cursor
    depth: int = 0
    style: known.Style | None = None
    display: bool = False

    def nested(self, cursor: Cursor | None = None) -> "_Reader":
        self.cursor.check_depth(self.depth + 1)
        return replace(self, cursor=cursor or self.cursor, depth=self.depth + 1)

    def whole(self) -> Math:
        rows = self.cells()
        if not self.cursor.done:
            self.misplaced()
        return _equations(rows)

    def misplaced(self) -> NoReturn:
        stop = self.cursor.sees(_STOP)
        self.cursor.fail(complaints.MISPLACED.format(text=stop[0] if stop else ""), complaints.CHECK_PAIRS)

    def sequence(self) -> Math:
        built = RowBuilder()
        base_depth = self.depth
        while True:
            self.cursor.skip_blanks()
            if self.cursor.done or self.cursor.sees(_STOP):
                self.depth = base_depth
                return built.finish()
            self.item(built)
            self.depth = base_depth + len(built.open_brackets)
            self.cursor.check_depth(self.depth)

    def cells(self) -> list[list[Math]]:
        rows: list[list[Math]] = [[]]
        while True:
            rows[-1].append(replace(self).sequence())
            if max(len(rows), len(rows[-1])) > MAX_CELLS:
                self.cursor.fail(complaints.TOO_MANY_CELLS.format(limit=MAX_CELLS), complaints.SPLIT_IT)
            if self.cursor.take(_NEW_ROW):
                rows.append([])
            elif not self.cursor.accept("&"):
                break
        if len(rows) > 1 and rows[-1] == [EMPTY]:
            rows.pop()
        width = max(map(len, rows))
        return [cells + [EMPTY] * (width - len(cells)) for cells in rows]

    def item(self, built: RowBuilder) -> None:
        cursor, start = self.cursor, self.cursor.position
        if placeholder := cursor.take_placeholder():
            built.add(placeholder)
        elif found := cursor.take(_LIST_OF_NUMBERS):
            for piece in re.split("(,)", found[0]):
                built.add(Operator(",") if piece == "," else Digits(piece))
        elif found := cursor.take(_NUMBER):
            built.add(Digits(re.sub(r"\\[,; ] ?|[~\s]", THIN_SPACE, found[0]).replace("{,}", ",")))
        elif found := cursor.take(_LATIN):
            for letter in self.letters(found[0]):
                built.add(letter)
        elif cursor.accept("_") or cursor.accept("^"):
            sign = cursor.text[start]
            self.script(built, sign, self.script_argument(sign), start)
        elif found := cursor.take(known.SUPERSCRIPTS.pattern):
            self.script(built, "^", signed(found[0].translate(known.SUPERSCRIPTS.plain)), start)
        elif found := cursor.take(known.SUBSCRIPTS.pattern):
            self.script(built, "_", Digits(found[0].translate(known.SUBSCRIPTS.plain)), start)
        elif cursor.accept("||"):
            built.add_bracket("‖")
        elif cursor.accept("..."):
            built.add(Letter("…", "upright"))
        elif group := cursor.take_braced():
            # Kept whole, so that a script which follows goes on the group.
            built.add(Row((self.nested(group).whole(),)) if group.rest != "," else Operator(",", prefix=True))
        else:
            self.token(built)

    def token(self, built: RowBuilder) -> None:
        start = self.cursor.position
        if found := self.cursor.take(_COMMAND):
            self.command(" " if found[1].isspace() else found[1], built, start)
            return
        typed = self.cursor.take_character()
        sign = known.LOOKALIKES.get(typed, typed)
        if sign in "'″\"":
            built.items += [PRIME] * (1 if sign == "'" else 2)
        elif sign in "0123456789":
            built.add(Digits(sign))
        elif sign == "~":
            built.add(Space(known.SPACES[" "]))
        elif _LATIN.fullmatch(sign):
            built.add(self.letters(sign)[0])
        elif sign in "#@":
            built.add(Word(sign))
        elif not self.sign(sign, built):
            self.cursor.fail(complaints.UNKNOWN_SIGN.format(sign=typed, code=ord(typed)), complaints.PUT_IN_TEXT, start)

    def sign(self, sign: str, built: RowBuilder) -> bool:
        if sign in known.BRACKET_SIGNS:
            built.add_bracket(sign)
        elif sign in known.OPERATOR_SIGNS:
            built.add(Operator(sign))
        elif sign in known.BIG_OPERATORS.values():
            built.add(BigOperator(sign))
        elif sign in known.LETTER_SIGNS:
            usual: known.Style = "italic" if sign in known.ITALIC_LETTERS.values() else "upright"
            built.add(Letter(sign, "bold" if self.style == "bold" and sign.isalpha() else usual))
        else:
            return False
        return True

    def letters(self, text: str) -> list[Math]:
        if not text.isascii():
            return [Word(text)]
        if self.style == "upright":
            return [Letter(text, "upright")]
        # The script and blackboard alphabets of a stock TeX have capitals only.
        capitals_only = self.style in ("script", "blackboard")
        return [Letter(c, "italic" if capitals_only and c.islower() else self.style or "italic") for c in text]

    def script(self, built: RowBuilder, sign: str, script: Math, start: int) -> None:
        if not built.attach(sign, script):
            mend = complaints.GROUP_SCRIPTS.format(sign=sign)
            self.cursor.fail(complaints.TWO_SCRIPTS.format(sign=sign), mend, start)

    def script_argument(self, sign: str) -> Math:
        self.cursor.skip_blanks()
        # TeX would raise one character of `10^-4` or `10^12`, which nobody means.
        number = self.cursor.take(_SCRIPT_NUMBER)
        return signed(number[0]) if number else self.argument(sign)

    def argument(self, command: str, style: known.Style | None = None) -> Math:
        cursor = self.cursor
        cursor.skip_blanks()
        if cursor.done or cursor.sees(_STOP) or cursor.text[cursor.position] in "^_":
            self.no_argument(command)
        # In `\frac{{FL}}{{EI}}`, as equation editors write, the outer braces belong to the command.
        if not cursor.sees(_TIGHT_BRACES) and (placeholder := cursor.take_placeholder()):
            return placeholder
        group = cursor.take_braced()
        reader = self.nested(group)
        reader.style = style or self.style
        if group:
            return reader.whole()
        built = RowBuilder()
        reader.token(built)
        return built.finish()

    def no_argument(self, command: str) -> NoReturn:
        at = self.cursor.text.rfind(command, 0, self.cursor.position)
        self.cursor.fail(complaints.NO_ARGUMENT.format(command=command), complaints.ADD_ARGUMENT, at)

    def braced(self, command: str) -> Cursor:
        return self.cursor.take_braced() or self.no_argument(command)

    def command(self, name: str, built: RowBuilder, start: int) -> None:
        for signs in (
            known.ITALIC_LETTERS,
            known.UPRIGHT_LETTERS,
            known.OPERATORS,
            known.BIG_OPERATORS,
            known.BRACKETS,
        ):
            if name in signs:
                self.sign(signs[name], built)
                return
        if name in known.STYLE_SWITCHES:
            self.style = known.STYLE_SWITCHES[name]
        elif name in ("displaystyle", "textstyle"):
            self.display = name == "displaystyle"
        elif name in known.BRACKET_SIZES:
            if bracket := self.bracket(f"\\{name}"):
                built.add_bracket(bracket)
        elif name not in known.WITHOUT_EFFECT:
            built.add(self.construction(name, start))

    def construction(self, name: str, start: int) -> Math:
        command = f"\\{name}"
        if name in known.FUNCTIONS:
            return Function(name)
        if name in known.SPACES:
            return Space(known.SPACES[name])
        if name in _ESCAPED:
            return Word(name)
        if name in known.ACCENTS:
            return Accent(self.argument(command), known.ACCENTS[name])
        if name in known.STYLES:
            return Row((self.argument(command, known.STYLES[name]),))
        if name in known.TEXT_COMMANDS:
            return self.nested(self.braced(command)).text()
        if name in siunitx.COMMANDS:
            return siunitx.read_command(name, self.cursor)
        if name in _FRACTIONS:
            display = name in ("dfrac", "cfrac") or (self.display and name == "frac")
            return Frac(self.argument(command), self.argument(command), display)
        match name:
            case "binom":
                return Fenced(Grid(((self.argument(command),), (self.argument(command),))))
            case "sqrt":
                found = self.cursor.take(_INDEX)
                index = self.nested(self.cursor.between(*found.span(1))).whole() if found else None
                return Root(self.argument(command), index)
            case "boxed":
                return Boxed(self.argument(command))
            case "left":
                return self.fenced(start)
            case "middle":
                bracket = self.bracket(command)
                return Operator("∣" if bracket == "|" else bracket) if bracket else EMPTY
            case "begin":
                return self.environment(start)
            case "operatorname":
                self.cursor.accept("*")
                words = self.nested(self.braced(command)).text()
                return Function(words.text) if isinstance(words, Word) and _is_name(words.text) else words
            case "hspace":
                return self.space()
            case "not" if isinstance(sign := self.argument(command), Operator) and sign.text in _NEGATED:
                return Operator(_NEGATED[sign.text])
        mend = complaints.did_you_mean(name, COMMANDS - {name}, complaints.SEE_THE_LIST)
        return self.cursor.fail(complaints.UNKNOWN_COMMAND.format(name=name), mend, start)

    def bracket(self, command: str) -> str:
        self.cursor.skip_blanks()
        start = self.cursor.position
        if self.cursor.accept("."):
            return ""
        if self.cursor.accept("||"):
            return "‖"
        if found := self.cursor.take(_COMMAND):
            sign = known.BRACKETS.get(found[1])
        else:
            typed = "" if self.cursor.done else self.cursor.take_character()
            sign = None if typed in "{}" else {"<": "⟨", ">": "⟩"}.get(typed, typed)
        if sign is None or sign not in known.BRACKET_SIGNS:
            self.cursor.fail(complaints.NO_BRACKET.format(command=command), complaints.ADD_BRACKET, start)
        return sign

    def fenced(self, start: int) -> Math:
        left = self.bracket("\\left")
        body = _equations(self.nested().cells())
        if not self.cursor.take(_RIGHT):
            self.cursor.fail_unclosed("\\left", "\\right", start)
        right = self.bracket("\\right")
        return Fenced(body, left, right) if left or right else Row((body,))

    def environment(self, start: int) -> Math:
        name = self.braced("\\begin").rest.strip()
        if name not in known.ENVIRONMENTS:
            mend = complaints.did_you_mean(name, known.ENVIRONMENTS, complaints.SEE_THE_LIST, prefix="")
            self.cursor.fail(complaints.UNKNOWN_ENVIRONMENT.format(name=name), mend, start)
        columns = ""
        if name == "array":
            self.cursor.take(_POSITION)
            columns = _columns(self.cursor.take_braced())
        rows = self.nested().cells()
        if not (end := self.cursor.take(_END)) or end[1].strip() != name:
            self.cursor.fail_unclosed(f"\\begin{{{name}}}", f"\\end{{{name}}}", start)
        cells, width = tuple(map(tuple, rows)), len(rows[0])
        if name == "array":
            if len(columns) < width:
                self.cursor.fail(complaints.BAD_COLUMNS, complaints.GIVE_COLUMNS, start)
            return Grid(cells, columns[:width])
        if name in ("cases", "dcases"):
            return Fenced(Grid(cells, "l" * width), "{", "")
        if name in known.MATRICES:
            left, right = known.MATRICES[name]
            return Fenced(Grid(cells), left, right) if left else Grid(cells)
        return _equations(rows)

    def space(self) -> Math:
        self.cursor.accept("*")
        length = self.braced("\\hspace")
        if not (found := _LENGTH.fullmatch(length.rest)):
            length.fail(complaints.BAD_LENGTH, complaints.GIVE_LENGTH)
        return Space(min(max(float(found[1].replace(",", ".")) * _EMS[found[2]], 0.0), _WIDEST_SPACE))

    def text(self) -> Math:
        """The argument of `\\text`."""
        cursor, built = self.cursor, RowBuilder()
        while not cursor.done:
            start = cursor.position
            if placeholder := cursor.take_placeholder():
                built.add(placeholder)
            elif found := cursor.take(_TEXT):
                built.add(Word(re.sub(r"[\x00-\x20\x7f]+", " ", found[0]).replace("~", "\u00a0")))
            elif found := cursor.take(_MATHS_IN_TEXT):
                built.add(self.nested(cursor.between(*found.span(1))).whole())
            elif found := cursor.take(_COMMAND):
                self.nested().command(" " if found[1].isspace() else found[1], built, start)
            elif group := cursor.take_braced():
                built.add(self.nested(group).text())
            else:
                built.add(Word(cursor.take_character()))
        return built.finish()


def _is_name(text: str) -> bool:
    return text.isascii() and text.isalpha()


def _columns(description: Cursor | None) -> str:
    """The l, c and r of an array's columns. Rules between them are not drawn."""
    text = re.sub(r"[|\s]|@\{[^{}]*\}", "", description.rest if description else "")
    text = re.sub(r"\*\{([0-9]{1,2})\}\{([lcr]{1,9})\}", lambda found: found[2] * int(found[1]), text)
    return text if re.fullmatch("[lcr]+", text) else ""


def _equations(rows: list[list[Math]]) -> Math:
    """Lines split by `\\\\` and aligned on `&`, as `aligned` sets them."""
    if len(rows) == 1:
        return row(*rows[0])
    width = len(rows[0])
    return Grid(tuple(map(tuple, rows)), ("rl" * width)[:width] if width > 1 else "")
