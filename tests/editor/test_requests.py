"""The server's answers, its guard, and what it does to the folder."""

import codecs
import json
import os
import re
import signal
import socket
import urllib.error
import urllib.request

import pytest
from pypdf import PdfWriter

import gearreport
from gearreport.archive import manifest
from gearreport.case import limits
from gearreport.case.model import reading
from gearreport.common.errors import MachineError
from gearreport.common.resources import CASES
from gearreport.editor.app import create_app
from gearreport.editor.folder import Folder
from gearreport.editor.server import listen
from gearreport.formats.kinds import SUFFIXES

PORT, TOKEN = 4321, "secret"
HERE = f"http://127.0.0.1:{PORT}"
PAIR = """\
# Чертёж 17
document: {date: 21.12.2026}
pair:
  module: 3  # нормальный
  pinion: {teeth: 20, face_width: 30}
  wheel: {teeth: 41, face_width: 30}
"""
NOISE = "noise: {bands: [500, 630], before: levels.csv, after: [80, 81]}\n"
LEVELS = "500;630\n84;86\n"
links = pytest.mark.skipif(os.name == "nt", reason="links and modes")


@pytest.fixture
def folder(tmp_path):
    (inner := tmp_path / "cases").mkdir()
    (inner / "pair.yaml").write_text(PAIR, "utf-8")
    (tmp_path / "outside.yaml").write_text(PAIR, "utf-8")
    return inner


@pytest.fixture
def client(folder):
    return create_app(Folder.of(folder / "pair.yaml"), TOKEN, PORT).test_client()


@pytest.fixture
def ask(client):
    def answer(path, status=200, **body):
        response = client.post(f"/{TOKEN}/{path}", base_url=HERE, json=body, headers={"Accept-Language": "en"})
        assert response.status_code == status, response.text
        return response.json if response.is_json else response.data

    return answer


def test_the_command_prints_its_address_and_refuses_the_page_without_the_token(start):
    process = start("edit small.yaml --no-browser")
    address = process.stdout.readline().strip()
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{32}", address)
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    assert "default-src 'none'" in direct.open(address).headers["Content-Security-Policy"]
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(address.partition("?")[0])
    if os.name == "posix":
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 130


def test_a_port_in_use_is_the_machines_fault(folder):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(MachineError, match="--port"):
        listen(folder, taken.getsockname()[1])


@pytest.mark.parametrize(
    ("token", "headers", "status"),
    [
        (TOKEN, {"Origin": HERE}, 200),
        (TOKEN, {"Host": f"localhost:{PORT}"}, 200),
        ("secreT", {}, 403),
        ("ключ", {}, 403),
        (TOKEN, {"Host": f"gears.invalid:{PORT}"}, 403),
        (TOKEN, {"Origin": "http://gears.invalid"}, 403),
        (TOKEN, {"Origin": f"http://127.0.0.1:{PORT + 1}"}, 403),
        (TOKEN, {"Origin": "null"}, 403),
    ],
)
def test_only_the_page_itself_is_answered(client, folder, token, headers, status):
    for path in (f"/?token={token}", f"/{token}/page/main.js"):
        assert client.get(path, base_url=HERE, headers=headers).status_code == status
    saving = client.post(f"/{token}/save", base_url=HERE, headers=headers, json={"name": "new.yaml", "text": PAIR})
    assert (saving.status_code, (folder / "new.yaml").exists()) == (status, status == 200)


@pytest.mark.parametrize(
    "name", ["../outside.yaml", "..\\outside.yaml", "{}/outside.yaml", "run.py", "nul.yaml", "a\0.yaml", ""]
)
def test_only_cases_of_the_folder_are_read_and_written(ask, folder, name):
    for path in ("open", "save"):
        assert ".yaml file in the case's folder" in str(ask(path, 422, name=name.format(folder.parent), text="x"))
    assert sorted(each.name for each in folder.parent.rglob("*")) == ["cases", "outside.yaml", "pair.yaml"]


