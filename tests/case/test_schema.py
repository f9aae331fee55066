from pathlib import Path

import jsonschema
import pytest
import yaml

from gearreport.case.schema import json_schema, reference
from tests.support import EXAMPLES, path_of


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_editor_accepts_every_shipped_case(name):
    """Editors read YAML 1.2, where a date is text."""
    text = path_of(name).read_text(encoding="utf-8").replace("2026-12-21", "'2026-12-21'")
    assert list(jsonschema.Draft202012Validator(json_schema()).iter_errors(yaml.safe_load(text))) == []


@pytest.mark.parametrize("change", [{"modul": 3}, {"module": -1}, {"kind": "hypoid"}])
def test_an_editor_marks_a_slip(change):
    gear = {"teeth": 20, "face_width": 10}
    validator, pair = jsonschema.Draft202012Validator(json_schema()), {"module": 3, "pinion": gear, "wheel": gear}
    assert validator.is_valid({"pair": pair})
    assert not validator.is_valid({"pair": pair | change})


def test_the_docs_reference_of_fields_is_the_models():
    page = Path(__file__).parents[2] / "docs" / "fields.md"
    assert page.read_text(encoding="utf-8").strip() == reference().strip(), "run: gearreport schema --markdown"
