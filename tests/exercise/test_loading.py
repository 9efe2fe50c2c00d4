"""What a clean file becomes: symbols, laws, beams, variants, overrides and exams."""

import math
import pickle
import subprocess
import sys
from fractions import Fraction

import pytest

from symsolve._base.errors import InputError
from symsolve._base.expression import ZERO, Name, names
from symsolve._base.quantity import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, SECOND_MOMENT, STRESS, Dimension
from symsolve._exercise.blocks.joints import JOINTS, transmitted
from symsolve._exercise.laws import builtin_laws, find_law
from symsolve._exercise.loading import load_file
from symsolve._exercise.mistakes import fold
from symsolve._exercise.model import Bound
from tests.exercise.samples import AXLE, SPINDLE, STRUT, changed, load, only_problem, refused, saved

SPRING_LAW = """\
name: ressort de compression
variables:
  k: {unit: N/mm, above: 0, fr: raideur}
  F: N
  f: {unit: mm, min: 0}
relations:
  - F = k*f
"""


def with_relations(*relations: str) -> tuple[str, str]:
    return "relations:\n", "relations:\n" + "".join(f"  - {relation}\n" for relation in relations)


def test_dimensions_are_inferred_through_coupled_relations(tmp_path):
    swaps = with_relations("p*q = P*L", "p/q = P/L", "z = root(I, 8)", "o = 0", "y = o*w", "t = L^n")
    dimensions = {name: symbol.dimension for name, symbol in load(tmp_path, STRUT, *swaps).symbols.items()}
    assert [dimensions[name] for name in ("P_cr", "I", "p", "q")] == [FORCE, SECOND_MOMENT, FORCE, LENGTH]
    assert [dimensions[name] for name in "zt"] == [Dimension(length=Fraction(1, 2)), Dimension(length=Fraction(5, 2))]
    assert [dimensions[name] for name in "oyw"] == [None] * 3


def test_angles_are_told_from_pure_numbers(tmp_path):
    swaps = with_relations(
        "b1 = atan(d/L)",
        "b2 = b1/2 + b3",
        "k = b2/b1",
        "rate = b1/L",
        "n = 3*cos(b4)",
        "gamma = rate*d",
        "theta = P/(E*d^2)",
    )
    symbols = load(tmp_path, STRUT, *swaps).symbols
    assert {name for name in symbols if symbols[name].angular} == {"b1", "b2", "b3", "b4", "rate", "theta"}


def test_laws_describe_their_variables(tmp_path):
    exercise = load(tmp_path, AXLE, "  phi: {", "  lambda: {min: 0.5, max: 2}\n  phi: {")
    symbols = exercise.symbols
    assert (symbols["lambda"].minimum, symbols["lambda"].maximum) == (Bound(Fraction(1, 2)), Bound(1, strict=True))
    assert (symbols["P"].about, symbols["tau_max"].about) == (
        ("puissance",),
        ("contrainte de cisaillement en surface",),
    )
    assert (symbols["M_t"].unit, symbols["M_t"].dimension, str(symbols["phi"].unit)) == (None, MOMENT, "°")
    tube = exercise.laws[2]
    assert (tube.bindings["ratio"], tube.relations[0].left) == (Name("lambda"), Name("lambda"))
    assert tube.relations[0].place.line == tube.require[0].place.line == 19


def test_a_variable_bound_to_zero(tmp_path):
    exercise = load(tmp_path, AXLE, "  - power", "  - power\n  - plane_stress: {sigma_y: 0, tau_max: t}")
    assert exercise.laws[1].bindings["sigma_y"] == ZERO
    assert "sigma_y" not in exercise.symbols
    assert all("sigma_y" not in names(relation.right) for relation in exercise.laws[1].relations)


def test_every_name_of_a_law_finds_that_law():
    for law in builtin_laws().values():
        assert {find_law(word.upper()).key for word in (law.key, law.name.fr, law.name.en, *law.aliases)} == {law.key}


def test_a_teachers_own_law(tmp_path):
    law = saved(tmp_path, SPRING_LAW, "lois/ressort.yaml")
    exercise = load(tmp_path, STRUT, "relations:", "laws:\n  - lois\\ressort.yaml: {F: P}\nrelations:")
    assert exercise.laws[0].name.en == "ressort de compression"
    assert (exercise.symbols["k"].dimension, exercise.symbols["k"].about) == (LINE_LOAD, ("raideur",))
    assert exercise.sources == (exercise.path, law)


@pytest.mark.parametrize(("new", "said"), [("k*f^2", "Wrong dimension"), ("k*x", "Unknown variable"), ("k f", "k*f")])
def test_a_mistake_in_a_law_is_placed_in_its_file(tmp_path, new, said):
    law = saved(tmp_path, changed(SPRING_LAW, "k*f", new), "ressort.yaml")
    problem, message = only_problem(tmp_path, STRUT, "relations:", "laws: [ressort.yaml]\nrelations:")
    assert (problem.place.file, problem.place.line) == (law, 7)
    assert said in message


