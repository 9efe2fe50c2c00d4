import jsonschema
import pytest
import yaml

from symsolve._base.resources import EXAMPLES, LAWS
from symsolve._exercise.laws import builtin_laws
from symsolve._exercise.schema import json_schema
from tests.exercise.samples import AXLE, SPINDLE, STRUT, changed

SCHEMA = json_schema()
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)


def as_an_editor_reads(text: str) -> object:
    """Editors follow YAML 1.2, which has no dates and whose keys are all text in JSON."""

    def in_json(value: object) -> object:
        if isinstance(value, dict):
            return {str(key): in_json(item) for key, item in value.items()}
        if isinstance(value, list):
            return [in_json(item) for item in value]
        return value if value is None or isinstance(value, int | float | str) else str(value)

    return in_json(yaml.load(text, Loader=yaml.CSafeLoader))


def test_the_schema_is_sound_and_describes_every_key():
    VALIDATOR.check_schema(SCHEMA)
    for name, definition in SCHEMA["$defs"].items():
        for key, details in definition.get("properties", {}).items():
            assert len(details["description"].split("\n")) == 2, (name, key)


def test_it_offers_every_law():
    choices = SCHEMA["$defs"]["Exercise"]["properties"]["laws"]["anyOf"]
    (offered,) = [choice["enum"] for choice in choices if "enum" in choice]
    assert set(offered) == set(builtin_laws())


@pytest.mark.parametrize("path", sorted([*EXAMPLES.rglob("*.yaml"), *LAWS.glob("*.yaml")]), ids=lambda path: path.stem)
def test_shipped_files_validate(path):
    VALIDATOR.validate(as_an_editor_reads(path.read_text(encoding="utf-8")))


@pytest.mark.parametrize(
    "text",
    [
        AXLE,
        STRUT,
        changed(AXLE, "42.5 kW", "42,5 kW", "2.5 kW}", "2,5 kW}"),
        changed(
            SPINDLE, "120 mm", "120,5 mm", "rotule", "Sphérique", "Isoler la", "Isoler, seule, la", "a + b}", "0,2 m}"
        ),
        "title: Partiel\ndate: 2027-01-05\nexercises: [a.yaml]",
    ],
    ids=["axle", "strut", "decimal commas", "synonyms", "exam"],
)
def test_ordinary_files_validate(text):
    VALIDATOR.validate(as_an_editor_reads(text))


@pytest.mark.parametrize("swaps", [("given", "gven"), ("frame:", "frme:"), ("{at: A, ", "{"), ("shape: circle, ", "")])
def test_wrong_keys_are_flagged(swaps):
    assert not VALIDATOR.is_valid(as_an_editor_reads(changed(SPINDLE, *swaps)))
