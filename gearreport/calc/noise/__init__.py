"""Noise before and after a modification."""
