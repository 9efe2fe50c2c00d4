"""A worker's task: the statement and the solution of one student."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from symsolve._base.errors import Place, Problem, SymsolveError, TypesettingError
from symsolve._base.language import Words
from symsolve._document.blocks import Copy, Sheet
from symsolve._document.compose import compose_sheet
from symsolve._exams.drawing import solve_drawn, with_its_data
from symsolve._exams.files import keep_aside, write_whole
from symsolve._exams.leaves import Leaves, take_apart
from symsolve._exams.members import Source
from symsolve._exams.press import KINDS, Press
from symsolve._exams.shuffle import Data
from symsolve._render.pdf import Engine, choose_engine
from symsolve._solving.solution import Solution

TEX_KEPT = Words("Le fichier .tex en cause est conservé ici.", "The .tex file that failed is kept here.")


@dataclass(frozen=True, slots=True)
class Order:
    copy: Copy
    rank: int
    """It names the Moodle questions, since an id may hold a name and Moodle deals the variants itself."""
    data: tuple[Data, ...]
    """For each exercise."""
    press: Press
    stage: Path
    tolerance: float | None
    """Of the Moodle questions; None when none is asked for."""
    merged: bool


@dataclass(frozen=True, slots=True)
class Printed:
    files: Mapping[str, str]
    """The SHA-256 of each file, by its path in the folder."""
    leaves: Mapping[str, Leaves]
    """By kind of sheet."""
    questions: tuple[str, ...]
    """For Moodle, one for each exercise."""
    warnings: tuple[Problem, ...]


def engine_for(source: Source, item: tuple[Copy, tuple[Data, ...]]) -> Engine:
    """What `auto` stands for, judged on one copy."""
    return choose_engine("auto", _composed(source, *item)[1])


def print_copy(source: Source, order: Order) -> Printed:
    try:
        solutions, sheets = _composed(source, order.copy, order.data)
        digests: dict[str, str] = {}
        leaves: dict[str, Leaves] = {}
        for sheet in sheets:
            files = _files(order.press, sheet, order.copy.id)
            for name, content in files.items():
                path = f"{sheet.kind}s/{name}"
                if not (order.stage / path).exists():  # The copies share their pictures.
                    write_whole(order.stage / path, content)
                digests[path] = hashlib.sha256(content).hexdigest()
            if order.merged:
                leaves[sheet.kind] = take_apart(files[f"{order.copy.id}.pdf"])
        questions = () if order.tolerance is None else _questions(order, order.tolerance, solutions, *sheets)
    except TypesettingError:
        raise
    except SymsolveError as error:
        raise with_its_data(error, source, order.data) from error
    return Printed(digests, leaves, questions, order.press.warnings(sheets[0]))


def _composed(source: Source, copy: Copy, data: tuple[Data, ...]) -> tuple[tuple[Solution, ...], list[Sheet]]:
    drawn, solutions = solve_drawn(source, data)
    return solutions, [compose_sheet(kind, drawn, solutions, copy) for kind in KINDS]


def _files(press: Press, sheet: Sheet, id: str) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    try:
        files.update(press.files(sheet, id))
    except TypesettingError as error:
        if press.engine != "latex" or not files:
            raise
        # The output folder must stay as it was, so the evidence goes elsewhere.
        kept = keep_aside(files) / f"{id}.tex"
        raise TypesettingError(*error.problems, Problem(Place(kept), TEX_KEPT)) from error
    return files


def _questions(
    order: Order, tolerance: float, solutions: tuple[Solution, ...], statement: Sheet, worked: Sheet
) -> tuple[str, ...]:
    from symsolve._render.moodle.bank import cloze_question

    return tuple(
        cloze_question(
            f"{order.rank:03}", *parts, lang=worked.lang, tolerance=tolerance, templates=order.press.templates
        )
        for parts in zip(solutions, statement.parts, worked.parts, strict=True)
    )
