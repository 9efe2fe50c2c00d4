"""How much a file may ask for. Each limit is far above real use; docs/limits.md lists them."""

from symsolve._base.errors import InputError, Place
from symsolve._base.language import Words
from symsolve._exercise.mistakes import refusal

FILE_BYTES = 200_000
TEXT_FILE_BYTES = 5_000_000
NESTING = 20
NODES = 20_000
"""Keys and values in a file, with every alias written out."""

DIGITS = 30
POWER_OF_TEN = 40
UNIT_LENGTH = 60
UNIT_EXPONENT = 12
NAME_LENGTH = 60
EXPRESSION_LENGTH = 2_000
EXPRESSION_DEPTH = 40
EXPONENT = 100
"""Nested powers multiply: (a^10)^10 is at the limit."""

NAMES = 500
LAWS = 50
RELATIONS = 200
QUESTIONS = 100
POINTS = 60
LOADS = 100
SECTION_POINTS = 30
VARY_VALUES = 1_000_000
EXERCISES = 30

IMAGES = 20
IMAGE_BYTES = 10_000_000
IMAGE_PIXELS = 50_000_000


def exceeded(what: Words, limit: int, place: Place | None = None) -> InputError:
    return refusal(
        Words("Limite dépassée : {what} (au plus {limit}).", "Limit exceeded: {what} (at most {limit}).").format(
            what=what, limit=f"{limit:_}".replace("_", " ")
        ),
        Words("Réduisez cette partie du fichier.", "Make this part of the file smaller."),
        place,
    )
