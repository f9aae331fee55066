"""Sentences that the note and the terminal share."""
