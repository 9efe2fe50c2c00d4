"""The commands of the siunitx package: numbers and units."""

import re

from symsolve._base.language import Lang, Words
from symsolve._base.maths import THIN_SPACE, Digits, Letter, Math, Operator, Script, Space, Word, row
from symsolve._exercise.text import complaints
from symsolve._exercise.text.cursor import Cursor
from symsolve._exercise.text.rows import DEGREE, EMPTY, PRIME, signed
from symsolve._exercise.text.vocabulary import LOOKALIKES, SUPERSCRIPTS, table

COMMANDS = frozenset(("SI", "qty", "num", "si", "unit", "ang", "SIrange", "qtyrange", "numrange"))

_PREFIXES = table("nano n  micro μ  milli m  centi c  deci d  deca da  deka da  hecto h  kilo k  mega M  giga G")
_UNITS = table("""
    metre m  meter m  gram g  kilogram kg  tonne t  second s  minute min  hour h  newton N  pascal Pa  bar bar  joule J
    watt W  hertz Hz  radian rad  degree °  degreeCelsius °C  celsius °C  kelvin K  litre L  liter L  percent %
    ampere A  volt V  ohm Ω  arcminute ′  arcsecond ′′  um μm  % %  mu μ  Omega Ω  circ °
""") | {
    symbol: symbol for symbol in ("m", "mm", "cm", "dm", "km", "g", "kg", "s", "ms", "N", "kN", "MN", "Pa", "kPa",
                                  "MPa", "GPa", "J", "kJ", "W", "kW", "MW", "Hz", "kHz", "K", "L")
}  # fmt: skip
_POWERS_BEFORE = {"square": "2", "cubic": "3"}
_POWERS_AFTER = {"squared": "2", "cubed": "3"}
_PRODUCTS = frozenset(("cdot", ",", " ", ";"))
_UNIT_WORDS = (*_PREFIXES, *_UNITS, *_POWERS_BEFORE, *_POWERS_AFTER, "per", "tothe", "raiseto")

_OPTIONS = re.compile(r"\s*\[[^\]]*\]")
_NUMBER = re.compile(r"([-+−]?)(?:(\d*)(?:[.,](\d+))?)(?:[eEdD]([-+−]?\d+))?", re.ASCII)
_IGNORED_IN_NUMBER = re.compile(r"\s|\\,|[{}~]")
_NUMBER_JOINT = re.compile(r"(\+-|\\pm|±|\\times|x|×)")
_COMMAND = re.compile(r"\\([A-Za-z]+|.)", re.DOTALL)
_SYMBOL = re.compile(r"(?:[A-Za-zµμΩ\u2126°º%]|\^\\circ|\^\{\\circ\})+")
_EXPONENT = re.compile(r"\^\s*(?:\{\s*([-−]?[0-9]+(?:[.,][0-9]+)?)\s*\}|([-−]?[0-9]+))|([0-9]+)")
_SEPARATOR = re.compile(r"[\s.~·⋅*{}]+")
_RANGE = Words(" à ", " to ")
_GAP = Space(0.17)


def read_command(name: str, cursor: Cursor) -> Math:
    """The cursor is just past `\\name`."""
    start = cursor.position
    cursor.take(_OPTIONS)

    def argument() -> Cursor:
        found = cursor.take_braced()
        return found or cursor.fail(complaints.NO_ARGUMENT.format(command=f"\\{name}"), complaints.ADD_ARGUMENT, start)

    if name in ("si", "unit"):
        return _unit(argument())
    if name == "ang":
        return _angle(argument())
    numbers = [_number(argument(), name) for _ in range(2 if name.endswith("range") else 1)]
    if not name.startswith("num"):
        unit = _unit(argument())
        numbers = [row(number, unit) if unit == DEGREE else row(number, _GAP, unit) for number in numbers]
    return numbers[0] if len(numbers) == 1 else row(numbers[0], Word(_RANGE[cursor.lang]), numbers[1])


def _angle(cursor: Cursor) -> Math:
    parts = cursor.rest.split(";", 2)
    marks = (DEGREE, PRIME, row(PRIME, PRIME))
    return row(*(row(_number(cursor, "ang", part), mark) for part, mark in zip(parts, marks, strict=False) if part))


