"""Gear pair calculation notes to GOST/ESKD. These names are the whole public interface; see docs/commands.md."""

from typing import TYPE_CHECKING, Any

from gearreport.common.errors import CaseError
from gearreport.common.version import VERSION as __version__

if TYPE_CHECKING:
    from gearreport.api import build, calculate, load_case

__all__ = ["CaseError", "__version__", "build", "calculate", "load_case"]


def __getattr__(name: str) -> Any:
    """NumPy and the case model load on first use, so that `--help` answers at once."""
    if name not in __all__:
        raise AttributeError(f"module 'gearreport' has no attribute {name!r}")
    from gearreport import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
