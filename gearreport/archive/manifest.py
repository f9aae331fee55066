"""What a note's PDF carries inside it, and reading it back."""

from __future__ import annotations

import hashlib
import io
import json
import logging
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any

from gearreport.case import limits
from gearreport.case.decoding import read_bytes
from gearreport.case.invalid import Invalid
from gearreport.case.origin import CaseFiles, is_plain_relative
from gearreport.common.errors import CaseError, refusal
from gearreport.common.language import LANGUAGES, Language, Text
from gearreport.common.version import FORMAT, VERSION

if TYPE_CHECKING:
    from pypdf import PageObject, PdfReader

MANIFEST = "gearreport.json"
_GET_THE_ORIGINAL = Text(
    "возьмите из архива исходный файл, созданный gearreport", "fetch the original file that gearreport wrote"
)


@dataclass(frozen=True)
class Attachment:
    name: str
    data: bytes
    media_type: str
    relationship: str  # to the document, as PDF/A-3 names it


@dataclass(frozen=True)
class Page:
    text: str
    drawing: str = ""  # a checksum of all that is painted on it


@dataclass(frozen=True)
class ArchivedNote:
    data: bytes
    files: CaseFiles
    results: dict[str, Any]
    language: Language
    manifest: dict[str, Any]
    attachments: dict[str, bytes]

    def altered(self) -> list[str]:
        """The attached files that no longer match the checksums taken when the note was made."""
        return [name for name, digest in self.manifest["sha256"].items() if _sha256(self.attachments[name]) != digest]


def attachments(
    files: CaseFiles,
    results: bytes,
    language: Language,
    templates: str | None,
    libraries: dict[str, str],
    *,
    unprinted: list[str],
) -> list[Attachment]:
    results_name = f"{PurePath(files.name).stem}.results.json"
    items = [
        Attachment(files.name, files.data, "application/yaml", "Source"),
        *(Attachment(name, data, "text/csv", "Source") for name, data in files.named.items()),
        Attachment(results_name, results, "application/json", "Data"),
    ]
    manifest = {
        "format": FORMAT,
        "version": VERSION,
        "case": files.name,
        "files": list(files.named),
        "results": results_name,
        "overrides": list(files.overrides),
        "language": language,
        "templates": templates,
        "libraries": libraries,
        "unprinted": unprinted,
        "sha256": {item.name: _sha256(item.data) for item in items},
    }
    text = json.dumps(manifest, ensure_ascii=False, indent=1) + "\n"
    return [*items, Attachment(MANIFEST, text.encode(), "application/json", "Supplement")]


def is_note(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def open_pdf(data: bytes) -> PdfReader:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    return PdfReader(io.BytesIO(data))


def pages(data: bytes, path: Path) -> list[Page]:
    try:
        return [Page(page.extract_text(), _sha256(b"".join(_painted(page)))) for page in open_pdf(data).pages]
    except Exception:  # pypdf raises whatever the damaged bytes lead it to
        raise refusal(
            Text("листы PDF повреждены", "the PDF's pages are damaged"), _GET_THE_ORIGINAL, file=str(path)
        ) from None


def _painted(page: PageObject) -> Iterator[bytes]:
    """The page's own stream, the frames and figures that it calls, and any annotation that is not a link."""
    contents = page.get_contents()
    yield contents.get_data() if contents is not None else b""
    resources: Any = page["/Resources"]
    for kind in ("/XObject", "/Pattern"):
        for name, picture in resources[kind].items() if kind in resources else ():
            if contents is not None and f"{name} ".encode() in contents.get_data():
                yield picture.get_object().get_data()
    yield from (b"annotation" for note in page.annotations or () if note.get_object().get("/Subtype") != "/Link")


def read_note(path: Path) -> ArchivedNote:
    def bad(ru: str, en: str, remedy: Text = _GET_THE_ORIGINAL) -> CaseError:
        return refusal(Text(ru, en), remedy, file=str(path))

    try:
        data = read_bytes(path, limits.NOTE_BYTES)
    except Invalid as fault:
        raise refusal(fault.cause, fault.remedy, file=str(path)) from None
    if b"%PDF-" not in data[:1024]:
        raise bad("это не файл PDF", "this is not a PDF file")
    if b"%%EOF" not in data[-1024:]:
        raise bad("файл PDF обрезан", "the PDF is cut short")
    encrypted = bad("файл PDF зашифрован", "the PDF is encrypted")
    try:
        reader = open_pdf(data)
        if reader.is_encrypted:
            raise encrypted
        attached = {name: versions[-1] for name, versions in reader.attachments.items()}
        if MANIFEST not in attached:
            raise bad("в этом PDF нет расчёта gearreport", "this PDF holds no gearreport case")
        manifest = json.loads(attached[MANIFEST])
        if manifest["format"] > FORMAT:
            raise bad(
                "записка в более новом формате",
                "the note has a newer format",
                Text("обновите gearreport", "upgrade gearreport"),
            )
        return _unpacked(data, manifest, attached)
    except CaseError:
        raise
    except Exception:  # pypdf and json raise whatever the damaged bytes lead them to
        raise (
            encrypted
            if b"/Encrypt" in data
            else bad("файл PDF или вложения в нём повреждены", "the PDF or its attachments are damaged")
        ) from None


def _unpacked(data: bytes, manifest: dict[str, Any], attached: dict[str, bytes]) -> ArchivedNote:
    names = [manifest["case"], manifest["results"], *manifest["files"]]
    results = json.loads(attached[manifest["results"]])
    sound = (
        all(is_plain_relative(name) for name in names)
        and set(manifest["sha256"]) == set(names)
        and manifest["language"] in LANGUAGES
        and all(
            isinstance(text, str)
            for text in (manifest["version"], *manifest["overrides"], *manifest.get("unprinted", ()))
        )
        and {"templates", "libraries"} <= set(manifest)
        and _has_the_shape_of_results(results)
    )
    if not sound:
        raise ValueError(MANIFEST)
    named = {name: attached[name] for name in manifest["files"]}
    files = CaseFiles(manifest["case"], attached[manifest["case"]], tuple(manifest["overrides"]), named)
    return ArchivedNote(
        data, files, results, manifest["language"], manifest, {name: attached[name] for name in (*names, MANIFEST)}
    )


def _has_the_shape_of_results(results: dict[str, Any]) -> bool:
    return (
        all(
            isinstance(v["value"], int | float)
            and all(isinstance(v.get(part, ""), str) for part in ("printed", "unit", "calculator"))
            and {"printed", "unit"} <= set(v)
            for v in results["values"].values()
        )
        and all(
            check["status"] in ("pass", "warn", "fail") and isinstance(check["message"], str)
            for check in results["checks"].values()
        )
        and all(map(_has_the_shape_of_results, results.get("variants", {}).values()))
    )


def _sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
