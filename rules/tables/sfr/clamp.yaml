# SFR with two clamp hubs: SFR-030SA1-10B-14K
format: 1
tables:
  - kind: families
    source: SFR catalogue, SFR MODEL
    rows:
      - {series: SFR, family: clamp, d1_hub: clamp, d2_hub: clamp, types: [SA1], label: {en: two clamp hubs}}

  - kind: models
    source: SFR catalogue, SFR MODEL, 寸法
    for: {series: SFR, family: clamp}
    columns: [size, d1, d2]
    rows:
      - ["020", 4..10, 4..11]
      - ["025", 5..13, 5..14]
      - ["030", 5..15, 5..16]
      - ["035", 6..18, 6..19]
      - ["040", 8..22, 8..24]
      - ["050", 8..28, 8..30]

  - kind: figures
    source: SFR catalogue, SFR MODEL, 仕様 and 寸法
    for: {series: SFR, family: clamp}
    columns: [size, rated_torque_nm, offset_mm, angle_deg, axial_mm, max_speed_rpm, torsional_stiffness_nm_rad,
              axial_stiffness_n_mm, list_price_jpy, outer_diameter_mm, length_mm]
    rows:
      - ["020", 2,  0.15, 1.5, 0.2, 10000, 178,  392, 7080,  26, 31.8]
      - ["025", 4,  0.2,  1.5, 0.3, 10000, 254,  430, 7600,  29, 32.3]
      - ["030", 5,  0.2,  1.5, 0.3, 10000, 396,  413, 8050,  34, 37.8]
      - ["035", 10, 0.2,  1.5, 0.3, 10000, 607,  416, 9330,  39, 48]
      - ["040", 12, 0.2,  1.5, 0.3, 10000, 1128, 605, 11250, 44, 48]
      - ["050", 25, 0.2,  1.5, 0.3, 10000, 2775, 658, 13660, 56, 59.8]

  - kind: figures
    source: SFR catalogue, SFR MODEL, 仕様
    for: {series: SFR, family: clamp}
    columns: [size, shape, inertia_kgm2, mass_kg]
    rows:
      - ["020", C, 3.11e-6,   0.032]
      - ["025", C, 4.88e-6,   0.038]
      - ["030", A, 6.62e-6,   0.048]
      - ["030", B, 8.65e-6,   0.054]
      - ["030", C, 10.76e-6,  0.063]
      - ["035", C, 26.98e-6,  0.105]
      - ["040", A, 25.37e-6,  0.103]
      - ["040", B, 31.96e-6,  0.114]
      - ["040", C, 38.64e-6,  0.128]
      - ["050", A, 85.36e-6,  0.216]
      - ["050", B, 105.75e-6, 0.234]
      - ["050", C, 128.36e-6, 0.263]
    marks:
      - status: repaired
        columns: [size]
        note: The size labels have slipped. Shapes A, B and C go with sizes 030, 040 and 050; the other sizes are C.
