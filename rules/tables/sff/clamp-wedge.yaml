# SFF with a clamp hub as d1 and a wedge hub as d2: SFF-080SS-30B-25K-200N
format: 1
tables:
  - kind: families
    source: SFF catalogue, クランプ方式とくさび締結方式の組み合わせについて
    rows:
      - {series: SFF, family: clamp-wedge, d1_hub: clamp, d2_hub: wedge, types: [SS, DS], like: clamp, label: {en: a clamp hub and a wedge hub}}

  # The rating is the clamp side's.
  - kind: models
    source: SFF catalogue, クランプ方式とくさび締結方式の組み合わせについて
    for: {series: SFF, family: clamp-wedge}
    columns: [size, rating, d1, d2]
    rows:
      - ["070", 90,  18..19, 18..35]
      - ["070", 100, 20..35, 18..35]
      - ["080", 150, 22..35, 22..38]
      - ["080", 200, 22..38, 22..38]
      - ["090", 250, 25..28, 28..48]
      - ["090", 300, 30..42, 28..48]
      - ["100", 450, 32..48, 32..50]
      - ["120", 600, 32..55, 35..70]

  # Both kinds of hub share one element, so its figures carry over. These four do not, and are not printed.
  - kind: figures
    source: SFF catalogue, クランプ方式とくさび締結方式の組み合わせについて
    for: {series: SFF, family: clamp-wedge}
    rows:
      - {inertia_kgm2: null, mass_kg: null, list_price_jpy: null, length_mm: null}
