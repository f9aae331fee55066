# Overlap of tooth pairs, frame by frame: the pair of Kamenyar's article. Lengths are in mm.
format: 1

document:
  designation: АБВГ.721322.003 РР
  product: Передача зубчатая прямозубая
  date: 2026-12-21

pair:
  module: 5
  pinion: {teeth: 21, face_width: 40}
  wheel: {teeth: 33, face_width: 40}

overlap:
  frames: 6                           # from a pair's entry to its exit

assumed: [pair.pinion.face_width, pair.wheel.face_width]
