"""The XML that Moodle imports."""

from base64 import b64encode
from collections.abc import Iterable, Iterator
from pathlib import Path
from xml.sax.saxutils import escape

from markupsafe import Markup

from symsolve._base.language import Lang
from symsolve._base.prose import InlineMath, Inlines
from symsolve._base.rounding import plain
from symsolve._document.blocks import Part
from symsolve._document.numbers import unit_math
from symsolve._document.phrases import web as phrases
from symsolve._document.phrases.sheet import QUESTION, VARIANT
from symsolve._render.html.plain import plain_text
from symsolve._render.moodle.fields import Field, fields_of
from symsolve._render.moodle.writer import MoodleWriter
from symsolve._render.templating import render_template
from symsolve._solving.solution import Solution

_LONGEST_NAME = 200
_HEADING_LEVEL = 5
_NOT_XML = dict.fromkeys((*range(9), 11, 12, *range(14, 32), *range(0xD800, 0xE000), 0xFFFE, 0xFFFF))


def quiz(title: Inlines, exercises: Iterable[tuple[Inlines, Iterable[str]]]) -> Iterator[str]:
    """The whole file in pieces, from the title and the questions of each exercise."""
    members = list(exercises)
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
    for number, (name, questions) in enumerate(members, 1):
        names = [_name(title) or "symsolve"]
        if len(members) > 1 or name != title:
            names.append(f"{number}. {_name(name)}")
        # A slash in a name is doubled, and a space keeps it apart from the slash between two names.
        path = "/".join(f" {part.replace('/', '//')} " if "/" in part else part for part in names)
        yield f'<question type="category"><category><text>$course$/top/{escape(path)}</text></category></question>\n'
        yield from questions
    yield "</quiz>\n"


def cloze_question(
    variant_id: str,
    solution: Solution,
    statement: Part,
    worked: Part,
    *,
    lang: Lang,
    tolerance: float = 0.01,
    templates: Path | None = None,
) -> str:
    """One variant of one exercise. With no numerical result it is an essay, as Moodle refuses a cloze with no field."""
    fields = fields_of(solution, tolerance)
    name = f"{_name(solution.exercise.title)} – {VARIANT[lang]} {variant_id}".removeprefix(" – ")
    asking, answering = MoodleWriter(lang), MoodleWriter(lang)
    question = _question_text(solution, statement, fields, tolerance, asking, templates)
    feedback = _feedback(worked, answering, templates)
    essay = f"<defaultgrade>{float(statement.points or 1):g}</defaultgrade>\n<responseformat>editor</responseformat>\n"
    return (
        f'<question type="{"cloze" if any(fields) else "essay"}">\n<name><text>{escape(name)}</text></name>\n'
        + _html_element("questiontext", question, asking)
        + _html_element("generalfeedback", feedback, answering)
        + ("" if any(fields) else essay)
        + "</question>\n"
    )


def _question_text(
    solution: Solution,
    statement: Part,
    fields: list[list[Field]],
    tolerance: float,
    writer: MoodleWriter,
    templates: Path | None,
) -> str:
    lang = writer.lang
    questions = [
        {
            "number": block.number,
            "marks": writer.inlines((block.marks,)),
            "text": writer.blocks(block.text, _HEADING_LEVEL),
            "literal": question.in_terms_of is not None,
            "fields": [
                {
                    "label": writer.inlines((InlineMath(field.label),)),
                    "code": Markup(field.code),
                    "unit": writer.inlines((InlineMath(unit_math(field.unit)),)) if field.unit.parts else "",
                }
                for field in own
            ],
        }
        for block, question, own in zip(statement.questions, solution.exercise.questions, fields, strict=True)
    ]
    words = {
        "question": QUESTION,
        "on_paper": phrases.ON_PAPER,
        "numerically": phrases.NUMERICALLY,
        "how_to_answer": phrases.HOW_TO_ANSWER.format(percent=plain(100 * tolerance)),
    }
    return render_template(
        "html/moodle-question.html.j2",
        templates,
        lang=lang,
        words={key: writer.inlines((phrase[lang],)) for key, phrase in words.items()},
        title=writer.inlines(solution.exercise.title),
        intro=writer.blocks(statement.intro, _HEADING_LEVEL),
        questions=questions,
        has_fields=any(fields),
    )


def _feedback(worked: Part, writer: MoodleWriter, templates: Path | None) -> str:
    questions = [
        {
            "number": block.number,
            "text": writer.blocks(block.text, _HEADING_LEVEL),
            "answer": writer.blocks(block.answer, _HEADING_LEVEL),
        }
        for block in worked.questions
    ]
    return render_template(
        "html/moodle-feedback.html.j2",
        templates,
        lang=writer.lang,
        words={"question": QUESTION[writer.lang]},
        questions=questions,
        closing=writer.blocks(worked.closing, _HEADING_LEVEL - 1),
    )


def _name(title: Inlines) -> str:
    return plain_text(title).translate(_NOT_XML)[:_LONGEST_NAME]


def _html_element(tag: str, html: str, writer: MoodleWriter) -> str:
    text = html.translate(_NOT_XML).replace("]]>", "]]]]><![CDATA[>")
    files = "".join(
        f'<file name="{name}" path="/" encoding="base64">{b64encode(content).decode()}</file>\n'
        for name, content in writer.files.items()
    )
    return f'<{tag} format="html">\n<text><![CDATA[{text}]]></text>\n{files}</{tag}>\n'
