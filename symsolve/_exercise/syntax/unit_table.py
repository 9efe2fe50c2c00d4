"""The usual units, with exact factors, and the ways people spell them."""

from fractions import Fraction

from symsolve._base.language import Words
from symsolve._base.quantity import FORCE, LENGTH, MASS, MOMENT, NUMBER, POWER, STRESS, VOLUME, Dimension, Unit
from symsolve._exercise.mistakes import vocabulary

TIME = Dimension(time=1)
FREQUENCY = Dimension(time=-1)
TEMPERATURE = Dimension(temperature=1)

_GRAVITY = Fraction("9.80665")
_INCH = Fraction("0.0254")
_FOOT = 12 * _INCH
_POUND_MASS = Fraction("0.45359237")
_POUND = _POUND_MASS * _GRAVITY
_PSI = _POUND / _INCH**2

_Factors = dict[str, Fraction | str | int]

_METRIC: dict[Dimension, _Factors] = {
    LENGTH: {"m": 1, "mm": "1e-3", "cm": "1e-2", "dm": "1e-1", "km": 1000, "µm": "1e-6", "nm": "1e-9"},
    FORCE: {"N": 1, "daN": 10, "kN": 1000, "MN": "1e6", "kgf": _GRAVITY, "tf": 1000 * _GRAVITY},
    STRESS: {"Pa": 1, "hPa": 100, "kPa": 1000, "MPa": "1e6", "GPa": "1e9", "bar": "1e5", "hbar": "1e7", "mbar": 100},
    MOMENT: {"J": 1, "kJ": 1000},
    POWER: {"W": 1, "kW": 1000, "MW": "1e6", "mW": "1e-3", "ch": 75 * _GRAVITY},
    MASS: {"kg": 1, "g": "1e-3", "t": 1000},
    VOLUME: {"L": "1e-3"},
    TIME: {"s": 1, "ms": "1e-3", "min": 60, "h": 3600},
    FREQUENCY: {"Hz": 1},
    TEMPERATURE: {"K": 1, "°C": 1},
    NUMBER: {"%": "1e-2", "‰": "1e-3", "ppm": "1e-6", "µε": "1e-6"},
}
_CUSTOMARY: dict[Dimension, _Factors] = {
    LENGTH: {"in": _INCH, "ft": _FOOT},
    FORCE: {"lbf": _POUND, "lb": _POUND, "kip": 1000 * _POUND},
    STRESS: {"psi": _PSI, "ksi": 1000 * _PSI, "Msi": 10**6 * _PSI, "psf": _PSI / 144, "ksf": 1000 * _PSI / 144},
    POWER: {"hp": 550 * _POUND * _FOOT},
    MASS: {"lbm": _POUND_MASS, "slug": _POUND / _FOOT},
    TEMPERATURE: {"°F": "5/9"},
}
_ANGULAR = (
    ("rad", NUMBER, "1", 0),
    ("mrad", NUMBER, "1e-3", 0),
    ("°", NUMBER, "1/180", 1),
    ("tr", NUMBER, "2", 1),
    ("rev", NUMBER, "2", 1),
    ("rpm", FREQUENCY, "1/30", 1),
)

UNITS = {
    symbol: Unit(((symbol, 1),), dimension, Fraction(factor), customary=system is _CUSTOMARY)
    for system in (_METRIC, _CUSTOMARY)
    for dimension, factors in system.items()
    for symbol, factor in factors.items()
} | {
    symbol: Unit(((symbol, 1),), dimension, Fraction(factor), pi_power, angular=True)
    for symbol, dimension, factor, pi_power in _ANGULAR
}

SPELLINGS = {symbol: symbol for symbol in UNITS} | vocabulary(
    {
        "m": "mètre, mètres, meter, meters",
        "mm": "millimètre, millimètres, millimeter, millimeters",
        "cm": "centimètre, centimètres, centimeter, centimeters",
        "µm": "um, micron, microns",
        "N": "newton, newtons",
        "kN": "kilonewton, kilonewtons",
        "Pa": "pascal, pascals",
        "MPa": "mégapascal, mégapascals",
        "bar": "bars",
        "W": "watt, watts",
        "ch": "cv, cheval, chevaux",
        "t": "tonne, tonnes",
        "L": "l, litre, litres, liter, liters",
        "s": "sec, seconde, secondes, second, seconds",
        "min": "mn, minute, minutes",
        "h": "hr, heure, heures, hour, hours",
        "°C": "degC, ℃",
        "°F": "degF, ℉",
        "µε": "µdef, microstrain",
        "in": 'inch, inches, po, pouce, pouces, ", ″',
        "ft": "foot, feet, pied, pieds",
        "lb": "lbs, pound, pounds",
        "kip": "kips, klbf",
        "ksi": "kpsi",
        "Msi": "Mpsi",
        "rad": "rd, radian, radians",
        "°": "deg, degré, degrés, degree, degrees",
        "tr": "trs, tour, tours",
        "rev": "revs, turn, turns",
    }
)

AMBIGUOUS = {
    "mN": Words(
        "Écrivez « m·N » pour un moment, ou « e-3 N » après le nombre pour des millinewtons.",
        "Write “N·m” for a moment, or “e-3 N” after the number for millinewtons.",
    ),
    "mPa": Words(
        "Écrivez « MPa » pour des mégapascals, ou « e-3 Pa » après le nombre pour des millipascals.",
        "Write “MPa” for megapascals, or “e-3 Pa” after the number for millipascals.",
    ),
    **dict.fromkeys(
        ("ton", "tons", "T"),
        Words(
            "Écrivez « t » pour une masse, « tf », « kN » ou « kip » pour une force.",
            "Write “t” for a mass, and “tf”, “kN” or “kip” for a force.",
        ),
    ),
    **dict.fromkeys(
        ("'", "’", "′"),
        Words(
            "Écrivez « ft » pour des pieds, et les angles en degrés décimaux.",
            "Write “ft” for feet, and angles in decimal degrees.",
        ),
    ),
}
