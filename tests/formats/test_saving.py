"""A failed save leaves the whole earlier set."""

import errno
import os
from pathlib import Path

import pytest

from gearreport.formats.saving import save

NAMES = ["note.pdf", "note.ul.pdf", "note.html", "note.json"]
windows_only = pytest.mark.skipif(os.name != "nt", reason="only Windows locks an open file")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def paths(tmp_path):
    """The first is new, and the others have earlier versions."""
    save({tmp_path / name: b"old" for name in NAMES})
    return [tmp_path / name for name in ("note.dxf", *NAMES)]


def fail_once(monkeypatch, name, error):
    real, errors = Path.replace, [error]

    def replace(source, target):
        if errors and name in (source.name, target.name) and source.suffix == ".part":
            raise errors.pop()
        return real(source, target)

    monkeypatch.setattr(Path, "replace", replace)


def refuse(code):
    def refusing(*arguments):
        raise OSError(code, os.strerror(code))

    return refusing


def test_a_save_replaces_all_and_leaves_nothing_else(paths, tmp_path):
    save(dict.fromkeys(paths, b"new"))
    assert contents(tmp_path) == {path.name: b"new" for path in paths}


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("name", NAMES)
def test_whichever_file_is_refused_the_earlier_set_stays(paths, tmp_path, monkeypatch, name, has_links):
    fail_once(monkeypatch, name, PermissionError(errno.EACCES, "denied"))
    if not has_links:
        monkeypatch.setattr(Path, "hardlink_to", refuse(errno.EPERM))
    with pytest.raises(OSError, match=f"{name}.*viewer"):
        save(dict.fromkeys(paths, b"new"))
    assert contents(tmp_path) == dict.fromkeys(NAMES, b"old")


def test_ctrl_c_between_two_files_puts_the_earlier_set_back(paths, tmp_path, monkeypatch):
    fail_once(monkeypatch, "note.html", KeyboardInterrupt())
    with pytest.raises(KeyboardInterrupt):
        save(dict.fromkeys(paths, b"new"))
    assert contents(tmp_path) == dict.fromkeys(NAMES, b"old")


def test_a_full_disk_leaves_the_earlier_set(paths, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", refuse(errno.ENOSPC))
    with pytest.raises(OSError, match="Free some disk"):
        save(dict.fromkeys(paths, b"new"))
    assert contents(tmp_path) == dict.fromkeys(NAMES, b"old")


@windows_only
@pytest.mark.parametrize("name", NAMES)
def test_a_file_held_open_by_a_viewer_leaves_the_earlier_set(paths, tmp_path, name):
    with (tmp_path / name).open("rb"), pytest.raises(OSError, match=f"{name}.*viewer"):
        save(dict.fromkeys(paths, b"new"))
    assert contents(tmp_path) == dict.fromkeys(NAMES, b"old")


@pytest.mark.parametrize(
    ("line", "first", "second"),
    [
        ("sweep small.yaml --vary pair.module=1:2:2 -o grid.csv", "grid.csv", "grid.png"),
        ("diff small.yaml small.yaml -o .", "small.diff.html", "small.diff.pdf"),
    ],
)
def test_the_other_commands_save_their_files_together_too(run, tmp_path, line, first, second):
    (tmp_path / first).write_bytes(b"old")
    (tmp_path / second).mkdir()
    assert second in run(line, code=3)[1]
    assert (tmp_path / first).read_bytes() == b"old"
