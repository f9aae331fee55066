"""A formula as the note shows it: lead-in, symbols, numbers, result, number, and the «где» list."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import groupby

from markupsafe import Markup

from gearreport.common import grammar
from gearreport.common.language import Text, capitalized
from gearreport.formula import notation
from gearreport.formula.checks import Check, Condition, Status
from gearreport.formula.expression import Comparison, Expr
from gearreport.formula.notation import Number
from gearreport.formula.quantity import INPUTS, Origin, Quantity, Source
from gearreport.note.linebreak import broken
from gearreport.note.typeset import Piece
from gearreport.note.writer import FORMULA_WIDTH, TEXT_WIDTH, Writer

HOW = {
    Origin.FORMULA: Text("вычисляют по формуле {source}", "by {source}:"),
    Origin.TABLE: Text("принимают по {source}:", "from {source}:"),
    Origin.SOLVED: Text("находят численно {source}:", "found numerically {source}:"),
    Origin.GIVEN: Text("принимают по исходным данным:", "as given in the case:"),
    Origin.ASSUMED: Text("принимают по исходным данным:", "as given in the case:"),
    Origin.DEFAULT: Text("принимают по умолчанию:", "by default:"),
}
DEGREES = Text(",\u00a0град", ",\u00a0degrees")


@dataclass
class Formulas:
    writer: Writer
    shown: set[str] = field(default_factory=set)

    def formula(self, *keys: str, given: bool = False) -> Markup:
        """The results of these keys that the case has, under one lead-in. `*` stands for the pinion and the wheel.

        An input is passed over unless `given` asks to say so, as it does for a factor that has a formula of its own.
        """
        sheet = self.writer.sheet
        wanted = (key.replace("*", gear) for key in keys for gear in ("pinion", "wheel"))
        quantities = [sheet[key] for key in dict.fromkeys(wanted) if key in sheet and sheet[key].key == key]
        quantities = [q for q in quantities if q.key not in self.shown and (given or q.origin not in INPUTS)]
        self.shown.update(quantity.key for quantity in quantities)
        groups = groupby(quantities, key=lambda q: (q.origin, q.term.source if q.origin not in INPUTS else None))
        return Markup("".join(self._group(list(group), *kind) for kind, group in groups))

    def factor(self, *keys: str) -> Markup:
        return self.formula(*keys, given=True)

    def equation(self, *names: str) -> Markup:
        """Relations that a solver worked on, in symbols. The template writes their lead-in."""
        relations = [self.writer.sheet.equations[name] for name in names]
        rows = [
            (
                f"equation-{name}",
                f' id="equation-{name}"' * self.writer.links,
                self._relation(each, each.relation, numbers=False),
            )
            for name, each in zip(names, relations, strict=True)
        ]
        return Markup(self._display(rows, [side for each in relations for side in (each.left, each.right)]))

    def condition(self, key: str) -> Markup:
        """A check as numbered inequalities with its verdict. The template writes their lead-in."""
        check, setter = self.writer.sheet.checks[key], self.writer.setter
        rows = [
            (f"check-{key}-{at}", "", [*self._in_symbols(each), setter.text(";\u2003"), *self._in_numbers(each)])
            for at, each in enumerate(check.shown)
        ]
        sides = [side for each in check.shown for side in (each.comparison.left, each.comparison.right)]
        verdict = Text("Условие выполнено.", "The condition is met.")
        if len(rows) > 1:
            verdict = Text("Условия выполнены.", "The conditions are met.")
        if check.status is not Status.PASS:
            verdict = Text(
                "Результат проверки — «{verdict}»; рекомендация приведена в разделе {section}.",
                "The verdict is “{verdict}”; section {section} gives the remedy.",
            ).format(verdict=check.status.verdict, section=self.writer.ref("conclusion"))
        return Markup(f"{self._display(rows, sides)}<p class='verdict'>{self.writer.t(verdict)}</p>")

    def comparison(self, check: Check, *, numbers: bool, width: float) -> Markup:
        """A check's conditions for a table cell of the given width in ems, one to a line."""
        setter = self.writer.setter
        rows = (
            self._in_numbers(each, flat=True) if numbers else self._in_symbols(each, flat=True) for each in check.shown
        )
        lines = (line.html for row in rows for line in broken(row, width, setter))
        return Markup(f'<span class="math">{"<br>".join(lines)}</span>')

    def _in_symbols(self, condition: Condition, *, flat: bool = False) -> list[Piece]:
        return self._relation(condition.comparison, condition.comparison.relation, numbers=False, flat=flat)

    def _in_numbers(self, condition: Condition, *, flat: bool = False) -> list[Piece]:
        return self._relation(condition.comparison, condition.relation, numbers=True, flat=flat)

    def _relation(self, comparison: Comparison, relation: str, *, numbers: bool, flat: bool = False) -> list[Piece]:
        setter = self.writer.setter
        left, right = (
            setter.row(notation.write(side, numbers=numbers), flat=flat) for side in (comparison.left, comparison.right)
        )
        return [*left, setter.sign(relation), *right]

    def _group(self, quantities: list[Quantity], origin: Origin, source: Source | None) -> str:
        writer = self.writer
        from_the_case = origin is Origin.TABLE and not source  # such as the middle of a typed range
        how = writer.t(HOW[Origin.GIVEN if from_the_case else origin]).format(
            source=writer.cite(source) if source else ""
        )
        if origin is Origin.FORMULA and source and not source.standard:
            how = how.replace("формуле", "формуле из")
        if origin is Origin.FORMULA and len(quantities) > 1:
            how = how.replace("формуле", "формулам")
        lead = f"{self._names(quantities)} {how}"
        writer.defined.update(quantity.key for quantity in quantities)
        if origin is not Origin.FORMULA:
            anchors = "".join(f"<span{anchor}></span>" for anchor in map(writer.anchor, quantities) if anchor)
            results = (
                f"{writer.symbol(q)}\u00a0=\u00a0{escape(writer.value(q).replace('минус' + chr(160), '−'))}"
                for q in quantities
            )
            return f"<p>{anchors}{lead} {'; '.join(results)}.</p>"
        rows = [(f"formula-{q.key}", writer.anchor(q), self._worked(q)) for q in quantities]
        formulas = [quantity.formula for quantity in quantities if quantity.formula]
        return f'<p class="lead">{lead}</p>{self._display(rows, formulas)}'

    def _names(self, quantities: Sequence[Quantity]) -> str:
        """«Диаметр впадин шестерни d_f1 и колеса d_f2, мм,» for each term in turn."""
        writer, phrases = self.writer, list[str]()
        for _, same_term in groupby(quantities, key=lambda quantity: quantity.term.ru):
            first, *others = same_term
            name = first.name(writer.language)
            name = grammar.accusative(name) if writer.language == "ru" else name
            parts = [f"{escape(name if phrases else capitalized(name))} {writer.symbol(first)}"]
            parts += [f"{escape(writer.t(other.owner))} {writer.symbol(other)}" for other in others]
            unit = writer.unit(first) if first.origin is Origin.FORMULA else ""
            phrases.append(grammar.listed(parts, writer.language) + (f"{unit}," if unit else ""))
        names = grammar.listed(phrases, writer.language).replace(",,", ",")
        return names if writer.language == "ru" else names.removesuffix(",") + ","

    def _worked(self, quantity: Quantity) -> list[Piece]:
        assert quantity.formula
        setter = self.writer.setter
        result = (Number(quantity.printed, quantity.degrees),)
        stages = (
            notation.write(quantity.formula, numbers=False),
            notation.write(quantity.formula, numbers=True),
            result,
        )
        pieces = [setter.symbol(quantity.symbol)]
        for stage in dict.fromkeys(stages):
            pieces += [setter.sign("="), *setter.row(stage)]
        return [*pieces, setter.text(self.writer.unit(quantity).removeprefix(","))]

    def _display(self, rows: Sequence[tuple[str, str, list[Piece]]], expressions: Iterable[Expr]) -> str:
        writer, html = self.writer, ""
        new = [quantity for quantity in notation.symbols_of(*expressions) if quantity.key not in writer.defined]
        for at, (name, anchor, pieces) in enumerate(rows, 1):
            stop = writer.setter.text("," if new or at < len(rows) else ".")
            *first, last = broken([*pieces, stop], FORMULA_WIDTH, writer.setter)
            number = writer.setter.text(f"({writer.numbering.next('formula', name)})")
            # Centre the last line as the others are, unless the number is in the way.
            indent = max(0, min((TEXT_WIDTH - last.width) / 2, TEXT_WIDTH - last.width - number.width - 1))
            gap = TEXT_WIDTH - indent - last.width - number.width - 0.1
            lines = "".join(f'<div class="line">{line.html}</div>' for line in first)
            numbered = f'{last.html}<span class="number" style="margin-left:{gap:.2f}em">{number.html}</span>'
            style = f'style="padding-left:{indent:.2f}em"'
            if first:
                html += f'<div class="formula"{anchor}>{lines}<div class="line last" {style}>{numbered}</div></div>'
            else:
                html += f'<div class="formula line last" {style}{anchor}>{numbered}</div>'
        return html + self._where(new)

    def _where(self, quantities: Sequence[Quantity]) -> str:
        writer, lines = self.writer, []
        for at, quantity in enumerate(quantities):
            writer.defined.add(quantity.key)
            opening = writer.t("где", "where") + " " if at == 0 else ""
            unit = writer.t(DEGREES) if quantity.degrees else writer.unit(quantity)
            meaning = escape(quantity.name(writer.language) + unit) + ("." if at == len(quantities) - 1 else ";")
            anchor = "" if quantity.formula else writer.anchor(quantity)
            lines.append(
                f'<p class="where{" first" * (at == 0)}"{anchor}>{opening}{writer.symbol(quantity)} — {meaning}</p>'
            )
        return "".join(lines)
