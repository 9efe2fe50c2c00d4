"""What is said of maths that cannot be read."""

from collections.abc import Iterable
from difflib import get_close_matches

from symsolve._base.language import Words

UNKNOWN_COMMAND = Words(
    "la commande \\{name} n'est pas reconnue dans une formule", "the command \\{name} is not known in a formula"
)
UNKNOWN_ENVIRONMENT = Words("l'environnement « {name} » n'est pas reconnu", "the environment '{name}' is not known")
UNKNOWN_UNIT = Words("l'unité \\{name} n'est pas reconnue", "the unit \\{name} is not known")
UNKNOWN_SIGN = Words(
    "le caractère {sign} (U+{code:04X}) n'est pas reconnu dans une formule",
    "the character {sign} (U+{code:04X}) is not known in a formula",
)
PUT_IN_TEXT = Words("placez-le hors de la formule, ou dans \\text{…}", "put it outside the formula, or in \\text{…}")
SEE_THE_LIST = Words(
    "les commandes permises sont listées dans docs/text.md", "the commands allowed are listed in docs/text.md"
)
TYPE_THE_UNIT = Words("écrivez l'unité en clair : \\si{kN.m}", "type the unit itself: \\si{kN.m}")
INCOMPLETE_UNIT = Words("cette unité est incomplète", "this unit is incomplete")
MISPLACED = Words("« {text} » n'a pas sa place ici", "'{text}' does not belong here")
CHECK_PAIRS = Words(
    "vérifiez les paires { }, \\left \\right et \\begin \\end", "check the pairs { }, \\left \\right and \\begin \\end"
)
NO_ARGUMENT = Words("il manque un argument à {command}", "{command} lacks an argument")
ADD_ARGUMENT = Words("écrivez-le entre accolades : {…}", "write it between braces: {…}")
NO_BRACKET = Words("{command} doit être suivi d'un délimiteur", "{command} must be followed by a bracket")
ADD_BRACKET = Words(
    "écrivez ( ) [ ] \\{ \\} | \\| \\langle \\rangle, ou un point pour n'en mettre aucun",
    "write ( ) [ ] \\{ \\} | \\| \\langle \\rangle, or a full stop for none",
)
TWO_SCRIPTS = Words("deux « {sign} » se suivent sur le même symbole", "one symbol carries two '{sign}'")
GROUP_SCRIPTS = Words("groupez-les entre accolades : x{sign}{{a,b}}", "group them in braces: x{sign}{{a,b}}")
BAD_COLUMNS = Words("les colonnes de ce tableau sont mal décrites", "the columns of this array are wrongly described")
GIVE_COLUMNS = Words(
    "donnez une lettre l, c ou r par colonne : \\begin{array}{cc}",
    "give one letter l, c or r for each column: \\begin{array}{cc}",
)
TOO_MANY_CELLS = Words(
    "ce tableau dépasse {limit} lignes ou colonnes", "this array has more than {limit} rows or columns"
)
SPLIT_IT = Words("coupez-le en plusieurs formules", "split it into several formulas")
BAD_LENGTH = Words("cette longueur n'est pas comprise", "this length is not understood")
GIVE_LENGTH = Words("écrivez par exemple \\hspace{5mm}, ou \\quad", "write for instance \\hspace{5mm}, or \\quad")
BAD_NUMBER = Words("{command} attend un nombre", "{command} expects a number")
GIVE_NUMBER = Words(
    "écrivez par exemple {2,1e5} ; pour une donnée, {{ nom }} seul donne la valeur et son unité",
    "write for instance {2.1e5}; for a datum, {{ name }} alone gives the value and its unit",
)
_DID_YOU_MEAN = Words("vouliez-vous écrire {name} ?", "did you mean {name}?")


def did_you_mean(name: str, known: Iterable[str], otherwise: Words, prefix: str = "\\") -> Words:
    close = get_close_matches(name, sorted(known), n=1, cutoff=0.7)
    return _DID_YOU_MEAN.format(name=prefix + close[0]) if close else otherwise
