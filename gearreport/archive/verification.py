"""Check an archived note against itself: its attachments, its results and its pages."""

from __future__ import annotations

import difflib
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path
from typing import Any

from gearreport.archive import manifest
from gearreport.archive.case import case_of_note
from gearreport.archive.corrections import CORRECTIONS, Correction
from gearreport.archive.manifest import ArchivedNote, Page
from gearreport.common.errors import CaseError
from gearreport.common.grammar import joined
from gearreport.common.language import Text, same
from gearreport.common.version import VERSION
from gearreport.formats.outputs import Note
from gearreport.formats.pdf import NoPango, library_versions
from gearreport.note.templating import fingerprint
from gearreport.study.difference import SAME_TO, changed_results, in_all_variants
from gearreport.study.results import Calculation, calculate

MOST_LINES = 5  # reported for one page
SAME_ACROSS_RELEASES = 1e-6  # a later solver may stop at another last digit
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")

ALTERED = Text("вложение {name} изменено после выпуска", "the attached {name} was altered after the note was made")
UNALTERED = Text("вложения отвечают своим контрольным суммам", "the attachments match their checksums")
UNREADABLE = Text("вложенный расчёт не выполняется: {why}", "the attached case cannot be calculated: {why}")
STORED = Text("{key}: в записке {old}, по пересчёту {new}", "{key}: the note stores {old}, recalculation gives {new}")
CORRECTED = Text(
    "результат исправлен в версии {release}, так как {reason}: {changes}",
    "corrected since, because {reason} (mended in {release}): {changes}",
)
CHANGED = Text("{key} было {old}, стало {new}", "{key} was {old}, is now {new}")
MORE = Text("и ещё {n}", "and {n} more")
RECALCULATED = Text("пересчёт даёт сохранённые значения, всего {n}", "recalculation gives all {n} stored values")
LATER = Text("результаты, которых не было в версии записки: {n}", "{n} results that the note's version did not have")
PAGE_COUNT = Text("листов {old}, а должно быть {new}", "the note has {old} pages, and should have {new}")
PAGE_TEXT = Text(
    "лист {n}{keys}: напечатано «{old}», должно быть «{new}»", "page {n}{keys}: reads '{old}', not '{new}'"
)
PAGE_DRAWING = Text("лист {n}: изменено изображение или добавлены пометки", "page {n}: was redrawn or annotated")
PAGES_AGREE = Text("все листы, всего {n}, совпадают с построенными заново", "all {n} pages match a fresh rendering")
NUMBER_DIFFERS = Text("число {number}{keys} напечатано иначе", "the number {number}{keys} is printed differently")
NOT_ON_PAGES = Text("{key} = {printed} нет на листах", "{key} = {printed} is not on the pages")
ON_PAGES = Text("на листах найдены сохранённые результаты, всего {n}", "{n} stored results were found on the pages")
OTHER_VERSION = Text("записка создана версией {old}, а это версия {new}", "the note is of version {old}, this is {new}")
OTHER_TEMPLATES = Text(
    "записка создана с другими шаблонами; укажите их ключом --templates",
    "the note was made with other templates; name them with --templates",
)
OTHER_LIBRARIES = Text(
    "слова и рисунки на листах, так как записка свёрстана другими версиями библиотек; сверены только числа",
    "the pages' words and figures, since other library versions set the note; only their numbers were compared",
)
NOT_RENDERED = Text("текст листов не сверен построчно: ", "the pages' text was not compared line by line: ")


@dataclass
class Report:
    agreed: list[Text] = field(default_factory=list)
    differences: list[Text] = field(default_factory=list)
    unchecked: list[Text] = field(default_factory=list)
    corrected: list[Text] = field(default_factory=list)  # differences that a later release accounts for

    def add(self, differences: list[Text], otherwise: Text) -> None:
        self.differences += differences
        self.agreed += [] if differences else [otherwise]


def verify(path: Path, templates: Path | None = None) -> Report:
    note, report = manifest.read_note(path), Report()
    report.add([ALTERED.format(name=name) for name in note.altered()], UNALTERED)
    try:
        calculation = calculate(case_of_note(note, path))
    except CaseError as error:
        report.differences += [UNREADABLE.format(why=problem.cause) for problem in error.problems]
        return report
    _compare_results(report, note, calculation)

    templates = templates if note.manifest["templates"] else None
    if note.manifest["version"] != VERSION:
        obstacle = OTHER_VERSION.format(old=note.manifest["version"], new=VERSION)
    elif note.manifest["templates"] != fingerprint(templates):
        obstacle = OTHER_TEMPLATES
    else:
        try:
            _compare_pages(report, note, path, calculation, templates)
            return report
        except NoPango:
            obstacle = Text("нет библиотеки Pango", "Pango is missing")
    report.unchecked.append(NOT_RENDERED + obstacle)
    _find_on_pages(report, note, manifest.pages(note.data, path))
    return report


