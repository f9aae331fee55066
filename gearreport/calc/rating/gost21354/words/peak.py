"""The words of `../peak.py`."""

from gearreport.calc.rating.gost21354.words import term
from gearreport.calc.worksheet.sources import GOST_21354, OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule
from gearreport.formula.quantity import Term
from gearreport.formula.units import MPA, RATIO

PEAK = Term("peak_factor", "K_P", RATIO, "кратность пикового момента", "ratio of the peak torque to the rated one")
YIELD = Term("material.yield_strength", "σ_{T#}", MPA, "предел текучести {of}", "yield strength {of}")
CONTACT_STRESS = Term(
    "peak_contact_stress",
    "σ_{Hmax#}",
    MPA,
    "контактное напряжение {of} при пиковой нагрузке",
    "contact stress {of} at peak load",
    OWN,
)
BENDING_STRESS = Term(
    "peak_bending_stress", "σ_{Fmax#}", MPA, "пиковое напряжение изгиба {of}", "peak bending stress {of}", OWN
)
CONTACT_LIMIT = term(
    "sigma_hp_max",
    "σ_{HPmax#}",
    "допускаемое пиковое контактное напряжение {of}",
    "allowable peak contact stress {of}",
    MPA,
)
BENDING_LIMIT = term(
    "sigma_fp_max",
    "σ_{FPmax#}",
    "допускаемое пиковое напряжение изгиба {of}",
    "allowable peak bending stress {of}",
    MPA,
)

CONTACT_HOLDS = Rule(
    "peak_contact", "контактная прочность {of} при пиковой нагрузке", "contact strength {of} at peak load", GOST_21354
)
BENDING_HOLDS = Rule(
    "peak_bending", "прочность зубьев {of} при пиковой нагрузке", "bending strength {of} at peak load", GOST_21354
)
LIMITS_KNOWN = Rule("peak_limits", "полнота данных для пиковой нагрузки", "data for the peak load", OWN)
REMEDY = Text(
    "Напряжение при пиковой нагрузке выше допускаемого.", "The stress at peak load is above the allowable one."
)
LIMITS_MISSING = Text(
    "Пиковая нагрузка проверена не полностью. Для полной проверки задать {names}.",
    "The peak load is checked in part only. For the whole check, give these: {names}.",
)
NO_PEAK = Text("прочность при пиковой нагрузке (она не задана)", "the strength at peak load (none is given)")
PEAK_IN_PART = Text("при пиковой нагрузке {what}", "at peak load, {what}")
FLANKS = Text("контактная прочность {of}", "the contact strength {of}")
ROOTS = Text("изгиб зубьев {of}", "the bending strength {of}")
