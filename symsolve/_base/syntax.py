"""A formula back in the syntax of exercise files."""

from enum import IntEnum
from fractions import Fraction
from functools import lru_cache

from symsolve._base.expression import Add, BeamCall, Call, Div, Expr, Measure, Mul, Name, Neg, Num, Pi, Pow
from symsolve._base.rounding import terminating


class _Binding(IntEnum):
    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


@lru_cache(maxsize=2048)
def to_text(expr: Expr) -> str:
    """A `Measure` is written as its number in coherent SI."""
    return _written(expr)[0]


def _at_least(binding: _Binding, expr: Expr) -> str:
    text, own = _written(expr)
    return text if own >= binding else f"({text})"


def _number(value: Fraction) -> tuple[str, _Binding]:
    decimal = terminating(value)
    text, binding = (str(value), _Binding.PRODUCT) if decimal is None else (f"{decimal:f}", _Binding.ATOM)
    return text, _Binding.SUM if value < 0 else binding


def _written(expr: Expr) -> tuple[str, _Binding]:
    match expr:
        case Num(value):
            return _number(value)
        case Name(name) | BeamCall(name):
            return name, _Binding.ATOM
        case Pi():
            return "pi", _Binding.ATOM
        case Measure(quantity):
            text, binding = _number(quantity.magnitude * quantity.unit.factor)
            turns = quantity.unit.pi_power
            if not turns:
                return text, binding
            return f"{text}*pi" + (f"^({turns})" if turns != 1 else ""), min(binding, _Binding.PRODUCT)
        case Neg(operand):
            return "-" + _at_least(_Binding.PRODUCT, operand), _Binding.SUM
        case Add(terms):
            rest = (
                f" - {_at_least(_Binding.PRODUCT, term.operand)}"
                if isinstance(term, Neg)
                else f" + {_at_least(_Binding.PRODUCT, term)}"
                for term in terms[1:]
            )
            return to_text(terms[0]) + "".join(rest), _Binding.SUM
        case Mul(factors):
            return "*".join(_at_least(_Binding.PRODUCT, factor) for factor in factors), _Binding.PRODUCT
        case Div(numerator, denominator):
            above, below = _at_least(_Binding.PRODUCT, numerator), _at_least(_Binding.POWER, denominator)
            return f"{above}/{below}", _Binding.PRODUCT
        case Pow(base, exponent):
            return f"{_at_least(_Binding.ATOM, base)}^{_at_least(_Binding.ATOM, exponent)}", _Binding.POWER
        case Call(function, arguments):
            return f"{function}({', '.join(map(to_text, arguments))})", _Binding.ATOM