def _compare_results(report: Report, note: ArchivedNote, calculation: Calculation) -> None:
    version, fresh = note.manifest["version"], calculation.results(note.language).to_dict()
    differences, later, corrected = [], 0, defaultdict[Correction, list[Text]](list)
    sheets = {"": calculation.sheet} | {f"variants.{name}.": own for name, own in calculation.variants.items()}
    for prefix, stored, own in in_all_variants(note.results, fresh):
        values, checks = changed_results(stored, own, SAME_TO if version == VERSION else SAME_ACROSS_RELEASES)
        for section, key, (old, new) in (
            *(("checks.", *each) for each in checks.items()),
            *(("", *each) for each in values.items()),
        ):
            sides = {"key": prefix + section + key, "old": _stated(old), "new": _stated(new)}
            if old is None and version != VERSION and new.get("status") != "fail":
                later += 1
            elif reasons := [
                each for each in CORRECTIONS if prefix in sheets and each.explains(sheets[prefix], key, version)
            ]:
                for reason in reasons:
                    corrected[reason].append(CHANGED.format(**sides))
            else:
                differences.append(STORED.format(**sides))
        differences += _changed_wording(prefix, stored, own, {*values, *checks}) if version == VERSION else []
    report.corrected += [_corrected(correction, changes) for correction, changes in corrected.items()]
    report.differences += differences
    if not (differences or corrected):
        report.agreed.append(RECALCULATED.format(n=len(note.results["values"])))
    report.unchecked += [LATER.format(n=later)] if later else []


def _changed_wording(prefix: str, stored: Any, own: Any, known: set[str]) -> Iterator[Text]:
    if stored.get("verdict") != own.get("verdict"):
        yield STORED.format(key=f"{prefix}verdict", old=stored.get("verdict"), new=own.get("verdict"))
    for section in ("values", "checks"):
        for key in (stored[section].keys() & own[section].keys()) - known:
            for part, text in own[section][key].items():
                if part != "value" and stored[section][key].get(part) != text:
                    yield STORED.format(key=f"{prefix}{key} ({part})", old=stored[section][key].get(part), new=text)


def _corrected(correction: Correction, changes: list[Text]) -> Text:
    shown = changes[:MOST_LINES] + [MORE.format(n=len(changes) - MOST_LINES)] * (len(changes) > MOST_LINES)
    return CORRECTED.format(release=correction.release, reason=correction.reason, changes=joined(shown, "; "))


def _stated(entry: Mapping[str, Any] | None) -> Text:
    if entry is None:
        return Text("нет значения", "nothing")
    return same(entry["status"] if "status" in entry else f"{entry['value']:.10g} {entry['unit']}".strip())


def _compare_pages(
    report: Report, note: ArchivedNote, path: Path, calculation: Calculation, templates: Path | None
) -> None:
    data = Note(calculation, note.language, templates).pdf
    if data == note.data:
        report.agreed.append(PAGES_AGREE.format(n=len(manifest.open_pdf(data).pages)))
        return
    archived, fresh = manifest.pages(note.data, path), manifest.pages(data, path)
    values = calculation.results().to_dict()["values"]
    if note.manifest["libraries"] != library_versions():
        old, new = (Counter(n for n in _numbers(pages) if "." in n) for pages in (archived, fresh))
        differing = [NUMBER_DIFFERS.format(number=n, keys=_keys(values, {n})) for n in (new - old) + (old - new)]
        report.add(differing, Text("дробные числа на листах", "the decimal numbers on the pages"))
        report.unchecked.append(OTHER_LIBRARIES)
        return
    differences = [PAGE_COUNT.format(old=len(archived), new=len(fresh))] * (len(archived) != len(fresh))
    for number, (page, expected) in enumerate(zip(archived, fresh, strict=False), 1):
        lines = list(_changed_lines(number, page, expected, values))[:MOST_LINES]
        differences += lines or [PAGE_DRAWING.format(n=number)] * (page.drawing != expected.drawing)
    report.add(differences, PAGES_AGREE.format(n=len(fresh)))


def _changed_lines(number: int, page: Page, expected: Page, values: Mapping[str, Any]) -> Iterator[Text]:
    old, new = page.text.splitlines(), expected.text.splitlines()
    for tag, start, end, first, last in difflib.SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        for printed, right in zip_longest(old[start:end], new[first:last], fillvalue="") if tag != "equal" else ():
            lost = Counter(_numbers([Page(right)])) - Counter(_numbers([Page(printed)]))
            yield PAGE_TEXT.format(n=number, keys=_keys(values, set(lost)), old=printed[:160], new=right[:160])


def _numbers(pages: list[Page]) -> list[str]:
    return [number.replace(",", ".") for page in pages for number in _NUMBER.findall(page.text)]


def _keys(values: Mapping[str, Any], numbers: set[str]) -> str:
    keys = [key for key, value in values.items() if value["printed"].lstrip("-") in numbers]
    return f" ({', '.join(keys)})" if keys else ""


def _find_on_pages(report: Report, note: ArchivedNote, pages: list[Page]) -> None:
    """Each stored result of a formula should be printed somewhere. A company's templates may leave some out."""
    text = re.sub(r"(?<=\d),(?=\d)", ".", "\n".join(page.text for page in pages))
    unprinted = set(note.manifest.get("unprinted", ()))
    worked = {
        key: value for key, value in note.results["values"].items() if "calculator" in value and key not in unprinted
    }

    def is_printed(value: Mapping[str, Any]) -> bool:
        decimals = len(value["printed"].partition(".")[2])  # a table may give it more digits
        finer = (f"{abs(value['value']):.{decimals + more}f}" for more in range(1, 8))
        return any(digits in text for digits in (value["printed"].lstrip("-"), *finer))

    missing = [NOT_ON_PAGES.format(key=key, printed=v["printed"]) for key, v in worked.items() if not is_printed(v)]
    if note.manifest["templates"]:
        report.unchecked += missing
        report.agreed.append(ON_PAGES.format(n=len(worked) - len(missing)))
    else:
        report.add(missing, ON_PAGES.format(n=len(worked)))
