"""What a meter's file says beside its table."""

import pytest

from gearreport.case.invalid import Invalid
from gearreport.case.meters.reading import read_csv


@pytest.mark.parametrize(
    "text",
    [
        "Band,Leq,Lmax,Frequency weighting\n500,76.8,85,A\n1000,80,88,A\n",
        "Замер;500;1000;Корр.\n1;80;80;A\n2;80;80;A\n",
    ],
)
def test_a_column_may_give_the_weighting(text):
    assert read_csv("a.csv", text.encode()).weighting == "A"


@pytest.mark.parametrize("title", ["Sound pressure, Pa", "Виброускорение, дБ отн. 1e-6 м/с2"])
def test_another_quantity_is_refused(title):
    with pytest.raises(Invalid) as caught:
        read_csv("a.csv", f"{title}\nRun;500;1000\n1;80;80\n".encode())
    assert "not a sound level" in caught.value.cause.en


def test_two_speeds_are_not_averaged_in_silence():
    spectra = read_csv("a.csv", "Замер;500;1000\n1000 об/мин;72;72\n3000 об/мин;86;86\n".encode())
    assert any("different speeds" in doubt.en for doubt in spectra.doubts)
