"""Exercises that use no law, against their closed forms."""

import re
from itertools import pairwise, permutations
from math import pi, sqrt
from pathlib import Path

import pytest

from symsolve._base.evaluation import evaluate
from symsolve._exercise.loading import load_file
from symsolve._solving.solver import solve_exercise
from tests.worked import solved, told

FOLDER = Path(__file__).parent / "exercises"


def solution_of(stem):
    return solve_exercise(load_file(FOLDER / f"{stem}.yaml"))


def test_pressure_vessel():
    solution = solution_of("pressure_vessel")
    e = sqrt(3) / 2 * 1.8e6 * 0.6 * 2.5 / 355e6
    assert solution.values["e"] == pytest.approx(e)
    assert solution.values["Delta_R"] == pytest.approx(1.8e6 * 0.6**2 / (210e9 * e) * (1 - 0.3 / 2))
    assert "e=[√[3]pRs]/[2R_e]=" in told(solution)


def test_euler_buckling():
    solution = solution_of("euler_buckling")
    d = (64 * 3 * 50e3 * (0.7 * 2.4) ** 2 / (pi**3 * 210e9)) ** 0.25
    assert [solution.values[name] for name in ("d", "lambda")] == pytest.approx([d, 4 * 0.7 * 2.4 / d])
    assert "racine quatrième, positive car il faut d≥0" in told(solution)
    assert "=[d]/[4]" in told(solution)


def test_bolted_joint():
    solution = solution_of("bolted_joint")
    share = 207 * 12**2 / (207 * 12**2 + 100 * (30**2 - 12**2))
    assert [solution.values[name] for name in ("F_b", "F_m")] == pytest.approx(
        [25e3 + share * 12e3, 25e3 - (1 - share) * 12e3]
    )
    assert "P_b=[k_bP]/[k_b+k_m]=" in told(solution)


def test_helical_spring():
    solution = solution_of("helical_spring")
    d = sqrt(8 * (31 / 28 + 0.615 / 8) * 400 * 8 / (pi * 550e6))
    assert [solution.values[name] for name in "dDn"] == pytest.approx([d, 8 * d, 80e9 * d * 0.03 / (8 * 8**3 * 400)])
    assert "d=√[[8CK_wF]/[πτ_a]]=" in told(solution)


def test_thermal_stress_stays_literal():
    solution = solution_of("thermal_stress")
    data = {"E_1": 2.0, "E_2": 3.0, "S_1": 5.0, "S_2": 7.0, "alpha_1": 11.0, "alpha_2": 13.0, "Delta_T": 17.0}
    assert solution.answers["N_1"].value is None
    assert evaluate(solution.literal("N_1"), data) == pytest.approx((13 - 11) * 17 / (1 / 10 + 1 / 21))


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.yaml")), ids=lambda path: path.stem)
def test_no_line_is_empty_repeated_or_sprawling(path):
    lines = [line for line in told(solution_of(path.stem)).splitlines() if "=" in line]
    assert len(set(lines)) == len(lines)
    for line in lines:
        links = re.split("[=⇒]", line)
        assert all(first != second for first, second in pairwise(links)), line
        assert not re.search(r"[+−]0(?![.,\d])|−−|\+−", line)
        assert max(map(len, links)) < 90


@pytest.mark.parametrize("relations", list(permutations(["k = F/f", "G*d^4/(8*D^3*n) = k", "D/d = C"])))
def test_relations_come_in_any_order_and_direction(tmp_path, relations):
    solution = solved(
        tmp_path,
        f"""
        given: {{F: 400 N, f: 30 mm, G: 80 GPa, C: 8, n: 6}}
        symbols: {{d: {{min: 0}}}}
        relations: [{", ".join(relations)}]
        questions: [{{text: Q, find: [d]}}]
        """,
    )
    assert solution.values["d"] == pytest.approx(400 / 0.03 * 8 * 8**3 * 6 / 80e9)
