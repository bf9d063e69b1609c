# SFR hubs. A taper adapter sits in a full-size clamp hub.
format: 1
tables:
  - kind: hub_figures
    source: SFR catalogue, SFR MODEL, 寸法 (LF, M)
    for: {series: SFR, bolt_count: 1}
    columns: [size, hub_length_mm, bolt]
    rows:
      - ["020", 10.75, M2.5]
      - ["025", 10.75, M2.5]
      - ["030", 12.4,  M3]
      - ["035", 15.5,  M4]
      - ["040", 15.5,  M4]
      - ["050", 20.5,  M5]

  - kind: hub_figures
    source: SFR catalogue, SFR MODEL, 寸法 (TYPE A, N)
    for: {series: SFR, hub: clamp, small_hub: true}
    columns: [size, bores, hub_diameter_mm]
    rows:
      - ["030", 5..10, 21.6]
      - ["040", 8..15, 29.6]
      - ["050", 8..19, 38]

  - kind: hub_figures
    source: SFR catalogue, 標準穴径と制限を受ける許容トルク
    for: {series: SFR, hub: clamp}
    columns: [size, bores, torque_limit_nm]
    rows:
      - ["025", [5],         2.1]
      - ["030", [5],         2.8]
      - ["030", [6],         3.4]
      - ["035", [6, 6.35],   5]
      - ["035", [7],         6.6]
      - ["040", [8],         9]
      - ["050", [8],         18]
      - ["050", [9],         20]
      - ["050", [9.525, 10], 22]

  - kind: tightening
    source: SFR catalogue, 取り付け
    for: {series: SFR}
    columns: [bolt, tightening_torque_min_nm, tightening_torque_nm]
    rows:
      - [M2.5, 1.0, 1.1]
      - [M3,   1.5, 1.9]
      - [M4,   3.4, 4.1]
      - [M5,   7.0, 8.5]

  - kind: keyways
    source: SFR catalogue, キー溝加工規格 (the same for H9 and JS9)
    for: {series: SFR, size: ["030", "035", "040", "050"]}
    columns: [bore, keyway_width_mm, keyway_height_mm]
    rows:
      - [8,  3, 9.4]
      - [9,  3, 10.4]
      - [10, 3, 11.4]
      - [11, 4, 12.8]
      - [12, 4, 13.8]
      - [13, 5, 15.3]
      - [14, 5, 16.3]
      - [15, 5, 17.3]
      - [16, 5, 18.3]
      - [17, 5, 19.3]
      - [18, 6, 20.8]
      - [19, 6, 21.8]
      - [20, 6, 22.8]
      - [22, 6, 24.8]
      - [24, 8, 27.3]
      - [25, 8, 28.3]
      - [28, 8, 31.3]
      - [30, 8, 33.3]
    marks:
      - status: repaired
        columns: [size]
        note: The grid has lost most d2 rows. Keyways are taken to be offered on d1 and d2 of sizes 030 to 050.
