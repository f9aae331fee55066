# Crowning of the floating sun in the wheel-motor reducer of a BelAZ dump truck.
# Gears and arms: the worked example of Antonyuk, Nikolaenkova and Trukhnov.
# Lengths are in mm and angles in degrees; a decimal comma is fine.
format: 1

document:
  designation: АБВГ.721322.001 РР     # a sample: put your own here
  product: Редуктор мотор-колеса      # noun first, as in the title block
  title: Расчёт продольной модификации зубьев
  organization:
  date: 2026-12-21                    # the only date in the note
  signatures:                         # each takes {name: ..., date: ...}
    developed: {name: ""}
    checked: {name: ""}
    norm_control: {name: ""}
    approved: {name: ""}
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.001 РР: ABVG.721322.001 RR
    Редуктор мотор-колеса: Wheel-motor reducer
    Расчёт продольной модификации зубьев: Calculation of the tooth crowning
    Вариант 2: Variant 2

pair:
  module: 10
  pressure_angle: 20
  center_distance: 266.961            # leave it out to have it computed from the shifts
  pinion:                             # the sun
    teeth: 22
    shift: 0.71                       # or auto, to have it found from the span
    face_width: 160
    accuracy: 8-8-7-Dc                # enough by itself: it gives the deviations below
    span: {teeth: 3, length: 81.741, upper: -0.060, lower: -0.180}    # длина общей нормали; or chord, pins
  wheel:                              # a planet
    teeth: 29
    shift: 0.67
    face_width: 146
    accuracy: 8-8-7-Dc
    span: {teeth: 4, length: 111.969, upper: -0.070, lower: -0.190}

planetary:
  planets: 3

crowning:
  arm: 228.5                          # L: from the coupling to the sun's mid-face
  edge_arm: 311.5                     # L1: from the coupling to the far face end
  rule: max                           # or mean, two_plane, float; with a torque also optimal, recommended
  tolerance: 0.005                    # ± for the drawing

assumed: [crowning.tolerance]         # not in the article, and the note says so

variants:                             # each lists only what differs, and is compared with the case above
  Вариант 2:
    pair:
      pinion: {accuracy: 7-8-7, span: {upper: -0.165, lower: -0.245}}
      wheel: {accuracy: 8-8-7, span: {upper: -0.190, lower: -0.310}}
