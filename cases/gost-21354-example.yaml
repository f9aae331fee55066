# Strength of a helical pair: the example in appendix 11 of GOST 21354-87, as 5k4umku/drivelab transcribes it.
format: 1

document:
  designation: АБВГ.721322.008 РР
  product: Передача зубчатая косозубая
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.008 РР: ABVG.721322.008 RR
    Передача зубчатая косозубая: Helical gear pair
    25ХГМ: 25KhGM
    40Х: 40Kh

pair:
  module: 5
  helix_angle: 16°15'
  pinion:
    teeth: 32
    face_width: 60
    accuracy: 7
    material: {name: 25ХГМ, treatment: nitrocarburized, hardness: 58 HRC, roughness: 2}
    tolerances: {base_pitch: 19 мкм}  # f_pb, from the drawing
  wheel:
    teeth: 64
    face_width: 60
    accuracy: 7
    material: {name: 40Х, treatment: induction_hardened, hardness: 50 HRC, roughness: 2}
    tolerances: {base_pitch: 19 мкм}

load: {torque: 1970, speed: 1500, life: 1000}     # N·m, rpm, hours

strength:
  application_factor: 1
  factors:                            # a factor given here replaces its formula, and the note says so
    k_h_beta: 1.14
    k_f_beta: 1.12
    pinion: {sigma_f_lim: 1000}       # the example's own; the default is the lowest for the treatment
    wheel: {sigma_f_lim: 580}
