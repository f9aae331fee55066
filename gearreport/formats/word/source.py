"""Reading the composed HTML."""

import re
from collections.abc import Iterator
from itertools import groupby

from lxml.html import HtmlElement, HTMLParser, document_fromstring

from gearreport.formats.word.ooxml import POINT

Content = str | HtmlElement
_BLOCKS = {
    "p", "div", "section", "main", "nav", "header", "footer", "article", "blockquote", "figure", "figcaption", "table",
    "ul", "ol", "li", "h1", "h2", "h3", "h4",
}  # fmt: skip
_MILLIMETRES = {"mm": 1, "cm": 10, "pt": POINT, "px": 25.4 / 96}


def read(html: str) -> HtmlElement:
    page = document_fromstring(html, HTMLParser(remove_comments=True, remove_pis=True, huge_tree=True))
    for unseen in list(page.iter("style", "script", "svg")):
        unseen.drop_tree()
    return page


def content_of(node: HtmlElement) -> list[Content]:
    items = [node.text, *(item for child in node for item in (child, child.tail))]
    return [item for item in items if item is not None and item != ""]


def blocks_of(node: HtmlElement) -> Iterator[HtmlElement | list[Content]]:
    """Each child that is a block, and each stretch of text between them that is not blank."""
    for is_block, group in groupby(
        content_of(node), key=lambda item: not isinstance(item, str) and item.tag in _BLOCKS
    ):
        items = list(group)
        if is_block:
            yield from (item for item in items if not isinstance(item, str))
        elif any(not isinstance(item, str) or item.strip() for item in items):
            yield items


def length(node: HtmlElement, name: str) -> float:
    """A length of the `style` attribute in millimetres, or 0."""
    found = re.search(rf"(?<![\w-]){name}\s*:\s*(\d*\.?\d+)(mm|cm|pt|px)", node.get("style", ""))
    return float(found[1]) * _MILLIMETRES[found[2]] if found else 0


def within(node: HtmlElement, name: str) -> bool:
    """Whether the node or an ancestor has this class."""
    return any(name in each.classes for each in (node, *node.iterancestors()))
