"""From results to a note: typesetting, numbering, HTML, PDF and the files beside them."""
