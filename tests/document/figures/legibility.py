"""What every figure must meet, checked on the finished scene with exact geometry."""

from itertools import combinations, pairwise
from math import dist, isfinite

from symsolve._document.figures.geometry import around, crossing, enclosing
from symsolve._document.figures.placement import label_rect
from symsolve._document.scene import MAX_HEIGHT, MAX_WIDTH, Circle, Label, Path, Scene


def labels(scene: Scene) -> list[Label]:
    return [shape for shape in scene.shapes if isinstance(shape, Label)]


def assert_legible(scene: Scene) -> None:
    """Everything is in the frame, the frame fits the page, and no label touches another or a stroke."""
    assert 0 < scene.width <= MAX_WIDTH + 1e-6, f"{scene.width} mm wide"
    assert 0 < scene.height <= MAX_HEIGHT + 1e-6, f"{scene.height} mm tall"
    for shape in scene.shapes:
        left, bottom, right, top = box = _extent(shape)
        assert all(map(isfinite, box))
        assert min(left, bottom, scene.width - right, scene.height - top) > -1e-6, f"out of the frame: {shape}"
    boxes = [(label, label_rect(label)) for label in labels(scene)]
    for (first, a), (second, b) in combinations(boxes, 2):
        apart = a.right <= b.left or b.right <= a.left or a.top <= b.bottom or b.top <= a.bottom
        assert apart, f"{first} overlaps {second}"
    for label, box in boxes:
        if label.background is None:
            for shape in scene.shapes:
                assert not _strikes(shape, box), f"{label} is struck by {shape}"


def _extent(shape):
    if isinstance(shape, Label):
        return label_rect(shape)
    if isinstance(shape, Circle):
        return around(shape.centre, shape.radius, shape.radius)
    return enclosing(point for line in shape.lines for point in line)


def _strikes(shape, box) -> bool:
    if isinstance(shape, Path) and shape.stroke:
        rings = ((*line, line[0]) if shape.closed else line for line in shape.lines)
        return any(crossing(start, end, box) for ring in rings for start, end in pairwise(ring))
    if isinstance(shape, Circle) and shape.stroke:
        x, y = shape.centre
        nearest = (min(max(x, box.left), box.right), min(max(y, box.bottom), box.top))
        return dist(nearest, shape.centre) < shape.radius < max(dist(corner, shape.centre) for corner in box.corners)
    return False
