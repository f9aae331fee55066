"""The words of `../load.py`."""

from gearreport.calc.rating.gost21354.words import face_load
from gearreport.calc.rating.iso10300.words import like, term
from gearreport.calc.worksheet.sheet import Refusal
from gearreport.calc.worksheet.sources import ISO_10300
from gearreport.common.language import Text
from gearreport.formula.checks import Rule
from gearreport.formula.units import KG_PER_MM, MICRON

PITCH_ERROR = term("pitch_error", "f_{pt}", "большее из отклонений шага", "larger pitch deviation", MICRON)
EFFECTIVE_ERROR = term(
    "effective_pitch_error", "f_{peff}", "отклонение шага после приработки", "pitch deviation after running-in", MICRON
)
MASS = term("mass", "m_{#}^*", "приведённая погонная масса {of}", "reduced mass {of} per unit width", KG_PER_MM)
RESONANCE = term(
    "resonance_ratio", "N", "отношение частоты вращения к резонансной", "ratio of the speed to that of resonance"
)
K_V = term("k_v", "K_v", "коэффициент динамической нагрузки", "dynamic factor")
K_HB, K_FB = like(face_load.K_HB), like(face_load.K_FB)
K_F0 = term("k_f0", "K_{F0}", "коэффициент продольной кривизны зуба", "lengthwise curvature factor")
K_HA = term("k_h_alpha", "K_{Hα}", "коэффициент распределения нагрузки между зубьями", "transverse load factor")

IS_LOADED = Rule("line_load", "погонная нагрузка, Н/мм", "load per unit width in N/mm", ISO_10300)
LIGHT_LOAD = Text(
    "При такой малой нагрузке формулы коэффициентов нагрузки ненадёжны; результат оценочный.",
    "At so light a load the formulas for the load factors are unreliable; the result is an estimate.",
)
NEAR_RESONANCE = Refusal(
    Text("частота вращения близка к резонансной или выше", "the speed is near resonance, or above it"),
    Text(
        "частота вращения равна {share} резонансной, а формула динамической нагрузки верна до 0,75",
        "the speed is {share} of that of resonance, and the formula for the dynamic load holds up to 0.75",
    ),
    Text("проверьте частоту или задайте `iso10300.factors.k_v`", "check the speed, or give `iso10300.factors.k_v`"),
)
