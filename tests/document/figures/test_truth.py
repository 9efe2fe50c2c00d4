"""The drawings say what their specs say: senses of arrows, angles, proportions."""

from dataclasses import replace
from itertools import combinations
from math import atan2, degrees, dist, radians

import pytest

from symsolve._document.figures.beam_specs import (
    Action,
    Arrow,
    BeamView,
    Bearing,
    Cut,
    Deflection,
    Spread,
    Station,
    TurnedFrame,
)
from symsolve._document.figures.cut import cut_view
from symsolve._document.figures.deflection import deflected_shape
from symsolve._document.figures.diagrams import diagrams
from symsolve._document.figures.element import elements
from symsolve._document.figures.end_view import end_view
from symsolve._document.figures.geometry import between, heading
from symsolve._document.figures.mohr import mohr_circles
from symsolve._document.figures.side_view import side_view
from symsolve._document.figures.stress_specs import Element, Mohr
from symsolve._document.figures.style import BODY, CURVE, INK, LOAD, PLOT
from symsolve._document.scene import Circle, Path
from tests.document.figures.legibility import labels
from tests.document.figures.samples import DOWN, JOINTS, X, Y, gearbox, stations, straight_diagram, tex

SPAN = BeamView(stations(A=0, C=1, B=2))


def paths(scene):
    return [shape for shape in scene.shapes if isinstance(shape, Path)]


def circles(scene):
    return [shape for shape in scene.shapes if isinstance(shape, Circle)]


def heads(scene, colour=LOAD):
    """The tip of each arrow, and its direction in whole degrees."""
    found = []
    for path in paths(scene):
        if path.fill == colour and path.stroke is None:
            for tip, *base in path.lines:
                dx, dy = heading(between(*base), tip)
                found.append((tip, round(degrees(atan2(dy, dx))) % 360))
    return found


def directions(scene, colour=LOAD):
    return sorted(direction for _, direction in heads(scene, colour))


def names(scene):
    return {label.math for label in labels(scene)}


@pytest.mark.parametrize("x", [0, 1, 2])
@pytest.mark.parametrize(("vector", "angle"), [(X, 0), (Y, 90), ((-1, 0, 0), 180), (DOWN, 270), ((1, -1, 0), 315)])
def test_a_force_has_one_head_and_a_couple_two_in_their_own_sense(x, vector, angle):
    assert directions(side_view(replace(SPAN, actions=(Action(x, (Arrow(vector),)),)))) == [angle]
    assert directions(side_view(replace(SPAN, actions=(Action(x, (), (Arrow(vector),)),)))) == [angle, angle]


@pytest.mark.parametrize("sign", [1, -1])
def test_a_force_along_z_is_a_dot_towards_the_reader_and_a_cross_away(sign):
    scene = side_view(replace(SPAN, actions=(Action(1, (Arrow((0, 0, sign)),)),)))
    has_dot = any(circle.fill == LOAD for circle in circles(scene))
    has_cross = any(path.stroke and path.stroke.colour == LOAD for path in paths(scene))
    assert (has_dot, has_cross) == (sign > 0, sign < 0)


@pytest.mark.parametrize("x", [0, 1, 2])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_positive_couple_about_z_turns_counter_clockwise(x, sign):
    scene = side_view(replace(SPAN, actions=(Action(x, (), (Arrow((0, 0, sign)),)),)))
    (curve,) = (path.lines[0] for path in paths(scene) if path.stroke and path.stroke.colour == LOAD)
    first, second = heading(*curve[:2]), heading(*curve[3:5])
    assert sign * (first[0] * second[1] - first[1] * second[0]) > 0


@pytest.mark.parametrize("ends", [(0, 2), (2, 0)])
def test_a_load_that_changes_sign_points_both_ways(ends):
    found = sorted(heads(side_view(replace(SPAN, spreads=(Spread(*ends, "y", (-1, 1)),)))))
    assert (found[0][1], found[-1][1]) == ((270, 90) if ends[0] == 0 else (90, 270))


def test_overlapping_loads_are_stacked():
    scene = side_view(replace(SPAN, spreads=(Spread(0, 2, "y", (-1, -1)), Spread(1, 2, "y", (-1, -1)))))
    assert len({round(tip[1], 3) for tip, _ in heads(scene)}) == 2


def test_each_joint_has_a_symbol_of_its_own():
    scenes = [side_view(replace(SPAN, bearings=(Bearing(1, joint),))) for joint in JOINTS]
    assert all(first != second for first, second in combinations(scenes, 2))


def test_the_strands_of_a_belt_seen_one_behind_the_other_share_an_arrow():
    strands = tuple(Action(1, (Arrow(DOWN, tex(name)),), offset=(0, 0, z)) for name, z in (("T", 1), ("t", -1)))
    view = replace(SPAN, actions=strands)
    assert directions(side_view(view)) == [270]
    assert tex("T, t") in names(side_view(view))
    assert directions(end_view(view)) == [270, 270]


def test_components_in_a_turned_frame_are_left_to_the_end_view():
    view = gearbox()
    assert tex(r"\vec F_2") in names(side_view(view))
    assert tex("Y_2") not in names(side_view(view))
    assert {tex("X_2"), tex("Y_2"), tex("Z_2"), tex("y_1"), tex(r"-\alpha")} <= names(end_view(view))


