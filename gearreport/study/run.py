"""Run a case's methods on one worksheet."""

from collections.abc import Iterable

import numpy as np

from gearreport.calc.methods import Method, methods_of
from gearreport.calc.worksheet.sheet import Worksheet
from gearreport.case.model import Case, reading
from gearreport.common.errors import CaseError
from gearreport.common.language import Text
from gearreport.formula.digits import operands
from gearreport.formula.sheet import NoValue
from gearreport.study import capacity

NO_VALUE = Text(
    "при этих данных метод неприменим: не определяется {name}",
    "the method does not hold for these data: the {name} has no value",
)
CHECK_THE_DATA = Text("проверьте размеры, смещения и единицы", "check the sizes, the shifts and the units")


def in_full(case: Case, *, advice: bool = True) -> Worksheet:
    """With its digits settled. The advice and the curves take many trial runs, so a variant goes without."""
    sheet = work(Worksheet(case=case, in_full=advice), methods_of(case))
    if advice and case.strength:
        with np.errstate(all="ignore"):
            capacity.calculate(sheet, on_trial)
    sheet.settle_digits()
    return sheet


def on_trial(case: Case) -> Worksheet:
    """Values and verdicts alone, without advice, curves or digits."""
    return work(Worksheet(case=case), methods_of(case))


def work(sheet: Worksheet, methods: Iterable[Method]) -> Worksheet:
    try:
        with np.errstate(all="ignore"):
            for method in methods:
                method.calculate(sheet)
                sheet.stop_if_refused()
                sheet.methods.append(method.name)
    except NoValue as error:
        sheet.stop_if_refused()
        inputs = operands(error.quantity.formula) if error.quantity.formula else []
        path = next((sheet.fields[q.key] for q in inputs if q.key in sheet.fields), "pair")
        problem = reading(sheet.case).provenance.problem(
            path, NO_VALUE.format(name=error.quantity.name), CHECK_THE_DATA
        )
        raise CaseError([problem]) from None
    return sheet
