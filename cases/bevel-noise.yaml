# Noise of a spiral bevel pair before and after a coating. Teeth, module and speed: Levantsevich and Maksimchenko.
# The article prints no spectra, so THESE SPECTRA ARE SYNTHETIC, and the note says so.
format: 1

document:
  designation: АБВГ.721322.007 РР
  product: Передача коническая
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.007 РР: ABVG.721322.007 RR
    Передача коническая: Bevel gear pair
    покрытие зубьев бронзой: a bronze coating of the teeth

pair:
  kind: bevel
  module: 4                           # the mean normal module
  helix_angle: 35                     # the mean spiral angle
  pinion: {teeth: 25, face_width: 30}
  wheel: {teeth: 35, face_width: 30}

load:
  speed: 1200

noise:
  synthetic: true
  modification: покрытие зубьев бронзой
  bands: [250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150]
  before:                             # dB, one row per measurement; or the name of a CSV file beside this one
    - [76.2, 77.9, 82.4, 91.3, 83.1, 80.6, 88.2, 81.5, 84.4, 80.3, 77.8, 75.1]
    - [75.8, 78.3, 82.0, 91.9, 83.6, 80.1, 87.7, 81.9, 84.9, 80.0, 77.2, 75.6]
    - [76.5, 77.6, 82.7, 91.0, 82.8, 80.9, 88.5, 81.2, 84.1, 80.7, 77.5, 74.8]
  after:
    - [75.1, 76.0, 79.3, 85.6, 79.9, 78.2, 83.0, 78.8, 80.1, 76.4, 73.9, 71.0]
    - [74.7, 76.4, 79.8, 86.1, 79.5, 77.8, 83.5, 78.3, 80.6, 76.0, 73.4, 71.5]
    - [75.4, 75.7, 79.0, 85.2, 80.2, 78.5, 82.7, 79.1, 79.8, 76.8, 73.6, 70.7]
  background: [63.0, 63.5, 64.0, 64.0, 63.5, 63.0, 62.0, 61.0, 60.0, 59.0, 57.5, 56.0]

assumed: [pair.helix_angle, pair.pinion.face_width, pair.wheel.face_width]
