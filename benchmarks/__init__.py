"""Speed targets; docs/speed.md has the figures."""
