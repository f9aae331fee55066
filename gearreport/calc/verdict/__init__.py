"""What failed, what was not checked, what was assumed, and what was typed and not used."""
