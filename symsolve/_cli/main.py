"""The commands and their options. Each imports its work only when it runs, so that `--help` is immediate."""

import sys
from collections.abc import Sequence
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from symsolve._base.language import Lang
from symsolve._base.version import __version__
from symsolve._cli.terminal import Outcome, prepare_streams, printable, show

# Rich's help takes longer to import than all the rest, and would read the brackets of a message as markup.
app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)


class Language(StrEnum):
    fr = "fr"
    en = "en"


class Engine(StrEnum):
    auto = "auto"
    latex = "latex"
    typst = "typst"


OUTPUT = Path("output")

File = Annotated[Path, typer.Argument(metavar="FILE", help="An exercise or an exam.", readable=False)]
Files = Annotated[list[Path], typer.Argument(metavar="FILE...", help="Exercises or exams.", readable=False)]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")]
EngineOption = Annotated[
    Engine, typer.Option(case_sensitive=False, help="What makes the PDFs; auto takes LaTeX when it is installed.")
]
LangOption = Annotated[
    Language | None, typer.Option(case_sensitive=False, help="The language, in place of the file's own.")
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=QUANTITY", help='Change a datum: --set "L=2 m". May be repeated.'),
]
Templates = Annotated[
    Path | None,
    typer.Option(metavar="DIR", exists=True, file_okay=False, help="Your templates, which override the built-in ones."),
]


def _print_version(asked: bool) -> None:
    if asked:
        show(f"symsolve {__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
    debug: Annotated[bool, typer.Option("--debug", help="Show the traceback of an error.")] = False,
) -> None:
    """Worked solutions and exam variants for strength of materials, derived from a YAML exercise."""


@app.command()
def build(
    context: typer.Context,
    files: Files,
    output: Output = OUTPUT,
    engine: EngineOption = Engine.auto,
    formats: Annotated[
        str | None,
        typer.Option("--format", metavar="LIST", help="Any of pdf, tex, html, joined by commas.  [default: pdf,tex]"),
    ] = None,
    lang: LangOption = None,
    settings: Settings = None,
    templates: Templates = None,
    fragment: Annotated[
        bool, typer.Option("--fragment", help="Write each .tex as a body to \\input in your own document.")
    ] = False,
) -> None:
    """Write the statement and the worked solution."""
    chosen = _formats(formats or ("tex" if fragment else "pdf,tex"), ("pdf", "tex", "html"))
    if fragment and "tex" not in chosen:
        raise typer.BadParameter("a fragment is a .tex file: add tex to --format.", param_hint="--fragment")
    data = _data(settings)

    from symsolve import _api
    from symsolve._cli.building import build_each

    load = partial(_api.load, lang=_lang(lang), data=data)
    write = partial(
        _api.build, output=output, formats=chosen, engine=engine.value, templates=templates, fragment=fragment
    )
    build_each(files, load, write, context.obj)


@app.command()
def solve(
    context: typer.Context,
    file: File,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, with values in SI.")] = False,
    lang: LangOption = None,
    settings: Settings = None,
) -> None:
    """Print the results, and typeset nothing."""
    data = _data(settings)

    from symsolve._api import load
    from symsolve._cli.results import print_results

    with context.obj.attempt(file):
        print_results(load(file, lang=_lang(lang), data=data), as_json)


@app.command()
def check(context: typer.Context, files: Files, lang: LangOption = None, settings: Settings = None) -> None:
    """Solve, verify, and compare with the answers under `expect`."""
    data = _data(settings)

    from symsolve._cli import checking

    for file in files:
        with context.obj.attempt(file):
            checking.check(file, _lang(lang), data, context.obj)


def _lang(lang: Language | None) -> Lang | None:
    return lang.value if lang else None


def _formats(text: str, known: Sequence[str]) -> tuple[str, ...]:
    chosen = tuple(dict.fromkeys(text.lower().replace(",", " ").split()))
    if not chosen or not set(chosen) <= set(known):
        raise typer.BadParameter(f"{text!r}: choose among {', '.join(known)}.", param_hint="--format")
    return chosen


def _data(settings: Sequence[str] | None) -> dict[str, str]:
    data: dict[str, str] = {}
    for setting in settings or ():
        name, _, quantity = (part.strip() for part in setting.partition("="))
        if not name or not quantity:
            raise typer.BadParameter(f'{setting!r}: write NAME=QUANTITY, such as --set "L=2 m".', param_hint="--set")
        if name in data:
            raise typer.BadParameter(f"{printable(name)} is set twice.", param_hint="--set")
        data[name] = quantity
    return data


def main() -> None:
    prepare_streams()
    # People add --debug at the end of the line that has just failed, so it is accepted anywhere.
    outcome = Outcome(debug="--debug" in sys.argv)
    sys.argv = [word for word in sys.argv if word != "--debug"]
    with outcome.attempt():
        try:
            app(prog_name="symsolve", obj=outcome)
        except SystemExit as stop:
            outcome.fail(int(stop.code or 0))
    sys.exit(outcome.status)
