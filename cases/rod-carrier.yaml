# Two planets on a carrier bent from a rod, by Suntsov's method. The article prints no numbers: these are ours.
format: 1

document:
  designation: АБВГ.721322.006 РР
  product: Ступень планетарная быстроходная
  date: 2026-12-21
  translations:                       # of your own texts, for --lang en; may be left out
    АБВГ.721322.006 РР: ABVG.721322.006 RR
    Ступень планетарная быстроходная: High-speed planetary stage

pair:
  module: 1.5
  pinion: {teeth: 20, face_width: 16}
  wheel: {teeth: 40, face_width: 14}

planetary:
  planets: 2
  ring: {teeth: 100}

carrier:
  rod_diameter: 28
  bearing_width: 14
  arm: 22                             # from the rod's axis at the shaft to the bearing's face

load: {speed: 1450}
