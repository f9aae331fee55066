"""A sound meter's file: `table` finds the bands, `rows` reads `labels`, `selection` keeps the levels."""
