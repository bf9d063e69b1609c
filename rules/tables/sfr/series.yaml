# SERVOFLEX SFR (Miki Pulley, Japanese edition): what the letters of a code mean.
format: 1
tables:
  - kind: series
    source: SFR catalogue, 取り扱い上の注意
    rows:
      - {series: SFR, temperature_min_c: -20, temperature_max_c: 80, label: {en: rubber damping coupling}}

  - kind: types
    source: SFR catalogue, SFR MODEL
    rows:
      - {series: SFR, type: SA1, elements: 1, label: {en: rubber element}}

  - kind: hubs
    source: SFR catalogue, 標準穴径 (the heading row)
    for: {series: SFR}
    columns: [hub, label, bores]
    rows:
      - [clamp, {en: clamp hub},
         [4, 5, 6, 6.35, 7, 8, 9, 9.525, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24, 25, 28, 30]]
      - [taper, {en: taper adapter}, null]

  - kind: tolerances
    source: SFR catalogue, 標準穴径 and キー溝加工規格
    for: {series: SFR}
    columns: [tolerance, also_fits, bores]
    rows:
      - [h7, [h6, g6], null]
      - [j6, [],       [19, 22, 24, 28]]
      - [k6, [],       [8, 9, 14, 16, 19, 22, 24]]
    marks:
      - status: repaired
        columns: [bores]
        note: The circles for j6 and k6 have slipped. The bores are those that the keyway table names.

  - kind: suffixes
    source: SFR catalogue, ご注文時の穴径呼び指示順序
    for: {series: SFR}
    columns: [suffix, hub, tolerance, keyway, rank]
    rows:
      - [B,  clamp, h7,   null, 1]
      - [J,  clamp, j6,   null, 2]
      - [K,  clamp, k6,   null, 3]
      - [BH, clamp, h7,   H9,   4]
      - [BJ, clamp, h7,   JS9,  5]
      - [JH, clamp, j6,   H9,   6]
      - [JJ, clamp, j6,   JS9,  7]
      - [KH, clamp, k6,   H9,   8]
      - [KJ, clamp, k6,   JS9,  9]
      - [BC, taper, null, null, 10]
