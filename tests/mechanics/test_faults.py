"""The kinds of fault that users of beam tools report, and the mistakes that teachers make."""

import pytest

from symsolve._base.errors import DataError, InputError
from symsolve._base.syntax import to_text
from symsolve._mechanics.topics import UndecidedError
from symsolve._solving.solver import solve_exercise
from tests.mechanics.beams import cohesion_of, couple, force, loaded, plane, solved, spread

SPAN = {"A": 0, "C": "1 m", "B": "4 m"}
SIMPLE = {"A": "pin", "B": "roller"}
LITERAL = {name: {"unit": unit} for name, unit in (("a", "m"), ("b", "m"), ("L", "m"), ("F", "N"), ("q", "N/m"))}


def results(folder, beam, **find):
    values = solved(folder, beam, find=find).values
    return {name: float(value) for name, value in values.items() if name in find or name[:2] in ("X_", "Y_", "N_")}


def refusal(kind, folder, beam, **parts):
    with pytest.raises(kind) as caught:
        solved(folder, beam, **parts)
    return str(caught.value)


def test_an_anticlockwise_couple_lowers_the_moment_as_it_is_passed(tmp_path):
    found = results(tmp_path, plane(SPAN, SIMPLE, couple("C", "800 N·m")), before="Mz(C-)", after="Mz(C+)", T="Ty(C)")
    assert found == {"X_A": 0, "Y_A": 200, "Y_B": -200, "before": 200, "after": -600, "T": -200}


def test_a_force_on_a_support_goes_straight_into_it(tmp_path):
    found = results(tmp_path, plane(SPAN, SIMPLE, force("B", "-500 N")), T="peak(Ty)", M="peak(Mz)")
    assert found == {"X_A": 0, "Y_A": 0, "Y_B": 500, "T": 0, "M": 0}


def test_a_couple_at_an_end_is_felt_just_inside_it(tmp_path):
    found = results(tmp_path, plane(SPAN, SIMPLE, couple("A", "800 N·m")), start="Mz(A)", end="Mz(B)")
    assert (found["start"], found["end"]) == (-800, 0)


def test_a_couple_on_an_inner_support_is_shared_by_the_two_spans(tmp_path):
    beam = plane({"A": 0, "C": "2 m", "B": "4 m"}, SIMPLE | {"C": "roller"}, couple("C", "800 N·m"))
    found = results(tmp_path, beam, before="Mz(C-)", after="Mz(C+)")
    assert (found["before"], found["after"], found["Y_C"]) == (400, -400, 0)


def test_overlapping_partial_loads_across_a_support_add_up(tmp_path):
    loads = spread("1 m", "5 m", "-100 N/m"), spread("3 m", "6 m", "-200 N/m")
    found = results(tmp_path, plane({"A": 0, "B": "4 m", "D": "6 m"}, SIMPLE, *loads), M_B="Mz(B)", T="Ty(3.5 m)")
    # 400 N at 3 m and 600 N at 4.5 m; beyond B, 100 N at 0.5 m and 400 N at 1 m.
    assert found == {"X_A": 0, "Y_A": 25, "Y_B": 975, "M_B": -450, "T": 325}


@pytest.mark.parametrize("load", [spread("A", "B", "-q", "q"), spread("A", "B", "q*(2*x/L - 1)")])
def test_a_load_with_no_resultant_is_still_a_couple(tmp_path, load):
    beam = plane({"A": 0, "B": "L"}, SIMPLE, load)
    assert solved(tmp_path, beam, given={"L": "6 m", "q": "100 N/m"}, show=["diagrams"]).values["Y_A"] == 100


@pytest.mark.parametrize("ends", [("B", "C"), ("3 m", "2 m"), ("C", "1000 mm")])
def test_from_beyond_to_is_refused(tmp_path, ends):
    assert "from" in refusal(InputError, tmp_path, plane(SPAN, SIMPLE, spread(*ends, "-1 kN/m")))


def test_a_load_that_the_data_put_off_the_beam_is_a_fault_of_the_data(tmp_path):
    beam = plane({"A": 0, "B": "L"}, SIMPLE, force("a", "-1 kN"))
    assert "off the beam" in refusal(DataError, tmp_path, beam, given={"L": "2 m", "a": "2.1 m"})


@pytest.mark.parametrize("position", ["5 m", "A-", "B+"])
def test_a_section_off_the_beam_is_refused(tmp_path, position):
    beam = plane(SPAN, SIMPLE, force("C", "-1 kN"))
    assert "off the beam" in refusal(InputError, tmp_path, beam, find={"M": f"Mz({position})"})


def test_a_jump_needs_a_side(tmp_path):
    assert "“C-” or “C+”" in refusal(
        InputError, tmp_path, plane(SPAN, SIMPLE, force("C", "-1 kN")), find={"T": "Ty(C)"}
    )


