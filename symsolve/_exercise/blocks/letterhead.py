"""Header fields and page set-up."""

from typing import Literal, cast

from symsolve._base.language import Words
from symsolve._base.prose import ItemList, Prose
from symsolve._exercise.blocks.images import read_image
from symsolve._exercise.mistakes import vocabulary
from symsolve._exercise.model import Letterhead
from symsolve._exercise.source.nodes import Items, Node
from symsolve._exercise.source.reading import Fields, Reading

_PAPERS: dict[str, Literal["a4", "letter"]] = vocabulary({"a4": "a4, a4paper", "letter": "letter, lettre, US letter"})


def read_letterhead(reading: Reading, fields: Fields) -> Letterhead:
    return Letterhead(
        institution=reading.text(fields.get("institution")),
        course=reading.text(fields.get("course")),
        date=reading.text(fields.get("date")),
        duration=reading.text(fields.get("duration")),
        instructions=_instructions(reading, fields.get("instructions")),
        logo=read_image(reading, fields.get("logo")),
        paper=reading.choice(fields.get("paper"), _PAPERS, Words("Papier inconnu", "Unknown paper")) or "a4",
        font_size=cast(Literal[10, 11, 12], reading.whole_number(fields.get("font_size"), 10, 12) or 11),
    )


def _instructions(reading: Reading, node: Node | None) -> Prose:
    if isinstance(node, Items) and node.items:
        return (ItemList(tuple(map(reading.prose, node.items))),)
    return reading.prose(node)
