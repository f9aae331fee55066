"""Layouts of meters, analysers and protocols. The samples are made up; X stands for the measured levels."""

import math

import pytest

import gearreport
from gearreport.case.invalid import Invalid
from gearreport.case.meters.reading import read_csv
from tests.support import calculated, html_of

BANDS, LEVELS = (500, 1000, 2000), (80, 84, 78)
PAIR = "pair: {module: 4, pinion: {teeth: 25, face_width: 30}, wheel: {teeth: 35, face_width: 30}}\n"


def filled(text):
    return text.replace("@", "500;1000;2000").replace("X;", "80;84;78;").replace("X\n", "80;84;78\n")


def read(text):
    return read_csv("a.csv", filled(text).encode())


def turned(text):
    rows = [line.split(";") for line in filled(text).splitlines()]
    return "".join(";".join(column) + "\n" for column in zip(*rows, strict=True))


BOTH_WAYS = pytest.mark.parametrize("turn", [str, turned])


@pytest.fixture
def case_of(tmp_path):
    def write(before, after, more=""):
        for name, text in (("before.csv", before), ("after.csv", after)):
            (tmp_path / name).write_text(filled(text), encoding="utf-8")
        (path := tmp_path / "case.yaml").write_text(f"{PAIR}noise: {{before: before.csv, after: after.csv{more}}}\n")
        return gearreport.load_case(path)

    return write


def total(*levels):
    return 10 * math.log10(sum(10 ** (level / 10) for level in levels))


@BOTH_WAYS
@pytest.mark.parametrize(
    "label",
    [
        "", "2", "б", "Измерение 2", "Run 2", "Точка 3", "Точка А", "Mic C", "Замер №2, дБ", "12:30:05",
        "Точка 1 (1200 об/мин)", "Run 2, 900 r/min", "Lp2", "Замер 2, 5 мин", "Run 2, max load", "Точка 2 (88 дБА)",
        "Точка 2 у окна", "SPL (dB)", "Phase 2", "1500 rpm", "Leq", "Уровень, дБ", "Точка 2, средняя опора",
        "Замер 2, нормальный режим", "Run 2 a week later", "Измерение 2 с поправкой", "Test 2, level 1",
        "Замер 2, дБ с кожухом", "Замер 2 без помех", "Mic 2, 45 deg", "Замер 2, 5 м/с",
    ],
)  # fmt: skip
def test_an_ordinary_label_is_a_measurement(label, turn):
    spectra = read(turn(f"Hz;@\n1;81;85;79\n{label};X\n"))
    assert (spectra.rows, spectra.weighting, spectra.doubts) == (((81, 85, 79), LEVELS), "Z", ())


@BOTH_WAYS
@pytest.mark.parametrize("own", ["Измерение 1", "LZeq", "1"])
@pytest.mark.parametrize(
    "label",
    [
        "LZFmax", "LZFmin", "LZE", "LZF50.0%", "L_Capt", "L90", "LZpeak", "LZPKmax", "Lmax", "LZS max", "Lf,max",
        "LAF90", "Slow max", "Макс.", "Мин", "Среднее", "Lср", "ПДУ", "Допустимый уровень, дБ", "Норма", "ПС-75",
        "NR 80", "Limit", "СанПиН 1.2.3685-21", "СКО", "σ", "Std. dev.", "Превышение", "ΔL", "U95",
        "Расширенная неопределённость", "Phase (deg)", "Coherence", "LAeq", "LCeq", "LАэкв", "LBeq", "Уровень, дБА",
        "dB(C)", "A-weighted", "Median", "Точка 1 макс", "Run 1 min", "Точка 1, ПДУ", "Lw", "Виброскорость", "Итого",
        "Maximal", "LmaxF", "Lсредн", "Подитог",
    ],
)  # fmt: skip
def test_what_is_no_measurement_is_left_out_by_name(own, label, turn):
    spectra = read(turn(f"Hz;@\n{label};85;89;83\n{own};X\n"))
    assert (spectra.rows, spectra.weighting, spectra.doubts) == ((LEVELS,), "Z", ())
    assert label in spectra.left_out[0].en