def test_the_end_view_has_y_up_and_z_to_the_left():
    # Y_1 is down and Z_1 along z; Y_2 and Z_2 follow axes turned by -30° about x.
    assert directions(end_view(gearbox())) == [60, 150, 180, 270]


def test_an_end_view_is_drawn_only_when_it_has_something_to_show():
    assert end_view(SPAN) is None
    assert {0, 90, 30, 120} <= set(directions(end_view(replace(SPAN, frames=(TurnedFrame("z", radians(30)),))), INK))


@pytest.mark.parametrize(("keep", "kept", "dropped"), [("left", "X_1", r"\vec F_2"), ("right", r"\vec F_2", "X_1")])
def test_a_cut_keeps_the_loads_of_one_side(keep, kept, dropped):
    shown = names(cut_view(Cut(gearbox(), 105, 185, keep, 0, tex("x_G"), tex("G"))))
    assert {tex(kept), tex("x_G"), tex("G"), tex("A")} <= shown
    assert tex(dropped) not in shown


def test_a_cut_keeps_only_its_part_of_a_distributed_load():
    view = replace(SPAN, spreads=(Spread(0, 2, "y", (-1, 1), None, tex("q_A"), tex("q_B")),))
    scene = cut_view(Cut(view, 0, 1, "left", 0, tex("x"), tex("G")))
    assert set(directions(scene)) == {270}
    assert names(scene) & {tex("q_A"), tex("q_B")} == {tex("q_A")}


@pytest.mark.parametrize("keep", ["left", "right"])
def test_a_cut_shows_an_origin_that_is_off_the_beam(keep):
    scene = cut_view(Cut(BeamView(stations(A=1000, B=1001)), 1000, 1001, keep, 0, tex("x_G"), tex("G")))
    assert tex("x = 0") in names(scene)
    assert scene.width < 75


def test_diagrams_are_aligned_to_scale_and_positive_up():
    shear = straight_diagram("T", [0, 1, 2], [(30, 30), (-10, -10)])
    scene = diagrams(SPAN, (shear, straight_diagram("M", [0, 1, 2], [(0, 5), (5, 0)])))
    first, second = (path.lines[0] for path in paths(scene) if path.stroke == PLOT)
    assert [x for x, _ in first] == [x for x, _ in second]
    zero, positive, negative = first[0][1], first[1][1], first[3][1]
    assert positive > zero
    assert (positive - zero) / (negative - zero) == pytest.approx(-3)


def test_a_rigid_turn_stays_straight_across_close_points():
    view = BeamView(stations(A=0, B=1, C=100))
    scene = deflected_shape(view, (Deflection(tex("v"), ((0, 0), (1, 1), (100, 100))),))
    (curve,) = (path.lines[0] for path in paths(scene) if path.stroke and path.stroke.colour == CURVE)
    assert heading(*curve[:2]) == pytest.approx(heading(*curve[1:]), abs=1e-4)


def test_a_sag_is_drawn_below_the_beam_however_small():
    scene = deflected_shape(SPAN, (Deflection(tex("v"), ((0, 0), (1, -1e-9), (2, 0))),))
    (curve,) = (path.lines[0] for path in paths(scene) if path.stroke and path.stroke.colour == CURVE)
    assert curve[1][1] < curve[0][1] - 5


@pytest.mark.parametrize("sign", [1, -1])
def test_the_arrows_of_an_element_follow_the_signs(sign):
    assert max(heads(elements((Element(sign, 0, 0),))))[1] == (0 if sign > 0 else 180)
    assert max(heads(elements((Element(0, 0, sign),))))[1] == (90 if sign > 0 else 270)
    assert directions(elements((Element(0, sign, 0),))) == [90, 270]
    assert directions(elements((Element(0, 0, 0),))) == []


def test_mohr_circles_are_to_scale_and_turn_as_the_element_does():
    # Centre -20 and radius √(30² + 40²) = 50, so the principal stresses are 30, 0 and -70, and tan 2θp = -40/-30.
    scene = mohr_circles(Mohr(-50, 10, -40))
    rings = sorted((circle for circle in circles(scene) if circle.stroke), key=lambda circle: circle.radius)
    assert [50 * ring.radius / rings[-1].radius for ring in rings] == pytest.approx([15, 35, 50])
    centre = rings[-1].centre
    x_facet, y_facet = (circle.centre for circle in circles(scene) if circle.fill == LOAD)
    assert between(x_facet, y_facet) == pytest.approx(centre)
    assert dist(x_facet, centre) == pytest.approx(rings[-1].radius)
    assert -degrees(atan2(x_facet[1] - centre[1], x_facet[0] - centre[0])) == pytest.approx(-126.87, abs=0.01)


def test_a_wheel_at_a_bearing_leaves_its_symbol_clear():
    load = Action(1.0, (Arrow((0.0, 0.0, 1.0)),), offset=(0.0, 0.2, 0.0))
    view = BeamView((Station(0.0), Station(1.0), Station(2.0)), (Bearing(1.0, "annular"),), (load,))
    filled = [shape.lines[0] for shape in side_view(view).shapes if isinstance(shape, Path) and shape.fill == BODY]
    bar, *wheel = sorted(filled, key=lambda ring: min(x for x, _ in ring))
    axis = sum(y for _, y in bar) / len(bar)
    assert wheel
    assert all(min(y for _, y in ring) > axis + 2 or max(y for _, y in ring) < axis - 2 for ring in wheel)
