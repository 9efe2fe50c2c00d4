"""The stresses over one section in plain numbers: to search, to decide and to draw. It loads NumPy."""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from symsolve._base.evaluation import evaluate
from symsolve._base.expression import Add, Call, Div, Expr, Mul, Name, Neg, Num, Pow
from symsolve._mechanics.components import COMPONENTS
from symsolve._mechanics.section import saint_venant
from symsolve._mechanics.section.measures import SHEAR_WEIGHTS, Measure
from symsolve._mechanics.section.outline import Outline
from symsolve._mechanics.section.writing import parsed
from symsolve._mechanics.section.zones import Shear, Zone, zones

Array = NDArray[np.float64]
Stresses = tuple[Array, Array, Array]

_TERMS = np.arange(1.0, 160.0, 2.0)
_ALTERNATING = (-1.0) ** np.arange(len(_TERMS)) * 8 / (math.pi * _TERMS) ** 2


class Patch(NamedTuple):
    """The rectangle that a zone covers."""

    zone: Zone
    bottom: float
    top: float
    left: float
    right: float

    def holds(self, y: Any, z: Any, margin: float) -> Any:
        within_height = (self.bottom - margin <= y) & (y <= self.top + margin)
        return within_height & (self.left - margin <= z) & (z <= self.right + margin)


class Spot(NamedTuple):
    value: float
    y: float
    z: float


@dataclass(frozen=True, slots=True)
class Field:
    outline: Outline
    shear: Shear
    torsor: tuple[float, ...]

    @property
    def patches(self) -> tuple[Patch, ...]:
        return _patches(self.outline, self.shear, tuple(map(bool, self.torsor)))

    @property
    def affine(self) -> bool:
        """In each patch. Every measure is then greatest on the edge."""
        curved_by_shear = self.shear == "jourawski" and any(self.torsor[1:3])
        return not curved_by_shear and not (self.outline.shape == "rectangle" and self.torsor[3])

    def over(self, patch: Patch | None, y: Any, z: Any) -> Stresses:
        """σxx, σxy, σxz on arrays of points of a patch, or of anywhere in a round section."""
        if patch is None:
            patches = self.patches
            found = self.over(patches[0], y, z)
            for other in patches[1:]:
                inside = other.holds(y, z, 0.0)
                a, b, c = (np.where(inside, new, old) for new, old in zip(self.over(other, y, z), found, strict=True))
                found = a, b, c
            return found
        scope = {**self.outline.sizes, **dict(zip(COMPONENTS, self.torsor, strict=True)), "y": y, "z": z}
        if self.outline.shape == "rectangle" and self.torsor[3]:
            scope["c_y"], scope["c_z"] = self.torsion_shares(y, z)
        for name, moment in patch.zone.moments:
            scope[name] = _array(moment, scope)
        blank = np.zeros(np.broadcast(y, z).shape)
        a, b, c = (_array(stress, scope) + blank for stress in patch.zone.stresses)
        return a, b, c

    def patch_at(self, y: float, z: float, tolerance: float = 1e-9) -> Patch | None:
        """None outside the matter. Where two walls meet, the one with the greater shear."""
        margin = tolerance * self.outline.reach
        if self.outline.round and not self.outline.bore - margin <= math.hypot(y, z) <= self.outline.reach + margin:
            return None
        for slack in (1e-9 * self.outline.reach, margin):
            if found := [patch for patch in self.patches if patch.holds(y, z, slack)]:
                if len(found) == 1:
                    return found[0]
                return max(found, key=lambda patch: float(measured("tau_max", self.over(patch, y, z))))
        return None

    def extreme(self, measure: Measure, precise: bool = True) -> Spot:
        """The greatest value over the section; the least for `sigma_min`."""
        return _extreme(self, measure, precise)

    def grid(self, patch: Patch | None, u: Array, v: Array) -> tuple[Array, Array]:
        """The points (y, z) for shares u and v of a patch; for a round section, of the turn and of the wall."""
        if patch is None:
            radius = self.outline.reach - v * (self.outline.reach - self.outline.bore)
            return radius * np.cos(math.tau * u), radius * np.sin(math.tau * u)
        return patch.bottom + u * (patch.top - patch.bottom) + 0 * v, patch.left + v * (
            patch.right - patch.left
        ) + 0 * u

    def torsion_shares(self, y: Any, z: Any) -> tuple[Array, Array]:
        """Saint-Venant's σxy and σxz in a rectangle, over their greatest value."""
        h, b = self.outline.sizes["h"], self.outline.sizes["b"]
        tall = h >= b
        ratio, short = max(h / b, b / h), min(h, b)
        length, width = (np.asarray(c, dtype=float) / short for c in ((y, z) if tall else (z, y)))
        length, width = np.clip(length, -ratio / 2, ratio / 2), np.clip(width, -0.5, 0.5)
        wave = math.pi * _TERMS
        # cosh and sinh over cosh, written so that a flat bar does not overflow.
        near, far = (np.exp(wave * (sign * length[..., None] - ratio / 2)) for sign in (1, -1))
        weights = _ALTERNATING / (1 + np.exp(-wave * ratio))
        along = 2 * width - ((near + far) * np.sin(wave * width[..., None])) @ weights
        across = ((near - far) * np.cos(wave * width[..., None])) @ weights
        # The series converge slowly on the ends, where nothing may cross the free surface.
        along = np.where(np.abs(length) >= ratio / 2 * (1 - 1e-12), 0.0, along)
        peak = saint_venant.peak_slope(ratio)
        along, across = (np.clip(share / peak, -1, 1) for share in (along, across))
        return (-along, across) if tall else (-across, along)


