"""Equal trees are one object, however they were made, and unequal ones never are."""

import copy
import pickle
import weakref
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from symsolve._base.building import mul
from symsolve._base.expression import Add, Measure, Mul, Name
from symsolve._base.interning import interned
from symsolve._base.maths import Digits, Letter, Script, Word
from symsolve._base.quantity import Quantity


def test_every_way_to_make_a_node_gives_the_same():
    node = Script(Letter("x"), Digits("1"))
    assert Script(base=Letter("x", "italic"), sub=Digits("1"), sup=None) is node
    assert replace(Script(Letter("x")), sub=Digits("1")) is node
    assert pickle.loads(pickle.dumps(node)) is node
    assert copy.deepcopy(node) is node


def test_kinds_with_the_same_fields_differ():
    parts = (Name("a"), Name("b"))
    assert Add(parts) != Mul(parts)
    assert Word("1") != Digits("1")


def test_a_formula_keeps_the_digits_of_its_own_numbers():
    for typed in ("2.5", "2.50"):
        product = mul(Measure(Quantity(Fraction(5, 2), typed=Decimal(typed))), Name("a"))
        assert str(product.factors[0].quantity.typed) == typed


def test_an_old_node_is_found_while_in_use_and_freed_after():
    @interned
    class Leaf:
        number: int

    held, dropped = Leaf(-1), weakref.ref(Leaf(-2))
    for number in range(20_000):
        Leaf(number)
    assert Leaf(-1) is held
    assert dropped() is None
