# A straight bevel pair with an estimate of its strength. The teeth are those of KHK's example; the load and the steel
# are made up.
format: 1

document:
  designation: АБВГ.721322.011 РР
  product: Передача коническая
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.011 РР: ABVG.721322.011 RR
    Передача коническая: Bevel gear pair
    40Х: 40Kh

pair:
  kind: bevel
  outer_module: 3                     # as on the drawing; `module` would be the mean one
  pinion:
    teeth: 20
    face_width: 20
    shift: 0.345                      # the wheel's is the opposite
    accuracy: 8-B
    material: {name: 40Х, treatment: improved, hardness: 269…302 HB}
  wheel:
    teeth: 40
    face_width: 20
    accuracy: 8-B
    material: {name: 40Х, treatment: improved, hardness: 235…262 HB}

load: {torque: 11, speed: 700, life: 10000}
strength: {application_factor: 1}

assumed: [load]
