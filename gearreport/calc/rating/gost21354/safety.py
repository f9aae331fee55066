"""The least safety factors. One that the case gives wins, but is held to the standard's."""

from gearreport.calc.rating.gost21354.factors import factor
from gearreport.calc.rating.gost21354.words import safety as words
from gearreport.calc.worksheet.sheet import Part
from gearreport.calc.worksheet.sources import GOST_21354
from gearreport.formula.checks import Rule, fail_unless, warn_unless
from gearreport.formula.quantity import Quantity, Term


def least_safety(own: Part, term: Term, usual: float) -> Quantity:
    least = factor(own, term, lambda: usual)
    if own.has(term.key):
        own.check(
            Rule(term.key, term.ru, term.en, GOST_21354),
            fail_unless(least >= 1, words.BELOW_ONE),
            warn_unless(least >= usual, words.BELOW_THE_STANDARD),
        )
    return least
