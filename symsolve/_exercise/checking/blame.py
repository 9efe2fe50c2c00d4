"""Dimensions that do not agree: finding the datum most likely to be wrong, and saying so."""

from collections.abc import Mapping, Sequence

from symsolve._base.errors import Place, Problem
from symsolve._base.evaluation import Values
from symsolve._base.expression import Expr, Measure, Num, walk
from symsolve._base.language import Words, listed
from symsolve._base.quantity import FORCE, MASS, NUMBER, Dimension, Unit
from symsolve._exercise import limits
from symsolve._exercise.blocks.declarations import Declaration
from symsolve._exercise.checking.dimension_words import is_named, is_usual, kind_of, unit_for
from symsolve._exercise.checking.dimensions import Analysis, Check, Conflict
from symsolve._exercise.expressions import spelled
from symsolve._exercise.mistakes import shortened

_MOST_TRIALS = 40


def analyse(
    known: Mapping[str, Dimension], suspects: Mapping[str, Declaration], checks: Sequence[Check], constants: Values
) -> tuple[Analysis, list[Problem]]:
    """`suspects` are the known names whose dimension rests only on a unit that the teacher typed."""
    known = dict(known)
    analysis = Analysis(known, checks, constants)
    problems = []
    trials = min(_MOST_TRIALS, limits.ANALYSIS_STEPS // (10 * analysis.steps + 1))
    settled: set[Check] = set()
    while conflict := next((c for c in analysis.conflicts if c.check not in settled), None):
        best: tuple[int, str, Dimension, Analysis] | None = None
        for name in [name for name in suspects if name in conflict.names][:trials]:
            trials -= 1
            without = Analysis({other: known[other] for other in known if other != name}, checks, constants)
            implied = without.dimension(name)
            mended = len(analysis.conflicts) - len(without.conflicts)
            if implied is None or mended < 1 or any(c.check == conflict.check for c in without.conflicts):
                continue
            score = 2 * (mended - 1) + _suspicion(name, known[name], implied, conflict)
            if score > 0 and (best is None or score > best[0]):
                best = (score, name, implied, without)
        if best:
            _, name, implied, analysis = best
            problems.append(_wrong_datum(suspects[name], known.pop(name), implied, conflict.check))
        else:
            settled.add(conflict.check)
            problems.append(_wrong_formula(conflict, suspects, set(known)))
    return analysis, problems


def _suspicion(name: str, typed: Dimension, implied: Dimension, conflict: Conflict) -> int:
    """Positive when the unit is a likelier culprit than the formula."""
    only_fields = all(check.wanted is not None for check in (conflict.check, *conflict.checks))
    score = 2 * is_usual(name, implied) - 2 * is_usual(name, typed) + only_fields
    # A forgotten unit, or kilograms for a weight.
    score += typed == NUMBER or (typed, implied) == (MASS, FORCE)
    return score + (not is_named(typed)) - 2 * (not is_named(implied))


def _wrong_datum(declaration: Declaration, typed: Dimension, implied: Dimension, check: Check) -> Problem:
    cause = Words(
        "Mauvaise dimension : {name} est ici {got}, mais la ligne {line} (« {text} ») demande {wanted}.",
        "Wrong dimension: {name} is {got} here, but line {line} (“{text}”) needs {wanted}.",
    ).format(
        name=declaration.name,
        got=kind_of(typed, bool(declaration.unit and declaration.unit.angular)),
        wanted=kind_of(implied, check.angle),
        line=check.place.line,
        text=check.place.text,
    )
    return Problem(declaration.place, cause, unit_mend(declaration.name, declaration.unit, implied, check.angle))


def unit_mend(name: str, typed: Unit | None, wanted: Dimension, angle: bool = False) -> Words:
    example = "°" if angle and wanted == NUMBER else unit_for(wanted)
    if typed and typed.dimension.over(wanted) == MASS.over(FORCE):
        return Words(
            f"Une masse n'est pas un poids : donnez {name} en {example} (ou avec kgf), ou multipliez par g.",
            f"A mass is not a weight: give {name} in {example} (or with kgf), or multiply by g.",
        )
    if typed and ("lb", 1) in typed.parts and wanted.over(typed.dimension) == MASS.over(FORCE):
        return Words(
            "« lb » est une force ; écrivez « lbm » pour une masse.", "“lb” is a force; write “lbm” for a mass."
        )
    if not example:
        return Words(f"Retirez l'unité de {name}.", f"Remove the unit of {name}.")
    if typed and not typed.parts:
        return Words(
            f"Ajoutez l'unité de {name}, par exemple {example}.", f"Add the unit of {name}, such as {example}."
        )
    return Words(f"Donnez {name} dans une unité comme {example}.", f"Give {name} in a unit such as {example}.")


def _wrong_formula(conflict: Conflict, suspects: Mapping[str, Declaration], known: set[str]) -> Problem:
    first, second = conflict.first_dimension, conflict.second_dimension
    fields = {
        "a": shortened(spelled(conflict.first)) if conflict.first else "",
        "b": shortened(spelled(conflict.second)),
    }
    if first is None or second is None:
        cause = Words(
            "Mauvaise dimension : « {b} » ne peut pas avoir celle de « {a} »."
            if conflict.first
            else "Mauvaise dimension pour « {b} ».",
            "Wrong dimension: “{b}” cannot have that of “{a}”." if conflict.first else "Wrong dimension for “{b}”.",
        ).format(**fields)
    else:
        cause = Words(
            "Mauvaise dimension : « {a} » est {one}, mais « {b} » est {other}."
            if conflict.first
            else "Mauvaise dimension : « {b} » est {other}, alors qu'il faut ici {one}.",
            "Wrong dimension: “{a}” is {one}, but “{b}” is {other}."
            if conflict.first
            else "Wrong dimension: “{b}” is {other}, where {one} is needed.",
        ).format(**fields, one=kind_of(first, conflict.check.angle), other=kind_of(second))
    return Problem(conflict.check.place, cause, _formula_mend(conflict, suspects, known))


def _formula_mend(conflict: Conflict, suspects: Mapping[str, Declaration], known: set[str]) -> Words:
    sides = ((conflict.second, conflict.first_dimension), (conflict.first, conflict.second_dimension))
    for side, other in sides:
        if isinstance(side, Measure) and len(side.quantity.unit.parts) == 1 and str(side.quantity.unit) in known:
            number, unit = spelled(side).rsplit(" ", 1)
            return Words(
                f"« {unit} » est lu comme une unité ; pour un produit, écrivez « {number}*{unit} ».",
                f"“{unit}” is read as a unit; for a product, write “{number}*{unit}”.",
            )
        if side and other and other != NUMBER and _is_bare(side):
            return Words(
                f"Un nombre seul n'a pas de dimension : ajoutez son unité ({unit_for(other)} par exemple). "
                "Au milieu d'une formule, faites-en une donnée.",
                f"A bare number has no dimension: add its unit ({unit_for(other)}, say). "
                "Inside a formula, make it a datum.",
            )
    units = [
        f"{name} ({suspect.unit or ''})".replace("()", "(1)")
        for name, suspect in suspects.items()
        if name in conflict.names
    ]
    lines = sorted({check.place.line or 0 for check in conflict.checks} - {conflict.check.place.line})
    mend = Words("Vérifiez ce qui est écrit ici", "Check what is written here")
    if lines:
        more = listed([str(line) for line in lines[:8]])
        mend = Words("{mend} et en ligne {more}", "{mend} and on line {more}").format(mend=mend, more=more)
    if units:
        mend = Words("{mend}, puis l'unité de {units}", "{mend}, then the unit of {units}").format(
            mend=mend, units=listed(units[:12])
        )
    return Words(mend.fr + ".", mend.en + ".")


def _is_bare(expr: Expr) -> bool:
    return len(nodes := list(walk(expr))) <= 2 and isinstance(nodes[-1], Num)


def wrong_value(name: str, wanted: Dimension, angular: bool, unit: Unit, place: Place) -> Problem:
    """For a bound, or an expected answer."""
    cause = Words(
        "Mauvaise dimension : cette valeur est {got}, alors que {name} est {wanted}.",
        "Wrong dimension: this value is {got}, but {name} is {wanted}.",
    ).format(name=name, got=kind_of(unit.dimension, unit.angular), wanted=kind_of(wanted, angular))
    return Problem(place, cause, unit_mend(name, unit, wanted, angular))