LAYOUTS = {
    "report": "Meter\n# Setup\n;Range:;20 - 120 dB\n# RTA Results\n;Band [Hz];@\n;;[dB];[dB];[dB]\n;LZFmax;90;94;88\n"
    ";LZeq;X\n#CheckSum\n;8A31\n",
    "log": "# RTA LOG Results\n;;;LZeq_dt;LZeq_dt;LZeq_dt\nDate;Time;Band [Hz];@\n2026-01-05;10:00:01;;X\n"
    "# RTA LOG Results over the whole log period\n2026-01-05;10:00:01;;81;85;79\n",
    "titled heads": "Project;LAeq;LZFmax 500Hz;LZFmax 1kHz;LZFmax 2kHz;LZeq 500Hz;LZeq 1kHz;LZeq 2kHz;LAF90\n"
    "Project 001;86;90;94;88;X;70\n",
    "heads with the resolution": "Record #;1/1 LZeq 500;1/1 LZeq 1000;1/1 LZeq 2000;OVLD\n1;X;No\n",
    "blocks": ";LZmax;;;LZeq;;\nTime;@;@\n10:00;90;94;88;X\n",
    "settings above": "Frequency Weighting;A\nAddress;1\n;Main;@\nLZeq;86;X\nLZE;96;90;94;88\n",
    "broadband weighting": "Broadband weighting;A\nSpectrum;Z\nHz;@\nLeq;X\n",
    "overall level above": "LAeq;86,3\nОбщий уровень 86 дБА\n@\nX\n",
    "time weightings": "Гц;@\nSlow;81;83;79\nFast;82;82;77\nLeq;X\n",
    "only slow": "Гц;@\nSlow;X\nSlow max;90;94;88\n",
    "only a mean": "Hz;@\nAverage;X\nMax;90;94;88\n",
    "spaces": "* Made by an analyser\n* Freq(Hz) SPL(dB) Phase(degrees)\n500.0 80 12\n1000.0 84 -170\n2000.0 78 3\n",
    "spaced heads": "* Freq(Hz) SPL(dB) Phase(degrees)\n500\t80\t12\n1000\t84\t40\n2000\t78\t3\n",
    "commas": "* Freq(Hz), SPL(dB), Phase(degrees)\n500, 80, 12\n1000, 84, 40\n2000, 78, 3\n",
    "protocol": ";;Уровни звукового давления, дБ;;;Уровень звука, дБА\n№;Место;@;дБА\n1;2;3;4;5;6\n"
    "1;Точка 1 (1200 об/мин);X;86\n;ПДУ;78;75;73;80\n;Превышение;2;9;5;6\nДата;;05.01.2026\n",
    "section of limits": "№;@\n1;X\nДопустимые уровни\n1;78;75;73\n",
    "label far from the levels": "Type;Date;Time;@\nLeq;5.1.26;10:00;X\nLmax;5.1.26;10:00;90;94;88\n",
    "label after the levels": "@;Type\nX;Leq\n90;94;88;Lmax\n",
    "column of weightings": "Run;Weighting;@\n1;A;77;84;79\n1;Z;X\n",
    "letters": "Hz;@\nA;77;84;79\nC;80;84;77\nZ;X\n",
    "the weighting's curve": "Гц;@\nКоррекция А;-3,2;0;1,2\nЗамер 1;X\n",
    "two lines of heads": "Hz;Point 1;\n;Leq;Lmax\n500;80;90\n1000;84;94\n2000;78;88\nA;86;96\n",
    "bands on the right": "Max;Level;Hz\n90;80;500\n94;84;1000\n88;78;2000\n",
    "bands between": "Leq;Hz;Lmax\n80;500;90\n84;1000;94\n78;2000;88\n",
    "band numbers": "Hz;Band No.;Level\n500;27;80\n1000;30;84\n2000;33;78\n",
    "percentiles": "Hz;@\nL1;90;94;88\nL10;85;89;83\nLeq;X\n",
    "below the bands": "Гц;2;4;@\nLeq;50;50;X\nLmax;60;60;90;94;88\n",
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_each_layout_gives_its_one_measurement(name):
    spectra = read(LAYOUTS[name])
    assert (spectra.bands, spectra.rows, spectra.weighting, spectra.doubts) == (BANDS, (LEVELS,), "Z", ())


@pytest.mark.parametrize("labels", [("L1", "L2", "L3"), ("A", "B", "C"), ("X ", "Y", "Z")])
def test_a_series_of_short_labels_is_a_series_of_repeats(labels):
    spectra = read("Hz;@\n" + "".join(f"{label};X\n" for label in labels))
    assert (len(spectra.rows), spectra.weighting) == (3, "Z")


@pytest.mark.parametrize(
    "text",
    [
        "Hz;@\nLAeq [dBA];X\n",
        "Гц;@\nЗамер 1, дБ(А);X\n",
        "Гц;@\nЗамер 1 с коррекцией А;X\n",
        "Hz;@\n;dBA;dBA;dBA\n1;X\n",
        "# RTA LOG Results LAeq_dt\nTime;@\n10:00;X\n",
        "Уровни в октавных полосах, дБА\n@\nX\n",
        "A-weighted spectrum\nHz;Level\n500;80\n1000;84\n2000;78\n",
        "LAeq 500 Hz;LAeq 1 kHz;LAeq 2 kHz\nX\n",
        "Hz;Run 1\n;dB(A)\n500;80\n1000;84\n2000;78\n",
        "Hz;@\nLCeq;81;84;77\nLAeq;X\nLZFmax;90;94;88\n",
    ],
)
def test_a_weighted_bands_are_not_weighted_again(case_of, text):
    found = calculated(case_of(text, "@\n83,2;84;76,8\n"))
    assert found.values["noise.before.total"].value == pytest.approx(total(*LEVELS))
    assert found.values["noise.gain.500"].value == pytest.approx(0, abs=1e-9)
    assert "noise.rows" not in found.checks


def test_c_weighted_bands_are_converted(case_of):
    found = calculated(case_of(*["Hz;31,5;1000\nLCeq;100;60\n"] * 2))
    assert found.values["noise.before.total"].value == pytest.approx(total(100 + 3.0 - 39.4, 60))


@pytest.mark.parametrize(
    ("text", "rows", "words"),
    [
        ("Hz;@\nТочка 1;X\nУ окна;X\n", 2, "Counted, though the label does not show a measured level: line 3 “У окна”"),
        ("Hz;@\nRun 1;X\nRun 2 by the limit switch;X\n", 2, "line 3"),
        ("Hz;@\nLZeq;X\nTonality;X\n", 1, "Left out, since the label is unknown: line 3 “Tonality”"),
        ("Hz;;@\nRun 1;79;X\n", 1, "Numbers with no frequency stand before the first band"),
        ("Weighting;A\nHz;@\nLeq;X\n", 1, "The A-weighting is taken from the title"),
        ("@\nX\n0,4;0,6;0,5\n", 2, "20\u00a0dB from the others: line 3"),
    ],
)
def test_a_doubt_warns_and_names_the_row(case_of, text, rows, words):
    found = calculated(case_of(text, "@\nX\n"))
    assert (len(read(text).rows), found.checks["noise.rows"].status) == (rows, "warn")
    assert words in read(text).doubts[0].en


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Hz;@\nLZFmax;X\nПДУ;X\n", "line 2 “LZFmax” (a statistic), line 3 “ПДУ” (a limit)"),
        ("Hz;LBeq\n500;80\n1000;84\n", "column 2 “LBeq” (another weighting)"),
        ("LZFmax 500;LZFmax 1000\n80;84\n", "LZFmax"),
        ("Hz;@\nRun 1;X\nStreuung;1;2;1\n", "line 3 “Streuung”"),
        ("Hz;@\n1;X\nФон;60;60;60\n", "line 3 “Фон”"),
        ("Hz;@\nДо\n1;X\nПосле\n1;X\n", "one state"),
        ("@\n" + "X\n" * 300, "limit of 300 rows or columns"),
        ("@" + ";note" * 298 + "\nX\n", "limit of 300 rows or columns"),
    ],
)
def test_a_refusal_names_its_cause(text, words):
    with pytest.raises(Invalid) as caught:
        read(text)
    assert words in caught.value.cause.en