@pytest.mark.parametrize(
    ("beam", "motion"),
    [
        (plane(SPAN, {"A": "pin"}, force("C", "-1 kN")), "rotation about the axis (A, z)"),
        (plane(SPAN, {"A": "roller", "B": "roller"}, force("C", "-1 kN", "5 N")), "translation along x"),
        (
            {
                "points": SPAN,
                "supports": {"A": "ball", "B": "annular"},
                "loads": [{"at": "C", "couple": ["9 N·m", 0, 0]}],
            },
            "rotation about x",
        ),
        (
            {"points": SPAN, "supports": {"A": "point", "B": "ball"}, "loads": [{"at": "C", "force": [0, 0, "9 N"]}]},
            "rotation about the axis (B, y)",
        ),
    ],
)
def test_a_driven_mechanism_is_named_and_gives_no_number(tmp_path, beam, motion):
    assert motion in refusal(DataError, tmp_path, beam)


def test_a_literal_load_drives_a_mechanism_too(tmp_path):
    beam = plane({"A": 0, "B": "L"}, {"A": "pin"}, force("B", "-F"))
    assert "rotation about the axis (A, z)" in refusal(InputError, tmp_path, beam, given=LITERAL)


def test_a_free_motion_that_the_loads_do_not_drive_is_fine(tmp_path):
    see_saw = plane(SPAN, {"C": "roller"}, force("A", "-300 N"), force("B", "-100 N"))
    assert results(tmp_path, see_saw, M="Mz(C)") == {"Y_C": 400, "M": -300}


def geared(output):
    loads = [{"at": "C", "couple": ["100 N·m", 0, 0]}, {"at": "D", "couple": [output, 0, 0]}]
    return {"points": SPAN | {"D": "3 m"}, "supports": {"A": "ball", "B": "annular"}, "loads": loads}


def test_half_a_percent_of_unbalance_is_rounding_and_leaves_no_false_step(tmp_path):
    found = results(tmp_path, geared("-99.6 N·m"), inside="Mt(2 m)", beyond="Mt(B)")
    assert (found["inside"], found["beyond"]) == (-100, 0)


def test_more_than_half_a_percent_is_an_error(tmp_path):
    assert "0.6 %" in refusal(DataError, tmp_path, geared("-99.4 N·m"))


def test_a_load_can_be_an_unknown_of_the_statics(tmp_path):
    assert solved(tmp_path, geared("C_r"), find={"torque": "C_r"}).values["torque"] == -100


def test_a_screw_turns_an_axial_force_into_a_torque(tmp_path):
    load = {"at": "B", "force": ["-1 kN", 0, 0], "couple": ["C_m", 0, 0]}
    beam = {"points": SPAN, "supports": {"A": {"joint": "helical", "pitch": "6.283185307 mm"}}, "loads": [load]}
    values = solved(tmp_path, beam, find={"torque": "C_m"}).values
    assert (values["X_A"], values["L_A"], values["torque"]) == pytest.approx((1000, -1, 1))


def test_floats_leave_no_false_step_in_a_diagram(tmp_path):
    frames = {"R1": {"axis": "z", "angle": "17°"}}
    loads = ({**force(point, "-0.1 kN"), "frame": "R1"} for point in "CD")
    beam = plane({"A": 0, "C": "0.1 m", "D": "0.2 m", "B": "0.3 m"}, SIMPLE, *loads, frames=frames)
    assert not cohesion_of(loaded(tmp_path, beam)).segments[1].curves[1]


def test_an_extreme_is_found_at_a_free_end_and_inside_a_segment(tmp_path):
    section = {"section": {"shape": "custom", "I_z": "1 m^4"}, "material": {"E": "1 Pa"}}
    beam = plane({"A": 0, "B": "4 m", "D": "8 m"}, SIMPLE, spread("A", "B", "-3 N/m"), couple("D", "-2 N·m"), **section)
    found = results(tmp_path, beam, M="highest(Mz)", x="x_peak(v)", tip="highest(v)", T="peak(Ty)")
    # Y_A = 5.5 N, so the moment tops at Y_A²/(2 q); the tip rises by 4 (q L³/24 - 2 L/3) - 2·4²/2.
    assert found["M"] == pytest.approx(5.5**2 / 6)
    assert found["tip"] == pytest.approx(max(4 * (8 - 8 / 3) - 16, 4 * (8 - 8 / 3) ** 2 / 16))
    assert found["T"] == 6.5
    assert 1 < found["x"] < 2


