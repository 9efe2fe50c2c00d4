"""Running again into a folder that already holds an exam."""

import json
import os
import signal
import subprocess
import sys
import time

import pytest

from symsolve._exams import copies
from tests.cli.running import BAR, contents, symsolve, write

ROSTER = "Numéro;Nom\n11;UN\n12;DEUX\n13;TROIS\n"


def variants(*options):
    return symsolve(
        "variants", "bar.yaml", "--jobs", 1, "--format", "tex", "--engine", "typst", "--lang", "en", *options
    )


def manifest(folder):
    return json.loads((folder / "manifest.json").read_text(encoding="utf-8"))


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Holds three variants, drawn with seed 1 for the roster."""
    monkeypatch.chdir(tmp_path)
    write(tmp_path, "bar.yaml", BAR)
    write(tmp_path, "class.csv", ROSTER)
    assert variants("--roster", "class.csv", "--seed", 1).status == 0
    return tmp_path / "output"


def test_a_chosen_seed_is_printed_recorded_and_enough(folder):
    done = variants("-n", 3, "-o", "first")
    first = manifest(folder.with_name("first"))
    assert f"--seed {first['seed']}" in done.err
    variants("-n", 3, "-o", "second", "--seed", first["seed"])
    assert manifest(folder.with_name("second"))["variants"] == first["variants"]


def test_a_late_student_changes_no_other_copy(folder):
    before = contents(folder)
    write(folder.parent, "class.csv", ROSTER + "05;QUATRE\n")
    assert "Run again without --only" in variants("--roster", "class.csv", "--only", "05").err
    assert variants("--roster", "class.csv").status == 0
    after = contents(folder)
    assert all(after[name] == content for name, content in before.items() if name.endswith(".tex"))
    assert set(after) - set(before) == {"statements/05.tex", "solutions/05.tex"}


@pytest.mark.parametrize(
    ("file", "text", "seed", "cause"),
    [
        ("bar.yaml", BAR, 2, "another seed (1)"),
        ("bar.yaml", BAR.replace("7 mm", "8 mm"), 1, "the file has changed"),
        ("class.csv", ROSTER.replace("11;UN\n", ""), 1, "12 would no longer have the same data"),
        ("output/answers.csv", "my marks", 1, "were edited since: answers.csv"),
        ("output/manifest.json", '{"name": "another program"}', 1, "did not write"),
    ],
)
def test_only_force_replaces_what_would_be_lost(folder, file, text, seed, cause):
    write(folder.parent, file, text)
    before = contents(folder)
    done = variants("--roster", "class.csv", "--seed", seed)
    assert (done.status, contents(folder)) == (2, before)
    assert cause in done.err
    assert variants("--roster", "class.csv", "--seed", seed, "--force").status == 0
    assert contents(folder) != before


def test_stale_copies_go_and_nothing_else(folder):
    write(folder, "statements/notes.tex", "mine")
    write(folder, "solutions/13.tex", "annotated")
    done = variants("-n", 1)
    assert "13.tex: This file is no longer part of the exam" in done.err
    kept = {name for name in contents(folder) if "/" in name}
    assert kept == {"statements/001.tex", "solutions/001.tex", "statements/notes.tex", "solutions/13.tex"}


def test_another_format_is_kept_only_while_it_matches(folder):
    assert variants("--roster", "class.csv", "--format", "moodle").status == 0
    assert {"moodle.xml", "statements/11.tex"} <= set(contents(folder))
    assert variants("--roster", "class.csv", "--format", "moodle", "--seed", 2, "--force").status == 0
    assert {path.name for path in folder.iterdir()} == {"moodle.xml", "answers.csv", "answers.xlsx", "manifest.json"}


def test_paths_in_an_old_manifest_are_not_trusted(folder):
    edited, copy = manifest(folder), (folder / "statements/11.tex").read_bytes()
    for name in ("../thesis.tex", "statements/../../notes.tex", str(folder.parent / "book.tex"), "plan.tex"):
        (folder / name).write_bytes(copy)
        edited["files"][name] = edited["files"]["statements/11.tex"]
    write(folder, "manifest.json", json.dumps(edited))
    assert variants("-n", 1).status == 0
    assert {"thesis.tex", "notes.tex", "book.tex", "output/plan.tex"} <= set(contents(folder.parent))

    edited["variants"][0]["id"] = "../../escaped"
    write(folder, "manifest.json", json.dumps(edited))
    assert variants("--only", "../../escaped", "--seed", 1, "--force").status == 2


def test_only_rebuilds_one_copy(folder):
    before = contents(folder)
    write(folder, "statements/12.tex", "damaged")
    (folder / "solutions/12.tex").unlink()
    assert variants("--only", 12).status == 0
    assert contents(folder) == before
    assert variants("--only", 12, "--seed", 2, "--force").status == 2

    assert variants("--only", 12, "--roster", "class.csv", "--seed", 1, "-o", "alone").status == 0
    alone = contents(folder.with_name("alone"))
    assert set(alone) == {"statements/12.tex", "solutions/12.tex", "manifest.json"}
    assert alone["solutions/12.tex"] == before["solutions/12.tex"]


@pytest.mark.parametrize(("trouble", "status"), [(KeyboardInterrupt, 130), (RuntimeError, 1)])
def test_a_run_that_stops_damages_nothing(folder, monkeypatch, trouble, status):
    before, compose = contents(folder), copies.compose_sheet

    def stop_at_the_third(kind, source, solutions, copy):
        if copy.id == "003":
            raise trouble
        return compose(kind, source, solutions, copy)

    monkeypatch.setattr(copies, "compose_sheet", stop_at_the_third)
    assert variants("-n", 3, "--seed", 2, "--force").status == status
    assert contents(folder) == before


def test_a_tex_failure_keeps_the_tex_outside_the_folder(folder, monkeypatch):
    before = contents(folder)
    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr("tempfile.tempdir", str(folder.parent))
    done = variants("--roster", "class.csv", "--format", "pdf", "--engine", "latex")
    (kept,) = folder.parent.glob("symsolve-*/11.tex")
    assert (done.status, contents(folder)) == (1, before)
    assert str(kept) in done.err


@pytest.mark.skipif(os.name == "nt", reason="needs process groups")
def test_ctrl_c_with_workers(folder):
    before = contents(folder)
    write(folder.parent, "bar.yaml", BAR.replace("step: 1 kN", "step: 0.1 kN"))
    command = [sys.executable, "-m", "symsolve", "variants", "bar.yaml", "-n", "300", "-j", "2", "--force"]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        start_new_session=True,
        # A test run in the background inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not any(folder.glob(".symsolve-staging-*/statements")):
            time.sleep(0.02)
        os.killpg(process.pid, signal.SIGINT)
        message = process.communicate()[1].decode()
    assert (process.returncode, contents(folder)) == (130, before)
    assert message == "Interrompu : le dossier output n’a pas été modifié.\n"
