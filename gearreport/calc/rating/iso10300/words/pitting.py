"""The words of `../pitting.py`."""

from dataclasses import replace

from gearreport.calc.rating.gost21354.words import load, pitting
from gearreport.calc.rating.iso10300.words import like, term
from gearreport.calc.worksheet.sheet import Refusal
from gearreport.calc.worksheet.sources import ISO_10300
from gearreport.common.language import Text
from gearreport.formula import units
from gearreport.formula.quantity import Term

MODULUS = Term("material.elastic_modulus", "E_{#}", units.MPA, "модуль упругости {of}", "Young’s modulus {of}")
POISSON = Term("material.poisson_ratio", "ν_{#}", units.RATIO, "коэффициент Пуассона {of}", "Poisson’s ratio {of}")
VISCOSITY = Term(
    "viscosity_40",
    "ν_{40}",
    units.MM2_PER_SECOND,
    "вязкость масла при 40\u00a0°С",
    "viscosity of the oil at 40\u00a0°C",
)
LEAST_SAFETY = replace(pitting.LEAST_SAFETY, key="least_safety.contact", source=None)
Z_E, VELOCITY = like(load.Z_E), like(load.VELOCITY)
NOMINAL_STRESS, STRESS, SAFETY = like(pitting.NOMINAL_STRESS), like(pitting.STRESS), like(pitting.SAFETY)
Z_N, Z_R, Z_V, LIMIT = like(pitting.Z_N), like(pitting.Z_R), like(pitting.Z_V), like(pitting.LIMIT_STRESS)
Z_MB = term("z_mb", "Z_{MB}", "коэффициент середины зоны зацепления", "mid-zone factor")
Z_L = term("z_l", "Z_L", "коэффициент вязкости масла", "lubricant factor")
ROUGHNESS = term(
    "flank_roughness", "Rz_{#}", "высота неровностей зубьев {of}", "flank roughness height {of}", units.MICRON
)

ENDURES = replace(pitting.ENDURES, source=ISO_10300)
REMEDY = Text("Запас по контакту меньше требуемого.", "The contact safety is below the required one.")
BELOW_THE_BASE = Refusal.plain(
    Text(
        "зацепление заходит ниже основной окружности эквивалентного колеса, и метод неприменим",
        "contact reaches below the base circle of the virtual gear, so the method does not hold",
    ),
    Text("увеличьте смещение или число зубьев этого колеса", "raise this gear’s shift or its number of teeth"),
)
