"""The files that gather every copy. They grow on disk as the copies come, while the workers go on."""

import json
from contextlib import ExitStack
from pathlib import Path

from symsolve._exams.booklet import Booklet
from symsolve._exams.copies import Printed
from symsolve._exams.members import Source, exercises_of
from symsolve._exams.press import KINDS
from symsolve._exams.seats import Seat
from symsolve._render.html.plain import plain_text


class Binder:
    """`stack` closes the files."""

    def __init__(self, source: Source, stage: Path, stack: ExitStack, *, pdf: bool, moodle: bool) -> None:
        self._source = source
        self._stage = stage
        title = plain_text(source.title)
        self._booklets = {
            kind: Booklet(
                stack.enter_context((stage / f"{kind}s.pdf").open("wb")), title, two_sided=kind == "statement"
            )
            for kind in (KINDS if pdf else ())
        }
        # Questions come by student and go out by exercise, so they wait on disk, one to a line.
        self._spools = [
            stack.enter_context((stage / f"questions-{index}").open("w+", encoding="ascii"))
            for index in range(len(exercises_of(source)) if moodle else 0)
        ]

    def add(self, seat: Seat, printed: Printed) -> None:
        for kind, booklet in self._booklets.items():
            booklet.add(printed.leaves[kind], f"{seat.name} ({seat.id})" if seat.name else seat.id)
        for spool, question in zip(self._spools, printed.questions, strict=True):
            print(json.dumps(question), file=spool)

    def finish(self) -> None:
        for booklet in self._booklets.values():
            booklet.finish()
        if self._spools:
            self._write_quiz()

    def _write_quiz(self) -> None:
        from symsolve._render.moodle.bank import quiz

        for spool in self._spools:
            spool.seek(0)
        spooled = zip(exercises_of(self._source), self._spools, strict=True)
        exercises = [(exercise.title, map(json.loads, spool)) for exercise, spool in spooled]
        with (self._stage / "moodle.xml").open("w", encoding="utf-8", newline="") as file:
            file.writelines(quiz(self._source.title, exercises))
