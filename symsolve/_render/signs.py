"""What kind of sign each operator is."""

from symsolve._base.maths import Grid, Math, Operator, Row, row
from symsolve._document.blocks import Chain

IMPLICATIONS = frozenset("⇒⇐⇔⟹⟸⟺")
RELATIONS = frozenset("=≠<>≤≥⩽⩾≈≃≅∼≡∝→←↔⟶↦∈∉⊂⊃⊥∥≪≫") | IMPLICATIONS
ADDITIVE = frozenset("+−-±∓")
MULTIPLICATIVE = frozenset("×·⋅∧÷⊗")
SEPARATORS = frozenset(",;")


def signed_links(chain: Chain) -> list[Math]:
    """Each link behind its `=`, unless it brings a relation of its own, such as ≈."""
    return [link if _starts_with_relation(link) else row(Operator("="), link) for link in chain.links]


def is_aligned_on_relations(grid: Grid) -> bool:
    """Whether its two columns are the two sides of equations, which no column gap should part."""
    return grid.align == "rl" and any(_starts_with_relation(cells[1]) for cells in grid.rows if len(cells) > 1)


def _starts_with_relation(math: Math) -> bool:
    first = math.items[0] if isinstance(math, Row) and math.items else math
    return isinstance(first, Operator) and first.text in RELATIONS
