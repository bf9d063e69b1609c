# SFR with a taper adapter in d2: SFR-050SA1-12B-14BC
format: 1
tables:
  - kind: families
    source: SFR catalogue, テーパ軸対応
    rows:
      - {series: SFR, family: taper, d1_hub: clamp, d2_hub: taper, types: [SA1], like: clamp, label: {en: a taper adapter}}

  - kind: models
    source: SFR catalogue, テーパ軸対応, 標準穴径
    for: {series: SFR, family: taper}
    columns: [size, d1, d2]
    rows:
      - ["040", 8..24, [11]]
      - ["050", 8..30, [11]]
      - ["050", 8..30, [14]]
      - ["050", 8..30, [16]]
    marks:
      - status: unconfirmed
        columns: [d1]
        note: The catalogue does not say whether d1 may have a keyway when d2 has an adapter.

  # The length is LL, over the adapter.
  - kind: figures
    source: SFR catalogue, テーパ軸対応, 仕様 and 寸法
    for: {series: SFR, family: taper}
    columns: [size, d2, shape, offset_mm, inertia_kgm2, mass_kg, list_price_jpy, length_mm]
    rows:
      - ["040", 11, B, 0.15, 35.95e-6,  0.162, 13770, 58]
      - ["040", 11, C, 0.15, 42.24e-6,  0.174, 13770, 58]
      - ["050", 11, B, 0.15, 111.04e-6, 0.297, 16180, 64.8]
      - ["050", 11, C, 0.15, 133.26e-6, 0.325, 16180, 64.8]
      - ["050", 14, B, 0.15, 118.21e-6, 0.328, 16310, 69.8]
      - ["050", 14, C, 0.15, 141.08e-6, 0.369, 16310, 69.8]
      - ["050", 16, B, 0.15, 124.92e-6, 0.366, 16450, 79.8]
      - ["050", 16, C, 0.15, 147.53e-6, 0.395, 16450, 79.8]
    marks:
      - status: suspect
        where: {size: "050", d2: 14, shape: C}
        columns: [mass_kg]
        note: 0.369 is 0.041 above shape B, where the neighbouring rows differ by about 0.029.

  - kind: hub_figures
    source: SFR catalogue, テーパ軸対応, 寸法 (W, T)
    for: {series: SFR, hub: taper}
    columns: [bores, keyway_width_mm, keyway_height_mm]
    rows:
      - [[11], 4, 12.2]
      - [[14], 4, 15.1]
      - [[16], 5, 17.3]
