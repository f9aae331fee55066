"""The composed note as a Word file that a person can go on editing."""
