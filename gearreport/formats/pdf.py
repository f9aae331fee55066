"""HTML to PDF/A-3u through WeasyPrint, which is imported late and may fetch only what it is handed."""

from __future__ import annotations

import contextlib
import datetime
import importlib.metadata
import io
import os
import platform
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from gearreport.archive.manifest import Attachment
from gearreport.common.errors import MachineError
from gearreport.common.language import Text
from gearreport.figures.typefaces import Typefaces, typefaces
from gearreport.formats.frames import ImageCache
from gearreport.note.webfonts import FACES, font_faces, without_shaping

UNDATED = datetime.date(1970, 1, 1)
PANGO_INSTALL = {
    "Linux": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "Darwin": "brew install pango",
    "Windows": "MSYS2 (www.msys2.org): pacman -S mingw-w64-x86_64-pango",
}


class NoPango(MachineError):
    """The PDF renderer cannot load its system library."""


@cache
def weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints a banner before it fails
            import weasyprint as library
    except (OSError, ImportError):
        message = Text(
            "PDF не создан: не найдена библиотека Pango. Установите её: {how}",
            "no PDF was made: the Pango library is missing. Install it with: {how}",
        )
        raise NoPango(message.format(how=PANGO_INSTALL.get(platform.system(), PANGO_INSTALL["Linux"]))) from None
    return library


@cache
def library_versions() -> dict[str, str]:
    """Of all that decides where a letter lands on the page."""
    pango = weasyprint().text.ffi.pango.pango_version()
    return {name: importlib.metadata.version(name) for name in ("weasyprint", "matplotlib", "numpy")} | {
        "pango": f"{pango // 10000}.{pango // 100 % 100}.{pango % 100}"
    }


def warm_up(templates: Path | None) -> None:
    """Load all that the first rendering would."""
    library_versions()
    fonts = typefaces(templates)
    render(f"<style>{font_faces(fonts)}</style><p style='font-family:Note'>a <i>b</i> <b>c</b>", {}, fonts, None)


@cache
def _font_configuration(fonts: Typefaces) -> Any:
    return weasyprint().text.fonts.FontConfiguration()


def render(
    html: str,
    images: Mapping[str, str],
    fonts: Typefaces,
    date: datetime.date | None,
    attachments: Sequence[Attachment] = (),
) -> tuple[bytes, int]:
    """The PDF and its number of pages. Nothing in it depends on the clock."""
    library = weasyprint()
    moment = datetime.datetime.combine(date or UNDATED, datetime.time(), datetime.UTC)
    resources: dict[str, tuple[str | bytes, str]] = {url: (picture, "image/svg+xml") for url, picture in images.items()}
    resources |= {f"attachment:{at}": (item.data, item.media_type) for at, item in enumerate(attachments)}

    class Fetcher(library.urls.URLFetcher):  # type: ignore[misc,name-defined]
        def __init__(self) -> None:  # the parent's would set up the network
            self._fail_on_errors = False

        def fetch(self, url: str, headers: object = None) -> Any:
            scheme, _, name = url.partition(":")
            if scheme == "data":
                return library.urls.URLFetcher(allowed_protocols={"data"}).fetch(url)
            if scheme == "font" and name in FACES:
                return library.urls.URLFetcherResponse(url, without_shaping(getattr(fonts, name).path))
            body, media_type = resources[url]
            return library.urls.URLFetcherResponse(url, body, {"Content-Type": media_type})

    fetcher = Fetcher()
    embedded = [
        library.Attachment(
            url=f"attachment:{at}",
            url_fetcher=fetcher,
            name=item.name,
            created=moment,
            modified=moment,
            relationship=item.relationship,
        )
        for at, item in enumerate(attachments)
    ]
    options = {"pdf_variant": "pdf/a-3u", "attachments": embedded, "cache": ImageCache()}
    with _fonts_dated(moment):
        document = library.HTML(string=html, url_fetcher=fetcher).render(
            font_config=_font_configuration(fonts), **options
        )
        return document.write_pdf(**options), len(document.pages)


@contextlib.contextmanager
def _fonts_dated(moment: datetime.datetime) -> Iterator[None]:
    """Where HarfBuzz cannot subset the fonts, fontTools does, and stamps them with this variable or the clock."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(int(moment.timestamp()))
    try:
        yield
    finally:
        os.environ.pop("SOURCE_DATE_EPOCH")
        os.environ.update({} if before is None else {"SOURCE_DATE_EPOCH": before})
