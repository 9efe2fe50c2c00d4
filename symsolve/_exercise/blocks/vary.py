"""The values that a datum takes in the variants."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import overload

from symsolve._base.language import Words
from symsolve._base.quantity import Quantity, Unit
from symsolve._exercise import limits, shape
from symsolve._exercise.blocks.declarations import in_stated_unit
from symsolve._exercise.checking.dimension_words import kind_of
from symsolve._exercise.mistakes import refusal
from symsolve._exercise.quantities import converted
from symsolve._exercise.source.nodes import Node, Table
from symsolve._exercise.source.reading import Reading


@dataclass(frozen=True)
class Steps(Sequence[Quantity]):
    """Evenly spaced values, made on demand."""

    first: Fraction
    step: Fraction
    size: int
    unit: Unit
    places: int | None
    """Decimals that every value is written with; None for fractions."""

    def __len__(self) -> int:
        return self.size

    @overload
    def __getitem__(self, index: int) -> Quantity: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Quantity]: ...
    def __getitem__(self, index: int | slice) -> Quantity | Sequence[Quantity]:
        if isinstance(index, slice):
            return tuple(self[position] for position in range(self.size)[index])
        magnitude = self.first + self.step * range(self.size)[index]
        if self.places is None:
            return Quantity(magnitude, self.unit, Decimal(int(magnitude)) if magnitude.denominator == 1 else None)
        return Quantity(magnitude, self.unit, Decimal(f"{magnitude * Fraction(10) ** self.places}E{-self.places}"))


def read_vary(reading: Reading, node: Node, name: str, own: Unit, stated: Unit | None) -> Sequence[Quantity]:
    """`own` is the unit of the datum's value, and `stated` that of its `unit` key."""

    before = len(reading.problems)

    def value(item: Node | None) -> Quantity | None:
        quantity = reading.quantity(item)
        # When the datum's own unit is the wrong one, one message is enough.
        if item is not None and quantity is not None and len(reading.problems) == before:
            with reading.at(item.place):
                return matching(in_stated_unit(quantity, stated), name, own)
        return None

    if isinstance(node, Table):
        fields = reading.fields(node, shape.Range)
        first, last, step = (value(fields.get(key)) for key in ("from", "to", "step"))
        if first and last and step:
            with reading.at(node.place):
                return _steps(first, last, step, own)
        return ()
    values = [quantity for item in reading.items(node) if (quantity := value(item))]
    distinct = {quantity.si: _in_own_unit(quantity, own) for quantity in reversed(values)}
    if len(distinct) < len(values):
        reading.warn(
            node.place,
            Words("Une valeur figure deux fois ; elle ne compte qu'une fois.", "A value is repeated; it counts once."),
        )
    return tuple(distinct[size] for size in dict.fromkeys(quantity.si for quantity in values))


def matching(quantity: Quantity, name: str, own: Unit) -> Quantity:
    """Another value for a datum, if it is of the datum's kind."""
    if not quantity.unit.parts and not quantity.magnitude:
        return Quantity(quantity.magnitude, own, quantity.typed)
    bare = own.parts and not quantity.unit.parts
    # 25 Hz and 25 tr/s have one dimension, and differ by 2π.
    turns_lost = own.dimension.time and own.angular != quantity.unit.angular
    if quantity.unit.dimension == own.dimension and not bare and not turns_lost:
        return quantity
    cause = Words(
        "Cette valeur est {got}, alors que {name} est {wanted}.", "This value is {got}, but {name} is {wanted}."
    )
    raise refusal(
        cause.format(
            name=name,
            got=kind_of(quantity.unit.dimension, quantity.unit.angular),
            wanted=kind_of(own.dimension, own.angular),
        ),
        Words(f"Donnez-lui une unité comme {own}.", f"Give it a unit such as {own}.")
        if own.parts
        else Words("Retirez son unité.", "Remove its unit."),
    )


def _in_own_unit(quantity: Quantity, own: Unit) -> Quantity:
    exact = converted(quantity, own) if quantity.unit.customary == own.customary else None
    return exact or quantity


def _steps(first: Quantity, last: Quantity, step: Quantity, own: Unit) -> Steps:
    for unit in (own, first.unit, step.unit):
        start, stride = converted(first, unit), converted(step, unit)
        if start and stride:
            break
    else:
        raise refusal(
            Words("Ces unités ne donnent pas de valeurs rondes.", "These units do not give round values."),
            Words("Écrivez « from » et « step » dans la même unité.", "Write “from” and “step” in the same unit."),
        )
    if not stride.magnitude:
        raise refusal(
            Words("Le pas est nul.", "The step is zero."), Words("Donnez un pas positif.", "Give a positive step.")
        )
    end = (
        Fraction(last.si / unit.size)
        if last.unit.pi_power != unit.pi_power
        else last.magnitude * last.unit.factor / unit.factor
    )
    # Negative data are often listed by growing size, from -10 kN to -20 kN.
    signed_step = abs(stride.magnitude) * (1 if end >= start.magnitude else -1)
    size = int((end - start.magnitude) / signed_step) + 1
    if size > limits.VARY_VALUES:
        raise limits.exceeded(Words("nombre de valeurs d'une donnée", "values of one datum"), limits.VARY_VALUES)
    if size == 1 and end != start.magnitude:
        raise refusal(
            Words(
                "Le pas dépasse l'écart entre « from » et « to ».", "The step exceeds the gap between “from” and “to”."
            ),
            Words("Réduisez le pas, ou vérifiez les unités.", "Make the step smaller, or check the units."),
        )
    return Steps(start.magnitude, signed_step, size, unit, _places(start, stride))


def _places(start: Quantity, stride: Quantity) -> int | None:
    if start.typed is None or stride.typed is None:
        return None
    return max(-int(typed.as_tuple().exponent) for typed in (start.typed, stride.typed))