def test_the_order_of_literal_points_is_never_guessed(tmp_path):
    beam = plane({"A": 0, "C": "a", "B": "L"}, SIMPLE, force("C", "-F"))
    message = refusal(UndecidedError, tmp_path, beam, given=LITERAL, find={"M": "Mz(C)"})
    assert "“a < L” under “require”" in message


@pytest.mark.parametrize(
    ("condition", "moment"), [("a < L", "F*a*(L - a)/L"), ("0.2 < a/L < 0.4", "F*a*(L - a)/L"), ("a > 2*L", "0")]
)
def test_require_settles_the_order_either_way(tmp_path, condition, moment):
    beam = plane({"A": 0, "C": "a", "B": "L"}, SIMPLE, force("C", "-F"))
    solution = solved(tmp_path, beam, given=LITERAL, find={"M": "Mz(C)"}, require=[condition])
    assert to_text(solution.literal("M")) == moment


def test_a_chain_of_inequalities_orders_several_points(tmp_path):
    beam = plane({"A": 0, "B": "L"}, {"A": "fixed"}, spread("a", "b", "-q"))
    solution = solved(tmp_path, beam, given=LITERAL, find={"T": "peak(Ty)"}, require=["a < b < L"])
    assert to_text(solution.literal("T")) in ("-q*(b - a)", "q*(a - b)")


def test_a_literal_extreme_that_depends_on_a_case_names_it(tmp_path):
    beam = plane({"A": 0, "C": "a", "B": "a + b"}, SIMPLE, force("C", "-F"))
    message = refusal(UndecidedError, tmp_path, beam, given=LITERAL, find={"T": "peak(Ty)"})
    assert "“a < b”" in message or "“b < a”" in message


@pytest.mark.parametrize("conditions", [["a < b"], ["1000*a < L", "a < b"], ["1.01 < b/a < 1.02"]])
def test_the_case_proved_is_the_one_required_however_narrow(tmp_path, conditions):
    beam = plane({"A": 0, "C": "a", "B": "a + b"}, SIMPLE, force("C", "-F"))
    solution = solved(tmp_path, beam, given=LITERAL, find={"T": "peak(Ty)"}, require=conditions)
    assert to_text(solution.literal("T")) == "-F*b/(a + b)"


def test_requirements_that_contradict_each_other_prove_nothing(tmp_path):
    beam = plane({"A": 0, "C": "a", "B": "a + b"}, SIMPLE, force("C", "-F"))
    with pytest.raises(InputError):
        solved(tmp_path, beam, given=LITERAL, find={"T": "peak(Ty)"}, require=["2*a < b", "2*b < a"])


def test_the_order_of_the_points_is_decided_again_for_each_variant(tmp_path):
    beam = plane({"A": 0, "C": "a", "B": "L"}, SIMPLE, force("C", "-1 kN"))
    given = {"L": "4 m", "a": {"value": "1 m", "vary": ["1 m", "4 m", "6 m"]}}
    exercise = loaded(tmp_path, beam, given=given, find={"M": "peak(Mz)"})
    variants = (exercise.with_data({"a": quantity}) for quantity in exercise.given["a"].vary)
    assert [solve_exercise(variant).values["M"] for variant in variants] == [750, 0, -2000]


def test_an_unloaded_direction_needs_no_stiffness_but_a_loaded_one_does(tmp_path):
    beam = plane(SPAN, {"A": "fixed", "B": "fixed"}, force("C", "-64 N"))
    assert results(tmp_path, beam, u_C="u(C)") == {
        "X_A": 0,
        "X_B": 0,
        "u_C": 0,
        "Y_A": 54,
        "Y_B": 10,
        "N_A": 36,
        "N_B": -12,
    }
    assert "section" in refusal(InputError, tmp_path, beam, find={"v_C": "v(C)"})


def test_steps_that_leave_a_gap_are_refused(tmp_path):
    steps = [
        {"from": "A", "to": "C", "shape": "circle", "D": "9 mm"},
        {"from": "2 m", "to": "B", "shape": "circle", "D": "8 mm"},
    ]
    assert "no section" in refusal(InputError, tmp_path, plane(SPAN, SIMPLE, force("C", "-1 N"), section=steps))


def test_two_supports_at_one_place_are_refused(tmp_path):
    beam = plane({"A": 0, "C": "a", "B": "L"}, SIMPLE | {"C": "roller"}, force("L/2", "-1 kN"))
    assert "same place" in refusal(DataError, tmp_path, beam, given={"L": "2 m", "a": "2 m"})


def test_a_load_with_no_usual_primitive_is_refused(tmp_path):
    beam = plane({"A": 0, "B": "L"}, SIMPLE, spread("A", "B", "-q*exp(-x^2/L^2)"))
    assert "primitive" in refusal(InputError, tmp_path, beam, given={"L": "2 m", "q": "1 N/m"})
