"""What an archived note carries, reading it back, and verifying it."""

from pathlib import PurePath


def is_note(path: PurePath) -> bool:
    return path.suffix.lower() == ".pdf"
