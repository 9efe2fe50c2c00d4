"""`symsolve solve`."""

import json

from symsolve._api import Exercise, Results, solve
from symsolve._base.language import Words
from symsolve._cli.terminal import show, show_table, tell, warn

JSON_FORMAT = 1
HEADER = (Words("Grandeur", "Quantity"), Words("Résultat", "Result"))
NOTHING = Words(
    "Aucun résultat n’est demandé : ajoutez « find » à une question.",
    "No result is asked for: add `find` to a question.",
)


def print_results(exercise: Exercise, as_json: bool) -> None:
    results = solve(exercise)
    warn(results.warnings, exercise.lang)
    if as_json:
        show(json.dumps(_as_json(results), indent=2, allow_nan=False))
    elif results:
        show_table([title[exercise.lang] for title in HEADER], [(name, each.text) for name, each in results.items()])
    else:
        tell(NOTHING[exercise.lang])


def _as_json(results: Results) -> dict[str, object]:
    return {
        "format": JSON_FORMAT,
        "results": {
            name: {"value": result.value, "unit": result.unit, "expression": result.expression}
            for name, result in results.items()
        },
        "warnings": list(results.warnings),
    }
