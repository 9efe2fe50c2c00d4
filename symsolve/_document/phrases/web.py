"""The fixed words of web pages and Moodle questions."""

from symsolve._base.language import Words

ANSWER = Words("Réponse", "Answer")
RESULTS = Words("Résultats", "Results")
LOGO = Words("Logo", "Logo")
FIGURE = Words("Figure", "Figure")
ON_PAPER = Words("À traiter sur feuille.", "To be worked on paper.")
NUMERICALLY = Words(
    "Établissez les expressions sur feuille, puis donnez ici leurs valeurs, au besoin après les questions suivantes.",
    "Derive the expressions on paper, then give their values here, after the later questions if need be.",
)
HOW_TO_ANSWER = Words(
    "Donnez chaque résultat dans l’unité indiquée, à {percent} % près, avec son signe et sans écrire l’unité.",
    "Give each result in the unit shown, to within {percent}%, with its sign and without typing the unit.",
)
