# Which end is written first? `mend: swap` says that the other order names the same part.
format: 1
subject: code
rules:
  - id: hub-order
    field: d1
    span: [d1, d2]
    when: (d2.hub, d1.hub) in series.hub_pairs
    require: (d1.hub, d2.hub) in series.hub_pairs
    verdict: invalid
    mend: swap
    message: "Write the {d2.hub_label} ({d2.bore}{d2.suffix}) first and the {d1.hub_label} ({d1.bore}{d1.suffix}) second, whatever their diameters."
    source: SFF catalogue, クランプ方式とくさび締結方式の組み合わせについて; the taper and flange ordering information
    passes: [SFF-080SS-30B-25K-200N, SFR-050SA1-20B-14BC]
    fails: [SFF-080SS-25K-30B-200N, SFR-050SA1-14BC-20B, SFF-080DS-166D-38B-200N]

  # A bore that the size cannot take at either end must change anyway, so its order says nothing, unless it is on request.
  - id: bore-order
    field: d1
    span: [d1, d2]
    when: >-
      d1.hub == d2.hub and (d1.hub, d2.hub) in series.hub_pairs
      and not (offer and series.unlisted == 'invalid' and (d1.bore > offer.max_bore or d2.bore < offer.min_bore))
    require: d1.bore <= d2.bore
    verdict: invalid
    mend: swap
    message: "Write the smaller bore first: d1 is {d1.bore} mm and d2 is {d2.bore} mm."
    source: the ordering information (ご注文に際して) of each catalogue
    passes: [SFR-030SA1-10B-14K, SFF-080SS-25BK-25B-200N]
    fails: [SFR-030SA1-14K-10B, SFF-070SS-25B-18B-90N, SFC-040SA2-15B-14B]

  - id: suffix-order
    field: d1
    span: [d1, d2]
    when: d1.bore == d2.bore and d1.hub == d2.hub and d1.rank and d2.rank
    require: d1.rank <= d2.rank
    verdict: invalid
    mend: swap
    message: "With equal bores, write {d2.suffix} before {d1.suffix}. The order is {series.suffixes}."
    source: SFR catalogue, ご注文時の穴径呼び指示順序
    passes: [SFR-030SA1-14B-14K, SFR-040SA1-19K-19BH]
    fails: [SFR-030SA1-14K-14B, SFR-040SA1-19BH-19K]
