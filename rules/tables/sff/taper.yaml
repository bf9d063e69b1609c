# SFF with a taper hub and centre nut as d2: SFF-050DS-10BK-14CN-25N
format: 1
tables:
  - kind: families
    source: SFF catalogue, テーパ軸対応
    rows:
      - {series: SFF, family: taper, d1_hub: clamp, d2_hub: taper, types: [SS, DS], like: clamp, label: {en: a taper hub}}

  # nut_built_in: always, never, or the d1 below which the nut is built in.
  - kind: models
    source: SFF catalogue, テーパ軸対応, 仕様・寸法 and テーパ軸用センターナットについて
    for: {series: SFF, family: taper}
    columns: [size, rating, d1, d2, nut_built_in]
    rows:
      - ["040", 8,  8..9.525, [11], always]
      - ["040", 12, 10..16,   [11], 12]
      - ["050", 25, 10..19,   [14], 15]
      - ["050", 25, 10..19,   [16], 16]
      - ["060", 60, 12..19,   [16], 16]
      - ["060", 80, 20..30,   [16], never]
    marks:
      - status: repaired
        where: {size: "060", rating: 80}
        columns: [d1]
        note: Reads 20–22, but six dots, two stray bolt rows and the plain 80N row point to 20–30. Its hubs are the plain ones.

  # The bolt of a taper hub is its centre nut.
  - kind: hub_figures
    source: SFF catalogue, テーパ軸対応, 仕様・寸法 (N2, LF2, J, W, T)
    for: {series: SFF, hub: taper, bolt_count: 1}
    columns: [bores, hub_diameter_mm, hub_length_mm, bolt, keyway_width_mm, keyway_height_mm]
    rows:
      - [[11], 22,   25, M6×1.0,   4, 12.2]
      - [[14], 27.5, 30, M8×1.0,   4, 15.1]
      - [[16], 29.5, 41, M10×1.25, 5, 17.3]

  - kind: tightening
    source: SFF catalogue, テーパ軸対応, 仕様・寸法 (J 締め付けトルク)
    for: {series: SFF, hub: taper}
    columns: [bolt, tightening_torque_nm]
    rows:
      - [M6×1.0,   10]
      - [M8×1.0,   20]
      - [M10×1.25, 30]

  - kind: figures
    source: SFF catalogue, テーパ軸対応, 仕様・寸法 シングルエレメント
    for: {series: SFF, family: taper, type: SS}
    columns: [size, rating, d2, inertia_kgm2, mass_kg, list_price_jpy, length_mm]
    rows:
      - ["040", 8,  11, 0.03e-3, 0.20, 13980, 46.4]
      - ["040", 12, 11, 0.03e-3, 0.18, 13980, 46.4]
      - ["050", 25, 14, 0.09e-3, 0.36, 16520, 56.9]
      - ["050", 25, 16, 0.10e-3, 0.41, 16520, 67.9]
      - ["060", 60, 16, 0.18e-3, 0.54, 19060, 70.4]
      - ["060", 80, 16, 0.19e-3, 0.52, 19060, 70.4]

  - kind: figures
    source: SFF catalogue, テーパ軸対応, 仕様・寸法 ダブルエレメント
    for: {series: SFF, family: taper, type: DS}
    columns: [size, rating, d2, inertia_kgm2, mass_kg, list_price_jpy, length_mm]
    rows:
      - ["040", 8,  11, 0.04e-3, 0.25, 21600, 56.3]
      - ["040", 12, 11, 0.04e-3, 0.23, 21600, 56.3]
      - ["050", 25, 14, 0.12e-3, 0.45, 25410, 69.3]
      - ["050", 25, 16, 0.13e-3, 0.49, 25410, 80.3]
      - ["060", 60, 16, 0.24e-3, 0.67, 29230, 82.8]
      - ["060", 80, 16, 0.26e-3, 0.64, 29230, 82.8]
