"""Dimensions as a teacher names them, and those that the field's usual symbols have."""

from symsolve._base.language import Words
from symsolve._base.quantity import (
    AREA,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MASS,
    MOMENT,
    NUMBER,
    POWER,
    SECOND_MOMENT,
    STRESS,
    VOLUME,
    Dimension,
)
from symsolve._exercise.names import stem
from symsolve._exercise.syntax.unit_table import FREQUENCY, TEMPERATURE, TIME

PER_LENGTH = LENGTH.power(-1)

# The kind in French and in English, a unit for it, and the symbols that it usually goes by.
_KINDS: dict[Dimension, tuple[str, str, str, str]] = {
    NUMBER: ("un nombre sans dimension", "a pure number", "", "nu k K lambda s n epsilon gamma alpha beta theta phi"),
    FORCE: ("une force", "a force", "N", "F P N Q T V W X Y Z R"),
    LENGTH: ("une longueur", "a length", "mm", "L l ell a b c d D e h H r R t x y z u v w f delta"),
    AREA: ("une aire", "an area", "mm^2", "S A"),
    VOLUME: ("un volume ou un module de section", "a volume or a section modulus", "mm^3", "W V"),
    SECOND_MOMENT: ("un moment quadratique", "a second moment of area", "mm^4", "I J"),
    MOMENT: ("un moment", "a moment", "N·m", "M Mt Mf T C"),
    STRESS: ("une contrainte ou un module", "a stress or a modulus", "MPa", "sigma tau E G p R Re Rm"),
    LINE_LOAD: ("une force par unité de longueur", "a force per length", "N/m", "q p w k"),
    MASS: ("une masse", "a mass", "kg", "m"),
    MASS.over(VOLUME): ("une masse volumique", "a density", "kg/m^3", "rho"),
    POWER: ("une puissance", "a power", "kW", "P"),
    TIME: ("une durée", "a time", "s", "t"),
    FREQUENCY: ("une fréquence", "a frequency", "tr/min", "omega Omega n N f"),
    TEMPERATURE: ("un écart de température", "a temperature difference", "°C", "T Delta dT"),
    TEMPERATURE.power(-1): ("un coefficient de dilatation", "a coefficient of expansion", "/°C", "alpha"),
    PER_LENGTH: ("un angle par unité de longueur", "an angle per length", "°/m", "theta"),
    LENGTH.over(TIME): ("une vitesse", "a speed", "m/s", "v V"),
    LENGTH.over(TIME.power(2)): ("une accélération", "an acceleration", "m/s^2", "g"),
}
_ANGULAR_KINDS = {
    NUMBER: Words("un angle", "an angle"),
    FREQUENCY: Words("une vitesse de rotation", "an angular speed"),
}


def kind_of(dimension: Dimension, angular: bool = False) -> Words:
    """With its article: `une force`, `a force`."""
    if angular and dimension in _ANGULAR_KINDS:
        return _ANGULAR_KINDS[dimension]
    if dimension in _KINDS:
        return Words(*_KINDS[dimension][:2])
    return Words(f"une grandeur en {unit_for(dimension)}", f"a quantity in {unit_for(dimension)}")


def unit_for(dimension: Dimension) -> str:
    if dimension in _KINDS:
        return _KINDS[dimension][2]
    powers = [(base, power) for base, power in zip(("N", "m", "s", "K"), dimension, strict=True) if power]
    return "·".join(
        base if power == 1 else f"{base}^{power}" if power.denominator == 1 else f"{base}^({power})"
        for base, power in powers
    )


def is_named(dimension: Dimension) -> bool:
    return dimension in _KINDS


def is_usual(name: str, dimension: Dimension) -> bool:
    """Whether books use that symbol for that kind. It only ever decides whom a message blames."""
    return dimension in _KINDS and stem(name) in _KINDS[dimension][3].split()
