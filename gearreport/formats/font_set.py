"""The fonts that the renderer holds: each is proved to have loaded, and their temporary files are removed."""

import atexit
import contextlib
import gc
import logging
import os
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from gearreport.common.language import Text
from gearreport.figures.typefaces import Typefaces
from gearreport.formats import scratch
from gearreport.formats.pango import NoRenderer, weasyprint

NOT_LOADED = Text(
    "PDF не создан: не загрузился шрифт «{family}». Проверьте файл шрифта, если он ваш, и укажите в переменной TEMP "
    "(в Linux TMPDIR) папку с латинским именем и свободным местом",
    "no PDF was made: the font '{family}' did not load. Check the font's file if it is yours, and set TEMP (TMPDIR on "
    "Linux) to a folder with a Latin name and free space",
)
NO_SOURCE = Text(
    "PDF не создан: шрифт из правила @font-face в шаблонах не читается. Уберите правило и положите шрифт в папку "
    "шаблонов как fonts/regular.ttf, italic.ttf, bold.ttf или title-block.ttf",
    "no PDF was made: the font of a @font-face rule in the templates cannot be read. Remove the rule, and put the font "
    "into the templates' folder as fonts/regular.ttf, italic.ttf, bold.ttf or title-block.ttf",
)

_held: dict[Typefaces, Any] = {}  # at most one
_folders: list[Path] = []


@contextlib.contextmanager
def configuration(fonts: Typefaces) -> Iterator[Any]:
    """WeasyPrint's `font_config`, kept while the fonts stay the same."""
    if fonts not in _held or not _held[fonts]._folder.is_dir():
        release()
        _folders.append(scratch.new_folder())
        _held[fonts] = _checked_configuration(_folders[-1])
    logger = logging.getLogger("weasyprint")
    logger.addFilter(_refuse_a_dropped_rule)
    try:
        yield _held[fonts]
    finally:
        logger.removeFilter(_refuse_a_dropped_rule)


def _refuse_a_dropped_rule(record: logging.LogRecord) -> bool:
    """WeasyPrint only logs a rule whose source is a relative path."""
    if record.getMessage().startswith("Missing src descriptor in '@font-face'"):
        raise NoRenderer(NO_SOURCE)
    return True


@atexit.register
def release() -> None:
    _held.clear()
    if os.name == "nt" and _folders:  # it cannot remove a file that Pango still maps
        gc.unfreeze()
        gc.collect()
    for folder in _folders:
        shutil.rmtree(folder, ignore_errors=True)
    _folders[:] = [folder for folder in _folders if folder.exists()]


def _checked_configuration(folder: Path) -> Any:
    class Checked(weasyprint().text.fonts.FontConfiguration):  # type: ignore[misc]
        def add_font_face(self, rule: dict[str, Any], url_fetcher: Any) -> None:
            """WeasyPrint would go on in some other font."""
            if str(rule) in loaded:
                return
            before = _count(self._config)
            super().add_font_face(rule, url_fetcher)
            if _count(self._config) == before or not _has_family(self._config, rule["font_family"]):
                _held.clear()
                raise NoRenderer(NOT_LOADED.format(family=rule["font_family"]))
            loaded.add(str(rule))

    loaded, checked = set[str](), Checked()
    checked._folder = folder
    return checked


def _count(config: Any) -> int:
    fontconfig = weasyprint().text.ffi.fontconfig
    added = fontconfig.FcConfigGetFonts(config, fontconfig.FcSetApplication)
    return int(added.nfont) if added else 0


def _has_family(config: Any, family: str) -> bool:
    """Whether the font that Fontconfig would choose for a family bears its name."""
    ffi, fontconfig = weasyprint().text.ffi.ffi, weasyprint().text.ffi.fontconfig
    pattern, name = ffi.gc(fontconfig.FcPatternCreate(), fontconfig.FcPatternDestroy), ffi.new("FcChar8 **")
    fontconfig.FcPatternAddString(pattern, b"family", family.encode())
    if not (match := fontconfig.FcFontMatch(config, pattern, ffi.new("FcResult *"))):
        return False
    match = ffi.gc(match, fontconfig.FcPatternDestroy)
    fontconfig.FcPatternGetString(match, b"family", 0, name)
    return bool(name[0]) and ffi.string(name[0]).lower() == family.encode().lower()
