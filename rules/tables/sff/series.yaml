# SERVOFLEX SFF (Miki Pulley, Japanese edition): what the letters of a code mean.
format: 1
tables:
  - kind: series
    source: SFF catalogue, 取り扱い上の注意
    rows:
      - {series: SFF, temperature_min_c: -30, temperature_max_c: 120, label: {en: steel disc coupling}}

  - kind: types
    source: SFF catalogue, ご注文に際して
    for: {series: SFF}
    columns: [type, elements, label]
    rows:
      - [SS, 1, {en: single element}]
      - [DS, 2, {en: double element}]

  - kind: hubs
    source: SFF catalogue, 標準穴径 (the heading rows)
    for: {series: SFF}
    columns: [hub, label, bores]
    rows:
      - [clamp, {en: clamp hub},
         [8, 9, 9.525, 10, 11, 12, 14, 15, 16, 17, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55]]
      - [wedge, {en: wedge hub},
         [18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 52, 55, 60, 62, 65, 70, 75, 80]]
      - [taper, {en: taper hub}, null]
      - [flange, {en: flange}, null]

  # Every h6 shaft lies within h7.
  - kind: tolerances
    source: SFF catalogue, ご注文に際して, 相手軸公差
    for: {series: SFF}
    columns: [tolerance, also_fits, bores]
    rows:
      - [h7,       [h6], null]
      - [k6,       [],   null]
      - [m6,       [],   null]
      - [j6,       [],   null]
      - [+0.010/0, [],   [35]]

  - kind: suffixes
    source: SFF catalogue, ご注文に際して
    for: {series: SFF}
    columns: [suffix, hub, tolerance]
    rows:
      - [B,  clamp,  h7]
      - [BK, clamp,  k6]
      - [BM, clamp,  m6]
      - [BJ, clamp,  j6]
      - [BS, clamp,  +0.010/0]
      - [K,  wedge,  h7]
      - [KK, wedge,  k6]
      - [KM, wedge,  m6]
      - [KJ, wedge,  j6]
      - [KS, wedge,  +0.010/0]
      - [CN, taper,  null]
      - [D,  flange, null]
