"""No label touches another label or a stroke, or leaves the frame, whatever the figure."""

from itertools import product
from math import atan2, sin
from random import Random

import pytest

from symsolve._document.figures.beam_specs import BeamView, Bearing, Cut, Deflection, KeyValue
from symsolve._document.figures.cut import cut_view
from symsolve._document.figures.deflection import deflected_shape
from symsolve._document.figures.diagrams import diagrams
from symsolve._document.figures.element import elements
from symsolve._document.figures.end_view import end_view
from symsolve._document.figures.mohr import mohr_circles
from symsolve._document.figures.shaft import shafts
from symsolve._document.figures.side_view import side_view
from symsolve._document.figures.stress_specs import Element, Mohr, Shaft
from tests.document.figures.legibility import assert_legible, labels
from tests.document.figures.samples import JOINTS, number, random_beam, random_diagram, random_label, stations, tex

SEEDS = range(40)


@pytest.mark.parametrize("seed", SEEDS)
def test_sketches(seed):
    view = random_beam(Random(seed))
    scene = side_view(view)
    assert_legible(scene)
    assert {station.name for station in view.stations} <= {label.math for label in labels(scene)}
    if seen_from_the_end := end_view(view):
        assert_legible(seen_from_the_end)


@pytest.mark.parametrize("seed", SEEDS)
def test_cuts(seed):
    random = Random(seed)
    view = random_beam(random)
    index = random.randrange(len(view.stations) - 1)
    start, end = (station.x for station in view.stations[index : index + 2])
    for keep, origin in product(("left", "right"), (0.0, start)):
        scene = cut_view(Cut(view, start, end, keep, origin, tex("x_G"), tex("G"), tex("c - x_G")))
        assert_legible(scene)
        assert scene.width < 110


@pytest.mark.parametrize("seed", SEEDS)
def test_diagrams(seed):
    random = Random(seed)
    view = random_beam(random)
    assert_legible(diagrams(view, tuple(random_diagram(random, view) for _ in range(random.randint(1, 6)))))


@pytest.mark.parametrize("seed", SEEDS)
def test_deflections(seed):
    random = Random(seed)
    view = random_beam(random)
    length, waves = view.stations[-1].x, random.uniform(1, 9)
    points = tuple((length * index / 40, 1e-4 * sin(waves * index / 40)) for index in range(41))
    peak = KeyValue(*max(points, key=lambda point: abs(point[1])), random_label(random), "both", random_label(random))
    assert_legible(deflected_shape(view, tuple(Deflection(tex("v"), points, (peak,), axis) for axis in "yz")))


@pytest.mark.parametrize("joint", JOINTS)
def test_joints_in_every_orientation_and_place(joint):
    for axis, normal, plane in product("xyz", "xyz", (False, True)):
        bearings = tuple(Bearing(x, joint, axis, normal) for x in (0, 10, 250))
        assert_legible(side_view(BeamView(stations(A=0, B=10, C=250), bearings, plane=plane)))


@pytest.mark.parametrize("stresses", list(product((-1000, 0, 50), (0, 1, 50), (-40, 0, 0.01))))
def test_stress_states(stresses):
    sigma_x, sigma_y, tau = stresses
    principal = tuple(tex(rf"\sigma_{index} = -123.4") for index in "123")
    facets = (tex(r"X(\sigma_x; \tau_{xy})"), tex(r"Y(\sigma_y; -\tau_{xy})"))
    circles = Mohr(*stresses, tex(r"\sigma"), tex(r"\tau"), *facets, tex("C"), principal, tex("R"), tex(r"2\theta_p"))
    given = Element(*stresses, *map(number, stresses))
    turned = Element(*stresses, *principal, atan2(2 * tau, sigma_x - sigma_y) / 2, tex(r"\theta_p"))
    assert_legible(mohr_circles(circles, (given, turned)))
    assert_legible(elements((given, turned, turned)))


@pytest.mark.parametrize("seed", SEEDS)
def test_shafts(seed):
    random = Random(seed)

    def shaft():
        names = [random.choice((None, random_label(random))) for _ in range(6)]
        signs = random.choices((1, -1), k=2)
        return Shaft(random.choice((0, 0.01, 0.6, 0.999)), random.choice((1, 1.2, 50)), *names, *signs, tex("(1)"))

    assert_legible(shafts(tuple(shaft() for _ in range(random.randint(1, 3)))))
