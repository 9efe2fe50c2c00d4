"""From abscissae to the page."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate, pairwise

from symsolve._document.figures.beam_specs import BeamView

_TIGHTEST = 6.5


class Scale:
    """Lays `knots` out from 0 to `length` in proportion, except that no span is shorter than `least`.

    Many spans get less than that, so that the long ones still look long.
    """

    def __init__(self, knots: Iterable[float], length: float, least: float) -> None:
        ordered = sorted(knots)
        tolerance = 1e-9 * (ordered[-1] - ordered[0])
        self._knots = [ordered[0], *(b for a, b in pairwise(ordered) if b - a > tolerance)]
        spans = [b - a for a, b in pairwise(self._knots)]
        even = length / len(spans)
        least = min(least, max(0.6 * even, min(_TIGHTEST, 0.8 * even)))
        room, rest = length, sum(spans)
        for span in sorted(spans)[:-1]:
            if span * room / rest < least:
                room, rest = room - least, rest - span
        self._places = [0.0, *accumulate(max(least, span * room / rest) for span in spans)]
        self.length = length

    def __call__(self, x: float) -> float:
        index = min(max(bisect_right(self._knots, x), 1), len(self._knots) - 1)
        start, end = self._knots[index - 1 : index + 1]
        left, right = self._places[index - 1 : index + 1]
        # Rounded, so that one point reached by two sums is one place.
        return round(left + (right - left) * (x - start) / (end - start), 4)


def landmarks(view: BeamView) -> list[float]:
    """The abscissae at which something is drawn."""
    return [
        *(station.x for station in view.stations),
        *(bearing.x for bearing in view.bearings),
        *(action.x for action in view.actions),
        *(x for spread in view.spreads for x in (spread.start, spread.end)),
        *(x for step in view.steps for x in (step.start, step.end)),
    ]
