# SFC with a taper adapter in d2: SFC-050SA2-12B-14BC
format: 1
tables:
  - kind: families
    source: SFC catalogue, Taper shaft compatible
    rows:
      - {series: SFC, family: taper, d1_hub: clamp, d2_hub: taper, types: [SA2, DA2], like: clamp, label: {en: a taper adapter}}

  - kind: models
    source: SFC catalogue, Taper shaft compatible (the same for SA2 and DA2)
    for: {series: SFC, family: taper}
    columns: [size, d1, d2]
    rows:
      - ["050", 10..25, [11]]
      - ["050", 10..25, [14]]
      - ["050", 10..25, [16]]
      - ["060", 12..30, [16]]
    marks:
      - status: inferred
        columns: [d1]
        note: Not printed. The bores and torque limits are those of the plain size.

  - kind: hub_figures
    source: SFC catalogue, Taper shaft compatible, Dimensions (W, T)
    for: {series: SFC, hub: taper}
    columns: [bores, keyway_width_mm, keyway_height_mm]
    rows:
      - [[11], 4, 12.2]
      - [[14], 4, 15.1]
      - [[16], 5, 17.3]

  - kind: figures
    source: SFC catalogue, SFC-SA2, Taper shaft compatible
    for: {series: SFC, family: taper, type: SA2}
    columns: [size, d2, shape, inertia_kgm2, mass_kg, length_mm]
    rows:
      - ["050", 11, B, 81.52e-6, 0.237, 48.4]
      - ["050", 11, C, 103.7e-6, 0.266, 48.4]
      - ["050", 14, B, 87.34e-6, 0.268, 53.4]
      - ["050", 14, C, 109.6e-6, 0.297, 53.4]
      - ["050", 16, B, 94.16e-6, 0.306, 63.4]
      - ["050", 16, C, 116.4e-6, 0.335, 63.4]
      - ["060", 16, B, 225.3e-6, 0.469, 69.6]
      - ["060", 16, C, 287.8e-6, 0.528, 69.6]

  - kind: figures
    source: SFC catalogue, SFC-DA2, Taper shaft compatible
    for: {series: SFC, family: taper, type: DA2}
    columns: [size, d2, shape, inertia_kgm2, mass_kg, length_mm]
    rows:
      - ["050", 11, B, 123.6e-6, 0.327, 64.8]
      - ["050", 11, C, 145.8e-6, 0.356, 64.8]
      - ["050", 14, B, 129.4e-6, 0.358, 69.8]
      - ["050", 14, C, 151.6e-6, 0.386, 69.8]
      - ["050", 16, B, 136.2e-6, 0.396, 79.8]
      - ["050", 16, C, 158.4e-6, 0.424, 79.8]
      - ["060", 16, B, 334.1e-6, 0.630, 89.3]
      - ["060", 16, C, 396.5e-6, 0.688, 89.3]
