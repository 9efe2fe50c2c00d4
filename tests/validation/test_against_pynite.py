"""Random plane and 3D beams against Pynite, a finite-element solver that is exact for these loads."""

from itertools import pairwise

import pytest
from Pynite import FEModel3D

from tests.mechanics.beams import E, G, random_beam, solved

REACTIONS = dict(zip("XYZLMN", ("RxnFX", "RxnFY", "RxnFZ", "RxnMX", "RxnMY", "RxnMZ"), strict=True))
DISPLACEMENTS = {"u": "DX", "v": "DY", "w": "DZ", "rot_x": "RX", "rot_y": "RY", "rot_z": "RZ"}
CASE = "Combo 1"


def finite_elements(drawn):
    model = FEModel3D()
    model.add_material("steel", E, G, 0.25, 0)
    for name, x in drawn.points.items():
        model.add_node(name, x, 0, 0)
        held = set(drawn.components(name) if name in drawn.supports else ()) | set("ZLM" if drawn.plane else ())
        model.def_support(name, *(letter in held for letter in "XYZLMN"))
    for point, settlement in drawn.settlements.items():
        model.def_node_disp(point, "DY", settlement)
    for first, last in pairwise(drawn.points):
        low, high = drawn.points[first], drawn.points[last]
        step = next(step for step in drawn.steps if drawn.points[step[0]] <= low < drawn.points[step[1]])
        model.add_section(first, *step[2:])
        model.add_member(first, first, last, "steel", first)
        for start, end, *heights in drawn.spreads:
            a, b = drawn.points[start], drawn.points[end]
            for direction, near, far in zip(("FX", "FY", "FZ"), *heights, strict=True) if a <= low < b else ():
                model.add_member_dist_load(
                    first, direction, *(near + (far - near) * (x - a) / (b - a) for x in (low, high))
                )
    for point, push, turn in drawn.in_base_frame():
        for direction, value in zip(("FX", "FY", "FZ", "MX", "MY", "MZ"), (*push, *turn), strict=True):
            model.add_node_load(point, direction, value)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


@pytest.mark.parametrize("seed", range(30))
def test_reactions_and_displacements_agree(tmp_path, seed):
    drawn = random_beam(seed)
    functions = ("u", "v", "rot_z") if drawn.plane else DISPLACEMENTS
    names = list(drawn.points)
    asked = {
        f"d_{index}_{point}": (function, point)
        for index, function in enumerate(functions)
        for point in (names[0], names[-2])
    }
    find = {name: f"{function}({point})" for name, (function, point) in asked.items()}
    values = solved(tmp_path, drawn.block(), find=find).values
    nodes = finite_elements(drawn).nodes
    for point in drawn.supports:
        for letter in drawn.components(point):
            expected = getattr(nodes[point], REACTIONS[letter])[CASE]
            assert float(values[f"{letter}_{point}"]) == pytest.approx(expected, rel=1e-6, abs=1e-4)
    for name, (function, point) in asked.items():
        expected = getattr(nodes[point], DISPLACEMENTS[function])[CASE]
        assert float(values[name]) == pytest.approx(expected, rel=1e-6, abs=1e-11)
