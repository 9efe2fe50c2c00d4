"""The other files that a file names."""

import difflib
import unicodedata
from pathlib import Path, PureWindowsPath

from symsolve._base.language import Words
from symsolve._exercise.mistakes import did_you_mean, refusal, shortened, unknown

YAML_SUFFIXES = (".yaml", ".yml")

_LONGEST_PATH = 1000
_MISSING = Words("Fichier introuvable", "No such file")


def inside_folder(text: str, owner: Path) -> Path:
    """A file in the folder of `owner` or below it. Nothing outside is even looked at."""
    if PureWindowsPath(text).anchor or ".." in PureWindowsPath(text).parts:
        raise _outside(text)
    path = beside(text, owner, confined=True)
    if not _stays_in(path, owner.parent):
        raise _outside(text)
    return path


def beside(text: str, owner: Path, *, confined: bool = False) -> Path:
    """A file named relative to `owner`, with either kind of slash, and accents composed or not."""
    check = Words(
        f"Le chemin se compte à partir du dossier de {owner.name}.", f"The path starts from the folder of {owner.name}."
    )
    # On Windows, merely looking for `//host/file` would call that host.
    if PureWindowsPath(text).anchor:
        raise refusal(Words("Ce chemin doit être relatif.", "This path must be relative."), check)
    relative = text.replace("\\", "/")[:_LONGEST_PATH]
    path = owner.parent / relative
    try:
        if confined and not _stays_in(path, owner.parent):
            raise _outside(text)
        for form in ("NFC", "NFD"):
            if (candidate := owner.parent / unicodedata.normalize(form, relative)).is_file():
                return candidate
        neighbours = [entry.name for entry in path.parent.iterdir() if entry.suffix.lower() == path.suffix.lower()]
    except (OSError, ValueError, RuntimeError):
        neighbours = []
    near = difflib.get_close_matches(path.name, neighbours, n=1)
    raise refusal(unknown(_MISSING, text), did_you_mean(shortened(near[0])) if near else check)


def _stays_in(path: Path, folder: Path) -> bool:
    return path.resolve().is_relative_to(folder.resolve())


def _outside(text: str) -> Exception:
    return refusal(
        Words(
            f"« {shortened(text)} » est hors du dossier de ce fichier, et n'est donc pas lu.",
            f"“{shortened(text)}” is outside this file's folder, so it is not read.",
        ),
        Words(
            "Copiez-le dans ce dossier, ou dans un sous-dossier, et donnez son chemin relatif.",
            "Copy it into this folder, or one below it, and give its relative path.",
        ),
    )