@links
def test_a_link_does_not_lead_out_of_the_folder(ask, folder):
    (folder / "link.yaml").symlink_to(folder.parent / "outside.yaml")
    assert ask("cases") == ["pair.yaml"]
    ask("open", 422, name="link.yaml")


def test_a_case_names_no_file_outside_the_folder(ask, folder):
    (folder.parent / "levels.csv").write_text(LEVELS)
    assert "outside" in str(ask("check", 422, name="pair.yaml", text=PAIR + NOISE.replace("levels", "../levels")))


def test_what_is_too_large_or_misshapen_is_refused(ask, client):
    ask("check", 413, name="pair.yaml", text="#" * (limits.FILE_BYTES + 1))
    ask("check", 413, other="#" * 9 * limits.FILE_BYTES)
    ask("save", 422, name="new.yaml", text="ж" * limits.FILE_BYTES)
    ask("edit", 400, changes=[{"path": [-1], "value": "1"}])
    ask("note/exe", 404, name="pair.yaml", text=PAIR)
    assert client.post(f"/{TOKEN}/save", base_url=HERE, data="{}", content_type="text/plain").status_code == 415


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (b"", "cp1251"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")],
)
def test_saving_changes_only_the_bytes_of_the_edit(ask, folder, mark, encoding):
    stored = PAIR.replace("\n", "\r\n", 4)
    (folder / "pair.yaml").write_bytes(mark + stored.encode(encoding))
    draft = ask("first")["draft"]
    draft["text"] = ask("edit", text=draft["text"], changes=[{"path": ["pair", "module"], "value": "4"}])["text"]
    ask("save", **draft)
    assert (folder / "pair.yaml").read_bytes() == mark + stored.replace("module: 3", "module: 4").encode(encoding)


def test_a_sign_that_the_code_page_lacks_is_not_lost(ask, folder):
    (folder / "pair.yaml").write_bytes(PAIR.encode("cp1251"))
    ask("save", **ask("first")["draft"] | {"text": PAIR + "# β\n"})
    assert (folder / "pair.yaml").read_bytes() == (PAIR + "# β\n").encode()


@links
def test_saving_keeps_a_private_file_private(ask, folder):
    (folder / "pair.yaml").chmod(0o600)
    ask("save", **ask("first")["draft"] | {"text": "pair:\n"})
    assert (folder / "pair.yaml").stat().st_mode & 0o777 == 0o600


def test_a_change_made_outside_is_never_overwritten(ask, folder):
    draft = ask("save", **ask("first")["draft"] | {"text": PAIR + "# mine\n"})
    (folder / "pair.yaml").write_text("# theirs\n")
    assert "another program" in str(ask("save", 409, **draft)).lower()
    assert "exists" in str(ask("save", 409, **draft | {"version": ""}))
    assert (folder / "pair.yaml").read_text() == "# theirs\n"


def test_errors_come_with_their_fields_and_lines(ask):
    text = PAIR.replace("module: 3", "module: три").replace("teeth: 41, ", "")
    found = [
        (each["field"], each["line"], each["missing"])
        for each in ask("check", 422, name="pair.yaml", text=text)["problems"]
    ]
    assert found == [("pair.module", 4, False), ("pair.wheel.teeth", 6, True)]


def test_a_choice_typed_in_russian_is_shown_as_chosen(ask):
    fields = ask("edit", text="pair: {hand: Левое, tip shortening: нет}")["fields"]
    assert fields == {"pair": {"hand": "left", "tip_shortening": "false"}}


def test_the_verdict_is_the_commands_and_its_remedy_can_be_applied(ask, folder):
    (folder / "pair.yaml").write_text(text := PAIR.replace("teeth: 20", "teeth: 15"), "utf-8")
    answer = ask("check", name="pair.yaml", text=text)
    assert answer["summary"]["sentence"] == gearreport.calculate(folder / "pair.yaml").verdict.message
    assert answer["summary"]["status"] != "pass" and answer["figures"][0]["svg"].startswith("<svg")
    changes = [{"path": each["path"], "value": each["value"]} for each in answer["summary"]["findings"][0]["ways"][0]]
    mended = ask("edit", text=text, changes=changes)["text"]
    assert ask("check", name="pair.yaml", text=mended)["summary"]["status"] == "pass"


