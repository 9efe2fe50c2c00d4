"""What kind of sign each operator is, and which formulas are taller than a line."""

from symsolve._base.maths import Accent, BigOperator, Boxed, Fenced, Frac, Grid, Math, Root, Row, Script

IMPLICATIONS = frozenset("⇒⇐⇔⟹⟸⟺")
RELATIONS = frozenset("=≠<>≤≥⩽⩾≈≃≅∼≡∝→←↔⟶↦∈∉⊂⊃⊥∥≪≫") | IMPLICATIONS
ADDITIVE = frozenset("+−-±∓")
MULTIPLICATIVE = frozenset("×·⋅∧÷⊗")
SEPARATORS = frozenset(",;")


def is_tall(math: Math) -> bool:
    """Whether brackets around it must grow."""
    match math:
        case Row(items):
            return any(map(is_tall, items))
        case Script(base, sub, sup):
            return is_tall(base) or any(script is not None and is_tall(script) for script in (sub, sup))
        case Fenced(body) | Root(body):
            return is_tall(body)
        case Accent(body, kind):
            return kind == "arrow" or is_tall(body)
    return isinstance(math, Frac | Grid | BigOperator | Boxed)
