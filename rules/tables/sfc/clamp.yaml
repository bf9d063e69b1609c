# SFC with two clamp hubs: SFC-040SA2-14B-15B. This edition prints no prices.
format: 1
tables:
  - kind: families
    source: SFC catalogue, SFC-SA2 and SFC-DA2
    rows:
      - {series: SFC, family: clamp, d1_hub: clamp, d2_hub: clamp, types: [SA2, DA2], label: {en: two clamp hubs}}

  - kind: models
    source: SFC catalogue, Dimensions (the same for SA2 and DA2)
    for: {series: SFC, family: clamp}
    columns: [size, d1, d2]
    rows:
      - ["005", 4..6,   4..6]
      - ["010", 4..8,   4..8]
      - ["020", 5..10,  5..10]
      - ["030", 5..14,  5..14]
      - ["035", 8..16,  8..16]
      - ["040", 8..19,  8..19]
      - ["050", 10..25, 10..25]
      - ["060", 12..30, 12..30]
      - ["080", 20..35, 20..35]
      - ["090", 25..40, 25..40]
      - ["100", 35..45, 35..45]
    marks:
      - status: repaired
        where: {size: "090"}
        columns: [d1, d2]
        note: The largest bore is 40 mm, as both dimension tables say; the quick-selection table says 35.

  - kind: figures
    source: SFC catalogue, SFC-SA2, Specification and Dimensions
    for: {series: SFC, family: clamp, type: SA2}
    columns: [size, rated_torque_nm, offset_mm, angle_deg, axial_mm, max_speed_rpm, torsional_stiffness_nm_rad,
              axial_stiffness_n_mm, outer_diameter_mm, length_mm]
    rows:
      - ["005", 0.6, 0.02, 0.5, 0.05, 10000, 500,    140,  16,  16.7]
      - ["010", 1.0, 0.02, 1,   0.1,  10000, 1400,   140,  19,  19.35]
      - ["020", 2.0, 0.02, 1,   0.15, 10000, 3700,   64,   26,  23.15]
      - ["030", 5.0, 0.02, 1,   0.2,  10000, 8000,   64,   34,  27.3]
      - ["035", 8.0, 0.02, 1,   0.25, 10000, 18000,  112,  39,  34.0]
      - ["040", 10,  0.02, 1,   0.3,  10000, 20000,  80,   44,  34.0]
      - ["050", 25,  0.02, 1,   0.4,  10000, 32000,  48,   56,  43.4]
      - ["060", 60,  0.02, 1,   0.45, 10000, 70000,  76.4, 68,  53.6]
      - ["080", 100, 0.02, 1,   0.55, 10000, 140000, 128,  82,  68]
      - ["090", 180, 0.02, 1,   0.65, 10000, 100000, 108,  94,  68.3]
      - ["100", 250, 0.02, 1,   0.74, 10000, 120000, 111,  104, 69.8]
    marks:
      - status: inferred
        columns: [axial_stiffness_n_mm]
        note: Headed "Radial displacement [N/mm]". It stands where SFF and SFR print the axial spring constant, and halves with two elements.

  - kind: figures
    source: SFC catalogue, SFC-SA2, Specification
    for: {series: SFC, family: clamp, type: SA2}
    columns: [size, shape, inertia_kgm2, mass_kg]
    rows:
      - ["005", C, 0.25e-6,   0.007]
      - ["010", C, 0.58e-6,   0.011]
      - ["020", C, 2.36e-6,   0.025]
      - ["030", A, 4.00e-6,   0.033]
      - ["030", B, 6.06e-6,   0.041]
      - ["030", C, 8.12e-6,   0.049]
      - ["035", C, 18.43e-6,  0.084]
      - ["040", A, 16.42e-6,  0.076]
      - ["040", B, 22.98e-6,  0.090]
      - ["040", C, 29.53e-6,  0.105]
      - ["050", A, 54.88e-6,  0.156]
      - ["050", B, 77.10e-6,  0.185]
      - ["050", C, 99.33e-6,  0.214]
      - ["060", A, 143.7e-6,  0.279]
      - ["060", B, 206.1e-6,  0.337]
      - ["060", C, 268.5e-6,  0.396]
      - ["080", C, 709.3e-6,  0.727]
      - ["090", C, 1227.0e-6, 0.959]
      - ["100", C, 1858.0e-6, 1.181]

  - kind: figures
    source: SFC catalogue, SFC-DA2, Specification and Dimensions
    for: {series: SFC, family: clamp, type: DA2}
    columns: [size, rated_torque_nm, offset_mm, angle_deg, axial_mm, max_speed_rpm, torsional_stiffness_nm_rad,
              axial_stiffness_n_mm, outer_diameter_mm, length_mm]
    rows:
      - ["005", 0.6, 0.05, 0.5, 0.1,  10000, 250,   70,   16,  23.2]
      - ["010", 1.0, 0.11, 1,   0.2,  10000, 700,   70,   19,  25.9]
      - ["020", 2.0, 0.15, 1,   0.33, 10000, 1850,  32,   26,  32.3]
      - ["030", 5.0, 0.18, 1,   0.4,  10000, 4000,  32,   34,  37.8]
      - ["035", 8.0, 0.24, 1,   0.5,  10000, 9000,  56,   39,  48]
      - ["040", 10,  0.24, 1,   0.6,  10000, 10000, 40,   44,  48]
      - ["050", 25,  0.28, 1,   0.8,  10000, 16000, 24,   56,  59.8]
      - ["060", 60,  0.34, 1,   0.9,  10000, 35000, 38.2, 68,  73.3]
      - ["080", 100, 0.52, 1,   1.10, 10000, 70000, 64,   82,  98]
      - ["090", 180, 0.52, 1,   1.30, 10000, 50000, 54,   94,  98.6]
      - ["100", 250, 0.52, 1,   1.48, 10000, 60000, 55.5, 104, 101.6]
    marks:
      - status: inferred
        columns: [axial_stiffness_n_mm]
        note: Headed "Radial displacement [N/mm]". It stands where SFF and SFR print the axial spring constant, and halves with two elements.

  - kind: figures
    source: SFC catalogue, SFC-DA2, Specification
    for: {series: SFC, family: clamp, type: DA2}
    columns: [size, shape, inertia_kgm2, mass_kg]
    rows:
      - ["005", C, 0.36e-6,   0.010]
      - ["010", C, 0.79e-6,   0.015]
      - ["020", C, 3.40e-6,   0.035]
      - ["030", A, 7.33e-6,   0.053]
      - ["030", B, 9.39e-6,   0.061]
      - ["030", C, 11.45e-6,  0.069]
      - ["035", C, 26.78e-6,  0.123]
      - ["040", A, 29.49e-6,  0.122]
      - ["040", B, 36.05e-6,  0.136]
      - ["040", C, 42.61e-6,  0.151]
      - ["050", A, 96.94e-6,  0.246]
      - ["050", B, 119.2e-6,  0.275]
      - ["050", C, 141.4e-6,  0.304]
      - ["060", A, 252.4e-6,  0.440]
      - ["060", B, 314.8e-6,  0.498]
      - ["060", C, 377.3e-6,  0.556]
      - ["080", C, 1034.0e-6, 1.051]
      - ["090", C, 1776.0e-6, 1.373]
      - ["100", C, 2704.0e-6, 1.707]
