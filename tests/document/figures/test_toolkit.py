from math import dist, pi, tau

import pytest

from symsolve._base.maths import Frac, Word
from symsolve._document.figures.canvas import Canvas
from symsolve._document.figures.geometry import RIGHT, UP, Rect, arc, between
from symsolve._document.figures.layout import side_by_side
from symsolve._document.figures.lettering import readable
from symsolve._document.figures.marks import hatch
from symsolve._document.figures.placement import label_rect
from symsolve._document.figures.scale import Scale
from symsolve._document.figures.style import LEADER
from symsolve._document.scene import Circle, Label, Path, Scene
from tests.document.figures.legibility import assert_legible, labels
from tests.document.figures.samples import tex


def leaders(scene):
    return [
        line for shape in scene.shapes if isinstance(shape, Path) and shape.stroke == LEADER for line in shape.lines
    ]


def test_a_label_with_room_sits_where_it_was_wished():
    canvas = Canvas()
    canvas.dot((-500.0, 300.0))
    canvas.label((-500.0, 300.0), tex("A"), RIGHT)
    scene = canvas.scene()
    dot, label = scene.shapes
    assert label.at[1] == pytest.approx(dot.centre[1])
    assert 0.5 < label_rect(label).left - dot.centre[0] < 2
    assert not leaders(scene)


def test_a_label_pushed_far_is_tied_to_its_point():
    canvas = Canvas()
    canvas.circle((0.0, 0.0), 10.0, fill="#cccccc")
    canvas.label((0.0, 0.0), tex("A"), UP)
    scene = canvas.scene()
    assert_legible(scene)
    ((start, end),) = leaders(scene)
    assert dist(start, scene.shapes[0].centre) < 0.5
    assert dist(end, labels(scene)[0].at) < 2.5


def test_many_labels_of_one_point_all_find_room():
    canvas = Canvas()
    for index in range(30):
        canvas.label((0.0, 0.0), tex(f"F_{{{index}}} = 1234"))
    scene = canvas.scene()
    assert_legible(scene)
    assert len(labels(scene)) == 30


def test_a_label_wider_than_the_page_is_set_smaller():
    canvas = Canvas()
    canvas.line(((0.0, 0.0), (150.0, 0.0)))
    canvas.label((150.0, 0.0), Word("a very long name " * 12), RIGHT)
    assert_legible(canvas.scene())


def test_a_guide_is_interrupted_by_a_label():
    canvas = Canvas()
    canvas.guide((0.0, -10.0), (0.0, 10.0))
    canvas.text((0.0, 0.0), tex("A"))
    scene = canvas.scene()
    assert_legible(scene)
    assert len(scene.shapes[0].lines) == 2


@pytest.mark.parametrize(
    ("typed", "is_slashed"),
    [
        (r"\frac{L}{2}", True),
        (r"a - \frac{q L^2}{8}", True),
        (r"\frac{a + b}{2}", False),
        (r"\frac{F}{2 a}", False),
        (r"\frac{1}{2} L", False),
    ],
)
def test_a_fraction_gets_a_slash_only_where_that_is_unambiguous(typed, is_slashed):
    written = readable(tex(typed))
    fractions = [item for item in getattr(written, "items", (written,)) if isinstance(item, Frac)]
    assert [fraction.display for fraction in fractions] == ([] if is_slashed else [True])


def test_hatching_covers_a_ring_and_spares_its_hole():
    canvas = Canvas()
    hatch(canvas, [arc((0.0, 0.0), radius, 0.0, tau) for radius in (20.0, 10.0)], pitch=0.5)
    scene = canvas.scene()
    lines, centre = scene.shapes[0].lines, (scene.width / 2, scene.height / 2)
    assert 0.5 * sum(dist(*line) for line in lines) == pytest.approx(pi * (20**2 - 10**2), rel=0.01)
    assert all(dist(between(*line), centre) > 9.8 for line in lines)


def test_spans_keep_their_proportions_unless_too_short_to_read():
    assert [Scale((0, 1, 4), 100, least=6)(x) for x in (0, 1, 2, 4)] == [0, 25, 50, 100]
    assert [Scale((0, 0.001, 1, 2), 100, least=6)(x) for x in (0.001, 2)] == [6, 100]


def test_a_row_too_wide_for_the_page_wraps():
    panel = Canvas()
    panel.rectangle(Rect(0, 0, 70, 10))
    scene = side_by_side([panel.scene()] * 3)
    assert_legible(scene)
    assert scene.height > 20


@pytest.mark.parametrize(
    "intruder",
    [Label((10.5, 10), tex("B")), Path((((0, 0), (20, 20)),)), Circle((5, 10), 5), Label((20, 5), tex("B"))],
)
def test_the_legibility_check_catches_each_kind_of_fault(intruder):
    with pytest.raises(AssertionError):
        assert_legible(Scene(20, 20, (Label((10, 10), tex("A")), intruder)))
