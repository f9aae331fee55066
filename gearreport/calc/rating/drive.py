"""What every rating takes from the drive rather than from its standard."""

from gearreport.calc.rating.words import drive as words
from gearreport.calc.stage import float_errors
from gearreport.calc.worksheet.sheet import Part
from gearreport.formula.checks import warn_unless

LOAD_SHARING = {3: 1.1, 4: 1.2, 5: 1.3, 6: 1.4}  # by planets; a classification society's figures, second-hand


def load_sharing(rating: Part) -> None:
    """The given one; else the float's; else the usual one for so many planets."""
    from_float = float_errors.load_sharing(rating.sheet)
    if from_float and not rating.has(words.SHARING.key):
        rating.alias(words.SHARING, from_float)
        return
    rating.assume(words.SHARING.key)
    sharing = rating.read(words.SHARING, default=LOAD_SHARING[min(max(rating.sheet.planets, 3), 6)])
    if from_float:
        rating.check(words.SHARING_COVERS, warn_unless(sharing >= from_float, words.SHARING_TOO_SMALL))
