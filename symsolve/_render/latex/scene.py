"""A scene as a TikZ picture, in millimetres."""

from functools import lru_cache

from symsolve._document.scene import Circle, Colour, Label, Path, Scene, Stroke
from symsolve._render.drawing import is_visible, painted, pen, short
from symsolve._render.latex.maths import latex_math

_BLACK = "#000000"
_NAMED = {_BLACK: "black", "#ffffff": "white"}
_MOST_DRAWN_POINTS = 8
"""TikZ is slow over each point, so a path with more is written in PDF's own operators."""


@lru_cache(maxsize=8)
def latex_scene(scene: Scene) -> str:
    from pylatex import NoEscape, TikZ, TikZOptions

    picture = TikZ(options=TikZOptions("symScene"))
    picture.content_separator = "\n"
    colours = dict.fromkeys(colour for shape in scene.shapes for colour in _colours(shape) if colour not in _NAMED)
    lines = [
        *(rf"\definecolor{{{_name(colour)}}}{{HTML}}{{{colour[1:].upper()}}}" for colour in colours),
        rf"\useasboundingbox (0,0) rectangle ({short(scene.width)},{short(scene.height)});",
        *(
            _path(shape) if isinstance(shape, Path) else _circle(shape) if isinstance(shape, Circle) else _label(shape)
            for shape in scene.shapes
        ),
    ]
    picture.append(NoEscape("\n".join(filter(None, lines))))
    return str(picture.dumps())


def _colours(shape: Path | Circle | Label) -> list[Colour]:
    if isinstance(shape, Label):
        return [colour for colour in (shape.colour, shape.background) if colour]
    return [colour for colour in (shape.stroke and shape.stroke.colour, shape.fill) if colour]


def _name(colour: Colour) -> str:
    return _NAMED.get(colour, "sym" + colour[1:])


def _path(path: Path) -> str:
    if not is_visible(path):
        return ""
    lines = [line for line in path.lines if len(line) > 1]
    if sum(map(len, lines)) > _MOST_DRAWN_POINTS:
        return f"\\symDense{{{pen(path.stroke, path.fill)}}}{{\n  {painted(path)}}}"
    close = " -- cycle" if path.closed else ""
    route = " ".join([" -- ".join([f"({short(x)},{short(y)})" for x, y in line]) + close for line in lines])
    return f"{_command(path.stroke, path.fill)} {route};"


def _circle(circle: Circle) -> str:
    x, y = circle.centre
    return f"{_command(circle.stroke, circle.fill)} ({short(x)},{short(y)}) circle ({short(circle.radius)}mm);"


@lru_cache(maxsize=1024)
def _command(stroke: Stroke | None, fill: Colour | None) -> str:
    options = [f"fill={_name(fill)}"] if fill else []
    if stroke is None:
        return rf"\path[{', '.join(options)}]"
    if stroke.colour != _BLACK:
        options.append(f"draw={_name(stroke.colour)}")
    if stroke.width != Stroke().width:
        options.append(f"line width={short(stroke.width)}mm")
    if stroke.dash:
        lengths = stroke.dash * (1 + len(stroke.dash) % 2)
        pattern = " ".join(f"{'off' if at % 2 else 'on'} {short(length)}mm" for at, length in enumerate(lengths))
        options += [f"dash pattern={pattern}", "line cap=butt"]
    return rf"\draw[{', '.join(options)}]" if options else r"\draw"


def _label(label: Label) -> str:
    x, y = label.at
    body = f"${latex_math(label.math) or '{}'}$"
    if label.colour != _BLACK:
        body = rf"\color{{{_name(label.colour)}}}{body}"
    if label.size != 9:
        body = rf"\symSize{{{label.size:g}}}{body}"
    if label.background:
        body = rf"\symOver{{{_name(label.background)}}}{{{body}}}"
    return rf"\symLabel({short(x)},{short(y)}){{{label.anchor}}}{{{body}}}"
