# A duty for `gearreport size`, which finds the gears. Torque is in N·m, speed in rpm and life in hours.
format: 1

document:
  designation: АБВГ.721322.021 РР     # a sample: put your own here
  product: Редуктор конвейера
  date: 2026-12-21

sizing:
  kind: external                      # or planetary, train, worm
  ratio: 4                            # the faster shaft over the slower one
  helical: true
  pinion: {accuracy: 7-B, material: {treatment: improved, hardness: 280 HB}}
  wheel: {accuracy: 7-B, material: {treatment: improved, hardness: 250 HB}}

load: {torque: 500, speed: 1450, life: 10000}     # on the pinion
strength: {application_factor: 1.25}
