"""The 2K-H stage: its ring, speeds and forces, the float of the sun, and the carrier."""
