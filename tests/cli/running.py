"""Running the command, and the small exercises that its tests share."""

import io
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import pytest
from pypdf import PdfReader

from symsolve._cli.main import main

# sigma = F/(b h) = 12 000/(20 × 7) = 85.71 MPa; delta = sigma L/E = 0.8163 mm; G = 210/2.6 = 80.77 GPa.
BAR = """\
title: Tirant
statement: Un tirant supporte {{ F }}.
given:
  F: {value: 12 kN, vary: {from: 10 kN, to: 29 kN, step: 1 kN}}
  b: {value: 20 mm, vary: [17 mm, 19 mm, 23 mm]}
  h: 7 mm
  L: 2 m
  E: 210 GPa
  nu: 0,3
symbols:
  sigma: {unit: MPa}
  delta: {unit: mm}
  G: {unit: GPa}
relations:
  - sigma = F/(b*h)
  - delta = sigma*L/E
  - G = E/(2*(1 + nu))
questions:
  - {text: Calculer la contrainte., points: 2, find: [sigma]}
  - {text: Calculer l'allongement et le module de glissement., points: 1.5, find: [delta, G]}
"""

LITERAL = """\
title: Spring
lang: en
given:
  F: {unit: N}
  k: {value: 4 N/mm, vary: [2 N/mm, 4 N/mm, 5 N/mm]}
relations:
  - u = -F/k
questions:
  - {text: Find the travel., find: [u]}
"""


@dataclass(frozen=True)
class Done:
    status: int
    out: str
    err: str


def symsolve(*arguments: object) -> Done:
    """In this process, which is much quicker."""
    out, err = io.StringIO(), io.StringIO()
    argv = ["symsolve", *map(str, arguments)]
    with mock.patch.object(sys, "argv", argv), redirect_stdout(out), redirect_stderr(err):  # noqa: SIM117
        with pytest.raises(SystemExit) as stop:
            main()
    return Done(stop.value.code, out.getvalue(), err.getvalue())


def python(*arguments: object, **options) -> Done:
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, timeout=300, **options)
    return Done(done.returncode, done.stdout.decode(), done.stderr.decode())


def write(folder: Path, name: str, text: str) -> Path:
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def contents(folder: Path) -> dict[str, bytes]:
    """Every file under the folder, hidden ones included."""
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def pages(pdf: Path) -> list[str]:
    """The text of each page, without its spaces, which the engines place differently."""
    return ["".join(page.extract_text().split()) for page in PdfReader(pdf).pages]
