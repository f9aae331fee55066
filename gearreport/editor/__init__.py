"""The local page of `gearreport edit`. It holds no engineering: it calls what the commands call."""
