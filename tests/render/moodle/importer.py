"""A question bank read back by the rules of Moodle's importer."""

import re
from base64 import b64decode
from dataclasses import dataclass
from xml.etree import ElementTree

ANY_FIELD = re.compile(r"\{[0-9]*:[A-Z_]+:.+?\}|\{#[0-9]+\}", re.DOTALL)
_NUMBER = r"-?[0-9]+\.?[0-9]*(?:e[-+]?[0-9]+)?"
_NUMERICAL = re.compile(rf"\{{([0-9]+):NUMERICAL:=({_NUMBER}):({_NUMBER})\}}")


@dataclass
class Text:
    html: str
    files: dict[str, bytes]


@dataclass
class Question:
    category: list[str]
    type: str
    name: str
    text: Text
    feedback: Text

    @property
    def fields(self):
        """Weight, value and margin of each. Anything else that Moodle would take for a field is an error."""
        found = [_NUMERICAL.fullmatch(field).groups() for field in ANY_FIELD.findall(self.text.html)]
        return [(int(weight), float(value), float(margin)) for weight, value, margin in found]


def read_bank(xml):
    questions, category = [], None
    for element in ElementTree.fromstring(xml):
        if element.get("type") == "category":
            names = re.split("(?<!/)/(?!/)", element.findtext("category/text").strip())
            category = [name.replace("//", "/").strip() for name in names]
        else:
            texts = (_text(element.find(tag)) for tag in ("questiontext", "generalfeedback"))
            questions.append(Question(category, element.get("type"), element.findtext("name/text"), *texts))
    return questions


def _text(element):
    return Text(element.findtext("text"), {file.get("name"): b64decode(file.text) for file in element.iterfind("file")})
