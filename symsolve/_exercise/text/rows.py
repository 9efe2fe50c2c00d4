"""Putting signs side by side as TeX does: brackets pair up, scripts attach, a leading minus is a prefix."""

from dataclasses import dataclass, field, replace

from symsolve._base.maths import (
    BigOperator,
    Digits,
    Fenced,
    Function,
    Letter,
    Math,
    Operator,
    Row,
    Script,
    Space,
    Word,
    row,
)

EMPTY = Row(())
PRIME = Letter("′", "upright")
DEGREE = Letter("°", "upright")
_OPENING = {")": "(", "]": "[", "}": "{", "⟩": "⟨", "|": "|", "‖": "‖"}
_SIGNS = frozenset("+−±∓")
_TIGHT = frozenset("!?.")


def signed(text: str) -> Math:
    """An exponent such as `-4`, or a sign alone."""
    digits = text.lstrip("+-−")
    signs = text.removesuffix(digits)
    items: list[Math] = [Operator("+" if signs == "+" else "−", prefix=True)] if signs else []
    return row(*items, Digits(digits)) if digits else row(*items)


@dataclass(slots=True)
class RowBuilder:
    items: list[Math] = field(default_factory=list)
    open_brackets: list[tuple[str, int]] = field(default_factory=list)
    """Each with its index among the items."""

    def add(self, item: Math) -> None:
        last = self.items[-1] if self.items else None
        if isinstance(item, Operator) and (item.text in _TIGHT or (item.text in _SIGNS and self._awaits_operand())):
            item = replace(item, prefix=True)
        if isinstance(item, Word) and isinstance(last, Word):
            self.items[-1] = Word(last.text + item.text)
        else:
            self.items.append(item)

    def add_bracket(self, sign: str) -> None:
        if self.open_brackets and self.open_brackets[-1][0] == _OPENING.get(sign):
            opening, index = self.open_brackets.pop()
            self.items[index:] = [Fenced(row(*self.items[index + 1 :]), opening, sign)]
            return
        if sign in _OPENING.values():
            self.open_brackets.append((sign, len(self.items)))
        self.items.append(Operator(sign, prefix=True))

    def attach(self, sign: str, script: Math) -> bool:
        """Put a `_` or `^` script on the last item; False if it has one already."""
        if sign == "^" and script in (Operator("∘"), DEGREE, PRIME):
            self.add(PRIME if script == PRIME else DEGREE)
            return True
        match base := self._take_base():
            case BigOperator(below=None) if sign == "_":
                self.items.append(replace(base, below=script))
            case BigOperator(above=None) if sign == "^":
                self.items.append(replace(base, above=script))
            case Script(sub=None) if sign == "_":
                self.items.append(replace(base, sub=script))
            case Script(sup=None) if sign == "^":
                self.items.append(replace(base, sup=script))
            case Script() | BigOperator():
                return False
            case _:
                base = row(base)
                self.items.append(Script(base, sub=script) if sign == "_" else Script(base, sup=script))
        return True

    def finish(self) -> Math:
        return row(*self.items)

    def _take_base(self) -> Math:
        if not self.items or (self.open_brackets and self.open_brackets[-1][1] == len(self.items) - 1):
            return EMPTY
        floor = self.open_brackets[-1][1] + 1 if self.open_brackets else 0
        start = len(self.items) - 1
        while start > floor and self.items[start] == PRIME and not isinstance(self.items[start - 1], Script):
            start -= 1
        base, self.items[start:] = self.items[start:], []
        return base[0] if len(base) == 1 else row(*base)

    def _awaits_operand(self) -> bool:
        last = next((item for item in reversed(self.items) if not isinstance(item, Space)), None)
        if isinstance(last, Operator):
            # `]` opens a French interval when it follows a relation, as in `x ∈ ]-a, a]`.
            return last.text not in ")}⟩!"
        return last is None or isinstance(last, Function | BigOperator)
