"""The JSON Schema of exercise, exam and law files, for completion in editors."""

from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from symsolve._exercise import shape

# An editor's YAML parser cuts `{value: 6,1 kN}` or `{text: First, second}` at the comma, and makes an empty key of
# the rest. We join them again, so such keys are allowed; a misspelt key has a value, and is flagged.
_FRAGMENT = {"type": "null"}


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def typed_dict_schema(self, schema: Any) -> dict[str, Any]:
        return super().typed_dict_schema(schema) | {"additionalProperties": _FRAGMENT}

    def dict_schema(self, schema: Any) -> dict[str, Any]:
        result = super().dict_schema(schema)
        return result | {"additionalProperties": {"anyOf": [result["additionalProperties"], _FRAGMENT]}}


def json_schema() -> dict[str, Any]:
    adapter: TypeAdapter[Any] = TypeAdapter(shape.Exercise | shape.Exam | shape.Law)
    schema = adapter.json_schema(schema_generator=_Generator)
    return {
        "$schema": _Generator.schema_dialect,
        "title": "symsolve",
        "description": "Un exercice, un examen ou une loi.\nAn exercise, an exam or a law.",
        **schema,
    }
