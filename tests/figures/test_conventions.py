"""What the drawing standards ask of the schemes."""

import numpy as np
import shapely

from gearreport.figures.drawing import Drawing, Pen
from gearreport.figures.typefaces import typefaces
from tests.figures.support import drawn, texts, xy
from tests.support import BELAZ, example, sheet_of


def test_a_leader_turns_aside_rather_than_cross_another():
    drawing = Drawing(typefaces(), "ru")
    drawing.line([-1j, 10 - 1j])
    drawing.leader(drawing.words("1"), 0, 45, 25)
    drawing.leader(drawing.words("2"), 10, 135, 25)
    drawing.finish()
    first, second = (shapely.LineString(xy(path)) for path in drawing.leaders)
    assert not first.intersects(second)


def test_a_cutting_plane_is_an_open_line():
    drawing = drawn("end_view.stage", sheet_of(example(BELAZ)))
    strokes = drawing.lines[Pen.HEAVY]
    solid = shapely.MultiLineString([xy(path) for path in drawing.lines[Pen.THIN]]).buffer(0.01)
    assert len(strokes) == 4
    for first, second in (strokes[:2], strokes[2:]):
        between = shapely.LineString(xy(np.array([first[0], second[0]])))
        assert between.intersection(solid).length < 1


def test_the_triangle_of_centres_shows_only_what_the_note_calculates():
    labels = texts(drawn("tilt.triangle", sheet_of(example(BELAZ))))
    assert {label.partition(" ")[0] for label in labels} == {"O1", "O′1", "O2", "30°", "φ", "awmin", "aw", "Δa", "δ2"}
