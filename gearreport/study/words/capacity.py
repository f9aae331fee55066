"""The words of `../capacity.py`."""

from gearreport.calc.worksheet.sources import OWN
from gearreport.formula.quantity import Term
from gearreport.formula.units import MM, NEWTON_METRE

CAPACITY = Term(
    "allowable_torque", "[T_{#}]", NEWTON_METRE, "допускаемый по прочности крутящий момент", "allowable torque", OWN
)
NEEDED_WIDTH = Term(
    "needed_width", "b_{req}", MM, "достаточная рабочая ширина венца", "sufficient working face width", OWN
)
NEEDED_MODULE = Term("needed_module", "m_{req}", MM, "достаточный модуль", "sufficient module", OWN)