def test_the_slider_shows_what_the_calculation_gives_at_its_value(ask, folder):
    text = PAIR + "load: {torque: 150}\ncontact: {misalignment: 0.02, crowning: 0.005}\n"
    slider = ask("check", name="pair.yaml", text=text)["slider"]
    moved = ask("pattern", name="pair.yaml", text=text, crowning=0.015)
    (folder / "pair.yaml").write_text(text, "utf-8")
    values = gearreport.calculate(
        gearreport.load_case(folder / "pair.yaml", overrides=[".".join(slider["path"]) + "=0.015"])
    ).values
    assert moved["peak"] == pytest.approx(values["contact.peak_pressure"].value)
    assert moved["peak"] != pytest.approx(slider["pattern"]["peak"])
    assert max(map(max, moved["pressures"])) == pytest.approx(moved["peak"], rel=0.1)


def test_a_download_is_the_file_that_build_writes(ask, folder, tmp_path):
    assert ask("form")["formats"] == SUFFIXES
    for path in gearreport.build(folder / "pair.yaml", tmp_path / "out", formats=["json"]):
        assert ask(f"note/{path.suffix[1:]}", **ask("first")["draft"]) == path.read_bytes()


def test_an_archived_note_opens_with_its_overrides_and_files(ask, client, folder, tmp_path):
    (tmp_path / "outside.yaml").write_text(PAIR + NOISE, "utf-8")
    (tmp_path / "levels.csv").write_text(LEVELS)
    case = gearreport.load_case(tmp_path / "outside.yaml", overrides=["pair.wheel={teeth: 43}", "pair.module=2,5"])
    (results,) = gearreport.build(case, tmp_path / "out", formats=["json"], language="en")
    unprinted = PdfWriter()  # pages would take seconds
    for each in manifest.attachments(reading(case).provenance.files, results.read_bytes(), "en", None, {}):
        unprinted.add_attachment(each.name, each.data)
    unprinted.write(note := tmp_path / "note.pdf")
    draft = client.post(f"/{TOKEN}/upload?name=pair.pdf", base_url=HERE, data=note.read_bytes()).json
    assert draft["name"] == "pair-2.yaml" and "# Чертёж 17" in draft["text"]
    assert json.loads(ask("note/json", **draft)) == json.loads(results.read_bytes())
    (folder / "levels.csv").write_text("another")
    ask("save", 422, **draft)
    (folder / "levels.csv").unlink()
    ask("save", **draft)
    assert gearreport.calculate(folder / "pair-2.yaml") == gearreport.calculate(gearreport.load_case(note))


def test_a_duty_is_checked_as_a_task_and_told_what_it_lacks(ask):
    task = "sizing: {ratio: 3}\nload: {torque: 100, speed: 900}\nstrength:\n"
    assert ask("check", name="task.yaml", text=task) == {"warnings": []}
    lacking = {each["field"] for each in ask("size", 422, name="task.yaml", text=task)["problems"] if each["missing"]}
    assert {"load.life", "sizing.wheel.material"} <= lacking


@pytest.mark.parametrize("kind", ["kind: internal", "kind: bevel", "kind: worm\n  diameter_factor: 10"])
def test_each_kind_of_pair_has_its_scheme(ask, kind):
    text = PAIR.replace("pair:", f"pair:\n  {kind}").replace("teeth: 20", "teeth: 2" if "worm" in kind else "teeth: 20")
    assert "<path" in ask("check", name="pair.yaml", text=text)["figures"][0]["svg"]


def test_every_example_on_offer_is_a_shipped_case(ask):
    for example in ask("form")["examples"]:
        assert ask("new", name=example["name"])["text"] == (CASES / f"{example['name']}.yaml").read_text("utf-8")
