"""The benchmark judges its ratios rightly, and its solvers work on the same beam. Nothing here is timed."""

import pytest

from benchmarks import solvers
from benchmarks.measuring import Figure


@pytest.mark.parametrize(
    ("kind", "measured", "verdicts"),
    [
        ("faster", 1.0, ("6.00 times faster", "≥ 5, met", "≥ 10, **missed**")),
        ("faster", 2.0, ("3.00 times faster", "≥ 5, **missed**", "≥ 10, **missed**")),
        ("at most", 36.0, ("6.00 times", "≤ 5, **missed**", "≤ 10, met")),
    ],
)
def test_verdicts(kind, measured, verdicts):
    assert Figure("work", measured, 6.0, kind, target=5, aim=10).cells()[3:] == verdicts


@pytest.mark.parametrize("ours", [solvers.with_symsolve, solvers.with_symsolve_sheet])
def test_the_ten_spans_agree_with_sympy(ours):
    assert ours() == {kind: pytest.approx(values, rel=1e-9) for kind, values in solvers.with_sympy().items()}
