"""Write files so that a failed or interrupted run leaves the earlier ones whole."""

import contextlib
import errno
import os
import secrets
from collections.abc import Iterable, Mapping
from pathlib import Path

from gearreport.common.errors import MachineError
from gearreport.common.language import Text

_HINTS = {
    errno.ENOSPC: Text("Освободите место на диске.", "Free some disk space."),
    errno.EACCES: Text(
        "Закройте файл, если он открыт в другой программе, и проверьте права доступа.",
        "Close the file if a viewer holds it open, and check the permissions.",
    ),
}
_OTHER_FOLDER = Text("Укажите другую папку ключом -o.", "Choose another folder with -o.")


def save(files: Mapping[Path, bytes | Iterable[bytes]]) -> None:
    """All are written beside their places first, then moved in; a PDF goes first, as a viewer may hold it open."""
    staged: dict[Path, Path] = {}
    target = Path()
    try:
        for target, data in files.items():
            staged[target] = _staging_path(target)
            with staged[target].open("xb") as file:
                file.writelines([data] if isinstance(data, bytes) else data)
                file.flush()
                os.fsync(file.fileno())
        for target in sorted(files, key=lambda path: (not path.is_dir(), path.suffix != ".pdf")):
            staged[target].replace(target)
    except OSError as error:
        raise _cannot_write(target, error) from None
    finally:
        for temporary in staged.values():
            with contextlib.suppress(OSError):
                temporary.unlink()


def _staging_path(target: Path) -> Path:
    target.parent.mkdir(parents=True, exist_ok=True)
    return target.with_name(f".{secrets.token_hex(6)}.part")


def _cannot_write(target: Path, error: OSError) -> MachineError:
    message = Text(
        "не удалось записать {path}: {why}. {hint} Прежний файл не изменён.",
        "cannot write {path}: {why}. {hint} Any earlier file is unchanged.",
    )
    return MachineError(
        message.format(path=target, why=error.strerror or error, hint=_HINTS.get(error.errno or 0, _OTHER_FOLDER))
    )
