"""A fault found where the file and line are not known; the loader adds them."""

from gearreport.common.language import Text


class Invalid(ValueError):
    def __init__(self, cause: Text, remedy: Text, *, field: str = "", line: int | None = None) -> None:
        super().__init__(cause.en)
        self.cause, self.remedy = cause, remedy
        self.field, self.line = field, line
        self.file = self.excerpt = ""  # set when the fault is in a file that the case names


def quoted(text: str) -> Text:
    short = text if len(text) <= 40 else text[:40] + "…"
    return Text(f"«{short}»", f"'{short}'")


Fault = tuple[str, Text, Text]  # field, cause, remedy
