"""The words of `../remedies.py`."""

from gearreport.common.language import Text

ONE_WAY = Text(
    "Как показал пересчёт, достаточно принять {ways}.", "Recalculation shows that it is enough to make {ways}."
)
SEVERAL_WAYS = Text(
    "Как показал пересчёт, достаточно одного из изменений: принять {ways}.",
    "Recalculation shows that any one of these is enough: make {ways}.",
)
OR = Text("либо ", "or ")
COMPUTED = Text("по расчёту", "as computed")
RECOMMENDED = Text("«рекомендуемое значение»", "“recommended”")
NO_WAY = Text(
    "Изменением одного параметра выполнить условие не удалось: требуется пересмотреть несколько параметров сразу.",
    "No change of one size was found that meets the condition; several must change together.",
)
THEN_CROWNING = Text("бочкообразность станет равной {value}", "the crowning becomes {value}")
THEN_WARNS = Text("появится замечание: {names}", "with a new warning: {names}")
