"""A composed note as files, and saving them safely."""
