# A 2K-H stage: stage 1 of the NREL 5 MW gearbox, from the KISSsoft report in gfsReboucas/Drivetrain.
format: 1

document:
  designation: АБВГ.721322.005 РР
  product: Ступень планетарная
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.005 РР: ABVG.721322.005 RR
    Ступень планетарная: Planetary stage

pair:
  module: 45
  center_distance: 863
  pinion: {teeth: 19, shift: 0.6170, face_width: 491, pin_diameter: 95, span: {teeth: 3}}     # the sun
  wheel: {teeth: 17, shift: 0.8021, face_width: 491, pin_diameter: 110, span: {teeth: 3}}     # a planet

planetary:
  planets: 3
  ring:
    teeth: 56
    shift: 0.5013                     # the GOST sign; leave it out to have it derived
    tip_diameter: 2475.118
    pin_diameter: 80
    span: {teeth: 8}

load:
  speed: 47.8                         # of the sun
