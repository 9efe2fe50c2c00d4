"""What kind of sign each operator is."""

from symsolve._document.metrics import is_tall as is_tall

IMPLICATIONS = frozenset("⇒⇐⇔⟹⟸⟺")
RELATIONS = frozenset("=≠<>≤≥⩽⩾≈≃≅∼≡∝→←↔⟶↦∈∉⊂⊃⊥∥≪≫") | IMPLICATIONS
ADDITIVE = frozenset("+−-±∓")
MULTIPLICATIVE = frozenset("×·⋅∧÷⊗")
SEPARATORS = frozenset(",;")
