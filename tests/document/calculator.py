"""Keys printed maths into a calculator, knowing nothing of the formula that it came from."""

import math

from symsolve._base import maths

_FUNCTIONS = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "arcsin": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "exp": math.exp,
    "ln": math.log,
    "max": max,
    "min": min,
}


def _root(radicand, index):
    return math.copysign(abs(radicand) ** (1 / index), radicand) if index % 2 == 1 else math.pow(radicand, 1 / index)


def keyed(node):
    return eval(_keys(node), {"pi": math.pi, "root": _root, **_FUNCTIONS})


def _keys(node):
    match node:
        case maths.Digits(text):
            return repr(float(text.replace(maths.THIN_SPACE, "").replace(",", ".")))
        case maths.Letter(text):
            return {"π": "pi", "°": "*pi/180"}[text]
        case maths.Operator(text):
            return {"−": "-", "×": "*", "·": "*", ";": ","}.get(text, text)
        case maths.Frac(above, below):
            return f"(({_keys(above)})/({_keys(below)}))"
        case maths.Script(base, None, sup):
            return f"{_keys(base)}**({_keys(sup)})"
        case maths.Root(radicand, index):
            return f"root({_keys(radicand)}, {_keys(index) if index else 2})"
        case maths.Fenced(body, left):
            return f"{'abs' if left == '|' else ''}({_keys(body)})"
        case maths.Row(items):
            return _row(list(items))
    raise AssertionError(f"not on a calculator: {node}")


def _row(items):
    keys = []
    while items:
        item = items.pop(0)
        name = item.base if isinstance(item, maths.Script) else item
        if not isinstance(name, maths.Function):
            keys.append(_keys(item))
            continue
        argument = _keys(items.pop(0))
        if items[:1] == [maths.Letter("°", "upright")]:
            argument = f"({argument}{_keys(items.pop(0))})"
        keys.append(name.name + argument + (f"**({_keys(item.sup)})" if name is not item else ""))
    return " ".join(keys)
