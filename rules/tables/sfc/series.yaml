# SERVO FLEX SFC (Miki Pulley, an older English edition): what the letters of a code mean.
format: 1
tables:
  # This edition gives no temperature range.
  - kind: series
    source: SFC catalogue, SFC MODEL
    rows:
      - {series: SFC, label: {en: aluminium disc coupling}}

  - kind: types
    source: SFC catalogue, Structure and Material
    for: {series: SFC}
    columns: [type, elements, label]
    rows:
      - [SA2, 1, {en: single element}]
      - [DA2, 2, {en: double element}]

  - kind: hubs
    source: SFC catalogue, Standard bore diameter (the heading row)
    for: {series: SFC}
    columns: [hub, label, bores]
    rows:
      - [clamp, {en: clamp hub},
         [4, 5, 6, 6.35, 7, 8, 9, 9.525, 10, 11, 12, 14, 15, 16, 17, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45]]
      - [taper, {en: taper adapter}, null]

  # Every h6 shaft lies within h7.
  - kind: tolerances
    source: SFC catalogue, Dimensions (the note on shaft tolerance)
    for: {series: SFC}
    columns: [tolerance, also_fits]
    rows:
      - [h7, [h6]]
      - [j6, []]
      - [k6, []]

  - kind: suffixes
    source: SFC catalogue, Ordering Information
    for: {series: SFC}
    columns: [suffix, hub, tolerance, keyway]
    rows:
      - [B,  clamp, h7,   null]
      - [BC, taper, null, null]
      - [J,  clamp, j6,   null]
      - [K,  clamp, k6,   null]
      - [BH, clamp, h7,   H9]
      - [BJ, clamp, h7,   JS9]
      - [JH, clamp, j6,   H9]
      - [JJ, clamp, j6,   JS9]
      - [KH, clamp, k6,   H9]
      - [KJ, clamp, k6,   JS9]
    marks:
      - status: inferred
        columns: [suffix]
        note: Only B and BC are printed. The others are read as in SFR, and answered as on request.
