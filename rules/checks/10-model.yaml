# Does the series make such a coupling at all?
format: 1
subject: code
rules:
  - id: model-not-available
    field: size
    when: series.unlisted == 'invalid'
    require: code.size in series.sizes
    verdict: invalid
    allowed: family.sizes if family else series.sizes
    message: "{code.series} has no size {code.size}. Nearest: {neighbours(allowed, code.size)}."
    source: the specification tables (仕様) of each catalogue
    passes: [SFF-080SS-25B-30B-200N]
    fails: [SFF-085SS-25B-30B-200N, SFC-025SA2-8B-10B]

  # No built-in series has `unlisted: on_request`; a folder of changes can set it.
  - id: model-not-available
    field: size
    when: series.unlisted == 'on_request'
    require: code.size in series.sizes
    verdict: on_request
    allowed: family.sizes if family else series.sizes
    message: "Our tables have no {code.series} in size {code.size} (nearest: {neighbours(allowed, code.size)}). The maker has to confirm it."
    source: the column `unlisted` of your rules folder
    passes: [SFF-080SS-25B-30B-200N]

  - id: model-not-available
    field: size
    when: family and code.size in series.sizes
    require: code.size in family.sizes
    verdict: invalid
    mend: option
    allowed: family.sizes
    message: "{code.series}-{code.size} is not made with {family.label}. These sizes are: {allowed}."
    source: the specification tables (仕様) of each catalogue
    passes: [SFF-070SS-20K-22K-100N]
    fails: [SFF-060SS-20K-22K-80N, SFF-120SS-CF-40B-42B-600N, SFR-030SA1-10B-11BC]

  - id: model-not-available
    field: type
    require: code.type in series.types
    verdict: invalid
    allowed: family.types if family else series.types
    message: "{code.series} has no type {code.type}. Use {allowed}."
    source: the ordering information (ご注文に際して) of each catalogue
    passes: [SFC-040DA2-14B-15B]
    fails: [SFC-040SA1-14B-15B, SFR-030DS-10B-14B]

  - id: model-not-available
    field: type
    when: family
    require: code.type in family.types
    verdict: invalid
    allowed: family.types
    message: "Type {code.type} is not made with {family.label}. Use {allowed}."
    source: SFF catalogue, フランジ取り付け対応
    passes: [SFF-080DS-38BK-166D-200N]
    fails: [SFF-080SS-38BK-166D-200N]

  - id: model-not-available
    each_end: true
    require: end.suffix in series.suffixes
    verdict: invalid
    allowed: series.suffixes
    message: "{code.series} has no bore suffix {end.suffix}. It has {allowed}."
    source: the ordering information (ご注文に際して) of each catalogue
    passes: [SFR-050SA1-12BH-14KJ]
    fails: [SFF-080SS-25BH-30B-200N, SFR-050SA1-12B-14CN]

  - id: model-not-available
    field: cleanroom
    when: code.cleanroom
    require: code.cleanroom in series.cleanrooms
    verdict: invalid
    mend: option
    allowed: series.cleanrooms
    message: "{code.series} has no cleanroom option {code.cleanroom}."
    source: SFF catalogue, 簡易クリーン対応
    passes: [SFF-080SS-CF-28BK-30BK-120N]
    fails: [SFR-030SA1-CF-10B-14B]

  - id: model-not-available
    field: cleanroom
    when: code.cleanroom and (d1.hub, d2.hub) in series.hub_pairs
    require: family
    verdict: invalid
    mend: option
    message: "The cleanroom option needs two clamp hubs; this code has a {d1.hub_label} and a {d2.hub_label}."
    source: SFF catalogue, 簡易クリーン対応
    passes: [SFF-080SS-CC-28B-30B-120N]
    fails: [SFF-080SS-CC-28K-30K-120N]

  - id: model-not-available
    field: d2
    span: [d1, d2]
    when: d1.hub and d2.hub and 'clamp' not in (d1.hub, d2.hub) and ('clamp', d2.hub) in series.hub_pairs
    require: (d1.hub, d2.hub) in series.hub_pairs or (d2.hub, d1.hub) in series.hub_pairs
    verdict: invalid
    mend: option
    message: "{code.series} does not pair a {d1.hub_label} with a {d2.hub_label}. One end must be a clamp hub."
    source: the option pages (オプション) of each catalogue
    passes: [SFF-050DS-10BK-14CN-25N]
    fails: [SFF-080DS-30K-166D-200N, SFC-050SA2-11BC-14BC]

  - id: model-not-available
    field: d2
    span: [d1, d2]
    when: d1.hub and d2.hub
    require: (d1.hub, d2.hub) in series.hub_pairs or (d2.hub, d1.hub) in series.hub_pairs
    verdict: invalid
    mend: option
    message: "{code.series} does not pair a {d1.hub_label} with a {d2.hub_label}."
    source: the option pages (オプション) of each catalogue
    passes: [SFF-080SS-25B-30K-200N]

  - id: model-not-available
    field: d2
    when: offer and d2.taper_or_flange
    require: d2.bore in d2.bores
    verdict: invalid
    mend: bore
    allowed: d2.bores
    message: "{code.series}-{code.size} has no {d2.hub_label} {d2.bore}{d2.suffix}. It has {[str(b) + d2.suffix for b in allowed]}."
    source: the taper and flange pages of each catalogue
    passes: [SFC-060SA2-14B-16BC]
    fails: [SFC-060SA2-14B-14BC, SFF-050SS-10B-15CN-25N, SFF-080DS-30B-105D-200N]

  # The built-in tables withdraw nothing; a folder of changes can.
  - id: model-withdrawn
    field: code
    span: [series, size, type]
    require: not withdrawal
    verdict: invalid
    message: "{code.series}-{code.size}{code.type} is withdrawn.{' Its successor is ' + str(withdrawal.successor) + '.' if withdrawal.successor else ''}"
    source: the table `withdrawn` of your rules folder
    passes: [SFC-040SA2-14B-15B]
