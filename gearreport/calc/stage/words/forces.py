"""The words of `../forces.py`."""

from gearreport.calc.worksheet.sheet import Refusal
from gearreport.calc.worksheet.sources import ISO_6336, OWN
from gearreport.common.language import Text
from gearreport.formula.quantity import Term
from gearreport.formula.units import COMPLIANCE, MPA, NEWTON, NEWTON_METRE, NEWTON_PER_MM, RATIO, STIFFNESS

TORQUE = Term("torque", "T_1", NEWTON_METRE, "крутящий момент на валу {of}", "torque {of}")
MODULUS = Term("modulus", "E", MPA, "модуль упругости стали", "Young’s modulus of steel")
POISSON = Term("poisson", "ν", RATIO, "коэффициент Пуассона стали", "Poisson’s ratio of steel")
SHEAR_MODULUS = Term("shear_modulus", "G", MPA, "модуль сдвига", "shear modulus", OWN)
NORMAL_FORCE = Term("normal_force", "F_n", NEWTON, "нормальная сила в зацеплении", "normal force in the mesh", OWN)
MEAN_LOAD = Term("mean_load", "w_m", NEWTON_PER_MM, "средняя погонная нагрузка", "mean load per unit width", OWN)
VIRTUAL_TEETH = Term(
    "virtual_teeth",
    "z_{n#}",
    RATIO,
    "приведённое число зубьев {of}",
    "virtual number of teeth {of}",
    ISO_6336,
    decimals=2,
)
FLEXIBILITY = Term(
    "flexibility",
    "q′",
    COMPLIANCE,
    "теоретическая податливость пары зубьев",
    "theoretical flexibility of a tooth pair",
    ISO_6336,
)
MESH_STIFFNESS = Term("stiffness", "c_{γβ}", STIFFNESS, "удельная жёсткость зацепления", "mesh stiffness", ISO_6336)

NO_STIFFNESS = Refusal.plain(
    Text(
        "при таких смещениях формула жёсткости зубьев неприменима",
        "the formula for tooth stiffness does not hold at these shifts",
    ),
    Text(
        "задайте жёсткость contact.stiffness или коэффициенты в strength.factors",
        "give contact.stiffness, or the factors in strength.factors",
    ),
)
