"""A scene for Typst: its labels as maths, over one picture that holds all its other shapes."""

from functools import lru_cache

from symsolve._document.metrics import MM_PER_POINT
from symsolve._document.scene import Colour, Label, Scene
from symsolve._render.drawing import is_visible, painted, pen
from symsolve._render.typst.maths import typst_math

_BLEED = 5
"""Millimetres round the picture, which would otherwise cut the strokes on its edge."""


@lru_cache(maxsize=8)
def typst_scene(scene: Scene) -> str:
    picture = f'place(dx:-{_BLEED}mm,dy:-{_BLEED}mm,image(bytes("{_pdf(scene)}"),{_size(scene, 2 * _BLEED)}))'
    return _framed(scene, picture)


def typst_labels(scene: Scene) -> str:
    """The scene without its paths and circles."""
    return _framed(scene)


def _framed(scene: Scene, *under: str) -> str:
    labels = (_label(shape, scene) for shape in scene.shapes if isinstance(shape, Label))
    return f"scene({scene.width:.2f}mm,{scene.height:.2f}mm,{{\n" + "\n".join((*under, *labels)) + "\n})"


def _size(scene: Scene, extra: float) -> str:
    return f"width:{scene.width + extra:.2f}mm,height:{scene.height + extra:.2f}mm"


def _pdf(scene: Scene) -> str:
    """A page, in ASCII. Typst would spend a fifth of a sheet's time on the same points as its own shapes."""
    drawn = (shape for shape in scene.shapes if not isinstance(shape, Label) and is_visible(shape))
    scale = 1 / MM_PER_POINT
    content = f"{scale:.6f} 0 0 {scale:.6f} {_BLEED * scale:.4f} {_BLEED * scale:.4f} cm 1 J 1 j\n" + "\n".join(
        [f"q {pen(shape.stroke, shape.fill)} {painted(shape)} Q" for shape in drawn]
    )
    width, height = ((round(length, 2) + 2 * _BLEED) * scale for length in (scene.width, scene.height))
    objects = (
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Count 1/Kids[3 0 R]>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {width:.3f} {height:.3f}]/Resources<<>>/Contents 4 0 R>>",
        f"<</Length {len(content)}>>stream\n{content}\nendstream",
    )
    file, table = "%PDF-1.4\n", "xref\n0 5\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(file):010} 00000 n \n"
        file += f"{number} 0 obj\n{body}\nendobj\n"
    return f"{file}{table}trailer\n<</Size 5/Root 1 0 R>>\nstartxref\n{len(file)}\n%%EOF"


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


def _paint(colour: Colour) -> str:
    return f'rgb("{colour}")'
