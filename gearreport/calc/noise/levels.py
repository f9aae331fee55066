"""Noise before and after a modification, after Levantsevich and Maksimchenko."""

from collections.abc import Sequence
from dataclasses import replace

from gearreport.calc.geometry.words.rack import TEETH
from gearreport.calc.noise.words import levels as words
from gearreport.calc.stage.speeds import meshing_speed
from gearreport.calc.worksheet.sheet import Part, Worksheet
from gearreport.case.noise import MEASURED
from gearreport.case.spectra import NOMINAL_BANDS
from gearreport.common.language import Text, brief
from gearreport.formula.checks import fail_unless, warn_unless
from gearreport.formula.expression import Expr
from gearreport.formula.functions import log10, series
from gearreport.formula.quantity import Origin, Quantity, Term

CLEAN_MARGIN = 10  # dB above the background
# IEC 61672-1, for the nominal bands from 10 Hz to 20 kHz.
A_WEIGHTS = dict(zip(NOMINAL_BANDS, (
    -70.4, -63.4, -56.7, -50.5, -44.7, -39.4, -34.6, -30.2, -26.2, -22.5, -19.1, -16.1, -13.4, -10.9, -8.6, -6.6, -4.8,
    -3.2, -1.9, -0.8, 0.0, 0.6, 1.0, 1.2, 1.3, 1.2, 1.0, 0.5, -0.1, -1.1, -2.5, -4.3, -6.6, -9.3,
), strict=True))  # fmt: skip


def calculate(sheet: Worksheet) -> None:
    noise, block = sheet.part("noise"), sheet.case.noise
    assert block is not None
    bands = block.frequencies
    means = {state: _means(noise, state, bands) for state in MEASURED if getattr(block, state)}
    weights = [noise.state(_of_band(words.WEIGHT, band), A_WEIGHTS[band], Origin.TABLE) for band in bands]
    levels, totals = {}, {}
    for state in ("before", "after"):
        levels[state] = means[state]
        if "background" in means:
            bands_of = zip(bands, means[state], means["background"], strict=True)
            levels[state] = [_less_background(noise, state, *row) for row in bands_of]
        members = list(zip(levels[state], weights, strict=True))
        energy = series(
            lambda level, weight: _energy(level + weight),
            map(noise.variable, (words.BAND_LEVEL, words.WEIGHT)),
            members,
        )
        totals[state] = _state(noise, state).step(words.TOTAL, 10 * log10(energy))
    for band, before, after in zip(bands, levels["before"], levels["after"], strict=True):
        _in_band(noise, band).step(_of_band(words.BAND_GAIN, band), before - after)
    noise.step(words.GAIN, totals["before"] - totals["after"])
    _check_background(noise, means)
    if sheet.case.load.speed is not None:
        _frequencies(noise)
    sheet.drawings["noise.levels"] = means | levels


def _energy(level: Expr) -> Expr:
    return 10 ** (0.1 * level)


def _of_band(term: Term, band: float) -> Term:
    return replace(term, key=f"{term.key}.{band:g}", symbol=term.symbol.replace("_i", f"_{{{band:g}}}"))


def _state(noise: Part, state: str) -> Part:
    return replace(noise, prefix=f"noise.{state}", index=words.STATES[state][0], owner=words.STATES[state][1])


def _in_band(part: Part, band: float) -> Part:
    where = Text("{of} в полосе {band}\u00a0Гц", "{of} in the {band}\u00a0Hz band").format(
        of=part.owner, band=brief(band)
    )
    return replace(part, index=f"{part.index}{band:g}", owner=where)


def _means(noise: Part, state: str, bands: Sequence[float]) -> list[Quantity]:
    part, rows = _state(noise, state), noise.typed(state).levels(bands)
    repeats = part.state(words.REPEATS, len(rows), Origin.TABLE)
    means = []
    for band, column in zip(bands, zip(*rows, strict=True), strict=True):
        here = _in_band(part, band)
        terms = (
            replace(words.READING, key=f"reading{n}.{band:g}", symbol=f"L_{{#,{n}}}") for n in range(1, len(column) + 1)
        )
        readings = [here.state(term, level, Origin.TABLE) for term, level in zip(terms, column, strict=True)]
        if len(readings) == 1:
            means.append(here.state(_of_band(words.ONLY_LEVEL, band), column[0], Origin.TABLE))
        else:
            energy = series(_energy, [noise.variable(words.READING)], [[reading] for reading in readings])
            means.append(here.step(_of_band(words.MEAN_LEVEL, band), 10 * log10(1 / repeats * energy)))
    return means


def _less_background(noise: Part, state: str, band: float, level: Quantity, background: Quantity) -> Quantity:
    if not 0 < (level - background).value < CLEAN_MARGIN - 1e-9:
        return level
    here = _in_band(_state(noise, state), band)
    return here.step(_of_band(words.CORRECTED, band), 10 * log10(_energy(level) - _energy(background)))


def _check_background(noise: Part, means: dict[str, list[Quantity]]) -> None:
    if "background" not in means:
        repeats = _state(noise, "background").state(words.REPEATS, 0, Origin.TABLE)
        noise.check(words.ABOVE_BACKGROUND, warn_unless(repeats > 0, words.UNMEASURED))
        return
    margins = (
        level - floor
        for state in ("before", "after")
        for level, floor in zip(means[state], means["background"], strict=True)
    )
    margin = noise.step(words.MARGIN, min(margins, key=float))
    noise.check(
        words.ABOVE_BACKGROUND,
        warn_unless(margin >= CLEAN_MARGIN, words.SUBTRACTED),
        fail_unless(margin > 0, words.DROWNED),
    )


def _frequencies(noise: Part) -> None:
    sheet = noise.sheet
    shaft, _ = (
        gear.under("noise").step(words.SHAFT_FREQUENCY, meshing_speed(sheet, gear) / 60)
        for gear in (sheet.pinion, sheet.wheel)
    )
    mesh = noise.step(words.MESH_FREQUENCY, sheet.pinion[TEETH] * meshing_speed(sheet, sheet.pinion) / 60)
    noise.step(words.LOWER_SIDEBAND, mesh - shaft)
    noise.step(words.UPPER_SIDEBAND, mesh + shaft)
    for order, ordinal in ((2, Text("второй", "second")), (3, Text("третьей", "third"))):
        replace(noise, index=str(order), owner=ordinal).step(
            replace(words.HARMONIC, key=f"harmonic{order}"), order * mesh
        )
