# An internal pair: the wheel is the ring, and its shift has the GOST sign. Lengths are in mm.
format: 1

document:
  designation: АБВГ.721322.004 РР
  product: Передача внутреннего зацепления
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.004 РР: ABVG.721322.004 RR
    Передача внутреннего зацепления: Internal gear pair

pair:
  kind: internal
  module: 2
  center_distance: 40.5               # decides the ring's shift
  pinion:
    teeth: 20
    shift: 0.2
    face_width: 22
    span: {upper: -0.06, lower: -0.12}
  wheel:
    teeth: 60
    face_width: 20
    span: {upper: 0.16, lower: 0.08}  # thinner internal teeth have a longer span
