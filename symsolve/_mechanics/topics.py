"""What the solver may ask of a beam, and the form of the reply.

The solver takes each topic once, where a question first needs it, after the topics and names that it needs.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from symsolve._base.errors import InputError, Problem
from symsolve._base.expression import BeamCall, Expr
from symsolve._base.quantity import Dimension, Number
from symsolve._exercise.beam_model import Show


@dataclass(frozen=True, slots=True)
class Stage:
    """Groundwork. `equilibrium` writes the scalar equations and solves none; `reactions` defines `X_A`, `Y_A`…"""

    kind: Literal["equilibrium", "reactions", "cohesion", "section", "displacements"]


@dataclass(frozen=True, slots=True)
class FreeEquation:
    """`residual = 0`: equilibrium along a motion that no support resists.

    The engine solves it when it holds an unknown. Otherwise it is asked as a topic: a check on the data.
    """

    residual: Expr
    tag: str = ""
    """Its number among the equations of equilibrium, if it is one of them as it stands."""


Topic = Stage | FreeEquation | Show | BeamCall


@dataclass(frozen=True, slots=True)
class Needs:
    topics: tuple[Topic, ...] = ()
    names: tuple[str, ...] = ()
    """The teacher's names that the topic uses, beyond those of its `topics`."""


@dataclass(frozen=True, slots=True)
class Situation:
    """Where the solution stands when a topic is taken."""

    values: Mapping[str, Number]
    """In SI, for the names known so far. Any other name stays literal."""
    hints: Mapping[str, Number]
    """Values that a later step will find. They may decide an order, a case or a drawing, and are never printed."""
    done: tuple[Topic, ...] = ()
    same_as: Callable[[Expr], str | None] = lambda formula: None
    """The name under which the sheet has already worked out this formula, if it has."""


@dataclass(frozen=True, slots=True)
class Definition:
    """A quantity that a topic establishes."""

    name: str
    """A reaction, the key of a beam call, or a private name."""
    formula: Expr | None
    """In the teacher's names and those defined before. None when it was found numerically."""
    dimension: Dimension
    value: Number | None = None
    """None while a name in it is literal."""
    angular: bool = False


@dataclass(frozen=True, slots=True)
class Work:
    report: object
    """Typed data, which the document stage tells."""
    definitions: tuple[Definition, ...] = ()
    """For a beam call the last one is the call's own: the report leads up to it, and the solver prints it."""
    warnings: tuple[Problem, ...] = ()


class UndecidedError(InputError):
    """An order or a case depends on literal parameters. The mend says which inequality to add to `require`."""
