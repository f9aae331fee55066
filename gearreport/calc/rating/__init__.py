"""Strength, one folder for each standard."""
