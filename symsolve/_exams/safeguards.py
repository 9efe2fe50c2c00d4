"""What a run must not do, unless forced, to an exam that may already be printed."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from symsolve._base.errors import InputError, Place, Problem
from symsolve._base.language import Words, listed
from symsolve._exams.folder import in_the_way
from symsolve._exams.manifest import NAME, Entry, Manifest

OTHER_SEED = Words(
    "Ce dossier contient un examen tiré avec une autre graine ({seed}).",
    "This folder holds an exam drawn with another seed ({seed}).",
)
OTHER_SOURCE = Words(
    "Ce dossier contient un examen tiré d’un autre fichier, ou le fichier a changé depuis.",
    "This folder holds an exam drawn from another file, or the file has changed since.",
)
OTHER_DATA = Words(
    "{who} n’aurait plus les mêmes données que dans l’examen que contient ce dossier.",
    "{who} would no longer have the same data as in the exam that this folder holds.",
)
KEEP_ORDER = Words(
    "Gardez l’ordre de la liste et ajoutez les nouveaux venus à la fin, ou ajoutez --force pour tout remplacer.",
    "Keep the roster's order and add newcomers at its end, or add --force to replace everything.",
)
NOT_OURS = Words(
    "Des fichiers seraient écrasés, que symsolve n’a pas écrits ou qui ont été modifiés depuis : {names}.",
    "Files would be overwritten that symsolve did not write, or that were edited since: {names}.",
)
FORCE = Words(
    "Choisissez un autre dossier (-o), ou ajoutez --force pour remplacer.",
    "Choose another folder (-o), or add --force to replace.",
)
ELSEWHERE = Words(
    "Une copie seule ne serait plus en accord avec les autres : choisissez un autre dossier (-o), ou retirez --only.",
    "A single copy would no longer match the others: choose another folder (-o), or leave out --only.",
)
SHOWN = 4


def check_same_exam(folder: Path, earlier: Manifest, seed: str, source_hash: str, only: bool) -> None:
    if str(earlier.seed) != seed:
        raise InputError(Problem(Place(folder), OTHER_SEED.format(seed=earlier.seed), ELSEWHERE if only else FORCE))
    if earlier.source_hash != source_hash:
        raise InputError(Problem(Place(folder), OTHER_SOURCE, ELSEWHERE if only else FORCE))


def check_same_data(folder: Path, earlier: Manifest, entries: Sequence[Entry], only: bool) -> None:
    """A roster in another order would give students other data, under the same seed."""
    before: dict[str, list[dict[str, float]]] = {}
    for entry in earlier.variants:
        before.setdefault(_who(entry), []).append(entry.given)
    for entry in entries:
        # Of two students of one name, the second may be a newcomer.
        if (theirs := before.get(_who(entry))) and theirs.pop(0) != entry.given:
            cause = OTHER_DATA.format(who=_who(entry))
            raise InputError(Problem(Place(folder), cause, ELSEWHERE if only else KEEP_ORDER))


def check_nothing_lost(folder: Path, names: Iterable[str], ours: Collection[str], earlier: Manifest | None) -> None:
    if others := in_the_way(folder, names if earlier else (NAME, *names), ours):
        shown = listed(others) if len(others) <= SHOWN else f"{', '.join(others[:SHOWN])}…"
        raise InputError(Problem(Place(folder), NOT_OURS.format(names=shown), FORCE))


def _who(entry: Entry) -> str:
    return entry.student.number or entry.student.name if entry.student else entry.id
