# The BelAZ sun and planet under torque: float, load along the face, contact pattern, and strength.
# The gears are published. The ring, the load, the tolerances and the materials are not: they are assumed.
format: 1

document:
  designation: АБВГ.721322.001 РР1
  product: Редуктор мотор-колеса
  title: Расчёт пятна контакта и прочности зубьев
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.001 РР1: ABVG.721322.001 RR1
    Редуктор мотор-колеса: Wheel-motor reducer
    Расчёт пятна контакта и прочности зубьев: Contact pattern and strength of the teeth
    20Х2Н4А: 20Kh2N4A

pair:
  module: 10
  center_distance: 266.961
  pinion:
    teeth: 22
    shift: 0.71
    face_width: 160
    accuracy: 8-8-7-Dc
    span: {teeth: 3, length: 81.741, upper: -0.060, lower: -0.180}
    material: {name: 20Х2Н4А, treatment: carburized, hardness: 58…62 HRC}
    tolerances: {lead: 0.020}         # F_β
  wheel:
    teeth: 29
    shift: 0.67
    face_width: 146
    accuracy: 8-8-7-Dc
    span: {teeth: 4, length: 111.969, upper: -0.070, lower: -0.190}
    material: {name: 20Х2Н4А, treatment: carburized, hardness: 58…62 HRC}
    tolerances: {lead: 0.020}

planetary:
  planets: 3
  ring:                               # its shift follows from coaxiality
    teeth: 83
    backlash: 0.4                     # adds the float polygon
    tolerances: {lead: 0.020}
  tolerances:                         # adds the float under torque
    pin_position: 0.04
    tooth_thickness: 0.03
    runout: 0.06

crowning:
  arm: 228.5
  edge_arm: 311.5
  rule: max                           # try `recommended`
  tolerance: 0.005
  coupling_angle: 0°30'

load: {torque: 14 кН·м, speed: 300, life: 3000}    # on the sun

contact:
  carrier_tilt: 0.015
  required_share: 0.6                 # least length of the pattern, from the drawing

strength:
  application_factor: 1
  factors:                            # the top of the range for carburized steel; the default is its bottom
    pinion: {sigma_f_lim: 950}
    wheel: {sigma_f_lim: 950}

assumed:
  - pair.pinion.material
  - pair.pinion.tolerances
  - pair.wheel.material
  - pair.wheel.tolerances
  - planetary.ring
  - planetary.tolerances
  - crowning.tolerance
  - crowning.coupling_angle
  - load
  - contact
  - strength
