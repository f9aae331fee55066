"""Runs of the calculation: a case with its variants, sweeps, searches and differences."""
