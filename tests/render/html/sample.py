"""A sheet with every kind of block."""

from symsolve._base.errors import Place
from symsolve._base.prose import Paragraph
from symsolve._document.blocks import (
    Beside,
    Chain,
    Copy,
    Figure,
    Heading,
    Part,
    QuestionBlock,
    Remark,
    Sheet,
    System,
    Table,
)
from symsolve._document.scene import Circle, Label, Path, Scene
from symsolve._exercise.model import Image, Letterhead
from symsolve._exercise.text.prose import parse_inlines, parse_prose
from symsolve._exercise.text.tex import parse_tex
from symsolve._render.typst.engine import run_typst
from tests.exercise.text.specimen import CONSTRUCTIONS, every_sign

HOSTILE = '<script>document.title = "run"</script> "&amp; ]]> {{ 7*7 }}'
SVG = b"""<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40">
<script>parent.document.title = "run"</script><rect width="80" height="40" fill="teal"/></svg>"""


def tex(text):
    return parse_tex(text, Place())


def words(text):
    return parse_inlines(text, Place())


def chain(left, *links, tag=""):
    return Chain(tex(left), tuple(map(tex, links)), tag)


def figure(width, caption):
    shapes = (Path((((0, 10), (width, 10)),)), Circle((20, 10), 6), Label((20, 17), tex(r"\vec F_1"), "south"))
    return Figure(Scene(width, 25, shapes), words(caption))


def sample_sheet():
    pdf = run_typst("#set page(width: 4cm, height: 2cm, margin: 2mm)\n#rect(width: 100%, height: 100%)[Plan]")
    long_sum = " + ".join(f"{n}123,4 F_{n}" for n in range(1, 12))
    answer = (
        Heading(words("Équilibre")),
        chain(
            r"\tau", r"\frac{16 M_t}{\pi D^3}", r"\frac{16 \times 6100}{\pi \times 0,1^3}", r"\boxed{\SI{31.07}{MPa}}"
        ),
        chain("R", long_sum, r"\approx 12", tag="1"),
        chain("q", rf"\frac{{{long_sum}}}{{2}}"),
        System(
            (chain("X_A + X_1", "0", tag="2"), chain("Y_A + Y_B", r"\frac{F}{2}", tag="3"), chain("Z_A", "0", tag="4"))
        ),
        Beside(
            figure(50, "Tronçon $AB$, partie gauche conservée"), (Paragraph(words("On isole.")), chain("N", "-X_A"))
        ),
        Table(
            (words("Point"), *(words(f"$M_{n}$") for n in range(9))),
            (((("B",),) + (("12345",),) * 9),) * 2,
            "l" + "r" * 9,
            (1,),
        ),
        Remark((Paragraph(words("Conclusion: l'arbre tient!")),)),
    )
    intro = (
        *parse_prose(f"{CONSTRUCTIONS}\n\n{every_sign()}\n\n{HOSTILE}", Place()),
        figure(160, r"La poutre sous $\vec F_1$ " + HOSTILE),
        Image("plan.pdf", "pdf", pdf, words("Le plan")),
        Image("photo.svg", "svg", SVG, width=0.3),
    )
    question = QuestionBlock(1, (Paragraph(words(r"Calculer $\tau$.")),), "2,5 points", answer)
    closing = (Heading(("Bilan",)), Paragraph(("Tout tient.",)))
    letterhead = Letterhead(
        "Lycée <Eiffel>", "RDM", "3 mai", "2 h", parse_prose("Sans document.", Place()), Image("l.svg", "svg", SVG)
    )
    part = Part(("Exercice 1",), intro, (question,), closing, marks="2,5 points")
    return Sheet(
        "solution", "fr", words(r"Torsion: $\tau_{max}$"), (part,), letterhead, "2,5 points", Copy("07", "<i>Nom</i>")
    )
