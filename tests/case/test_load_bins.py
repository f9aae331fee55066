"""A load spectrum's table gives the right bins, or an error that names the row."""

import pytest

from gearreport.case.invalid import Invalid
from gearreport.case.load_bins import read_csv

HEAD = "Момент, Н·м;Частота, об/мин;Время, ч\n"


@pytest.mark.parametrize(
    ("text", "bins"),
    [
        ("Момент;Частота;Время\nкН·м;об/мин;мин\n2;100;30", [(2000, 100, 0.5)]),
        (HEAD + "5;1,500;1,042\n6;0,750;20", [(5, 1.5, 1.042), (6, 0.75, 20)]),
        ("torque,speed,hours\n5,1.500,2", [(5, 1.5, 2)]),
    ],
)
def test_a_table_is_read(text, bins):
    assert read_csv("duty.csv", text.encode()) == bins


@pytest.mark.parametrize(
    ("row", "cause"), [("7;1,475;8", "thousands"), ("7;500;8.000", "thousands"), ("7;;8", "has no value")]
)
def test_a_doubtful_row_is_named(row, cause):
    with pytest.raises(Invalid) as caught:
        read_csv("duty.csv", f"{HEAD}5;500;20\n{row}".encode())
    assert (caught.value.line, cause in caught.value.cause.en) == (3, True)
