"""The files that a build can write."""

SUFFIXES = {"pdf": ".pdf", "html": ".html", "json": ".json", "dxf": ".dxf", "docx": ".docx", "ul": ".ul.pdf"}
COMPANION_SUFFIXES = (".ul.pdf", ".diff.pdf")  # PDFs of ours that carry no case
DEFAULT_FORMATS = ("pdf", "html", "json")
PRINTED_FORMATS = ("pdf", "ul")  # these need Pango, and take most of the time
