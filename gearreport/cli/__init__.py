"""The commands. There is no engineering and no layout here."""
