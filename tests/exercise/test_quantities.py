"""Expected sizes come from the definitions of the units, and are checked against Pint."""

import math
from decimal import Decimal
from fractions import Fraction

import pint
import pytest

from symsolve._base.errors import InputError
from symsolve._base.quantity import FORCE, MOMENT, NUMBER, STRESS
from symsolve._exercise.quantities import parse_quantity
from symsolve._exercise.syntax.unit_table import UNITS
from symsolve._exercise.units import parse_unit

NUMBERS = {
    "1200.5": ["1200,5", "1 200,5", "1\u00a0200,5", "1\u202f200.5", "1\u2009200,5", "1'200.5", "1.200,5", "1,200.5"],
    "1200000": ["1 200 000", "1,200,000", "1.200.000", "1,2e6", "1,2 E+06"],
    "210000": ["210e3", "2,1.10^5", "2.1.10^5", "2,1×10⁵", "2,1 x 10^5", "2,1·10^(5)", "2.1*10**5", "2,1 10^5"],
    "200000": ["2.10^5", "2.10⁵"],
    "100000": ["10^5", "10⁵"],
    "0.000012": ["12.10^-6", "1,2·10⁻⁵", "0,000 012", "12e−6", "1,2×10^{-5}"],
    "-40": ["-40", "−40", "–40", "- 40", "-40,0", "-040"],
    "0.75": ["3/4", "¾", ",75", ".75", "+0,75", "3 / 4"],
    "1.5": ["1 1/2", "1½", "1-1/2", "1,500"],
}


@pytest.mark.parametrize(("text", "value"), [(text, value) for value, texts in NUMBERS.items() for text in texts])
@pytest.mark.parametrize("gap", [" ", "", "\u00a0"])
def test_numbers(text, value, gap):
    quantity = parse_quantity(f"{text}{gap}N", "fr")
    assert (quantity.si, quantity.unit.dimension) == (Fraction(value), FORCE)


def test_the_digits_written_are_kept():
    assert str(parse_quantity("2,50 m", "fr").typed) == "2.50"
    assert parse_quantity("-1,494·10^-7 m^4", "fr").typed.as_tuple() == Decimal("-1.494E-7").as_tuple()
    assert parse_quantity("3/4 in", "en").typed is None


def test_a_comma_in_english_is_read_only_where_it_is_clear():
    assert parse_quantity("0,125", "en").si == Fraction(1, 8)
    assert parse_quantity("6,1 kN", "en").si == 6100
    with pytest.raises(InputError, match=r"Write 1200 or 1\.200"):
        parse_quantity("1,200 N", "en")


SPELLINGS = {
    "N·m": ["N.m", "Nm", "N m", "N*m", "N-m", "N⋅m", "NM", "N.M"],
    "kN·m": ["kNm", "KN.m", "KNm", "kn.m"],
    "m·N": ["m.N"],
    "daN": ["daN", "DaN", "dan"],
    "N/mm^2": ["N/mm2", "N/mm²", "N / mm^2", "N.mm-2", "N·mm⁻²", "N/mm**2", "N/(mm^2)"],
    "MPa": ["Mpa", "MPA", "mpa"],
    "kN": ["KN", "kn"],
    "mm^4": ["mm4", "mm⁴"],
    "tr/min": ["tr/mn", "tours/min", "t/min", "tr.min-1", "tours par minute"],
    "°": ["º", "deg", "degrés", "Degres"],
    "°C": ["ºC", "° C", "℃", "degC", "degrés Celsius"],
    "1/°C": ["/°C", "°C^-1", "°C⁻¹"],
    "1/K": ["/K", "K-1"],
    "µm/m": ["μm/m", "um/m"],
    "kip·ft": ["kip-ft", "kips.ft", "kipft"],
    "ft·lb": ["ft-lbs", "ftlbs"],
    "in^4": ["in4", "in.^4"],
    "W/(m·K)": ["W/(m.K)", "W/m/K"],
}


@pytest.mark.parametrize(("text", "printed"), [(text, unit) for unit, texts in SPELLINGS.items() for text in texts])
def test_spellings_of_units(text, printed):
    assert str(parse_unit(text)) == printed
    assert parse_unit(text) == parse_unit(printed)


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("1 500 tr/min", 50 * math.pi),
        ("25 tr/s", 50 * math.pi),
        ("30°", math.pi / 6),
        ("pi/6", math.pi / 6),
        ("2π/3 rad", 2 * math.pi / 3),
        ("2 ch", 1470.9975),
        ("40 °C", 40),
        ("90 °F", 50),
        ("12e-6 1/K", 12e-6),
        ("3 bar", 3e5),
        ("5 cm⁴", 5e-8),
        ("300 µm/m", 3e-4),
        ("2 %", 0.02),
        ('3/4"', 0.01905),
        ("2 kWh", 7.2e6),
        ("3 yd", 2.7432),
        ("4 GN", 4e9),
    ],
)
def test_sizes(text, si):
    assert parse_quantity(text, "fr").si == pytest.approx(si, rel=1e-14)


def test_what_pint_would_misread():
    assert parse_unit("Nm").dimension == MOMENT
    assert parse_unit("lb").dimension == FORCE
    assert parse_unit("lb/in2").dimension == STRESS
    assert parse_unit("lb/in2").factor == parse_unit("psi").factor
    assert parse_unit("µm/m").dimension == NUMBER


PINT_NAMES = {
    "ch": "metric_horsepower",
    "lb": "lbf",
    "lbm": "pound",
    "tr": "turn",
    "rev": "turn",
    "°": "degree",
    "°C": "delta_degC",
    "°F": "delta_degF",
    "Msi": "megapsi",
    "psf": "lbf/ft**2",
    "ksf": "kip/ft**2",
    "µε": "ppm",
    "‰": "mm/m",
    "%": "percent",
    "hbar": "hectobar",
    "h": "hour",
    "tf": "force_metric_ton",
}


def test_the_table_agrees_with_pint():
    registry = pint.UnitRegistry()
    for symbol, unit in UNITS.items():
        force, length, time, temperature = unit.dimension
        coherent = f"N**{force} * m**{length} * s**{time} * K**{temperature}"
        size = registry.Quantity(1, PINT_NAMES.get(symbol, symbol)).to(registry.parse_expression(coherent).units)
        assert float(unit.size) == pytest.approx(size.magnitude, rel=1e-12), symbol


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("5 mN", "Ambiguous"),
        ("5 mPa", "MPa"),
        ("5 tons", "Ambiguous"),
        ("5 W/m.K", "brackets"),
        ("5 Mpaa", "Did you mean “MPa”"),
        ("5 alpha", "Unknown unit"),
        ("5 Ns", "Unknown unit"),
        ("5 mil", "Unknown unit"),
        ("5 ampere", "Unknown unit"),
        ("1 20 N", "Unreadable number"),
        ("2,1.105 MPa", "Unreadable number"),
        ("2*a", "relations"),
        ("5 m + 2 m", "relations"),
        ("5 m 20", "Unreadable unit"),
        ("1/0", "not a number"),
        ("1e999999999", "Limit"),
        ("2 m^99999999", "Limit"),
        ("9" * 60, "Limit"),
        ("nan", "not a number"),
    ],
)
def test_refusals(text, said):
    with pytest.raises(InputError) as caught:
        parse_quantity(text, "fr")
    assert said in str(caught.value)
    assert caught.value.problems[0].place.text == text
