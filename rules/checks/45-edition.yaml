# Our SFC catalogue is an older edition, so a size or a bore that it lacks may exist by now.
format: 1
subject: code
rules:
  - id: older-edition
    field: size
    when: code.series == 'SFC'
    require: code.size in series.sizes
    verdict: notice
    message: "Our SFC catalogue is an older edition, and the maker's current range may have size {code.size}."
    source: SFC catalogue (an older edition)
    passes: [SFC-030SA2-8B-10B, SFF-085SS-25B-30B-200N]
    fails: [SFC-025SA2-8B-10B]

  # Once for a code, even if both bores are out of range.
  - id: older-edition
    each_end: true
    when: >-
      code.series == 'SFC' and offer and not end.taper_or_flange and end.bore > 0
      and (end is d1 or d1.min_bore <= d1.bore <= d1.max_bore)
    require: end.min_bore <= end.bore <= end.max_bore
    verdict: notice
    message: "Our SFC catalogue is an older edition, and the maker's current SFC-{code.size} may take {end.bore} mm."
    source: SFC catalogue (an older edition)
    passes: [SFC-040DA2-14B-19B, SFC-040DA2-19B-14B]
    fails: [SFC-040DA2-19B-22B]
