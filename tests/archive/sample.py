"""The case of the note that these tests share."""

from tests.commands import SMALL

CASE = ("# Расчёт\r\n" + SMALL + "noise: {before: до.csv, after: [80, 81]}\n").encode("cp1251")
SPECTRA = b"500;630\r\n84,5;86\r\n"
