import json
import re
from xml.etree import ElementTree

import pytest

from symsolve._render.moodle.bank import quiz
from symsolve._render.moodle.mathjax import mathjax
from tests.cli.running import symsolve, write
from tests.render.html.sample import tex
from tests.render.moodle.importer import read_bank

SPAN = """\
title: Poutre 1/2
statement: |
  Charge de {{ F }} ; texte {1:SA:=piège} {#1} ]]> <script> & $a < b \\text{2:NM:=3}$.
given:
  F: {value: 6 kN, vary: [6 kN, 9 kN, 12 kN]}
  L: 3 m
beam:
  plane: xy
  points: {A: 0, C: L/3, B: L}
  supports: {A: articulation, B: appui_simple}
  loads: [{at: C, force: [0, -F, 0]}]
relations: [M_C = Mz(C)]
symbols:
  M_C: {unit: kN·m}
questions:
  - {text: Réactions., points: 3, show: reactions}
  - {text: Diagrammes., points: 2, show: diagrams}
  - {text: Moment., points: 0.5, find: [M_C]}
"""
ROD = """\
title: Rod
lang: en
given:
  N: {value: 10 kN, vary: [10 kN, 13 kN, 16 kN]}
  S: 70 mm²
relations: [sigma = N/S]
symbols:
  sigma: {unit: MPa}
questions: [{text: Stress., find: [sigma]}]
"""


def export(file, *options, count=3):
    output = file.parent / "out"
    done = symsolve(
        "variants", file, "-n", count, "--seed", 1, "--jobs", 1, "-o", output, "--format", "moodle", *options
    )
    assert done.status == 0, done.err
    manifest = json.loads((output / "manifest.json").read_text(encoding="utf-8"))
    return read_bank((output / "moodle.xml").read_bytes()), manifest["variants"]


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("moodle")
    write(folder, "span.yaml", SPAN)
    write(folder, "rod.yaml", ROD)
    return export(write(folder, "exam.yaml", "title: Contrôle\nexercises: [span.yaml, rod.yaml]\n"))


def test_each_exercise_has_a_category_and_each_variant_a_cloze_question(exam):
    questions, _ = exam
    top = ["$course$", "top", "Contrôle"]
    assert [question.category for question in questions] == [[*top, "1. Poutre 1/2"]] * 3 + [[*top, "2. Rod"]] * 3
    assert {question.type for question in questions} == {"cloze"}
    assert len({question.name for question in questions}) == 6


def test_answers_equal_the_manifest_and_the_closed_forms(exam):
    questions, variants = exam
    for span, rod, variant in zip(questions[:3], questions[3:], variants, strict=True):
        results, force = variant["results"], variant["given"]["span.F"]
        in_kilo = [results[f"span.{name}"] / 1e3 for name in ("X_A", "Y_A", "Y_B", "M_C")]
        assert in_kilo == pytest.approx([0, force * 2 / 3e3, force / 3e3, force * 2 / 3e3])
        assert [value for _, value, _ in span.fields] == pytest.approx(in_kilo, rel=1e-7)
        assert rod.fields[0][1] == pytest.approx(results["rod.sigma"] / 1e6, rel=1e-7)
        assert r"\mathrm{M P a}" in rod.text.html.partition(":NUMERICAL:")[2]


def test_weights_are_whole_and_in_the_proportions_of_the_marks(exam):
    assert [weight for weight, _, _ in exam[0][0].fields] == [2, 2, 2, 1]


def test_the_margin_is_one_percent_and_a_zero_takes_that_of_the_smallest_force(exam):
    zero, *others = exam[0][0].fields
    assert [margin for _, _, margin in others] == pytest.approx([value / 100 for _, value, _ in others], rel=1e-3)
    assert zero[1:] == (0, others[1][2])


def test_each_text_carries_the_figures_that_it_shows(exam):
    question = exam[0][0]
    for text in (question.text, question.feedback):
        assert set() < set(re.findall(r'src="@@PLUGINFILE@@/([^"]+)"', text.html)) == set(text.files)
        assert all(ElementTree.fromstring(svg).tag.endswith("svg") for svg in text.files.values())


def test_the_solution_is_in_the_feedback_alone(exam):
    for question in exam[0]:
        assert r"\boxed" in question.feedback.html
        assert r"\boxed" not in question.text.html


def test_typed_text_is_neither_a_field_nor_markup(exam):
    html = exam[0][0].text.html
    assert len(exam[0][0].fields) == 4
    assert "]]&gt; &lt;script&gt; &amp;" in html
    assert r"\(a &lt; b" in html


def test_the_tolerance_can_be_set(tmp_path):
    (question,), _ = export(write(tmp_path, "rod.yaml", ROD), "--tolerance", "5%", count=1)
    ((_, value, margin),) = question.fields
    assert margin == pytest.approx(value / 20, rel=1e-3)
    assert "within 5%" in question.text.html
    assert question.category == ["$course$", "top", "Rod"]


def test_the_value_printed_in_the_solution_is_marked_right(tmp_path):
    rough = ROD.replace("{unit: MPa}", "{unit: MPa, digits: 2}")
    for question in export(write(tmp_path, "rod.yaml", rough))[0]:
        ((_, value, margin),) = question.fields
        assert abs(round(value, -1) - value) < margin < 5.1


def test_a_literal_exercise_becomes_an_essay(tmp_path):
    (question,), _ = export(write(tmp_path, "rod.yaml", ROD.replace("70 mm²", "{unit: mm²}")), count=1)
    assert (question.type, question.fields) == ("essay", [])
    assert r"\boxed" in question.feedback.html


def test_slashes_at_the_ends_of_a_title_stay_in_it():
    essay = '<question type="essay"><questiontext/><generalfeedback/></question>'
    (question,) = read_bank("".join(quiz(("/a & b/",), [(("/c",), [essay])])).encode())
    assert question.category[2:] == ["/a & b/", "1. /c"]


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        (r"\SI{0.5}{\micro\metre}", r"0{,}5 \hspace{0.17em} \mathrm{\mu} \mathrm{m}"),
        (r"\text{à 5\_b}", r"\text{à 5} \_ \text{b}"),
        (r"\begin{pmatrix}1\\{[2]}\end{pmatrix}", r"\left( \begin{array}{c} {1} \\ {[ 2 ]} \end{array} \right)"),
    ],
)
def test_maths_needs_no_macro_of_ours(typed, written):
    assert mathjax(tex(typed)) == written
