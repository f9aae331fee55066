"""The words of `../virtual.py`."""

from dataclasses import replace

from gearreport.calc.geometry.words import engagement, tooth
from gearreport.calc.worksheet.sources import OWN
from gearreport.common.language import Text

AS_A_SPUR_GEAR = Text(
    "Зуб рассмотрен в расчётном сечении как зуб прямозубого колеса, нарезанного рейкой.",
    "In its design section the tooth is taken as that of a spur gear cut by a rack.",
)
LEAST_SHIFT, TIP_ANGLE, TIP_THICKNESS = (
    replace(term, source=OWN, derivation=AS_A_SPUR_GEAR)
    for term in (tooth.LEAST_SHIFT, tooth.TIP_ANGLE, tooth.TIP_THICKNESS)
)
UNDERCUT, TIP_IS_THICK, CONTINUOUS = (
    replace(rule, source=OWN) for rule in (tooth.UNDERCUT, tooth.TIP_IS_THICK, engagement.CONTINUOUS)
)
