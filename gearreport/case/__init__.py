"""From the text of a case file to a validated, frozen Case."""
