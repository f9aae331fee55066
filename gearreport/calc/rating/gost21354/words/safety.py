"""The words of `../safety.py`."""

from gearreport.common.language import Text

BELOW_ONE = Text(
    "При запасе меньше единицы допускается напряжение выше предела выносливости.",
    "A safety factor below one allows a stress above the endurance limit.",
)
BELOW_THE_STANDARD = Text(
    "Заданный запас меньше, чем требует стандарт; это следует обосновать.",
    "The given safety factor is below the standard’s, and needs a justification.",
)
