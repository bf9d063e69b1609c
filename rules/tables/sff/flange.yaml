# SFF with a flange as d2: SFF-080DS-38BK-166D-200N. The number before D is the flange's outer diameter.
format: 1
tables:
  - kind: families
    source: SFF catalogue, フランジ取り付け対応
    rows:
      - {series: SFF, family: flange, d1_hub: clamp, d2_hub: flange, types: [DS], label: {en: a flange}}

  - kind: models
    source: SFF catalogue, フランジ取り付け対応, 寸法
    for: {series: SFF, family: flange}
    columns: [size, rating, d1, d2]
    rows:
      - ["070", 100, 28..35, [105]]
      - ["080", 200, 28..38, [166]]
      - ["090", 300, 35..42, [166]]
      - ["100", 450, 32..48, [166]]
      - ["120", 600, 48..55, [166]]

  - kind: hub_figures
    source: SFF catalogue, フランジ取り付け対応, 寸法 (d2, D2, LF2)
    for: {series: SFF, hub: flange}
    columns: [size, bore_mm, hub_diameter_mm, hub_length_mm]
    rows:
      - ["070", 36, 105, 10]
      - ["080", 39, 166, 13.5]
      - ["090", 49, 166, 13.5]
      - ["100", 51, 166, 13.5]
      - ["120", 67, 166, 13.5]

  - kind: figures
    source: SFF catalogue, フランジ取り付け対応, 仕様 and 寸法
    for: {series: SFF, family: flange, type: DS}
    columns: [size, rating, offset_mm, angle_deg, axial_mm, max_speed_rpm, torsional_stiffness_nm_rad,
              axial_stiffness_n_mm, inertia_kgm2, mass_kg, list_price_jpy, outer_diameter_mm, length_mm,
              element_diameter_mm]
    rows:
      - ["070", 100, 0.25, 1, 1.0, 1000, 120000, 242,   1.20e-3,  1.08, 58120,  105, 54.8, 68]
      - ["080", 200, 0.31, 1, 1.0, 1000, 155000, 273,   8.35e-3,  3.11, 72580,  166, 68.9, 78]
      - ["090", 300, 0.32, 1, 1.2, 1000, 260000, 160.5, 8.69e-3,  3.18, 80580,  166, 70.1, 88]
      - ["100", 450, 0.38, 1, 1.3, 1000, 370000, 270,   10.01e-3, 3.91, 89640,  166, 85.9, 98]
      - ["120", 600, 0.38, 1, 1.6, 1000, 485000, 180,   12.66e-3, 4.57, 100000, 166, 85.9, 118]
