"""The drawn teeth, rolled through the mesh."""

import numpy as np
import pytest
import shapely

from gearreport.figures.meshing import Action
from gearreport.figures.teeth import Profile
from tests.support import example, pair, sheet_of

PAIRS = {
    "the article's": example("tooth-overlap"),
    "shifted": pair(10, (22, 29), (0.71, 0.67)),
    "helical": example("helical-pair"),
    "internal": example("internal-pair"),
}


def rolled(sheet, places):
    """For each place, both outlines and the area that the two bodies share."""
    action = Action(sheet)
    for place in places:
        first, second = (
            shapely.Polygon(np.column_stack([outline.real, outline.imag])).buffer(0)
            for outline in action.outlines(place, detail=60, teeth=2000)
        )
        shared = first.difference(second) if sheet.pair.internal else first.intersection(second)
        yield place, first.boundary, second.boundary, shared.area / float(sheet["geometry.module"]) ** 2


@pytest.mark.parametrize("name", PAIRS)
def test_the_teeth_touch_on_the_line_of_action_and_never_overlap(name):
    sheet = sheet_of(PAIRS[name])
    action, module = Action(sheet), float(sheet["geometry.module"])
    for place, first, second, shared in rolled(sheet, np.linspace(action.start, action.end, 9)):
        assert shared < 1e-4
        for contact in map(action.point, action.contacts(place)):
            point = shapely.Point(contact.real, contact.imag)
            assert max(point.distance(first), point.distance(second)) < 5e-4 * module


@pytest.mark.parametrize("teeth", [(40, 44), (40, 45), (40, 46), (40, 48), (40, 52), (30, 36), (30, 42)])
def test_the_tip_to_tip_check_agrees_with_rolling(teeth):
    sheet = sheet_of(pair(2, teeth, (0.2, 0.2), kind="internal"))
    action = Action(sheet)
    collides = max(shared for *_, shared in rolled(sheet, action.start + np.linspace(0, action.pitch, 24))) > 1e-4
    assert collides == (sheet.checks["geometry.tip_interference"].status.key == "fail")


@pytest.mark.parametrize("tip", [115.2, 116.0, 116.8, 117.6])
def test_the_tip_to_fillet_check_agrees_with_rolling(tip):
    sheet = sheet_of(pair(2, (30, 60), kind="internal", wheel={"tip_diameter": tip}))
    action = Action(sheet)
    collides = max(shared for *_, shared in rolled(sheet, action.start + np.linspace(0, action.pitch, 24))) > 1e-4
    assert collides == (sheet.checks["geometry.pinion.interference"].status.key == "fail")


@pytest.mark.parametrize("name", ["the article's", "shifted", "internal"])
def test_a_pin_of_the_computed_size_rests_on_the_drawn_flanks(name):
    sheet = sheet_of(PAIRS[name])
    for gear in (sheet.pinion, sheet.wheel):
        profile, pin = Profile(gear), float(sheet[f"{gear.prefix}.pin_diameter"])
        centres = float(sheet[f"{gear.prefix}.over_pins"]) + (pin if gear.internal else -pin)
        radius = centres / 2 / (np.cos(np.pi / 2 / profile.teeth) if profile.teeth % 2 else 1)
        outline = profile.outline(0 if gear.internal else np.pi / profile.teeth, 80)
        flanks = shapely.LineString(np.column_stack([outline.real, outline.imag]))
        assert flanks.distance(shapely.Point(radius, 0)) == pytest.approx(pin / 2, rel=5e-4)
