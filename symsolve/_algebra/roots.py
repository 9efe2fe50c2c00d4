"""Numerical roots, for where there is no closed form."""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

Function = Callable[[float], float | None]
"""None where it is not defined."""
_DIP = 0.999


@dataclass(frozen=True, slots=True)
class BracketedRoot:
    value: float
    low: float
    high: float


def refine(function: Function, low: float, high: float) -> float | None:
    """The root between two points of opposite sign (Illinois method); None if what lies there is a pole or a gap."""
    at_low, at_high = function(low), function(high)
    if at_low is None or at_high is None:
        return None
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    start = max(abs(at_low), abs(at_high))
    for turn in range(200):
        point = (low * at_high - high * at_low) / (at_high - at_low)
        if turn % 6 == 5 or not min(low, high) <= point <= max(low, high):
            point = (low + high) / 2
        residual = function(point)
        if residual is None:
            return None
        if (residual < 0) == (at_high < 0):
            at_low /= 2
        else:
            low, at_low = high, at_high
        high, at_high = point, residual
        if abs(residual) <= 1e-15 * start or abs(high - low) <= 1e-14 * abs(point):
            break
    return high if abs(at_high) <= 1e-7 * start else None


def search_grid(low: float | None, high: float | None, per_decade: int = 12, decades: int = 13) -> list[float]:
    """Points across a domain: even if it is bounded, and spread over many orders of magnitude from each end."""
    offsets = [10 ** (k / per_decade) for k in range(-9 * per_decade, decades * per_decade + 1)]
    if low is not None and high is not None:
        width, count = high - low, 16 * per_decade
        near = [width * 10.0**-k for k in range(2, 10)]
        even = [low + width * k / count for k in range(count + 1)]
        return sorted({*even, *(low + gap for gap in near), *(high - gap for gap in near)})
    points = {0.0, *offsets, *(-offset for offset in offsets), *(end for end in (low, high) if end is not None)}
    return sorted(x for x in points if (low is None or x >= low) and (high is None or x <= high))


def bracketed_roots(function: Function, grid: Sequence[float], most: int = 12) -> list[BracketedRoot]:
    """Those that a change of sign on the grid reveals, in its order."""
    found: list[BracketedRoot] = []
    for (low, at_low), (high, at_high) in itertools.pairwise(_sampled(function, grid)):
        if at_low is None and at_high is not None:
            low, at_low = _edge(function, high, at_high, low)
        elif at_high is None and at_low is not None:
            high, at_high = _edge(function, low, at_low, high)
        if at_low is None or at_high is None or at_low * at_high > 0 or at_low == at_high == 0:
            continue
        value = refine(function, low, high)
        if value is not None and not (found and math.isclose(found[-1].value, value, rel_tol=1e-9)):
            found.append(BracketedRoot(value, low, high))
            if len(found) == most:
                break
    return found


def round_bracket(function: Function, root: float, unit: float = 1.0) -> tuple[float, float] | None:
    """The numbers of two digits, in that unit, on either side of a root: those that a student would try."""
    if root == 0:
        return None
    stride = 10.0 ** (math.floor(math.log10(abs(root) / unit)) - 1) * unit
    ends = math.floor(root / stride) * stride, (math.floor(root / stride) + 1) * stride
    low, high = map(function, ends)
    return ends if low is not None and high is not None and low * high < 0 else None


def _sampled(function: Function, grid: Sequence[float], depth: int = 2) -> list[tuple[float, float | None]]:
    """More closely where the function dips towards zero, since two roots may hide between two points."""
    samples = [(x, function(x)) for x in grid]
    for (low, before), (_, middle), (high, after) in list(zip(samples, samples[1:], samples[2:], strict=False)):
        if depth and before and middle and after and 0 < middle / before < _DIP and 0 < middle / after < _DIP:
            samples += _sampled(function, [low + (high - low) * k / 16 for k in range(17)], depth - 1)
    return sorted(dict(samples).items())


def _edge(function: Function, inside: float, residual: float, outside: float) -> tuple[float, float]:
    """Walk to where the function stops being defined, since a root may lie just short of it."""
    for _ in range(24):
        middle = (inside + outside) / 2
        value = function(middle)
        if value is None:
            outside = middle
        elif value * residual <= 0:
            return middle, value
        else:
            inside, residual = middle, value
    return inside, residual


def newton(residuals: Callable[[list[float]], list[float] | None], start: list[float]) -> list[float] | None:
    """A root of several equations at once, by damped Newton steps. The residuals must be relative."""
    import numpy as np

    point, current = np.array(start), residuals(start)
    for _ in range(80):
        if current is None:
            return None
        error = float(np.linalg.norm(current))
        if error < 1e-12:
            return [float(x) for x in point]
        steps = np.maximum(np.abs(point), 1e-12) * 1e-7
        columns = [residuals((point + nudge).tolist()) for nudge in np.diag(steps)]
        if any(column is None for column in columns):
            return None
        slopes = (np.array(columns) - np.array(current)).T
        move = np.linalg.lstsq(slopes, -np.array(current), rcond=None)[0] * steps
        for damping in 0.5 ** np.arange(20):
            trial = residuals((point + damping * move).tolist())
            if trial is not None and np.linalg.norm(trial) < error:
                point, current = point + damping * move, trial
                break
        else:
            return None
    return None
