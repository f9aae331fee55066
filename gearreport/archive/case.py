"""The case inside an archived note."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from gearreport.archive import manifest
from gearreport.case import loader
from gearreport.case.model import Case, with_values


def case_of_note(note: manifest.ArchivedNote, path: Path, overrides: Iterable[str] = ()) -> Case:
    """The embedded case, in the language that the note was printed in."""
    files = replace(note.files, overrides=(*note.files.overrides, *overrides))
    case = loader.load(files, f"{path}/{files.name}", None)
    if any(override.startswith("document.language") for override in overrides):
        return case
    in_its_language: Case = with_values(case, {"document.language": note.language})
    return in_its_language
