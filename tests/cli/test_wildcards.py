import os

import pytest

from gearreport import CaseError
from gearreport.cli.wildcards import expanded


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PLACE", "there")
    for name in ("p1.yaml", "p[1].yaml", "пара.yaml"):
        (tmp_path / name).touch()


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("build *.yaml", "build p1.yaml p[1].yaml пара.yaml"),
        ("build p[1].yaml p[12].yaml p[1]*", "build p[1].yaml p[12].yaml p[1].yaml"),
        ("-o $PLACE", "-o there"),
        ("--set a=%PLACE%$PLACE* --set=a=$PLACE?", "--set a=%PLACE%$PLACE* --set=a=$PLACE?"),
    ],
)
def test_only_paths_are_expanded_and_brackets_are_letters(typed, meant):
    assert list(expanded(typed.split())) == meant.split()


def test_a_pattern_that_matches_nothing_is_bad_input():
    with pytest.raises(CaseError, match=r"\*\.yml.*no file matches"):
        list(expanded(["*.yml"]))


@pytest.mark.skipif(os.name != "nt", reason="elsewhere the shell expands patterns")
def test_the_command_expands_patterns_on_windows(run, tmp_path):
    run("build sm*.yaml --format html --set document.product=%PLACE%*")
    assert "%PLACE%*" in (tmp_path / "build" / "small.html").read_text("utf-8")
