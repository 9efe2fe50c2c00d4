"""The moves of a derivation, as data."""

from dataclasses import dataclass
from typing import Literal

from symsolve._algebra.equations import Equality, Origin
from symsolve._base.expression import Expr
from symsolve._base.quantity import Number
from symsolve._exercise.model import Case, Inequality

Move = Literal[
    "state",  # write an equation of the exercise
    "recall",  # take up again what is already on the sheet
    "substitute",
    "put_back",
    "divide",
    "add",
    "subtract",
    "factor",
    "clear",  # multiply through by the denominators
    "collect",
    "isolate",
    "raise",
    "root",
    "invert",  # apply the inverse of a function
    "branch",  # choose the term of a max, a min or an absolute value
    "quadratic",
    "zero_factor",
    "solve",  # by the computer algebra system
]


@dataclass(frozen=True, slots=True)
class Limit:
    """One end of a name's domain."""

    name: str
    sign: Literal["<", "<=", ">", ">="]
    value: Number


@dataclass(frozen=True, slots=True)
class Rejection:
    """A root that was set aside."""

    formula: Expr | None
    value: Number | None
    breaks: Limit | Inequality | None
    """None when it does not satisfy the equation that it came from."""


@dataclass(frozen=True, slots=True)
class Quadrant:
    """Why a multiple of π goes with an arctangent: the signs of the two arguments of atan2."""

    signs: tuple[tuple[Expr, int], ...]


@dataclass(frozen=True, slots=True)
class Reason:
    move: Move
    origin: Origin | None = None
    subject: Expr | None = None
    """What is isolated, or the function that is undone."""
    replaced: tuple[str, ...] = ()
    cancelled: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    """The equations that the move works on."""
    index: int = 0
    """Of a root or a power."""
    clears: bool = False
    """Denominators were multiplied out on the way."""
    unknown: str = ""
    rejected: tuple[Rejection, ...] = ()
    quadrant: Quadrant | None = None


@dataclass(frozen=True, slots=True)
class Line:
    """`before[0] ⇒ before[1] ⇒ left = forms[0] = forms[1] …`, then the numbers if there is a value."""

    reason: Reason
    left: Expr
    forms: tuple[Expr, ...]
    before: tuple[Equality, ...] = ()
    tag: str = ""
    value: Number | None = None
    is_answer: bool = False


@dataclass(frozen=True, slots=True)
class NumericalRoot:
    """Values found by iteration, where there is no closed form."""

    equalities: tuple[Equality, ...]
    values: tuple[tuple[str, Number], ...]
    answers: tuple[str, ...]
    bracket: tuple[float, float] | None = None
    rejected: tuple[Rejection, ...] = ()
    is_restated: bool = False
    """The equations are not on the sheet yet, and hold quantities that only the beam can work out."""


@dataclass(frozen=True, slots=True)
class CaseStep:
    """A case of a law: `chosen` from known numbers, or `assumed` and later `confirmed`."""

    status: Literal["chosen", "assumed", "confirmed"]
    law: int
    case: Case
    has_numbers: bool = False


class Aside:
    """A step that something other than the engine puts on the sheet."""

    __slots__ = ()


Step = Line | NumericalRoot | CaseStep | Aside
