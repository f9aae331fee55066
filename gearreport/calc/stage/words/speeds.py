"""The words of `../speeds.py`."""

from gearreport.calc.worksheet.sheet import Refusal
from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text
from gearreport.formula.quantity import Term
from gearreport.formula.units import RPM

SPEED = Term("speed", "n_{#}", RPM, "частота вращения {of}", "speed {of}", OWN)
RELATIVE_SPEED = Term(
    "relative_speed",
    "n_{#H}",
    RPM,
    "частота вращения {of} относительно водила",
    "speed {of} relative to the carrier",
    OWN,
)
CARRIER_SPEED = Term("carrier_speed", "n_H", RPM, "частота вращения водила", "speed of the carrier", OWN)
NO_ROLLING = Refusal.plain(
    Text("все звенья вращаются как одно целое, и зубья не обкатываются", "all members turn as one, and no teeth roll"),
    Text("проверьте величину и знак частоты вращения", "check the speed and its sign"),
)
CARRIER_AT_REST = Refusal.plain(
    Text("при этих частотах вращения водило неподвижно", "at these speeds the carrier stands still"),
    Text("задайте fixed: carrier и удалите ring_speed", "set fixed: carrier, and remove ring_speed"),
)
