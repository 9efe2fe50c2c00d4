"""What is said of maths that cannot be read."""

from collections.abc import Iterable
from difflib import get_close_matches

from symsolve._base.language import Words
from symsolve._exercise import mistakes

UNKNOWN_COMMAND = Words(
    "La commande \\{name} n'est pas reconnue dans une formule.", "The command \\{name} is not known in a formula."
)
UNKNOWN_ENVIRONMENT = Words("L'environnement « {name} » n'est pas reconnu.", "The environment “{name}” is not known.")
UNKNOWN_UNIT = Words("L'unité \\{name} n'est pas reconnue.", "The unit \\{name} is not known.")
UNKNOWN_SIGN = Words(
    "Le caractère {sign} (U+{code:04X}) n'est pas reconnu dans une formule.",
    "The character {sign} (U+{code:04X}) is not known in a formula.",
)
PUT_IN_TEXT = Words("Placez-le hors de la formule, ou dans \\text{…}.", "Put it outside the formula, or in \\text{…}.")
SEE_THE_LIST = Words(
    "Les commandes permises sont listées dans docs/text.md.", "The commands allowed are listed in docs/text.md."
)
TYPE_THE_UNIT = Words("Écrivez l'unité en clair : \\si{kN.m}.", "Type the unit itself: \\si{kN.m}.")
INCOMPLETE_UNIT = Words("Cette unité est incomplète.", "This unit is incomplete.")
MISPLACED = Words("« {text} » n'a pas sa place ici.", "“{text}” does not belong here.")
CHECK_PAIRS = Words(
    "Vérifiez les paires { }, \\left \\right et \\begin \\end.",
    "Check the pairs { }, \\left \\right and \\begin \\end.",
)
NO_ARGUMENT = Words("Il manque un argument à {command}.", "{command} lacks an argument.")
ADD_ARGUMENT = Words("Écrivez-le entre accolades : {…}.", "Write it between braces: {…}.")
NO_BRACKET = Words("{command} doit être suivi d'un délimiteur.", "{command} must be followed by a bracket.")
ADD_BRACKET = Words(
    "Écrivez ( ) [ ] \\{ \\} | \\| \\langle \\rangle, ou un point pour n'en mettre aucun.",
    "Write ( ) [ ] \\{ \\} | \\| \\langle \\rangle, or a full stop for none.",
)
TWO_SCRIPTS = Words("Deux « {sign} » se suivent sur le même symbole.", "One symbol carries two “{sign}”.")
GROUP_SCRIPTS = Words("Groupez-les entre accolades : x{sign}{{a,b}}.", "Group them in braces: x{sign}{{a,b}}.")
BAD_COLUMNS = Words("Les colonnes de ce tableau sont mal décrites.", "The columns of this array are wrongly described.")
GIVE_COLUMNS = Words(
    "Donnez une lettre l, c ou r par colonne : \\begin{array}{cc}.",
    "Give one letter l, c or r for each column: \\begin{array}{cc}.",
)
TOO_MANY_CELLS = Words(
    "Ce tableau dépasse {limit} lignes ou colonnes.", "This array has more than {limit} rows or columns."
)
SPLIT_IT = Words("Coupez-le en plusieurs formules.", "Split it into several formulas.")
BAD_LENGTH = Words("Cette longueur n'est pas comprise.", "This length is not understood.")
GIVE_LENGTH = Words("Écrivez par exemple \\hspace{5mm}, ou \\quad.", "Write for instance \\hspace{5mm}, or \\quad.")
BAD_NUMBER = Words("{command} attend un nombre.", "{command} expects a number.")
GIVE_NUMBER = Words(
    "Écrivez par exemple {2,1e5} ; pour une donnée, {{ nom }} seul donne la valeur et son unité.",
    "Write for instance {2.1e5}; for a datum, {{ name }} alone gives the value and its unit.",
)


def did_you_mean(name: str, known: Iterable[str], otherwise: Words, prefix: str = "\\") -> Words:
    close = get_close_matches(name, sorted(word for word in known if len(word) > len(name) - 3), n=1, cutoff=0.7)
    return mistakes.did_you_mean(prefix + close[0]) if close else otherwise
