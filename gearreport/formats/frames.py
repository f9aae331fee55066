"""WeasyPrint draws a page's background anew on every page. The sheet's frame is drawn once, and then replayed."""

from dataclasses import dataclass, field
from typing import Any

FRAME_URL = "note:sheet-"


@dataclass
class _Replayed:
    image: Any
    _drawn: dict[tuple[float, float], Any] = field(default_factory=dict)  # the stream of the first page, by size

    def get_intrinsic_size(self, *arguments: Any) -> Any:
        return self.image.get_intrinsic_size(*arguments)

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        """Each background has a stream of its own, so the whole of the first one can be copied."""
        first = self._drawn.setdefault((width, height), stream)
        nested = any(first._resources[kind] for kind in ("XObject", "Pattern", "Shading"))  # such as a logo
        if first is stream or nested or first.stream[0] != stream.stream[0]:
            self.image.draw(stream, width, height, style)
        else:
            stream.stream[:] = first.stream
            stream._resources["ExtGState"].update(first._resources["ExtGState"])


class ImageCache(dict[str, Any]):
    """WeasyPrint's `cache` option."""

    def __setitem__(self, url: str, image: Any) -> None:
        super().__setitem__(url, _Replayed(image) if image and url.startswith(FRAME_URL) else image)
