"""Figures. A template's `draw("tilt.radial")` calls `radial` in `tilt.py` with a Drawing and the worksheet."""
