# A bevel pair with circular teeth, rated by ISO 10300. Teeth, module, steel, torque and speed: Levantsevich and
# Maksimchenko. What the article does not give is listed under `assumed`.
format: 1

document:
  designation: АБВГ.721322.010 РР
  product: Передача коническая
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.010 РР: ABVG.721322.010 RR
    Передача коническая: Bevel gear pair
    25ХГТ: 25KhGT

pair:
  kind: bevel
  module: 4                           # the mean normal module
  helix_angle: 35                     # the mean spiral angle
  hand: right                         # of the pinion
  driving_flank: concave
  tooth_form: I
  cutter_diameter: 228.6
  rack: {root_radius: 0.25}           # of the cutter's tip, in modules
  pinion:
    teeth: 25
    face_width: 30
    accuracy: 7-B
    tolerances: {single_pitch: 0.02}
    material: {name: 25ХГТ, treatment: carburized, hardness: 57 HRC, roughness: Rz 6, root_roughness: Rz 16}
  wheel:
    teeth: 35
    face_width: 30
    accuracy: 7-B
    tolerances: {single_pitch: 0.02}
    material: {name: 25ХГТ, treatment: carburized, hardness: 57 HRC, roughness: Rz 6, root_roughness: Rz 16}

load: {torque: 1100, speed: 1200}
lubricant: {viscosity_40: 150}

iso10300:
  application_factor: 1
  overhung: one
  pattern_check: light_load
  factors:
    pinion: {sigma_h_lim: 1500, sigma_f_lim: 480}     # ISO's limits, not GOST's
    wheel: {sigma_h_lim: 1500, sigma_f_lim: 480}

assumed: [pair.helix_angle, pair.cutter_diameter, pair.pinion.face_width, pair.wheel.face_width, lubricant, iso10300]
