"""The note's shape: the summary's sheet, the length, and that no step which a checker needs is lost."""

import re
from itertools import pairwise

import pytest
import tinyhtml5
from hypothesis import given, reject, settings
from hypothesis import strategies as st

import gearreport
from gearreport.calc.methods import METHODS
from gearreport.calc.worksheet.sources import OWN
from gearreport.formula.digits import operands
from gearreport.formula.quantity import INPUTS
from gearreport.note import outline
from gearreport.note.derivations import derivation
from tests.laws.drives import crowned_drives, drives
from tests.note.pages import sheets_of
from tests.support import BELAZ, EXAMPLES, TRIAL_CASES, example, note_of, pdf_of, shipped_pdf, trial_case

DERIVED_BY_THEIR_SECTION = re.compile(r"(float|contact)\.")
TROUBLED = (
    "load.torque=30000", "strength.peak_factor=3", "crowning.coupling_angle=0.01", "planetary.planets=6",
    "pair.limits.contact_ratio=1.9", "pair.limits.tip_thickness=0.9", "pair.limits.tip_clearance=0.3",
    "pair.pinion.material.hardness=40 HRC", "strength.factors.wheel.s_f=0.5",
)  # fmt: skip


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def words_on(sheet):
    return " ".join(line.text for line in sheet.lines)


def assert_nothing_is_lost(case):
    """Every number of a check can be traced on the page down to the inputs, and ours are marked as ours."""
    note = note_of(case, "en")
    sheet, page = note.calculation.sheet, note.content("html", "note").decode()
    sides = (side for check in sheet.checks.values() for each in check.shown for side in each.comparison.sides)
    waiting = [*operands(*sides), *(q for q in sheet.quantities.values() if q.formula and q in note._composer._needed)]
    seen, words = set(), " ".join(page.replace("\u00a0", " ").split())
    while waiting:
        if (quantity := waiting.pop()) in seen or re.search(r"\.\d+$", quantity.key):  # a band is a table's row
            continue
        seen.add(quantity)
        start = page.find(f' id="q-{quantity.key}"')
        assert start > 0, quantity.key
        if quantity.formula:
            waiting += operands(quantity.formula)
            shown = re.sub("<[^>]*>", " ", re.split('</tr>|class="number"', page[start:], maxsplit=1)[0])
            numbers = {abs(float(number)) for number in re.findall(r"\d+(?:\.\d+)?", shown)}
            is_likewise = (
                "likewise " in page[page.rfind("<div", 0, start) : start]
            )  # worked just above, for another gear
            assert is_likewise or {abs(float(each.printed)) for each in operands(quantity.formula)} <= numbers, (
                quantity.key
            )
            assert quantity.printed.lstrip("-") in shown or any(
                abs(n - abs(float(quantity))) <= 0.5 * 10.0**-quantity.decimals for n in numbers
            )
        if quantity.term.source is OWN and quantity.origin not in INPUTS and quantity.formula:
            line = derivation(quantity)
            assert " ".join(line.en.split()) in words if line else DERIVED_BY_THEIR_SECTION.match(quantity.key), (
                quantity.key
            )


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_step_of_a_shipped_case_is_lost(name):
    assert_nothing_is_lost(example(name))


@pytest.mark.parametrize("name", sorted(path.stem for path in TRIAL_CASES.glob("*.yaml") if "plastic" not in path.stem))
def test_no_step_of_an_odd_case_is_lost(name):
    assert_nothing_is_lost(trial_case(name))


@settings(max_examples=12)
@given(st.one_of(drives(), crowned_drives()))
def test_no_step_of_a_random_case_is_lost(case):
    try:
        assert_nothing_is_lost(case)
    except gearreport.CaseError:
        reject()


def test_a_result_that_nothing_uses_stays_in_the_json_alone():
    case, key = example(BELAZ), "geometry.pinion.constant_chord"
    assert gearreport.calculate(case).values[key].calculator
    assert key not in note_of(case).content("html", "note").decode()


def test_every_method_has_a_section():
    placed = {
        method for group in (outline.SUBJECTS, outline.ROUTINE) for methods in group.values() for method in methods
    }
    assert {method.name for method in METHODS} - placed == {"speeds"}  # its rows stand where they are used


@pytest.mark.parametrize(("name", "most"), [(BELAZ, 20), ("belaz-loaded", 36)])
def test_the_note_is_short_and_reaches_its_subject_by_sheet_8(name, most):
    sheets = sheets_of(shipped_pdf(name))
    assert len(sheets) <= most
    assert any("5.1 Плотное зацепление" in words_on(sheet) for sheet in sheets[2:8])


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_summary_has_the_third_sheet_to_itself(name):
    summary, following = sheets_of(shipped_pdf(name))[2:4]
    assert (summary.lines[0].text, following.lines[0].text) == ("Основные результаты", "1 Эскиз")


def test_the_summary_alone_tells_what_to_draw_why_and_what_was_not_checked():
    summary = words_on(sheets_of(shipped_pdf("belaz-loaded"))[2])
    for words in ("выполнить бочкообразными", "(0,130 ± 0,005) мм", "методу трёх наклонов", "Не проверены", "заедание"):
        assert words in summary


def test_a_summary_of_many_troubles_names_every_failure_and_counts_the_rest():
    case = example("belaz-loaded", *TROUBLED)
    summary, following = sheets_of(pdf_of(case))[2:4]
    failed = note_of(case).calculation.verdict.failed
    assert len(failed) >= 5
    assert following.lines[0].text == "1 Эскиз"
    assert all(check.name.ru in words_on(summary) for check in failed)
    assert re.search(r"сего \d+, см\. таблицу \d+", words_on(summary))
    assert "выполнить бочкообразными" not in words_on(summary)


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_sheet_is_left_half_empty(name):
    for sheet, following in pairwise(sheets_of(shipped_pdf(name))[3:-1]):
        if not following.lines[0].text.startswith("Приложение"):
            assert sheet.lines[-1].bottom > 21 + 0.5 * 245, sheet.page.page_number


@pytest.mark.parametrize("name", EXAMPLES)
def test_one_symbol_has_one_meaning(name):
    note, meanings = note_of(example(name)), {}
    page = note.content("html", "note").decode()
    for key, quantity in note.calculation.sheet.quantities.items():
        if f'id="q-{key}"' in page:
            meanings.setdefault(re.sub("[{}]", "", quantity.symbol), set()).add(quantity.name.ru)
    assert not {symbol: names for symbol, names in meanings.items() if len(names) > 1}


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_symbol_is_explained_no_later_than_under_its_first_formula(name):
    tree = tinyhtml5.parse(note_of(example(name)).content("html", "note").decode(), namespace_html_elements=False)
    known, due = set(), set()
    for block in tree.find("body/main"):
        kind = block.get("class", "")
        used = {link.get("href")[1:] for link in block.iter("a") if link.get("class") == "symbol"}
        if not kind.startswith(("formula", "where")):
            assert due <= known
        known |= {element.get("id") for element in block.iter()}
        known |= used if kind.startswith("where") else set()
        feet = (row for row in block.iter("tr") if row.get("class") == "foot")
        known |= {link.get("href")[1:] for row in feet for link in row.iter("a")}
        due |= used if kind.startswith(("formula", "table")) else set()
    assert due
