"""What the preview adds to a sheet: its buttons, the mistakes, and the script that keeps it up to date."""

from base64 import b64encode
from functools import cache
from hashlib import sha256
from pathlib import Path

import jinja2
from markupsafe import Markup

from symsolve._base.language import Words
from symsolve._document.phrases.sheet import KINDS
from symsolve._preview.sheets import Shown, View

_WORDS = {
    **KINDS,
    "another": Words("Autre sujet", "Another variant"),
    "own_data": Words("Données du fichier", "The file’s data"),
    "unfold": Words("Tout déplier", "Unfold all"),
    "fold": Words("Tout replier", "Fold all"),
    "line": Words("ligne", "line"),
    "stale": Words("La feuille affichée est la dernière sans erreur.", "The sheet shown is the last good one."),
    "warnings": Words("Avertissements", "Warnings"),
    "stopped": Words("L’aperçu est arrêté.", "The preview has stopped."),
}
_BLANK_PAGE = (
    '<!DOCTYPE html><html lang="{lang}"><head><meta charset="utf-8"><title>symsolve</title>'
    '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"></head><body></body></html>'
)


def with_toolbar(shown: Shown, view: View) -> str:
    words = {key: phrase[shown.lang] for key, phrase in _WORDS.items()}
    toolbar = _template().render(shown=shown, view=view, words=words, script=Markup(_beside("toolbar.js")))
    page = shown.html or _BLANK_PAGE.format(lang=shown.lang)
    head, end, tail = page.rpartition("</body>")
    return head + toolbar + end + tail if end else page + toolbar


@cache
def security_policy() -> str:
    """The page may run our script and ask for itself again, and nothing else."""
    digest = b64encode(sha256(_beside("toolbar.js").encode()).digest()).decode()
    return (
        f"default-src 'none'; script-src 'sha256-{digest}'; connect-src 'self'; style-src 'unsafe-inline'; "
        "img-src data:; font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    )


@cache
def _beside(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


@cache
def _template() -> jinja2.Template:
    """Not among the templates that a school overrides: it must be able to show their mistakes."""
    environment = jinja2.Environment(autoescape=True, trim_blocks=True, undefined=jinja2.StrictUndefined)
    return environment.from_string(_beside("toolbar.html.j2"))
