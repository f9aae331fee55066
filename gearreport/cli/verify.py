"""`verify`: what was compared, what differs, and what could not be checked."""

from pathlib import Path

from gearreport.archive.verification import verify
from gearreport.cli import terminal
from gearreport.cli.terminal import Exit
from gearreport.common.errors import printable
from gearreport.common.language import Text

LABELS = (
    Text("совпадает", "agrees"),
    Text("НЕ ПРОВЕРЕНО", "NOT CHECKED"),
    Text("ИСПРАВЛЕНО", "CORRECTED"),
    Text("РАСХОЖДЕНИЕ", "DIFFERS"),
)


def show(path: Path, templates: Path | None) -> int:
    report, language = verify(path, templates and templates.resolve()), terminal.language_of_output()
    for label, findings in zip(
        LABELS, (report.agreed, report.unchecked, report.corrected, report.differences), strict=True
    ):
        for finding in findings:
            terminal.print_text(printable(f"{label(language)}: {finding(language)}"))
    if report.differences:
        verdict = Text("записка не подтверждена", "the note is not confirmed")
    elif report.corrected:
        verdict = Text(
            "записка содержит результаты, исправленные позднее; её следует построить заново",
            "the note holds results that were corrected since; build it again",
        )
    elif report.unchecked:
        verdict = Text("расхождений нет, но проверено не всё", "no difference was found, but not all could be checked")
    else:
        verdict = Text("записка подтверждена", "the note is confirmed")
    terminal.print_text(printable(f"{path}: {verdict(language)}"))
    return Exit.CHECK_FAILED if report.differences or report.corrected else Exit.DONE
