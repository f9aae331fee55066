# A small helical pair on a given centre distance; the pinion's shift is derived.
# Teeth, helix and distance: an example of KHK's gear reference. Lengths are in mm and angles in degrees.
format: 1

document:
  designation: АБВГ.721322.002 РР     # a sample: put your own here
  product: Передача зубчатая косозубая
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.002 РР: ABVG.721322.002 RR
    Передача зубчатая косозубая: Helical gear pair

pair:
  module: 3                           # the normal module
  helix_angle: 30                     # also as 16°15'
  hand: right                         # of the pinion
  center_distance: 125
  pinion:
    teeth: 12                         # no shift here, so the centre distance decides it
    face_width: 48
    accuracy: 8-B
    span: {upper: -0.08, lower: -0.15}
  wheel:
    teeth: 60
    shift: 0
    face_width: 45
    accuracy: 8-B
    span: {upper: -0.13, lower: -0.23}

assumed:                              # not in the reference, and the note says so
  - pair.pinion.face_width
  - pair.pinion.accuracy
  - pair.pinion.span
  - pair.wheel.face_width
  - pair.wheel.accuracy
  - pair.wheel.span