def _number(cursor: Cursor, command: str, text: str | None = None) -> Math:
    pieces = _NUMBER_JOINT.split(_IGNORED_IN_NUMBER.sub("", cursor.rest if text is None else text))
    items: list[Math] = []
    for index, piece in enumerate(pieces):
        if index % 2:
            items.append(Operator("×" if piece in ("x", "×", "\\times") else "±", prefix=not items))
        elif (found := _NUMBER.fullmatch(piece)) and any(found.groups()[1:]):
            items.append(_one_number(found, cursor.lang))
        elif piece or index or len(pieces) == 1:
            cursor.fail(complaints.BAD_NUMBER.format(command=f"\\{command}"), complaints.GIVE_NUMBER)
    return row(*items)


def _one_number(found: re.Match[str], lang: Lang) -> Math:
    sign, whole, decimals, exponent = found.groups()
    items: list[Math] = [Operator(LOOKALIKES.get(sign, sign), prefix=True)] if sign else []
    if whole or decimals:
        if len(whole) > 4:
            whole = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", THIN_SPACE, whole) if len(whole) < 100 else whole
        items.append(Digits((whole or "0") + (("," if lang == "fr" else ".") + decimals if decimals else "")))
        items += [Operator("×")] if exponent else []
    if exponent:
        items.append(Script(Digits("10"), sup=signed(exponent)))
    return row(*items)


def _symbol(text: str) -> Math:
    signs = "".join(LOOKALIKES.get(sign, sign) if sign != "′" else sign for sign in text)
    return row(*(Letter(part, "upright") for part in re.findall(r"[A-Za-z]+|.", signs)))


def _unit(cursor: Cursor) -> Math:
    """Macros (`\\kilo\\newton\\per\\metre`), symbols (`kN/m`, `N.mm^{-2}`) or a mixture."""
    items: list[Math] = []
    prefix, power, inverse = "", "", False
    last_is_inverse = False

    def ends_in_unit() -> bool:
        return bool(items) and (not isinstance(items[-1], Operator) or items[-1].text == ")")

    def raise_last(exponent: str) -> None:
        if not ends_in_unit():
            cursor.fail(complaints.MISPLACED.format(text=exponent), complaints.TYPE_THE_UNIT)
        base = items[-1].base if isinstance(items[-1], Script) else items[-1]
        items[-1] = Script(base, sup=signed("-" + exponent if last_is_inverse else exponent))

    def add(symbol: str) -> None:
        nonlocal prefix, power, inverse, last_is_inverse
        items.extend([Operator("·", prefix=True)] if ends_in_unit() else [])
        items.append(_symbol(prefix + symbol))
        last_is_inverse = inverse
        if power or inverse:
            raise_last(power or "1")
        prefix, power, inverse = "", "", False

    while not cursor.done:
        start = cursor.position
        if cursor.take(_SEPARATOR):
            continue
        if found := cursor.take(_SYMBOL):
            add(re.sub(r"\^\{?\\circ\}?", "°", found[0]))
        elif not items and cursor.accept("1"):
            items.append(Digits("1"))
        elif found := cursor.take(_EXPONENT):
            raise_last(found[1] or found[2] or found[3])
        elif found := cursor.take(SUPERSCRIPTS.pattern):
            raise_last(found[0].translate(SUPERSCRIPTS.plain))
        elif found := cursor.take(_COMMAND):
            name = found[1]
            if name in _PREFIXES or name == "mu":
                prefix = _PREFIXES.get(name, "μ")
            elif name in _UNITS:
                add(_UNITS[name])
            elif name == "per":
                inverse = True
            elif name in _POWERS_BEFORE or name == "raiseto":
                power = _POWERS_BEFORE.get(name) or _power(cursor, name)
            elif name in _POWERS_AFTER or name == "tothe":
                raise_last(_POWERS_AFTER.get(name) or _power(cursor, name))
            elif name not in _PRODUCTS:
                mend = complaints.did_you_mean(name, _UNIT_WORDS, complaints.TYPE_THE_UNIT)
                cursor.fail(complaints.UNKNOWN_UNIT.format(name=name), mend, start)
        elif (sign := cursor.take_character()) in "/()":
            items.append(Operator(sign, prefix=True))
        else:
            cursor.fail(complaints.UNKNOWN_SIGN.format(sign=sign, code=ord(sign)), complaints.TYPE_THE_UNIT, start)
    if prefix or power or inverse:
        cursor.fail(complaints.INCOMPLETE_UNIT, complaints.TYPE_THE_UNIT)
    return row(*items) if items else EMPTY


def _power(cursor: Cursor, command: str) -> str:
    argument = cursor.take_braced()
    if not argument or not re.fullmatch(r"-?[0-9]+(?:[.,][0-9]+)?", argument.rest.strip()):
        cursor.fail(complaints.BAD_NUMBER.format(command=f"\\{command}"), complaints.ADD_ARGUMENT)
    return argument.rest.strip()