def test_a_relation_may_name_its_principle(tmp_path):
    relation = load(tmp_path, STRUT, "P_cr = n*P", "{equation: P_cr = max(n, 2)*P, about: Safety, by rule}").relations[
        0
    ]
    assert (relation.left, relation.about.fr, relation.about.en) == (Name("P_cr"), "Safety, by rule", "Safety, by rule")


def test_a_unit_in_a_position_is_no_product(tmp_path):
    exercise = load(tmp_path, SPINDLE, "{a:", "{m: 2 kg, a:", "(B+)", "(0.1 m)")
    assert exercise.symbols["sigma_vm(0.1 m)"].dimension == STRESS


def test_instructions_may_be_a_list(tmp_path):
    (items,) = load(
        tmp_path, STRUT, "given:", "instructions:\n  - No notes.\n  - Units count.\ngiven:"
    ).letterhead.instructions
    assert [item[0].content for item in items.items] == [("No notes.",), ("Units count.",)]


def test_literal_parameters_are_positive_unless_told(tmp_path):
    symbols = load(tmp_path, STRUT, "8 ft", "{unit: m}", "12 kip", "{unit: N, min: -inf}", "2.5", "{min: 1}").symbols
    assert [symbols[name].minimum for name in "LPn"] == [Bound(0, strict=True), None, Bound(1)]


@pytest.mark.parametrize(
    ("joint", "components"),
    {
        "encastrement": "XYZLMN",
        "pivot": "XYZMN",
        "glissiere": "YZLMN",
        "helicoidale": "XYZLMN",
        "pivot_glissant": "YZMN",
        "rotule_a_doigt": "XYZL",
        "rotule": "XYZ",
        "appui_plan": "YLN",
        "lineaire_annulaire": "YZ",
        "lineaire_rectiligne": "YN",
        "ponctuelle": "Y",
        "articulation": "XY",
    }.items(),
)
def test_joints(joint, components):
    (kind,) = {kind for word, kind in JOINTS.items() if fold(word) == fold(joint)}
    assert transmitted(kind, "x", "y", plane=False) == tuple(components)
    assert transmitted(kind, "x", "y", plane=True) == tuple(letter for letter in components if letter in "XYN")
    if kind != "pin":
        turned = components.translate(str.maketrans("XYZLMN", "YZXMNL"))
        assert set(transmitted(kind, "y", "z", plane=False)) == set(turned)


def test_a_beam(tmp_path):
    exercise = load(tmp_path, SPINDLE)
    load_at_p = exercise.beam.loads[0]
    assert (load_at_p.at.point, load_at_p.frame.angle, load_at_p.force[1].quantity.si) == ("P", Name("alpha"), -500)
    assert [exercise.symbols[name].dimension for name in ("Z_B", "sigma_vm(B+)", "sigma_B")] == [FORCE, STRESS, STRESS]
    assert "X_B" not in exercise.symbols
    assert (exercise.beam.notation, load(tmp_path, SPINDLE, lang="en").beam.notation) == ("french", "english")
    assert pickle.loads(pickle.dumps(exercise)) == exercise


def test_a_point_may_share_its_name_with_a_symbol(tmp_path):
    beam = load(tmp_path, SPINDLE, "P: a + b", "b: a + b", "at: P", "at: b").beam
    assert (beam.loads[0].at.point, names(beam.points[2].abscissa)) == ("b", ("a", "b"))


def test_x_is_reserved_only_in_a_distributed_load(tmp_path):
    spread = ("  section:", "    - {from: A, to: 0.1 m, distributed: [0, -q*x/a, 0]}\n  section:")
    symbols = load(tmp_path, SPINDLE, *spread).symbols
    assert (symbols["q"].dimension, "x" in symbols) == (LINE_LOAD, False)
    assert load(tmp_path, SPINDLE, "{a:", "{x: 2, a:").symbols["x"].dimension == NUMBER
    assert "x est déjà l'abscisse" in str(refused(tmp_path, SPINDLE, *spread, "{a:", "{x: 2 m, a:"))


def test_steps_inherit_the_material(tmp_path):
    steps = """
    - {from: A, to: B, shape: circle, D: d, material: {E: 70 GPa}}
    - {from: B, to: P, shape: en T, b: d, h: d, tf: t, tw: t}"""
    first, second = load(tmp_path, SPINDLE, "{shape: circle, D: d}", steps).beam.sections
    assert (first.material.E.quantity.si, first.material.yield_stress.quantity.si) == (70e9, 355e6)
    assert (second.shape, [key for key, _ in second.sizes], second.material.E) == ("T", ["b", "h", "t_f", "t_w"], None)


