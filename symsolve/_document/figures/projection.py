"""What a view sees of the arrows of an action."""

from collections.abc import Callable, Sequence
from math import hypot
from typing import NamedTuple

from symsolve._base.maths import Math, Operator, row
from symsolve._document.figures.beam_specs import XYZ, Arrow
from symsolve._document.figures.geometry import unit
from symsolve._document.scene import XY

View = Callable[[XYZ], XYZ]
"""From the base frame to (right, up, towards the reader)."""

_NEGLIGIBLE = 1e-6


def from_side(vector: XYZ) -> XYZ:
    return vector


def from_end(vector: XYZ) -> XYZ:
    """Seen from the tip of the x axis: y is up and z to the left."""
    return -vector[2], vector[1], vector[0]


class Seen(NamedTuple):
    direction: XY | None
    """A unit vector, or None for an arrow seen end on."""
    towards_reader: bool
    label: Math | None


def project(arrows: Sequence[Arrow], view: View, name: Math | None = None) -> list[Seen]:
    """Components seen askew would mislead, so they give way to their sum, under `name`."""
    turned = [(view(arrow.direction), arrow.label) for arrow in arrows if any(arrow.direction)]
    if len(turned) > 1 and any(_is_askew(vector) for vector, _ in turned):
        x, y, z = (sum(vector[index] for vector, _ in turned) for index in range(3))
        turned = [((x, y, z), name or listed([label for _, label in turned]))]
    return [_seen(vector, label) for vector, label in turned]


def listed(labels: Sequence[Math | None]) -> Math | None:
    """The labels of arrows that coincide."""
    items = [item for label in labels if label for item in (Operator(","), label)]
    return row(*items[1:]) if items else None


def _is_askew(vector: XYZ) -> bool:
    return min(hypot(*vector[:2]), abs(vector[2])) > _NEGLIGIBLE * hypot(*vector)


def _seen(vector: XYZ, label: Math | None) -> Seen:
    if hypot(*vector[:2]) <= _NEGLIGIBLE * hypot(*vector):
        return Seen(None, vector[2] > 0, label)
    x, y = unit(vector[:2])
    return Seen((round(x, 5) + 0.0, round(y, 5) + 0.0), False, label)
