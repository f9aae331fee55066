"""Text in both languages, and the language of the user's locale."""

from __future__ import annotations

import locale
import os
from dataclasses import dataclass
from typing import Literal

Language = Literal["ru", "en"]
LANGUAGES: tuple[Language, ...] = ("ru", "en")


@dataclass(frozen=True)
class Text:
    ru: str
    en: str

    def __call__(self, language: Language) -> str:
        return self.ru if language == "ru" else self.en

    def __add__(self, other: Text) -> Text:
        return Text(self.ru + other.ru, self.en + other.en)

    def format(self, **parts: object) -> Text:
        """Fill `{name}` fields; a part that is itself a Text is taken in the matching language."""

        def filled(language: Language) -> str:
            local = {name: part(language) if isinstance(part, Text) else part for name, part in parts.items()}
            return self(language).format(**local)

        return Text(filled("ru"), filled("en"))


def same(text: str) -> Text:
    return Text(text, text)


def in_quotes(text: str) -> Text:
    return Text(f"«{text}»", f"“{text}”")


def decimal(digits: str) -> Text:
    """A number with each language's decimal sign."""
    return Text(digits.replace(".", ","), digits)


def fixed(value: float, places: int = 3) -> Text:
    return decimal(f"{value:.{places}f}")


def brief(value: float) -> Text:
    return decimal(f"{value:.12g}")


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def user_language() -> Language:
    """The language of messages: Russian when the user's locale is, otherwise English."""
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            break
    else:
        try:
            name = locale.getlocale()[0] or ""  # Windows sets no variables and answers "Russian_Russia"
        except ValueError:
            name = ""
    return "ru" if name.lower().startswith("ru") else "en"
