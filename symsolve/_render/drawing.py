"""Paths and circles in PDF's own operators, in millimetres. Both engines copy these without reading each point."""

from functools import lru_cache

from symsolve._document.scene import Circle, Colour, Path, Stroke

_HANDLE = 0.5523
"""The length of the handles of a quarter of a circle, over its radius."""


@lru_cache(maxsize=2048)
def short(length: float) -> str:
    return f"{round(length, 2) + 0.0:g}"


@lru_cache(maxsize=1024)
def pen(stroke: Stroke | None, fill: Colour | None) -> str:
    settings = [f"{_rgb(fill)} rg"] if fill else []
    if stroke:
        settings += [f"{_rgb(stroke.colour)} RG", f"{short(stroke.width)} w"]
        if stroke.dash:
            settings.append(f"[{' '.join(map(short, stroke.dash))}] 0 d 0 J")
    return " ".join(settings)


@lru_cache(maxsize=512)
def painted(shape: Path | Circle) -> str:
    """Its outline, and the order to paint it. A path needs a line of two points."""
    paint = "B*" if shape.stroke and shape.fill else "S" if shape.stroke else "f*"
    return f"{_route(shape) if isinstance(shape, Path) else _ring(shape)} {paint}"


def is_visible(shape: Path | Circle) -> bool:
    return bool(shape.stroke or shape.fill) and (isinstance(shape, Circle) or max(map(len, shape.lines), default=0) > 1)


def _route(path: Path) -> str:
    steps = []
    for line in path.lines:
        if len(line) > 1:
            steps += ["%.2f %.2f m", *["%.2f %.2f l"] * (len(line) - 1), *["h"] * path.closed]
    pattern = "\n  ".join([" ".join(steps[at : at + 8]) for at in range(0, len(steps), 8)])
    return pattern % tuple([value for line in path.lines if len(line) > 1 for point in line for value in point])


def _ring(circle: Circle) -> str:
    (x, y), r = circle.centre, circle.radius
    k = _HANDLE * r
    values = (
        *(x + r, y),
        *(x + r, y + k, x + k, y + r, x, y + r),
        *(x - k, y + r, x - r, y + k, x - r, y),
        *(x - r, y - k, x - k, y - r, x, y - r),
        *(x + k, y - r, x + r, y - k, x + r, y),
    )
    return ("%.3f %.3f m" + (" %.3f" * 6 + " c") * 4 + " h") % values


def _rgb(colour: Colour) -> str:
    return " ".join(f"{round(channel / 255, 3):g}" for channel in bytes.fromhex(colour[1:]))
