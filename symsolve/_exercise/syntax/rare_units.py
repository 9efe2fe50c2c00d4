"""Units outside our table, looked up in Pint.

Pint knows a meaning for almost any short word (`Nm` is a yarn count, `alpha` a constant), so only its answers that
make sense in mechanics are taken.
"""

from fractions import Fraction
from functools import cache
from typing import Any

from symsolve._base.quantity import LENGTH, MASS, NUMBER, Unit
from symsolve._exercise.syntax.unit_table import TEMPERATURE, TIME

_PREFIXES = {"", "nano", "micro", "milli", "centi", "deci", "deca", "hecto", "kilo", "mega", "giga", "tera"}
_PREFIXED = {"meter", "gram", "second", "newton", "pascal", "bar", "joule", "watt", "watt_hour", "hertz", "liter"}
_PREFIXED |= {"radian", "calorie", "poise", "stokes", "kelvin"}
_METRIC = {"standard_atmosphere", "torr", "millimeter_Hg", "day", "year", "dyne", "erg", "force_gram", "hectare"}
_CUSTOMARY = {"yard", "mile", "thou", "mile_per_hour", "force_ounce", "british_thermal_unit", "foot_pound"}
_BASES = {"[length]": LENGTH, "[mass]": MASS, "[time]": TIME, "[temperature]": TEMPERATURE}


@cache
def _registry() -> Any:
    # Importing Pint and reading its definitions takes longer than all the rest of reading.
    import pint

    return pint.UnitRegistry(non_int_type=Fraction)


def rare_unit(symbol: str) -> Unit | None:
    if len(symbol) < 2 or not symbol.isalpha():
        return None
    registry = _registry()
    for prefix, name, _ in registry.parse_unit_name(symbol):
        known = prefix in _PREFIXES if name in _PREFIXED else not prefix and name in _METRIC | _CUSTOMARY
        # A plural of a symbol is rather a product: Pint reads `Pas` as pascals and `Ns` as newtons.
        if not known or (symbol.endswith("s") and len(symbol) < 6 and name != "second"):
            continue
        one = registry.Quantity(Fraction(1), prefix + name).to_base_units()
        dimension = NUMBER
        for base, exponent in one.dimensionality.items():
            dimension = dimension.times(_BASES[base].power(int(exponent)))
        factor = Fraction(one.magnitude)
        return Unit(((symbol, 1),), dimension, factor, angular=name == "radian", customary=name in _CUSTOMARY)
    return None
