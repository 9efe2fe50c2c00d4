"""Specs of typical figures, and random ones that are as awkward as real exercises get."""

from functools import cache
from itertools import pairwise
from math import cos, pi, radians, sin
from random import Random
from typing import get_args

from symsolve._base.errors import Place
from symsolve._base.maths import Math
from symsolve._document.figures.beam_specs import (
    Action,
    Arrow,
    BeamView,
    Bearing,
    Diagram,
    Dimension,
    KeyValue,
    Spread,
    Station,
    Step,
    TurnedFrame,
)
from symsolve._exercise.beam_model import Joint
from symsolve._exercise.text.tex import parse_tex

X, Y, Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
DOWN = (0.0, -1.0, 0.0)
JOINTS = get_args(Joint)


@cache
def tex(text: str) -> Math:
    return parse_tex(text, Place())


def number(value: float) -> Math:
    return tex(f"{float(f'{value:.4g}'):g}")


def stations(**places: float) -> tuple[Station, ...]:
    return tuple(Station(x, tex(name)) for name, x in places.items())


def gearbox() -> BeamView:
    turn = radians(-30)
    y1, z1 = (0.0, cos(turn), sin(turn)), (0.0, -sin(turn), cos(turn))
    first = (Arrow(X, tex("X_1")), Arrow(DOWN, tex("Y_1")), Arrow(Z, tex("Z_1")))
    second = (Arrow((-1.0, 0.0, 0.0), tex("X_2")), Arrow(y1, tex("Y_2")), Arrow(z1, tex("Z_2")))
    return BeamView(
        stations(A=0, O_1=105, B=185, O_2=215),
        (Bearing(0, "ball"), Bearing(185, "annular")),
        (
            Action(105, first, (), (0, 53, 0), tex("d_1/2"), tex("E_1"), tex(r"\vec F_1")),
            Action(215, second, (), (0, -28 * y1[1], -28 * y1[2]), tex("d_2/2"), tex("E_2"), tex(r"\vec F_2")),
        ),
        dimensions=(Dimension(0, 105, tex("a")), Dimension(105, 185, tex("b")), Dimension(185, 215, tex("c"))),
        frames=(TurnedFrame("x", turn, tex(r"-\alpha"), (tex("y_1"), tex("z_1"))),),
    )


def straight_diagram(title: str, places: list[float], ends: list[tuple[float, float]]) -> Diagram:
    """From the values at both ends of each segment."""
    pieces = tuple(((a, first), (b, second)) for (a, b), (first, second) in zip(pairwise(places), ends, strict=True))
    values = [KeyValue(*pieces[0][0], number(ends[0][0])), KeyValue(*pieces[-1][1], number(ends[-1][1]))]
    for (_, (x, before)), ((_, after), _) in pairwise(pieces):
        if before == after:
            values.append(KeyValue(x, after, number(after)))
        else:
            values += (KeyValue(x, before, number(before), "left"), KeyValue(x, after, number(after), "right"))
    return Diagram(tex(title), pieces, tuple(values))


def random_places(random: Random, most: int = 11) -> list[float]:
    places = [0.0]
    for _ in range(random.randint(1, most - 1)):
        places.append(places[-1] + random.choice((0.1, 10, 10, 60, 100, 240)))
    return places


def random_label(random: Random) -> Math:
    return tex(random.choice(("F", "Y_A", "M_{t1}", "q_0", "12,5", r"F = 1250\text{ kN}", r"\dfrac{F a b}{a + b}")))


def random_beam(random: Random, most: int = 11) -> BeamView:
    places = random_places(random, most)
    plane = random.random() < 0.5
    ways = (X, Y) if plane else (X, Y, Z)

    def arrows(choices, count):
        signs = random.choices((1, -1), k=count)
        chosen = zip(random.sample(choices, count), signs, strict=True)
        return tuple(Arrow(tuple(sign * part for part in way), random_label(random)) for way, sign in chosen)

    def action():
        forces = arrows(ways, random.randint(0, len(ways)))
        couples = arrows((Z,) if plane else ways, int(not forces or random.random() < 0.3))
        if plane or random.random() < 0.6:
            return Action(random.choice(places), forces, couples, reaction=random.random() < 0.3)
        angle, radius = random.choice((0, pi / 2, pi, 0.5)), random.choice((1, 50, 100))
        offset = (0.0, round(radius * cos(angle), 9), round(radius * sin(angle), 9))
        return Action(random.choice(places), forces, couples, offset, tex("r_1"), tex("E_1"))

    def spread():
        start, end = random.sample(places, 2)
        values = random.choice(((-1, -1), (0, -1000), (2, -3), tuple(-sin(pi * i / 16) for i in range(17))))
        return Spread(start, end, random.choice("yyx" if plane else "yzx"), values, random_label(random))

    return BeamView(
        tuple(Station(x, tex(f"{chr(65 + index)}{random.choice(('', '_1'))}")) for index, x in enumerate(places)),
        tuple(
            Bearing(x, random.choice(JOINTS), random.choice("xxxyz"), random.choice("yyyxz"))
            for x in random.sample(places, random.randint(1, min(len(places), 4)))
        ),
        tuple(action() for _ in range(random.randint(0, 5))),
        tuple(spread() for _ in range(random.choice((0, 0, 1, 2, 3)))),
        tuple(Step(a, b, random.uniform(1, 4)) for a, b in pairwise(places)) if random.random() < 0.25 else (),
        tuple(Dimension(a, b, random_label(random)) for a, b in pairwise(places)),
        (TurnedFrame(random.choice("xyz"), 0.5, tex(r"\alpha"), (tex("u"), tex("v"))),) if not plane else (),
        plane,
    )


def random_diagram(random: Random, view: BeamView) -> Diagram:
    places = [station.x for station in view.stations]
    ends = [tuple(random.uniform(-9, 9) * random.choice((0, 1, 1000, 1000)) for _ in range(2)) for _ in places[1:]]
    return straight_diagram(r"M_z\,(\text{N·m})", places, ends)
