"""The words of `../peak.py`."""

from gearreport.calc.rating.gost21354.words import term
from gearreport.calc.worksheet.sources import GOST_21354, OWN
from gearreport.common.language import Text
from gearreport.formula.checks import Rule
from gearreport.formula.quantity import Term
from gearreport.formula.units import MPA, RATIO

PEAK = Term(
    "peak_factor", "K_P", RATIO, "отношение пикового момента к расчётному", "ratio of the peak torque to the rated one"
)
YIELD = Term("material.yield_strength", "σ_{T#}", MPA, "предел текучести {of}", "yield strength {of}")
CONTACT_STRESS = Term(
    "peak_contact_stress",
    "σ_{Hmax}",
    MPA,
    "контактное напряжение при пиковой нагрузке",
    "contact stress at peak load",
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
    "peak_contact", "контактная прочность при пиковой нагрузке", "contact strength at peak load", GOST_21354
)
BENDING_HOLDS = Rule(
    "peak_bending", "прочность зубьев {of} при пиковой нагрузке", "bending strength {of} at peak load", GOST_21354
)
REMEDY = Text(
    "Ограничить пиковый момент или увеличить размеры передачи.", "Limit the peak torque, or enlarge the gears."
)
