# The cells that only the data sheet shows. checks/data-sheet/ says what each column is.
format: 1
tables:
  # All families of a size share the element. LP and d3 belong to the spacer of type DS.
  - kind: details
    source: SFF catalogue, 寸法 of each family, and エレメント形状による剛性の違いについて
    for: {series: SFF}
    columns: [size, rating, S, K, LP, d3, element_corners]
    rows:
      - ["040", null,       3.9,  17, 6,  17, 4]
      - ["050", null,       5.4,  20, 7,  20, 4]
      - ["060", null,       5.4,  32, 7,  31, 6]
      - ["070", null,       5.9,  38, 8,  37, 6]
      - ["080", 150,        8.3,  37, 10, 40, 4]
      - ["080", [200, 120], 7.7,  42, 10, 40, 6]
      - ["090", null,       8.3,  50, 10, 50, 6]
      - ["100", null,       10.2, 56, 12, 52, 6]
      - ["120", null,       10.2, 68, 12, 72, 6]
      - ["140", null,       10.6, 78, 15, 80, 6]
    marks:
      - status: inferred
        columns: [K, d3]
        note: The drawings are lost. K is read as the element's bore, and d3 as the spacer's.

  - kind: details
    source: SFF catalogue, くさび締結方式, 寸法 (C, H, M2)
    for: {series: SFF, hub: wedge}
    columns: [size, rating, C, H, removal_screws]
    rows:
      - ["070",                 null, 5,   3-5.1, 3-M6]
      - ["080",                 150,  5,   4-5.1, 2-M6]
      - ["080",                 200,  5,   3-5.1, 3-M6]
      - [["090", "100", "120"], null, 5,   3-6.8, 3-M6]
      - ["140",                 null, 5.5, 3-8.6, 3-M8]
    marks:
      - status: inferred
        columns: [C, H]
        note: The drawings are lost. C is read as the bolt heads' height, with which the lengths add up, and H as the holding holes.

  - kind: details
    source: SFF catalogue, テーパ軸対応, 仕様・寸法 (H, DA, WA)
    for: {series: SFF, hub: taper}
    columns: [bores, H, nut_diameter, nut_flats]
    rows:
      - [[11], 5.1, 12, 6]
      - [[14], 5.1, 15, 8]
      - [[16], 6.8, 16, 10]
    marks:
      - status: inferred
        columns: [H, nut_diameter, nut_flats]
        note: The drawings are lost. H is read as a holding hole, and DA and WA as the centre nut's diameter and width across flats.

  - kind: details
    source: SFF catalogue, フランジ取り付け対応, 寸法 (M1, TK1, M2, TK2)
    for: {series: SFF, family: flange}
    columns: [size, M1, TK1, M2, TK2]
    rows:
      - ["070",                        6.4, 86,  6.4, 92]
      - [["080", "090", "100", "120"], 6.4, 150, 8.6, 150]
    marks:
      - status: inferred
        columns: [M1, TK1, M2, TK2]
        note: The drawing is lost. They are read as two sets of holes with their pitch circles; the number of holes is not in the text.

  - kind: details
    source: SFF catalogue, 取り付け（クランプ方式）(4)
    rows:
      - {series: SFF, hub: clamp, run_out: 0.02}

  - kind: details
    source: SFF catalogue, 適合トルクドライバー・トルクレンチ
    for: {series: SFF}
    columns: [hub, bolt, wrench, bit, preset_wrench]
    rows:
      - [clamp, M4,  CN500LTDK, SB 3mm,     false]
      - [clamp, M5,  N10LTDK,   SB 4mm,     false]
      - [clamp, M6,  N25LCK,    25HCK 5mm,  false]
      - [clamp, M8,  N50LCK,    50HCK 6mm,  false]
      - [clamp, M10, N100SPCK,  100HCK 8mm, true]
      - [wedge, M6,  N12SPCK,   25SCK 10mm, true]
      - [wedge, M8,  N50SPCK,   50SCK 13mm, true]
