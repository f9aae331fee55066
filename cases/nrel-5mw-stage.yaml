# The first planetary stage of the NREL 5 MW reference wind turbine's gearbox, rated by ISO 6336.
# Gears, load and given factors: the KISSsoft report in the repository gfsReboucas/Drivetrain, by the edition of 2006.
# As in that report, the flank of the soft ring does not last the twenty years, so this note shows a failed check.
format: 1

document:
  designation: АБВГ.721322.009 РР
  product: Мультипликатор ветроустановки
  date: 2026-12-21
  translations:
    АБВГ.721322.009 РР: ABVG.721322.009 RR
    Мультипликатор ветроустановки: Wind turbine gearbox

pair:
  module: 45
  center_distance: 863
  iso_edition: 1995
  pinion:                             # the sun
    teeth: 19
    shift: 0.617
    face_width: 491
    bore: 482.33
    iso_class: 6
    material: {treatment: carburized, hardness: 60 HRC, roughness: Rz 4.8, root_roughness: Rz 20}
  wheel:                              # a planet
    teeth: 17
    face_width: 491
    bore: 408.99
    iso_class: 6
    material: {treatment: carburized, hardness: 60 HRC, roughness: Rz 4.8, root_roughness: Rz 20}
  limits: {contact_ratio: 1.1}

planetary:
  planets: 3
  ring:
    teeth: 56
    face_width: 491
    tip_diameter: 2475.118
    outer_diameter: 2994.24
    iso_class: 6
    cutter: {teeth: 36, shift: 0, tip_radius: 0.3}
    material: {treatment: improved, hardness: 240 HB, yield_strength: 1000, roughness: Rz 8, root_roughness: Rz 20}

load: {torque: 999650.9, speed: 47.763, life: 175200}
lubricant: {viscosity_40: 220}

iso6336:
  edition: 2006                       # as in the report; the default is 2019
  application_factor: 1.25
  load_sharing: 1.1
  factors:
    c_r: 0.8623
    k_v: 1.0054
    k_h_beta: 1.15
    ring_mesh: {k_v: 1.05, k_h_beta: 1.15}
    pinion: {sigma_h_lim: 1500, sigma_f_lim: 430}
    wheel: {sigma_h_lim: 1500, sigma_f_lim: 430}
    ring: {sigma_h_lim: 700, sigma_f_lim: 290}
