"""`symsolve build`."""

import os
import unicodedata
from collections.abc import Callable, Sequence
from pathlib import Path

from symsolve._api import Build, Exercise
from symsolve._base.errors import InputError, Place, Problem
from symsolve._base.language import Words
from symsolve._cli.terminal import Outcome, tell, warn

ENGINES = {"latex": "LaTeX", "typst": "Typst"}
BUILT = Words("{file} : fichiers écrits", "{file}: files written")
BUILT_BY = Words(
    "{file} : fichiers écrits (PDF composés avec {engine})", "{file}: files written (PDFs made by {engine})"
)
SAME_STEM = Words(
    "Ses fichiers remplaceraient ceux de {other}, qui porte le même nom.",
    "Its files would replace those of {other}, which has the same name.",
)
SEPARATE = Words(
    "Renommez l’un des deux, ou traitez-les séparément, chacun avec son dossier (-o).",
    "Rename one of them, or build them separately, each with its own folder (-o).",
)


def build_each(
    files: Sequence[Path], load: Callable[[Path], Exercise], build: Callable[[Exercise], Build], outcome: Outcome
) -> None:
    by_stem: dict[str, Path] = {}
    for file in files:
        with outcome.attempt(file):
            exercise = load(file)
            # Windows and macOS tell neither letter cases nor two spellings of an accent apart.
            stem = unicodedata.normalize("NFC", file.stem).casefold()
            if stem in by_stem:
                if os.path.samefile(file, by_stem[stem]):
                    continue
                cause = SAME_STEM.format(other=by_stem[stem])
                raise InputError(Problem(Place(file), cause, SEPARATE), lang=exercise.lang)
            by_stem[stem] = file
            done = build(exercise)
            warn(done.warnings, exercise.lang)
            heading = (
                BUILT_BY.format(file=file, engine=ENGINES[done.engine]) if done.engine else BUILT.format(file=file)
            )
            tell("\n    ".join([heading[exercise.lang], *map(str, done.files)]))
