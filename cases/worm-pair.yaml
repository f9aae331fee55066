# A worm pair: geometry, efficiency, forces, an estimate of its strength, heat and stiffness. The data are made up.
format: 1

document:
  designation: АБВГ.721423.012 РР
  product: Передача червячная
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721423.012 РР: ABVG.721423.012 RR
    Передача червячная: Worm gear pair
    40Х: 40Kh
    БрО10Ф1: BrO10F1

pair:
  kind: worm
  module: 6.3                         # axial
  diameter_factor: 10
  center_distance: 160                # gives the wheel's shift
  hand: right
  pinion:                             # the worm
    teeth: 2                          # starts
    face_width: 120                   # threaded length
    accuracy: 7-B
    material: {name: 40Х, treatment: induction_hardened, hardness: 45…50 HRC}
  wheel:
    teeth: 40
    face_width: 56
    accuracy: 7-B
    material: {name: БрО10Ф1, bronze: tin, tensile_strength: 255, yield_strength: 147}

load: {torque: 28, speed: 1450, life: 10000}          # of the worm
strength: {application_factor: 1, peak_factor: 2}
worm: {heat_transfer: 15, bearing_span: 250}

assumed: [load]
