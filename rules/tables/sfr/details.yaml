# The cells that only the data sheet shows. checks/data-sheet/ says what each column is.
format: 1
tables:
  - kind: details
    source: SFR catalogue, SFR MODEL, 寸法
    for: {series: SFR}
    columns: [size, LP, S, A1, A2, C, d3]
    rows:
      - ["020", 8.9,  0.7, null, 9.5,  3.3,  10.5]
      - ["025", 9.4,  0.7, null, 11,   3.3,  13.5]
      - ["030", 11,   1,   8,    12.5, 3.75, 15.5]
      - ["035", 15,   1,   null, 14,   4.5,  18.5]
      - ["040", 15,   1,   11,   17,   4.5,  23.5]
      - ["050", 17.4, 0.7, 14.5, 22,   6,    29.5]
    marks:
      - status: inferred
        columns: [A1, A2, C]
        note: The drawings are lost. A1 and A2 are read as the clamp bolt's distance from the axis, and C as that from the hub's end.

  - kind: details
    source: SFR catalogue, テーパ軸対応, 寸法
    for: {series: SFR, family: taper}
    columns: [d2, WA, LA, dA, DA]
    rows:
      - [11, 18, 16, 17, 22]
      - [14, 24, 19, 22, 28]
      - [16, 24, 29, 26, 30]
    marks:
      - status: inferred
        columns: [WA, LA, dA, DA]
        note: The drawing is lost. They are read as the adapter's width across flats, taper length, body and collar; so too in SFC.

  - kind: details
    source: SFR catalogue, テーパ軸対応, 寸法 (L)
    for: {series: SFR, family: taper}
    columns: [size, without_adapter]
    rows:
      - ["040", 48]
      - ["050", 59.8]

  - kind: details
    source: SFR catalogue, キー溝加工規格
    for: {series: SFR, keyway_height_tolerance: +0.3/0}
    columns: [keyway, bores, keyway_width_tolerance]
    rows:
      - [H9,  8..10,  +0.025/0]
      - [H9,  11..22, +0.030/0]
      - [H9,  24..30, +0.036/0]
      - [JS9, 8..10,  ±0.0125]
      - [JS9, 11..22, ±0.0150]
      - [JS9, 24..30, ±0.0180]

  - kind: details
    source: SFR catalogue, 適合トルクドライバー・トルクレンチ
    for: {series: SFR}
    columns: [bolt, wrench, bit]
    rows:
      - [M2.5, CN120LTDK, SB 2mm]
      - [M3,   CN200LTDK, SB 2.5mm]
      - [M4,   CN500LTDK, SB 3mm]
      - [M5,   N10LTDK,   SB 4mm]
