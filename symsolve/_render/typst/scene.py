"""A scene as Typst's own shapes, whose origin is top left."""

from collections.abc import Sequence
from functools import lru_cache

from symsolve._document.scene import XY, Circle, Colour, Label, Path, Scene, Stroke
from symsolve._render.typst.maths import typst_math


def typst_scene(scene: Scene) -> str:
    shapes = (
        _path(shape, scene.height)
        if isinstance(shape, Path)
        else _circle(shape, scene.height)
        if isinstance(shape, Circle)
        else _label(shape, scene)
        for shape in scene.shapes
    )
    return f"scene({scene.width:.2f}mm,{scene.height:.2f}mm,{{\n" + "\n".join(filter(None, shapes)) + "\n})"


def _points(line: Sequence[XY], top: float) -> str:
    """One flat array, which Typst reads faster than pairs."""
    return "(" + "%.2fmm,%.2fmm," * len(line) % tuple([value for x, y in line for value in (x, top - y)]) + ")"


def _path(path: Path, top: float) -> str:
    lines = [line for line in path.lines if len(line) > 1]
    if not lines:
        return ""
    style = _style(path.stroke, path.fill)
    if len(lines) == 1 and (path.closed or path.stroke is None):
        return f"place(polygon({style},..{_points(lines[0], top)}.chunks(2)))"
    if all(len(line) == 2 for line in lines):
        starts, ends = zip(*lines, strict=True)
        return f"place(curve({style},..segments({_points(starts, top)},{_points(ends, top)})))"
    close = ",Z" if path.closed else ""
    return f"place(curve({style},{','.join(f'..polyline({_points(line, top)}){close}' for line in lines)}))"


def _circle(circle: Circle, top: float) -> str:
    (x, y), radius = circle.centre, circle.radius
    style = _style(circle.stroke, circle.fill)
    return f"place(dx:{x - radius:.2f}mm,dy:{top - y - radius:.2f}mm,circle(radius:{radius:.2f}mm,{style}))"


def _label(label: Label, scene: Scene) -> str:
    """Aligning the label in the scene's box, then shifting it, anchors it without measuring it."""
    (x, y), anchor = label.at, label.anchor
    across, dx = ("left", 0.0) if "west" in anchor else ("right", 1.0) if "east" in anchor else ("center", 0.5)
    down, dy = ("top", 0.0) if "north" in anchor else ("bottom", 1.0) if "south" in anchor else ("horizon", 0.5)
    body = f"${typst_math(label.math)}$"
    if label.size != 9 or label.colour != "#000000":
        body = f"text({label.size:g}pt,{_paint(label.colour)},{body})"
    if label.background:
        body = f"box(fill:{_paint(label.background)},outset:0.3mm,{body})"
    return f"place({across}+{down},dx:{x - dx * scene.width:.2f}mm,dy:{(1 - dy) * scene.height - y:.2f}mm,{body})"


@lru_cache(maxsize=1024)
def _style(stroke: Stroke | None, fill: Colour | None) -> str:
    pen = "none"
    if stroke is not None and stroke.dash:
        dash = "".join(f"{length:g}mm," for length in stroke.dash)
        pen = f'(thickness:{stroke.width:g}mm,paint:{_paint(stroke.colour)},dash:({dash}),cap:"butt")'
    elif stroke is not None:
        pen = f"{stroke.width:g}mm" + ("" if stroke.colour == "#000000" else f"+{_paint(stroke.colour)}")
    return f"stroke:{pen}" + (f",fill:{_paint(fill)}" if fill else "")


def _paint(colour: Colour) -> str:
    return f'rgb("{colour}")'
