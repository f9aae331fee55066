"""First sizes from a duty, as the note of a proposal shows them. The search itself is in `study/sizing/`."""
