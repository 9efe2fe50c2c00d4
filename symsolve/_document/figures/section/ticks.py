"""Round values along a scale."""

from math import ceil, floor, log10


def ticks(low: float, high: float, most: int) -> list[float]:
    """At most `most` multiples of 1, 2 or 5 times a power of ten, from `low` to `high`."""
    power = 10.0 ** floor(log10((high - low) / most))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if (high - low) / (power * factor) < most)
    return [float(f"{count * step:.12g}") for count in range(ceil(low / step), floor(high / step) + 1)]
