"""Files as teachers type and save them read as the clean file does."""

import codecs
import re
import unicodedata

import pytest
import yaml

from symsolve._base.errors import InputError
from symsolve._exercise.decoding import read_text
from symsolve._exercise.loading import load_file
from tests.exercise.samples import AXLE, SPINDLE, STRUT, load, meaning, saved

SAVINGS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-le"),
    "utf-16 big-endian with no mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows-1252": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "carriage returns": lambda text: text.replace("\n", "\r").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "trailing spaces": lambda text: re.sub(r"(?<!\.)\n", "  \n", text).rstrip().encode(),
    "document marks": lambda text: f"---\n{text}...\n".encode(),
    "code fence": lambda text: f"```yaml\n{text}```\n".encode(),
    "no-break spaces": lambda text: (
        re.sub(r"(?m)^ +|(?<=[:,\d-]) ", lambda m: "\u00a0" * len(m[0]), text)
        .replace(",\u00a0creux,\u00a0", ", creux, ")
        .encode()
    ),
    "space before colons": lambda text: re.sub(r"(?<=\w):", "\u202f:", text).encode(),
    "dashes for hyphens": lambda text: re.sub(r"(?m)^( +)- ", r"\1– ", text).encode(),
    "decimal commas": lambda text: re.sub(r"(?<=\d)\.(?=\d)", ",", text).encode(),
    "no space before units": lambda text: re.sub(r"(?<=\d) (?=[A-Za-z])", "", text).encode(),
    "greek letters": lambda text: text.replace("lambda", "λ").replace("tau", "τ").replace("alpha", "α").encode(),
    "written by a program": lambda text: yaml.safe_dump(yaml.safe_load(text), sort_keys=False).encode(),
}


@pytest.mark.parametrize("text", [AXLE, SPINDLE, STRUT], ids=["axle", "spindle", "strut"])
@pytest.mark.parametrize("saving", SAVINGS)
def test_resaved_copies(tmp_path, text, saving):
    copy = saved(tmp_path, SAVINGS[saving](text), "mes élèves/copie n° 2.yml")
    assert meaning(load_file(copy)) == meaning(load(tmp_path, text))


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        (AXLE, "205000 MPa", "2,05.10^5 N/mm2"),
        (AXLE, "205000 MPa", "205 000 Mpa"),
        (AXLE, "205000 MPa", "205 G Pa"),
        (AXLE, "value: 0.75 m,", "value: 0.75 m.,"),
        (AXLE, "D: 40 mm", "D: Ø40 mm ;"),
        (AXLE, "- text: Calculer", "-text: Calculer"),
        (SPINDLE, "- {at: A", "-{at: A"),
        (SPINDLE, "[0, -0.5 kN, F]", "[0,-0,5 kN,F]"),
        (SPINDLE, "[-C, 0, 0]", "[-C,0,0]"),
        (AXLE, "1200 tr/min", "1 200 tr/mn"),
        (AXLE, "40 mm", "{value: 40, unit: mm}"),
        (AXLE, "[0.5 m, 0.75 m, 1.25 m]", "[0,5 m ; 0,75 m ; 1,25 m]"),
        (AXLE, "[0.5 m, 0.75 m, 1.25 m]", "[50 cm,75 cm,125 cm]"),
        (AXLE, "- elasticity", "- Élasticité isotrope"),
        (AXLE, "- power", "- Puissance"),
        (AXLE, "- tube: {ratio: lambda}", "- TUBE:\n      ratio: lambda"),
        (AXLE, "[tau_max, phi]", "tau_max, phi"),
        (AXLE, "[M_t]", "M_t"),
        (AXLE, "points: 1.5", "Points: 1,5 pts"),
        (AXLE, "text: Calculer le couple.", "text: “Calculer le couple.”"),
        (AXLE, "about: puissance", "about: ‘puissance’"),
        (AXLE, "title:", "format: 1\nlang: Français\ntitle:"),
        (SPINDLE, "rotule", "Sphérique"),
        (SPINDLE, "rotule", "{joint: liaison rotule}"),
        (SPINDLE, "lineaire_annulaire", "Linéaire annulaire"),
        (SPINDLE, "lineaire_annulaire", "sphère-cylindre"),
        (SPINDLE, "shape: circle", "shape: Section circulaire"),
        (SPINDLE, "von_mises", "Von Mises"),
        (SPINDLE, "[0, -0.5 kN, F]", "[0, −500 N, F]"),
        (SPINDLE, "[-C, 0, 0]", "[-C,0,0]"),
        (SPINDLE, "25°", "25 degrés"),
        (SPINDLE, "81 N·m", "8,1 daNm"),
        (SPINDLE, "B+", "B⁺"),
        (STRUT, "12 kip", "12000 lb"),
        (STRUT, "29000 ksi", "29,000,000 psi"),
        (STRUT, "n: 2.5", "n: 2 1/2"),
        (STRUT, "pi^2*E*I/L^2", "π²·E·I/L²"),
    ],
    ids=lambda text: text[:30],
)
def test_other_spellings(tmp_path, text, old, new):
    assert meaning(load(tmp_path, text, old, new)) == meaning(load(tmp_path, text))


def test_commas_that_yaml_takes_for_separators(tmp_path):
    exercise = load(tmp_path, STRUT, "Find the diameter.", "Find, for n = 2,5, the diameter?")
    assert exercise.questions[0].text[0].content == ("Find, for n = 2,5, the diameter?",)
    exercise = load(tmp_path, SPINDLE, "[0, r, 0]", "[0, max(r, d), 0]", "D: d}", "D: min(r, d)}")
    assert len(exercise.beam.loads[0].offset[1].arguments) == len(exercise.beam.sections[0].sizes[0][1].arguments) == 2


def test_scalars_stay_text(tmp_path):
    exercise = load(tmp_path, STRUT, "n: 2.5", "n: 010\n  no: 1e1\n  on: {unit: %}", "lang:", "date: 2027-01-05\nlang:")
    assert exercise.given["n"].quantity.si == exercise.given["no"].quantity.si == 10
    assert str(exercise.symbols["on"].unit) == "%"
    assert exercise.letterhead.date == "2027-01-05"


def test_anchors_and_merges(tmp_path):
    exercise = load(
        tmp_path, STRUT, "d: {unit", "d: &size {unit", "relations:", "  e: {<<: *size, digits: 2}\nrelations:"
    )
    assert (str(exercise.symbols["e"].unit), exercise.symbols["e"].digits) == ("in", 2)


@pytest.mark.parametrize(
    "content",
    ["La flèche est créée".encode("mac_roman"), "Прогиб".encode("cp1251"), "é\n".encode() + b"\xe9", b"PK\x03\x04\x14"],
)
def test_unknown_encodings_are_not_guessed(tmp_path, content):
    with pytest.raises(InputError, match="UTF-8"):
        read_text(saved(tmp_path, content))