def test_a_plane_problem_refuses_what_leaves_the_plane(tmp_path):
    error = refused(tmp_path, SPINDLE, "  points:", "  plane: xy\n  points:")
    assert [problem.place.line for problem in error.problems] == [10, 12, 13]


@pytest.mark.parametrize(
    ("vary", "typed"),
    [
        ("{from: 1.8 m, to: 2.1 m, step: 0.1 m}", ["1.8 m", "1.9 m", "2.0 m", "2.1 m"]),
        ("{from: 50 cm, to: 1.1 m, step: 250 mm}", ["0.50 m", "0.75 m", "1.00 m"]),
        ("{from: 3 m, to: 1 m, step: 1 m}", ["3 m", "2 m", "1 m"]),
        ("[50 cm, 2 ft, 0.5 m]", ["0.5 m", "2 ft"]),
    ],
)
def test_vary(tmp_path, vary, typed):
    values = load(tmp_path, AXLE, "[0.5 m, 0.75 m, 1.25 m]", vary).given["L"].vary
    assert [f"{value.typed} {value.unit}" for value in values] == typed
    assert all(value.magnitude == Fraction(value.typed) for value in values)


def test_a_long_range_is_made_on_demand(tmp_path):
    values = load(tmp_path, AXLE, "2.5 kW}", "0.1 W}").given["P"].vary
    assert (len(values), values[1].si, values[-1].si) == (200_001, Fraction("30000.1"), 50_000)


def test_overrides(tmp_path):
    exercise = load(tmp_path, AXLE, "40 mm", "{unit: mm}", overrides={"D": "4,2 cm", "ω": "10 tr/s", "L": "1 m"})
    assert (exercise.given["D"].quantity.si, str(exercise.symbols["D"].unit)) == (Fraction("0.042"), "cm")
    assert (exercise.given["omega"].quantity.si, exercise.given["L"].vary) == (pytest.approx(20 * math.pi), ())
    for overrides, said in [({"D": "4 N"}, "une longueur"), ({"omega": "20 Hz"}, "rotation"), ({"nuu": "1"}, "« nu »")]:
        assert said in only_problem(tmp_path, AXLE, overrides=overrides)[1]


def test_lang_changes_the_sheet_and_not_the_numbers(tmp_path):
    exercise = load(tmp_path, AXLE, "40 mm", "4,000 cm", lang="en")
    assert (exercise.lang, exercise.given["D"].quantity.si) == ("en", Fraction(1, 25))
    assert exercise.symbols["M_t"].about == ("torque",)


@pytest.fixture
def exam(tmp_path):
    saved(tmp_path, AXLE, "bank/axle.yaml")
    saved(tmp_path, STRUT, "june/strut.yaml")
    text = "title: Partiel\nduration: 2 h\nfont_size: 12\nexercises: [../bank/axle.yaml, strut.yaml]\n"
    return lambda *swaps, **options: load_file(saved(tmp_path, changed(text, *swaps), "june/exam.yaml"), **options)


def test_an_exam(exam):
    read = exam()
    assert ([e.lang for e in read.exercises], len(read.sources)) == (["fr", "en"], 3)
    assert (read.letterhead.duration, read.letterhead.font_size) == ("2 h", 12)
    assert [e.lang for e in exam("title", "lang: fr\ntitle").exercises] == ["fr", "fr"]
    axle, strut = exam(overrides={"strut.L": "3 m", "nu": "0,25"}).exercises
    assert [e.given["L"].quantity.si for e in (axle, strut)] == [0.75, 3]
    assert axle.given["nu"].quantity.si == 0.25


@pytest.mark.parametrize(
    ("swaps", "overrides", "said"),
    [
        (("strut.yaml", "strut.yaml, ../june/strut.yaml"), {}, "Deux exercices s'appellent « strut »"),
        (("strut.yaml", "strat.yaml"), {}, "« strut.yaml »"),
        (("strut.yaml", "exam.yaml"), {}, "n'est pas un exercice"),
        (("strut.yaml", "notes.txt"), {}, ".yaml ou .yml"),
        (("exercises", "exercices"), {}, "« exercises »"),
        ((), {"L": "1 m"}, "axle.L et strut.L"),
        ((), {"strat.L": "1 m"}, "« strut.L »"),
    ],
)
def test_mistakes_in_an_exam(exam, swaps, overrides, said):
    with pytest.raises(InputError) as caught:
        exam(*swaps, overrides=overrides)
    assert said in str(caught.value)


def test_reading_imports_nothing_heavy(tmp_path):
    script = "import sys; from symsolve._exercise.loading import load_file; load_file(sys.argv[1]); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script, saved(tmp_path, AXLE)], capture_output=True, check=True)
    assert not {b"pint", b"sympy", b"pydantic", b"numpy"} & set(done.stdout.split())
