# SFF with two wedge hubs: SFF-080DS-25KK-30KK-200N
format: 1
tables:
  - kind: families
    source: SFF catalogue, シングルエレメント・くさび締結方式 and ダブルエレメント・くさび締結方式
    rows:
      - {series: SFF, family: wedge, d1_hub: wedge, d2_hub: wedge, types: [SS, DS], label: {en: two wedge hubs}}

  - kind: models
    source: SFF catalogue, くさび締結方式, 寸法 (the same for SS and DS)
    for: {series: SFF, family: wedge}
    columns: [size, rating, d1, d2]
    rows:
      - ["070", 100,  [18, 19, 20, 22, 24, 25, 28, 30, 32, 35], [18, 19, 20, 22, 24, 25, 28, 30, 32, 35]]
      - ["080", 150,  [22, 24, 25, 28, 30, 32, 35],             [22, 24, 25, 28, 30, 32, 35, 38]]
      - ["080", 200,  [22, 24, 25, 28, 30, 32, 35, 38],         [22, 24, 25, 28, 30, 32, 35, 38]]
      - ["090", 300,  [28, 30, 32, 35, 38, 40, 42, 45, 48],     [28, 30, 32, 35, 38, 40, 42, 45, 48]]
      - ["100", 450,  [32, 35, 38, 40, 42, 45, 48, 50],         [32, 35, 38, 40, 42, 45, 48, 50]]
      - ["120", 600,  [35, 38, 40, 42, 45, 48, 50, 52, 55, 60, 62, 65],
                      [35, 38, 40, 42, 45, 48, 50, 52, 55, 60, 62, 65, 70]]
      - ["140", 800,  [35, 38, 40, 42, 45],                     [35, 38, 40, 42, 45, 48, 50, 52, 55, 60, 62, 65, 70, 75, 80]]
      - ["140", 1000, [48, 50, 52, 55, 60, 62, 65, 70, 75],     [48, 50, 52, 55, 60, 62, 65, 70, 75, 80]]
    marks:
      - status: repaired
        where: {size: "090"}
        columns: [d1, d2]
        note: 38, 40 and 42 mm are standard. The hub diameters skip their row, and the combination table gives 28–48.

  - kind: figures
    source: SFF catalogue, シングルエレメント・くさび締結方式, 仕様 and 寸法
    for: {series: SFF, family: wedge, type: SS}
    columns: [size, rating, offset_mm, angle_deg, axial_mm, max_speed_rpm, torsional_stiffness_nm_rad,
              axial_stiffness_n_mm, inertia_kgm2, mass_kg, list_price_jpy, outer_diameter_mm, length_mm]
    rows:
      - ["070", 100,  0.02, 1, 0.5,  18000, 240000,  484, 0.66e-3,  0.92, 28230, 68,  62.9]
      - ["080", 150,  0.02, 1, 0.5,  17000, 120000,  96,  1.21e-3,  1.03, 31310, 78,  69.3]
      - ["080", 200,  0.02, 1, 0.5,  17000, 310000,  546, 1.11e-3,  1.26, 33260, 78,  68.7]
      - ["090", 300,  0.02, 1, 0.6,  15000, 520000,  321, 1.75e-3,  1.48, 35220, 88,  69.3]
      - ["100", 450,  0.02, 1, 0.65, 13000, 740000,  540, 2.56e-3,  1.87, 39130, 98,  75.2]
      - ["120", 600,  0.02, 1, 0.8,  11000, 970000,  360, 5.33e-3,  2.50, 51710, 118, 75.2]
      - ["140", 800,  0.02, 1, 1.0,  10000, 1400000, 360, 10.28e-3, 4.66, 65690, 138, 94.6]
      - ["140", 1000, 0.02, 1, 1.0,  10000, 1400000, 360, 14.70e-3, 5.01, 65690, 138, 94.6]
    marks:
      - status: suspect
        where: {size: "080", rating: 150}
        columns: [inertia_kgm2, mass_kg]
        note: 1.21 and 1.03 may have changed places; the other rows suggest a lower inertia and a higher mass.

  - kind: figures
    source: SFF catalogue, ダブルエレメント・くさび締結方式, 仕様 and 寸法
    for: {series: SFF, family: wedge, type: DS}
    columns: [size, rating, offset_mm, angle_deg, axial_mm, max_speed_rpm, torsional_stiffness_nm_rad,
              axial_stiffness_n_mm, inertia_kgm2, mass_kg, list_price_jpy, outer_diameter_mm, length_mm]
    rows:
      - ["070", 100,  0.25, 1, 1.0, 14000, 120000, 242,   0.80e-3,  1.10, 42760,  68,  76.8]
      - ["080", 150,  0.32, 1, 1.0, 13000, 60000,  48,    1.36e-3,  1.56, 47520,  78,  87.6]
      - ["080", 200,  0.31, 1, 1.0, 13000, 155000, 273,   1.42e-3,  1.60, 50460,  78,  86.4]
      - ["090", 300,  0.32, 1, 1.2, 12000, 260000, 160.5, 2.24e-3,  1.87, 53380,  88,  87.6]
      - ["100", 450,  0.38, 1, 1.3, 10000, 370000, 270,   3.51e-3,  2.49, 59260,  98,  97.4]
      - ["120", 600,  0.38, 1, 1.6, 9000,  485000, 180,   7.17e-3,  3.29, 79660,  118, 97.4]
      - ["140", 800,  0.44, 1, 2.0, 8000,  700000, 180,   14.68e-3, 6.05, 102590, 138, 120.2]
      - ["140", 1000, 0.44, 1, 2.0, 8000,  700000, 180,   19.11e-3, 6.39, 102590, 138, 120.2]
