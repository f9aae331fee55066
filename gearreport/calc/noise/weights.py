"""The frequency weightings of IEC 61672-1, in dB by nominal band. At 6.3 and 8 Hz they are its formulas, rounded."""

from gearreport.case.meters.bands import NOMINAL_BANDS

A_WEIGHTS = dict(zip(NOMINAL_BANDS, (
    -85.4, -77.8,
    -70.4, -63.4, -56.7, -50.5, -44.7, -39.4, -34.6, -30.2, -26.2, -22.5, -19.1, -16.1, -13.4, -10.9, -8.6, -6.6, -4.8,
    -3.2, -1.9, -0.8, 0.0, 0.6, 1.0, 1.2, 1.3, 1.2, 1.0, 0.5, -0.1, -1.1, -2.5, -4.3, -6.6, -9.3,
), strict=True))  # fmt: skip
C_WEIGHTS = dict(zip(NOMINAL_BANDS, (
    -21.3, -17.7,
    -14.3, -11.2, -8.5, -6.2, -4.4, -3.0, -2.0, -1.3, -0.8, -0.5, -0.3, -0.2, -0.1, 0.0, 0.0, 0.0, 0.0,
    0.0, 0.0, 0.0, 0.0, 0.0, -0.1, -0.2, -0.3, -0.5, -0.8, -1.3, -2.0, -3.0, -4.4, -6.2, -8.5, -11.2,
), strict=True))  # fmt: skip
