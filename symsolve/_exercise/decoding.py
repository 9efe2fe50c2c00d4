"""Text files as editors and spreadsheets save them."""

import codecs
import difflib
import re
import unicodedata
from pathlib import Path

from symsolve._base.errors import Place
from symsolve._base.language import Words
from symsolve._exercise import limits
from symsolve._exercise.mistakes import did_you_mean, refusal, shortened

# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LINE_BREAK = re.compile("\r\r\n|\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\u00ad\u202a-\u202e\u2066-\u2069]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_ACCENT_IN_UTF8 = re.compile(b"\xc3[\xa0-\xbc]|\xc2[\xb0-\xb7]")
# What the é, è and ç of a Mac or DOS code page, and any word of another script, look like in Windows-1252.
_ACCENT_OF_ANOTHER_PAGE = re.compile("[a-z][Ž‚Šƒ‡ˆ]|[¡-ª¬-º¼-ÿ]{4}")
_NO_SUCH_FILE = Words("Fichier introuvable.", "No such file.")
_SAVE_AS_UTF8 = Words(
    "Enregistrez-le comme texte brut, avec l'encodage UTF-8.", "Save it as plain text, with the UTF-8 encoding."
)


def read_text(path: Path, limit: int = limits.TEXT_FILE_BYTES) -> str:
    """The file's text, with composed accents and `\\n` between lines."""
    return decode(read_bytes(path, limit), path)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        # Opening a pipe or a device could wait for ever.
        if not path.is_file():
            raise refusal(*_absence(path), Place(path))
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal(
            Words(f"Impossible de lire ce fichier ({reason}).", f"This file cannot be read ({reason})."),
            Words("Vérifiez son nom et vos droits d'accès.", "Check its name and your access rights."),
            Place(path),
        ) from None
    if len(content) > limit:
        raise limits.exceeded(Words("taille du fichier en octets", "size of the file in bytes"), limit, Place(path))
    return content


def _absence(path: Path) -> tuple[Words, Words]:
    check = Words("Vérifiez son nom et son dossier.", "Check its name and its folder.")
    if path.exists():
        return Words("Ceci est un dossier, ou n'est pas un fichier.", "This is a folder, or not a file."), check
    neighbours = [entry.name for entry in path.parent.iterdir()] if path.parent.is_dir() else []
    # The extension was left out, or Notepad added its own, or the shell cut the name at a space.
    longer = sorted(name for name in neighbours if name in (f"{path.name}.{end}" for end in ("yaml", "yml", "txt")))
    spaced = sorted(name for name in neighbours if " " in name and path.name in name.split(" "))
    if spaced and not longer:
        quoted = shortened(f'"{path.with_name(spaced[0])}"')
        return _NO_SUCH_FILE, Words(
            f"Un nom qui contient des espaces se tape entre guillemets : {quoted}.",
            f"A name with spaces in it is typed in quotes: {quoted}.",
        )
    near = longer or difflib.get_close_matches(path.name, neighbours, n=1, cutoff=0.75)
    return _NO_SUCH_FILE, did_you_mean(shortened(near[0])) if near else check


def decode(content: bytes, path: Path) -> str:
    if content.startswith((b"{\\rtf", b"PK\x03\x04")):
        cause = Words(
            "Ce fichier est un document mis en forme (RTF, Word…), et non du texte brut.",
            "This file is a formatted document (RTF, Word…), not plain text.",
        )
        raise refusal(cause, _SAVE_AS_UTF8, Place(path))
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        before = content[: error.start].decode(encoding, "replace")
        raise refusal(
            Words(
                "Ce fichier n'est pas du texte, ou son encodage est inconnu ou mélangé.",
                "This file is not text, or its encoding is unknown or mixed.",
            ),
            _SAVE_AS_UTF8,
            Place(path, before.count("\n") + 1),
        ) from None
    # Old Windows tools end a file with Ctrl-Z.
    text = _INVISIBLE.sub("", _LINE_BREAK.sub("\n", text)).rstrip("\x1a\x00")
    if found := _CONTROL.search(text):
        cause = Words(
            "Ce fichier n'est pas du texte brut : il contient un caractère de contrôle.",
            "This file is not plain text: it holds a control character.",
        )
        raise refusal(cause, _SAVE_AS_UTF8, _place(text, found.start(), path))
    if encoding == "cp1252" and (found := _ACCENT_OF_ANOTHER_PAGE.search(text)):
        cause = Words(
            "Les accents de ce fichier ne sont ni en UTF-8 ni en Windows-1252.",
            "The accents of this file are neither in UTF-8 nor in Windows-1252.",
        )
        raise refusal(cause, _SAVE_AS_UTF8, _place(text, found.start(), path))
    return unicodedata.normalize("NFC", text)


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Latin text in UTF-16 has a zero in every other byte.
    even, odd = content[0::2].count(0), content[1::2].count(0)
    if max(even, odd) > len(content) / 4 and min(even, odd) < len(content) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # UTF-8 with a few stray bytes must fail at the first, not have every accent garbled.
        return "utf-8" if _ACCENT_IN_UTF8.search(content) else "cp1252"
    return "utf-8"


def _place(text: str, offset: int, path: Path) -> Place:
    line = text.count("\n", 0, offset)
    return Place(path, line + 1, shortened(text.split("\n")[line]))