def measured(measure: Measure, stresses: Stresses) -> Array:
    normal, along_y, along_z = stresses
    if measure in ("sigma_max", "sigma_min"):
        return normal
    shear_squared = along_y * along_y + along_z * along_z
    return np.sqrt(shear_squared if measure == "tau_max" else normal * normal + SHEAR_WEIGHTS[measure] * shear_squared)


@lru_cache(maxsize=256)
def _patches(outline: Outline, shear: Shear, active: tuple[bool, ...]) -> tuple[Patch, ...]:
    def at(text: str) -> float:
        return float(evaluate(parsed(text), outline.sizes))

    found = []
    for zone in zones(outline.shape, shear, active):
        left, right = at(zone.wall.left), at(zone.wall.right)
        if zone.column:
            left, right = max(left, at(zone.column.low)), min(right, at(zone.column.high))
        if zone.column is None or right - left > 1e-12 * outline.reach:
            found.append(Patch(zone, at(zone.wall.band.low), at(zone.wall.band.high), left, right))
    return tuple(found)


@lru_cache(maxsize=512)
def _extreme(field: Field, measure: Measure, precise: bool) -> Spot:
    sense = -1 if measure == "sigma_min" else 1
    if field.outline.round:
        spots = _climb(field, None, measure, sense, (181, 1) if field.affine else (73, 9), precise)
    elif field.affine:
        spots = [spot for patch in field.patches for spot in _climb(field, patch, measure, sense, (2, 2), False)]
    else:
        counts = (25, 25 if any(field.torsor[2:5]) else 1)
        spots = [spot for patch in field.patches for spot in _climb(field, patch, measure, sense, counts, precise)]
    return max(spots, key=lambda spot: sense * spot.value)


def _climb(
    field: Field, patch: Patch | None, measure: Measure, sense: int, counts: tuple[int, int], precise: bool
) -> list[Spot]:
    """Sample a grid, then close in on each of its best summits."""

    def sample(u: Array, v: Array) -> tuple[Array, Array, Array]:
        y, z = field.grid(patch, u[:, None], v[None, :])
        return sense * measured(measure, field.over(patch, y, z)), y, z

    axes = [_shares(count) for count in counts]
    heights, y, z = sample(*axes)
    spots = []
    for i, j in _summits(heights) if precise else [np.unravel_index(heights.argmax(), heights.shape)]:
        best = Spot(sense * float(heights[i, j]), float(y[i, j]), float(z[i, j]))
        centre, halves = [axes[0][i], axes[1][j]], [1 / max(count - 1, 1) for count in counts]
        fine = 201 if counts[1] == 1 else 17
        while precise and halves[0] > 1e-7:
            u = centre[0] + halves[0] * (2 * _shares(fine) - 1)
            u = u if patch is None else u.clip(0, 1)
            v = axes[1] if counts[1] == 1 else (centre[1] + halves[1] * (2 * _shares(fine) - 1)).clip(0, 1)
            near, near_y, near_z = sample(u, v)
            k, m = np.unravel_index(near.argmax(), near.shape)
            best = Spot(sense * float(near[k, m]), float(near_y[k, m]), float(near_z[k, m]))
            centre, halves = [u[k], v[m]], [half * 2 / (fine - 1) for half in halves]
        spots.append(best)
    return spots


@lru_cache(maxsize=16)
def _shares(count: int) -> Array:
    return np.linspace(0.0, 1.0, count, dtype=np.float64)


def _summits(heights: Array, most: int = 3) -> list[Any]:
    """The local maxima that the coarseness of the grid could have put in the wrong order."""
    top = heights.max()
    is_summit = heights >= top - 0.01 * abs(top)
    is_summit[1:] &= heights[1:] > heights[:-1]
    is_summit[:-1] &= heights[:-1] >= heights[1:]
    is_summit[:, 1:] &= heights[:, 1:] > heights[:, :-1]
    is_summit[:, :-1] &= heights[:, :-1] >= heights[:, 1:]
    return sorted(map(tuple, np.argwhere(is_summit)), key=lambda index: -heights[index])[:most]


_FOLDS: Mapping[type, Callable[[Any, Any], Any]] = {Add: operator.add, Mul: operator.mul}


def _array(expr: Expr, scope: Mapping[str, Any]) -> Any:
    """The very formula that is printed, evaluated on arrays."""
    match expr:
        case Name(name):
            return scope[name]
        case Add(parts) | Mul(parts):
            return reduce(_FOLDS[type(expr)], [_array(part, scope) for part in parts])
        case Div(numerator, denominator):
            return _array(numerator, scope) / _array(denominator, scope)
        case Neg(operand):
            return -_array(operand, scope)
        case Num(value):
            return float(value)
        case Pow(base, exponent):
            return _array(base, scope) ** _array(exponent, scope)
        case Call("sqrt", (radicand,)):
            return np.sqrt(np.maximum(_array(radicand, scope), 0.0))
    raise TypeError(expr)
