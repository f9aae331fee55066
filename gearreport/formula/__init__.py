"""Quantities that compute and print themselves. Nothing here knows about gears."""
