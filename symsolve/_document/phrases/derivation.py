"""The sentences of a derivation. Those of a move have no final punctuation, since clauses may be added to them."""

from symsolve._base.language import Words

WITH_ZEROS = Words(" Ici {zeros}.", " Here {zeros}.")

BY_RELATION = Words("Relation de l'énoncé", "From the statement")
BY_EQUILIBRIUM = Words(
    "L'équation d'équilibre ({tag}) ne contient aucune réaction", "Equilibrium equation ({tag}) holds no reaction"
)
BY_FREE_MOTION = Words(
    "En éliminant les réactions des équations d'équilibre, il reste",
    "With the reactions eliminated, equilibrium leaves",
)
RECALL = Words("On reprend l'expression de {name}", "Using the formula for {name} found above")
RECALL_EQUATION = Words("On reprend la relation établie plus haut", "Using the relation found above")
ALREADY_FOUND = Words("Ce résultat a été obtenu plus haut", "This result was found above")

REPLACING_ONE = Words(" ; on remplace {names} par son expression", ", substituting for {names}")
REPLACING_MANY = Words(" ; on remplace {names} par leurs expressions", ", substituting for {names}")
CANCELS = Words(" ({names} se simplifie)", " ({names} cancels)")
CANCEL = Words(" ({names} se simplifient)", " ({names} cancel)")
ELIMINATES = Words(", ce qui élimine {names}", ", which eliminates {names}")
DIVIDING_BY = Words(", après division par {names}", ", after dividing by {names}")
QUADRANT = Words(" ; l'angle est situé sachant que {signs}", "; the angle is placed by {signs}")

SUBSTITUTE_ONE = Words("On remplace {names} par son expression", "Substitute for {names}")
SUBSTITUTE_MANY = Words("On remplace {names} par leurs expressions", "Substitute for {names}")
PUT_BACK = Words("On reporte {names}", "Put {names} back")
INTO = Words(" dans ({tag})", " in ({tag})")
FROM_EQUATION = Words("Dans ({tag}), ", "In ({tag}), ")
COMBINE = {
    "divide": Words("On divise ({first}) par ({second}), membre à membre", "Divide ({first}) by ({second})"),
    "add": Words("On ajoute ({first}) et ({second}), membre à membre", "Add ({first}) and ({second})"),
    "subtract": Words("On retranche ({second}) de ({first}), membre à membre", "Subtract ({second}) from ({first})"),
}
MOVES = {
    "factor": Words("On met en facteur et on simplifie", "Factor and simplify"),
    "clear": Words("On multiplie pour faire disparaître toute fraction", "Multiply through to clear the fractions"),
    "collect": Words("On regroupe les termes en {subject}", "Collect the terms in {subject}"),
    "isolate": Words("On isole {subject}", "Isolate {subject}"),
    "quadratic": Words(
        "On résout cette équation du second degré en {subject}", "Solve this quadratic equation in {subject}"
    ),
    "zero_factor": Words(
        "L'équation s'écrit avec le facteur {subject}, et un produit est nul si l'un de ses facteurs l'est",
        "The equation has the factor {subject}, and a product is zero when one of its factors is",
    ),
    "branch": Words(
        "On remplace {subject} par le terme qui lui est égal à la solution",
        "Replace {subject} by the term that equals it at the solution",
    ),
    "solve": Words(
        "La résolution en {subject}, par calcul formel, donne", "Computer algebra, solving for {subject}, gives"
    ),
}
ISOLATE_LONG = Words("On isole le terme qui contient {unknown}", "Isolate the term that holds {unknown}")
CLEAR_AND_COLLECT = Words(
    "On chasse les dénominateurs et on regroupe les termes en {subject}",
    "Clear the denominators and collect the terms in {subject}",
)
EXPAND = Words(
    "On développe et on ordonne selon les puissances de {subject}", "Expand, and order by powers of {subject}"
)
SQUARE = Words("On élève les deux membres au carré", "Square both sides")
CUBE = Words("On élève les deux membres au cube", "Cube both sides")
RAISE = Words("On élève les deux membres à la puissance {power}", "Raise both sides to the power {power}")
ROOTS = {
    2: Words("On prend la racine carrée", "Take the square root"),
    3: Words("On prend la racine cubique", "Take the cube root"),
    4: Words("On prend la racine quatrième", "Take the fourth root"),
}
ROOT = Words("On prend la racine d'ordre {index}", "Take the root of order {index}")
APPLY = {
    "exp": Words("On prend le logarithme des deux membres", "Take the logarithm of both sides"),
    "ln": Words("On prend l'exponentielle des deux membres", "Take the exponential of both sides"),
    "asin": Words("On prend le sinus des deux membres", "Take the sine of both sides"),
    "acos": Words("On prend le cosinus des deux membres", "Take the cosine of both sides"),
    "atan": Words("On prend la tangente des deux membres", "Take the tangent of both sides"),
    "atan2": Words("On écrit que la tangente de l'angle est le quotient", "The tangent of the angle is the quotient"),
}
PRINCIPAL_ANGLE = Words("On en déduit l'angle (valeur principale)", "This gives the angle, as its principal value")
OTHER_ANGLE = Words(
    "Parmi les angles qui conviennent, on prend celui qui est dans l'intervalle admis",
    "Of the angles that fit, take the one within the allowed range",
)

SIGN_SINCE = Words(", avec le signe qui donne {condition}", ", with the sign that gives {condition}")
POSITIVE_SINCE = Words(", positive car il faut {condition}", ", the positive one, as we need {condition}")
REJECTED = Words(
    "La solution {root} est écartée, car il faut {condition}.",
    "The solution {root} is set aside, since we need {condition}.",
)
SPURIOUS = Words(
    "La valeur {root} est écartée, car elle ne vérifie pas l'équation de départ.",
    "The value {root} is set aside, since it does not satisfy the original equation.",
)

NO_CLOSED_FORM = Words(
    "Cette équation n'a pas de solution littérale simple : on la résout numériquement.",
    "This equation has no simple closed-form solution, so it is solved numerically.",
)
NO_CLOSED_FORMS = Words(
    "Ce système n'a pas de solution littérale simple : on le résout numériquement, par la méthode de Newton.",
    "This system has no simple closed-form solution, so it is solved numerically, by Newton's method.",
)
BRACKET = Words(
    " La différence des deux membres change de signe entre {low} et {high} ; en affinant, on obtient :",
    " The difference between its two sides changes sign between {low} and {high}; narrowing this interval gives:",
)

CASE_CHOSEN = Words("On a {comparison}. {case}.", "We have {comparison}. {case}.")
CASE_ASSUMED = Words(
    "On se place dans le cas suivant, à vérifier une fois le résultat connu : {conditions}. {case}.",
    "We assume the following case, to be checked once the result is known: {conditions}. {case}.",
)
CASE_CONFIRMED = Words(
    "On a bien {comparison} : le cas supposé est le bon.", "Indeed {comparison}, so the case assumed is the right one."
)
COLON = Words(" :", ":")
