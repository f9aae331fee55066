"""A sound-level meter's CSV, as Excel saves it."""

import contextlib

import pytest

import gearreport
from tests.support import problems

CASE = """\
pair: {module: 4, pinion: {teeth: 25, face_width: 30}, wheel: {teeth: 35, face_width: 30}}
noise: {before: NAME, after: [80, 80, 80]}
"""
LEVELS = ((84.5, 86, 88.1), (85, 86.2, 87))


@pytest.fixture
def case_with(tmp_path):
    def write(content, name="до.csv"):
        (tmp_path / "до.csv").write_bytes(content)
        (path := tmp_path / "case.yaml").write_text(CASE.replace("NAME", name), encoding="utf-8")
        return path

    return write


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("800,1000,1250\n84.5,86,88.1\n85,86.2,87\n", "utf-8"),
        ("Протокол 5;;;\r\n\r\n№;800;1k;1,25 кГц\r\n1;84,5;86;88,1\r\n2;85;86,2;87\r\n;;;\r\n", "cp1251"),
        ("Гц\t1\t2\n800\t84,5\t85\n1 000\t86\t86,2\n1 250\t88,1\t87\n", "utf-16"),
        ('sep=,\n"800 Hz","1 kHz","1.25 kHz"\n"84,5","86","88,1"\n"85","86,2","87"\n', "utf-8-sig"),
        ("Замер;800;1000;1250;дБА\nа;84,5;86;88,1;91\nб;85;86,2;87;90\nСреднее;84,8;86,1;87,6;90,5\n", "cp1251"),
    ],
)
def test_each_layout_gives_the_same_levels(case_with, text, encoding):
    noise = gearreport.load_case(case_with(text.encode(encoding))).noise
    assert (noise.frequencies, noise.before.rows) == ((800, 1000, 1250), LEVELS)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("800;1000;1250\n84;;88\n", 2, "not a number"),
        ("800;1000;1100\n84;86;88\n", 1, "not a one-third-octave band"),
        ("800;#ЗНАЧ!;1250\n84;86;88\n", 1, "not a number"),
        ("800,1000,1250\n84,5,86,88,1\n", 2, "more values than bands"),
        (";800;1000;1250\nдо;84;86;88\nпосле;80;80;80\n", 1, "one state"),
        ("84;86;88\n", 1, "no row or column of band"),
    ],
)
def test_a_faulty_file_is_named_with_its_line(case_with, text, line, words):
    (problem,) = problems(case_with(text.encode()))
    assert (problem.file.endswith("до.csv"), problem.line) == (True, line)
    assert words in problem.cause.en


def test_a_case_reads_no_file_outside_its_folder(tmp_path):
    (secret := tmp_path / "secret.csv").write_text("800;1000;1250\n1;2;3\n")
    (folder := tmp_path / "cases").mkdir()
    with contextlib.suppress(OSError):  # Windows grants links to few users, and Wine makes none
        (folder / "link.csv").symlink_to(secret)
    for name in ("../secret.csv", str(secret), *(link.name for link in folder.iterdir())):
        (path := folder / "case.yaml").write_text(CASE.replace("NAME", name))
        assert "outside the case's folder" in problems(path)[0].cause.en