def test_the_gain_is_that_of_the_equivalent_levels(case_of):
    case = case_of("Hz;@\nLZeq;X\nL_Capt;X\n", "Hz;@\nLZeq;68;72;66\nL_Capt;X\n")
    assert calculated(case).values["noise.gain"].value == pytest.approx(12)


def test_the_note_and_check_list_the_rows(case_of, run):
    page = html_of(case_of("Hz;@\nLAFmax;X\nLAeq;X\n", "Hz;@\n<b>Run 1;X\n"), "en")
    assert all(words in page for words in ("LAFmax", "a statistic", "already A-weighted", "&lt;b&gt;Run"))
    assert "line 3 “LAeq”" in run("check case.yaml --lang en")[0]


@pytest.mark.parametrize(
    ("bands", "more", "missing"),
    [("500;630;1000", "", "800"), ("250;500;2000", "", "1000"), ("500;630;800", ", bands: [500, 800]", "630")],
)
def test_a_band_missing_from_the_middle_warns(case_of, bands, more, missing):
    check = calculated(case_of(*[f"{bands}\nX\n"] * 2, more)).checks["noise.bands"]
    assert (check.status, missing in check.message) == ("warn", True)


@pytest.mark.parametrize("bands", ["500;630;800", "@"])
def test_whole_thirds_and_octaves_do_not_warn(case_of, bands):
    assert "noise.bands" not in calculated(case_of(*[f"{bands}\nX\n"] * 2)).checks


@pytest.mark.parametrize(
    ("after", "lowest"),
    [("6,3;8;10;250\n60;60;60;60\n", 6.3), ("10;250\n60;60\n", 10), ("6,3;8;10;250\n-;-;60;60\n", 10)],
)
def test_the_lowest_bands_count_where_every_spectrum_has_them(case_of, after, lowest):
    assert case_of("6,3;8;10;250\n70;70;70;70\n", after).noise.frequencies[0] == lowest
