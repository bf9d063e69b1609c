# SFF clamp and wedge hubs. Every family that has such a hub uses these rows.
format: 1
tables:
  - kind: hub_figures
    source: SFF catalogue, シングルエレメント・クランプ方式, 寸法 (N, LF, M)
    for: {series: SFF, hub: clamp, bolt_count: 2}
    columns: [size, rating, bores, hub_diameter_mm, hub_length_mm, bolt]
    rows:
      - ["040", null,       8..16,  33,  17.5, M4]
      - ["050", null,       10..19, 42,  21.5, M5]
      - ["060", null,       12..22, 44,  24,   M6]
      - ["060", null,       24..28, 48,  24,   M5]
      - ["060", null,       [30],   52,  24,   M5]
      - ["070", null,       18..25, 47,  25,   M6]
      - ["070", null,       28..35, 56,  25,   M6]
      - ["080", null,       22..25, 53,  30,   M8]
      - ["080", 150,        28..35, 56,  30,   M6]
      - ["080", [200, 120], 28..35, 70,  30,   M8]
      - ["080", [200, 120], [38],   74,  30,   M8]
      - ["090", null,       25..32, 66,  30,   M8]
      - ["090", null,       35..42, 74,  30,   M8]
      - ["100", null,       32..48, 84,  40,   M10]
      - ["120", null,       32..45, 84,  40,   M10]
      - ["120", null,       48..55, 100, 40,   M10]
    marks:
      - status: repaired
        where: {size: "080", bores: 28..35, hub_diameter_mm: 70}
        columns: [hub_diameter_mm]
        note: Reads 74, which belongs to the lost 38 mm row. The flange and cleanroom tables give 70.
      - status: repaired
        where: {size: "060", bores: 12..22}
        columns: [hub_diameter_mm]
        note: >-
          With 16CN and 80N, N1 reads 48 beside 20–22 mm. That line is three rows run into one, whose other bolts stand
          below it. Its M6 bolt belongs to the 44 mm hub, as the plain 80N table prints for 20 and 22 mm.
      - status: repaired
        where: {size: "060", bores: 24..28}
        columns: [hub_diameter_mm]
        note: >-
          The cleanroom 50N has two lines, with N = 52 and 48, and its bores are spread over both. The plain table gives 48
          for 24–28 mm and 52 for 30 mm alone, and the cleanroom part has the same mass and inertia.
      - status: repaired
        columns: [bolt]
        note: Many bolt cells of the DS table are blank. DS has the same hubs as SS.

  - kind: hub_figures
    source: SFF catalogue, くさび締結方式, 寸法 (LF, M1)
    for: {series: SFF, hub: wedge}
    columns: [size, rating, hub_length_mm, bolt_count, bolt]
    rows:
      - ["070", null, 23.5, 6, M6]
      - ["080", 150,  25.5, 4, M6]
      - ["080", 200,  25.5, 6, M6]
      - ["090", null, 25.5, 6, M6]
      - ["100", null, 27.5, 6, M6]
      - ["120", null, 27.5, 6, M6]
      - ["140", null, 36.5, 6, M8]

  - kind: hub_figures
    source: SFF catalogue, くさび締結方式, 寸法 (N, sizes 070 to 120)
    for: {series: SFF, hub: wedge, size: ["070", "080", "090", "100", "120"]}
    columns: [bores, hub_diameter_mm]
    rows:
      - [18..19, 53]
      - [20..25, 58]
      - [28..30, 63]
      - [32..35, 68]
      - [38..42, 73]
      - [[45],   78]
      - [48..52, 83]
      - [[55],   88]
      - [60..65, 98]
      - [[70],   108]

  - kind: hub_figures
    source: SFF catalogue, くさび締結方式, 寸法 (N, size 140)
    for: {series: SFF, hub: wedge, size: "140"}
    columns: [bores, hub_diameter_mm]
    rows:
      - [35..38, 83]
      - [40..45, 88]
      - [48..52, 98]
      - [55..60, 108]
      - [62..70, 118]
      - [75..80, 128]

  - kind: tightening
    source: SFF catalogue, 適合トルクドライバー・トルクレンチ
    for: {series: SFF}
    columns: [hub, bolt, cleanroom, tightening_torque_nm]
    rows:
      - [clamp, M4,  null, 3.4]
      - [clamp, M5,  null, 7]
      - [clamp, M6,  null, 14]
      - [clamp, M8,  null, 34]
      - [clamp, M10, null, 68]
      - [clamp, M4,  CC,   4.5]
      - [clamp, M5,  CC,   9]
      - [clamp, M6,  CC,   16]
      - [clamp, M8,  CC,   37]
      - [clamp, M10, CC,   68]
      - [clamp, M4,  CF,   4.5]
      - [clamp, M5,  CF,   8.5]
      - [clamp, M6,  CF,   16]
      - [clamp, M8,  CF,   45]
      - [clamp, M10, CF,   65]
      - [wedge, M6,  null, 10]
      - [wedge, M8,  null, 24]
