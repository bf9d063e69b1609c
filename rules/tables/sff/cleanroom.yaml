# SFF assembled for cleanrooms, clamp hubs only: SFF-080SS-CF-28BK-30BK-120N
format: 1
tables:
  - kind: cleanrooms
    source: SFF catalogue, 簡易クリーン対応, ご注文に際して
    for: {series: SFF}
    columns: [cleanroom, label]
    rows:
      - [CC, {en: "cleanroom, low-dust grease"}]
      - [CF, {en: "cleanroom, fluorine grease"}]

  - kind: families
    source: SFF catalogue, 簡易クリーン対応
    rows:
      - {series: SFF, family: cleanroom, d1_hub: clamp, d2_hub: clamp, types: [SS, DS], cleanroom: true, label: {en: the cleanroom option}}

  - kind: models
    source: SFF catalogue, 簡易クリーン対応, 寸法 (the same for SS and DS)
    for: {series: SFF, family: cleanroom}
    columns: [size, rating, d1, d2, unconfirmed_d1]
    rows:
      - ["040", 8,   8..16,  8..16,  null]
      - ["050", 16,  10..19, 10..19, null]
      - ["060", 40,  12..19, 12..30, 20..30]
      - ["060", 50,  24..30, 24..30, null]
      - ["070", 65,  18..19, 18..35, 20..35]
      - ["080", 120, 28..38, 28..38, null]
      - ["090", 150, 35..42, 35..42, null]
      - ["100", 250, 38..48, 38..48, null]
    marks:
      - status: repaired
        columns: [d1, d2]
        note: Only fragments are legible. The ranges follow them, the hub diameters, and the plain rows of equal mass and inertia.
      - status: unconfirmed
        where: {size: "060", rating: 40}
        columns: [unconfirmed_d1]
        note: It cannot be read whether d1 may be 20–30 mm.
      - status: unconfirmed
        where: {size: "070"}
        columns: [unconfirmed_d1]
        note: It cannot be read whether d1 may be 20–35 mm.

  - kind: figures
    source: SFF catalogue, 簡易クリーン対応 シングルエレメント, 仕様 and 寸法
    for: {series: SFF, family: cleanroom, type: SS}
    columns: [size, rating, offset_mm, angle_deg, axial_mm, max_speed_rpm, torsional_stiffness_nm_rad,
              axial_stiffness_n_mm, inertia_kgm2, mass_kg, list_price_jpy, outer_diameter_mm, length_mm]
    rows:
      - ["040", 8,   0.02, 1, 0.2,  18000, 15000,  174, 0.03e-3, 0.17, 46950, 38, 38.9]
      - ["050", 16,  0.02, 1, 0.3,  18000, 32000,  145, 0.10e-3, 0.36, 47730, 48, 48.4]
      - ["060", 40,  0.02, 1, 0.3,  18000, 104000, 399, 0.22e-3, 0.52, 48420, 58, 53.4]
      - ["060", 50,  0.02, 1, 0.3,  18000, 104000, 399, 0.23e-3, 0.49, 48420, 58, 53.4]
      - ["070", 65,  0.02, 1, 0.5,  18000, 240000, 484, 0.40e-3, 0.72, 49070, 68, 55.9]
      - ["080", 120, 0.02, 1, 0.5,  17000, 310000, 546, 1.25e-3, 1.40, 50560, 78, 67.7]
      - ["090", 150, 0.02, 1, 0.6,  15000, 520000, 321, 1.58e-3, 1.53, 56270, 88, 68.3]
      - ["100", 250, 0.02, 1, 0.65, 13000, 740000, 540, 3.27e-3, 2.53, 63130, 98, 90.2]

  - kind: figures
    source: SFF catalogue, 簡易クリーン対応 ダブルエレメント, 仕様 and 寸法
    for: {series: SFF, family: cleanroom, type: DS}
    columns: [size, rating, offset_mm, angle_deg, axial_mm, max_speed_rpm, torsional_stiffness_nm_rad,
              axial_stiffness_n_mm, inertia_kgm2, mass_kg, list_price_jpy, outer_diameter_mm, length_mm]
    rows:
      - ["040", 8,   0.1,  1, 0.4, 14000, 7500,   87,    0.04e-3, 0.22, 54550, 38, 48.8]
      - ["050", 16,  0.2,  1, 0.6, 14000, 16000,  72.5,  0.13e-3, 0.46, 57960, 48, 60.8]
      - ["060", 40,  0.2,  1, 0.6, 14000, 52000,  199.5, 0.28e-3, 0.64, 66840, 58, 65.8]
      - ["060", 50,  0.2,  1, 0.6, 14000, 52000,  199.5, 0.29e-3, 0.61, 66840, 58, 65.8]
      - ["070", 65,  0.25, 1, 1.0, 14000, 120000, 242,   0.53e-3, 0.90, 70350, 68, 69.8]
      - ["080", 120, 0.31, 1, 1.0, 13000, 155000, 273,   1.50e-3, 1.72, 76850, 78, 85.4]
      - ["090", 150, 0.32, 1, 1.2, 12000, 260000, 160.5, 2.03e-3, 2.02, 85320, 88, 86.6]
      - ["100", 250, 0.38, 1, 1.3, 10000, 370000, 270,   4.18e-3, 3.12, 94930, 98, 112.4]
    marks:
      - status: suspect
        where: {size: "090"}
        columns: [inertia_kgm2, mass_kg]
        note: 2.03 and 2.02 are the plain 250N figures, although the SS row matches the plain 300N.
