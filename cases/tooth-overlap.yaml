# Overlap of tooth pairs, frame by frame: the pair of Kamenyar's article. Lengths are in mm.
format: 1

document:
  designation: АБВГ.721322.003 РР
  product: Передача зубчатая прямозубая
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.003 РР: ABVG.721322.003 RR
    Передача зубчатая прямозубая: Spur gear pair

pair:
  module: 5
  pinion: {teeth: 21, face_width: 40}
  wheel: {teeth: 33, face_width: 40}

overlap:
  frames: 6                           # from a pair's entry to its exit

assumed: [pair.pinion.face_width, pair.wheel.face_width]
