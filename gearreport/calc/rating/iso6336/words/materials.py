"""The words of `../materials.py`."""

from gearreport.calc.worksheet.sheet import Refusal
from gearreport.calc.worksheet.sources import ASTM_E140, ISO_6336_2, ISO_6336_3, ISO_6336_5, OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule
from gearreport.formula.quantity import Term
from gearreport.formula.units import COUNT, MICRON, MM2_PER_SECOND, MPA

SIGMA_H_LIM = Term(
    "sigma_h_lim", "σ_{Hlim#}", MPA, "предел контактной выносливости {of}", "contact endurance limit {of}", ISO_6336_5
)
SIGMA_F_LIM = Term(
    "sigma_f_lim",
    "σ_{Flim#}",
    MPA,
    "номинальный предел выносливости при изгибе {of}",
    "nominal bending endurance limit {of}",
    ISO_6336_5,
)
HB = Term(
    "hardness_hb",
    "H_{HB#}",
    COUNT,
    "твёрдость зубьев {of} по шкале HB",
    "hardness {of} in HB",
    ASTM_E140,
    how=Text("по заданной твёрдости", "from the given hardness"),
)
HV = Term(
    "hardness_hv",
    "H_{HV#}",
    COUNT,
    "твёрдость зубьев {of} по шкале HV",
    "hardness {of} in HV",
    ASTM_E140,
    how=Text("по заданной твёрдости", "from the given hardness"),
)
YIELD = Term(
    "yield_strength",
    "σ_{T#}",
    MPA,
    "предел текучести {of}",
    "yield strength {of}",
    OWN,
    derivation=Text(
        "Предел текучести не задан и оценён по твёрдости с занижением.",
        "The yield strength is not given, and is estimated on the low side from the hardness.",
    ),
)
FLANK_RZ = Term(
    "flank_roughness",
    "Rz_{#}",
    MICRON,
    "шероховатость боковой поверхности {of}",
    "flank roughness {of}",
    ISO_6336_2,
    how=Text("заданная Rz или шесть Ra", "the given Rz, or six times Ra"),
)
ROOT_RZ = Term(
    "root_roughness",
    "Rz_{F#}",
    MICRON,
    "шероховатость переходной поверхности {of}",
    "root roughness {of}",
    ISO_6336_3,
    how=Text("заданная Rz или шесть Ra; иначе 20", "the given Rz, or six times Ra; else 20"),
)
VISCOSITY = Term(
    "viscosity_40", "ν_{40}", MM2_PER_SECOND, "вязкость масла при 40\u00a0°С", "oil viscosity at 40\u00a0°C", None
)
NO_LIMITS = Refusal.plain(
    Text(
        "для такой термообработки и твёрдости программа не располагает пределами выносливости по ISO 6336-5",
        "the program has no limits of ISO 6336-5 for this treatment and hardness",
    ),
    Text(
        "задайте sigma_h_lim и sigma_f_lim; σ_Flim по ISO примерно вдвое меньше предела по ГОСТ 21354",
        "give sigma_h_lim and sigma_f_lim; ISO's σ_Flim is about half the limit of GOST 21354",
    ),
)
NO_CLASS = Refusal.plain(
    Text(
        "для ISO 6336 нужен класс точности по ISO 1328-1; степень по ГОСТ 1643 или DIN его не заменяет",
        "ISO 6336 needs a class by ISO 1328-1, within its range; a grade by GOST 1643 or DIN is not that",
    ),
    Text(
        "возьмите с чертежа iso_class и pair.iso_edition или допуски base_pitch, profile_form и helix_slope",
        "copy iso_class and pair.iso_edition from the drawing, or the tolerances base_pitch, profile_form and"
        " helix_slope",
    ),
)
LOOKS_LIKE_GOST = Rule(
    "sigma_f_lim", "заданный предел выносливости при изгибе {of}", "given bending endurance limit {of}", OWN
)
GOSTS_LIMIT = Text(
    "Такого предела нет в ISO\u00a06336-5; не взят ли он из ГОСТ\u00a021354, где предел вдвое больше?",
    "ISO\u00a06336-5 has no such limit; is it from GOST\u00a021354, whose limit is twice as large?",
)
