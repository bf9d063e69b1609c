# SFC hubs, the same for SA2 and DA2. A taper adapter sits in a full-size clamp hub.
format: 1
tables:
  - kind: hub_figures
    source: SFC catalogue, Dimensions (LF, M)
    for: {series: SFC, bolt_count: 1}
    columns: [size, bores, hub_length_mm, bolt]
    rows:
      - ["005", null, 7.85,  M2]
      - ["010", 4..7, 9.15,  M2.5]
      - ["010", [8],  9.15,  M2]
      - ["020", null, 10.75, M2.5]
      - ["030", null, 12.4,  M3]
      - ["035", null, 15.5,  M4]
      - ["040", null, 15.5,  M4]
      - ["050", null, 20.5,  M5]
      - ["060", null, 25.2,  M6]
      - ["080", null, 30,    M8]
      - ["090", null, 30,    M8]
      - ["100", null, 30,    M8]
    marks:
      - status: inferred
        columns: [bolt_count]
        note: Printed as 2-M, which the mounting instructions show to be one bolt in each hub.

  - kind: hub_figures
    source: SFC catalogue, Dimensions (TYPE A, N)
    for: {series: SFC, hub: clamp, small_hub: true}
    columns: [size, bores, hub_diameter_mm]
    rows:
      - ["030", 5..10,  21.6]
      - ["040", 8..15,  29.6]
      - ["050", 10..19, 38]
      - ["060", 12..24, 46]

  - kind: hub_figures
    source: SFC catalogue, Standard bore diameter
    for: {series: SFC, hub: clamp}
    columns: [size, bores, torque_limit_nm]
    rows:
      - ["020", [5],  1.2]
      - ["030", [5],  2.8]
      - ["030", [6],  3.4]
      - ["040", [8],  9]
      - ["050", [10], 22]
      - ["060", [12], 51]
    marks:
      - status: repaired
        columns: [bores, torque_limit_nm]
        note: The cells have slipped. Each limit starts at its size's smallest bore; the 9 beside 035DA2 exceeds that size's rating and belongs to 040.

  - kind: hub_figures
    source: SFC catalogue, Dimensions (the note on shaft tolerance)
    rows:
      - {series: SFC, hub: clamp, bores: [35], shaft_tolerance: +0.010/-0.025, also_fits: [+0.010/0]}

  - kind: tightening
    source: SFC catalogue, Mounting
    for: {series: SFC}
    columns: [bolt, tightening_torque_min_nm, tightening_torque_nm]
    rows:
      - [M2,   0.4, 0.5]
      - [M2.5, 1.0, 1.1]
      - [M3,   1.5, 1.9]
      - [M4,   3.4, 4.1]
      - [M5,   7.0, 8.5]
      - [M6,   14,  15]
      - [M8,   27,  30]
