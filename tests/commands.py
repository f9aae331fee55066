"""Fixtures that run the real command."""

import os
import signal
import subprocess
import sys

import pytest

from tests.support import BELAZ, path_of

SMALL = """\
document: {date: 21.12.2026}
pair:
  kind: bevel
  module: 4
  helix_angle: 35
  pinion: {teeth: 25, face_width: 30}
  wheel: {teeth: 35, face_width: 30}
"""
NO_PANGO = """
import cffi
def dlopen(ffi, name, flags=0): raise OSError(f"cannot load library {name!r}")
cffi.FFI.dlopen = dlopen
"""


def _heed_ctrl_c():
    """A test run in the background hands down an ignored SIGINT."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@pytest.fixture
def start(tmp_path):
    """Start the real command in a folder that holds belaz.yaml and small.yaml. `before` is Python to run first."""
    (tmp_path / "belaz.yaml").write_bytes(path_of(BELAZ).read_bytes())
    (tmp_path / "small.yaml").write_text(SMALL)
    started = []

    def started_process(line, before="", **variables):
        program = ["-c", f"{before}\nfrom gearreport.cli.main import main; main()"] if before else ["-m", "gearreport"]
        variables = {"PYTHONIOENCODING": "utf-8", **variables}
        started.append(
            subprocess.Popen(
                [sys.executable, *program, *line.split()],
                cwd=tmp_path,
                env=os.environ | variables,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                encoding=variables["PYTHONIOENCODING"],
                start_new_session=True,
                preexec_fn=_heed_ctrl_c if os.name == "posix" else None,
            )
        )
        return started[-1]

    yield started_process
    for process in started:
        process.kill()


@pytest.fixture
def run(start):
    def finished(line, code=0, **options):
        process = start(line, **options)
        output, messages = process.communicate()
        assert "Traceback" not in messages
        assert process.returncode == code, messages
        return output, messages

    return finished
