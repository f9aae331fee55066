"""The PDF as a case: extract, diff, and the same bytes."""

import hashlib
import io
import json

import pypdf
import pytest

import gearreport
from tests.archive.sample import CASE, SPECTRA
from tests.note.pages import sheets_of


def test_the_note_is_pdf_a_and_states_its_version_and_checksum(note):
    text = " ".join(line.text for sheet in sheets_of(note.read_bytes()) for line in sheet.lines)
    assert all(words in text for words in (hashlib.sha256(CASE).hexdigest(), "pair.module=5", gearreport.__version__))
    metadata = pypdf.PdfReader(note).xmp_metadata
    assert (metadata.pdfaid_part, metadata.pdfaid_conformance) == ("3", "U")


def test_extract_gives_the_files_back_exactly_and_overwrites_nothing(run, note, tmp_path):
    assert "--set pair.module=5" in run("extract noisy.pdf -o out")[1]
    assert [(tmp_path / "out" / name).read_bytes() for name in ("noisy.yaml", "до.csv")] == [CASE, SPECTRA]
    (tmp_path / "out" / "noisy.yaml").write_text("edited")
    run("extract noisy.pdf -o out", code=2)
    assert (tmp_path / "out" / "noisy.yaml").read_text() == "edited"


def test_the_pdf_alone_gives_the_same_bytes_at_another_time_and_place(run, note, tmp_path):
    run("build noisy.pdf -o again", TZ="Asia/Kamchatka", LC_ALL="ru_RU.UTF-8", SOURCE_DATE_EPOCH="86400")
    assert (tmp_path / "again" / "noisy.pdf").read_bytes() == note.read_bytes()
    run("build noisy.pdf -o third --format html,json", PYTHONHASHSEED="7")
    for name in ("noisy.html", "noisy.json"):
        assert (tmp_path / "again" / name).read_bytes() == (tmp_path / "third" / name).read_bytes()
    assert "overwrite the input" in run("build noisy.pdf -o .", code=2)[1]


def _saved(writer):
    writer.write(output := io.BytesIO())
    return output.getvalue()


def _encrypted(data):
    (writer := pypdf.PdfWriter(clone_from=io.BytesIO(data))).encrypt("secret", algorithm="RC4-128")
    return _saved(writer)


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda data: data[: len(data) // 2], "cut short"),
        (lambda data: b"plain text", "not a PDF"),
        (lambda data: _saved(pypdf.PdfWriter()), "no gearreport case"),
        (_encrypted, "encrypted"),
    ],
)
def test_a_pdf_that_is_no_note_gets_a_clear_error(run, note, damage, words):
    note.write_bytes(damage(note.read_bytes()))
    assert words in run("verify noisy.pdf", code=2)[1]


def test_diff_lists_what_changed_and_nothing_else(run, tmp_path):
    text = (tmp_path / "belaz.yaml").read_text(encoding="utf-8")
    (tmp_path / "same.yaml").write_text(text.replace("0.71", "0,710  # retyped"), encoding="cp1251")
    (tmp_path / "long.yaml").write_text(text.replace("228.5", "685.5").replace("311.5", "768.5"), encoding="utf-8")
    assert run("diff belaz.yaml same.yaml")[0] == "No differences.\n"
    changes = json.loads(run("diff belaz.yaml long.yaml --json -o out")[0])
    assert changes["inputs"].keys() == {"crowning.arm", "crowning.edge_arm"}
    assert changes["checks"] == {"crowning.arm": {"old": "warn", "new": "pass"}}
    assert changes["values"]["crowning.adopted"] == {"old": 0.13, "new": 0.043, "unit": "mm"}
    assert all(key.startswith("crowning.") and key != "crowning.approach" for key in changes["values"])
    lines = [
        line.text for sheet in sheets_of((tmp_path / "out" / "long.diff.pdf").read_bytes()) for line in sheet.lines
    ]
    assert any("БылоСтало" in line for line in lines)
    first = sheets_of((tmp_path / "out" / "long.diff.pdf").read_bytes())[0]
    opening = " ".join(line.text for line in first.lines)
    assert all(
        words in opening for words in ("(0,130 ± 0,005) мм(0,043 ± 0,005) мм", "Условия выполнены", "Для чертежа")
    )
    assert first.cell(85, 252, 205, 267).endswith("РР-ПИ")
    assert any("0,1300,043" in line for line in lines)


def test_check_and_diff_take_an_archived_note(run, note):
    assert json.loads(run("check noisy.pdf --json")[0])["values"]["geometry.ratio"]["value"] == 35 / 25
    assert json.loads(run("diff noisy.pdf small.yaml --json")[0])["inputs"]["pair.module"] == {"old": 5, "new": 4}
