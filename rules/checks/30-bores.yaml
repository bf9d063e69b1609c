# Can each end have its bore and its options? An end gets only its first error, so the gravest come first.
format: 1
subject: code
rules:
  - id: bore-out-of-range
    each_end: true
    when: offer and not end.taper_or_flange and (series.unlisted == 'invalid' or end.bore == 0)
    require: end.min_bore <= end.bore <= end.max_bore
    verdict: invalid
    mend: bore
    # The standard bores that keep the two ends in order.
    allowed: &bores_in_order >-
      [b for b in end.bores if end.hub != other.hub or (b <= d2.bore if end is d1 else b >= d1.bore)] or end.bores
    message: "{end.name} is {end.bore} mm, but this {code.series}-{code.size} takes {end.min_bore} to {end.max_bore} mm there."
    source: the dimension tables (寸法) of each catalogue
    passes: [SFC-040SA2-14B-19B, SFR-030SA1-15B-16B]
    fails: [SFC-040SA2-14B-25B, SFR-030SA1-16B-16B, SFF-080SS-25B-38B-150N]

  - id: bore-out-of-range
    each_end: true
    when: offer and not end.taper_or_flange and series.unlisted == 'on_request'
    require: end.min_bore <= end.bore <= end.max_bore
    verdict: on_request
    mend: bore
    allowed: *bores_in_order
    message: "{end.name} is {end.bore} mm, but our tables list {end.min_bore} to {end.max_bore} mm there for this {code.series}-{code.size}. The maker has to confirm it."
    source: the column `unlisted` of your rules folder
    passes: [SFC-040SA2-14B-19B]

  - id: tolerance-not-available
    each_end: true
    when: end.tolerance_bores
    require: end.bore in end.tolerance_bores
    verdict: invalid
    mend: option
    allowed: "[b for b in end.tolerance_bores if b in end.bores]"
    message: "{end.name} is {end.bore} mm, but bores for a {end.tolerance} shaft ({end.suffix}) come only in {end.tolerance_bores} mm."
    source: SFF catalogue, 相手軸公差; SFR catalogue, 標準穴径
    passes: [SFF-080SS-25B-35BS-200N, SFR-040SA1-14K-19J]
    fails: [SFF-080SS-25B-30BS-200N, SFR-040SA1-15K-19J, SFR-040SA1-14K-20J]

  - id: unconfirmed
    field: d1
    require: d1.bore not in d1.unconfirmed_bores
    verdict: on_request
    mend: bore
    allowed: d1.bores
    message: "The catalogue does not confirm a {d1.bore} mm {d1.name} for this model, only {allowed} mm. The maker has to confirm it."
    source: SFF catalogue, 簡易クリーン対応, 寸法 (illegible)
    passes: [SFF-060SS-CC-19B-30B-40N, SFF-060SS-CC-24B-30B-50N]
    fails: [SFF-060SS-CC-24B-30B-40N, SFF-070DS-CF-20B-25B-65N]

  - id: bore-not-standard
    each_end: true
    when: offer and not end.taper_or_flange
    require: end.bore in end.bores
    verdict: on_request
    mend: bore
    allowed: *bores_in_order
    message: "{end.name} is {end.bore} mm, which is not a standard bore of {code.series}-{code.size} (nearest: {neighbours(end.bores, end.bore)} mm). The maker may supply it on request."
    source: the standard bore tables (標準穴径) of each catalogue
    passes: [SFR-030SA1-13B-15B]
    fails: [SFF-050SS-13B-15B-25N, SFC-030SA2-8B-13B]

  - id: option-on-request
    each_end: true
    when: code.series == 'SFC' and end.hub == 'clamp'
    require: end.tolerance == 'h7' and not end.keyway
    verdict: on_request
    mend: option
    allowed: "['B']"
    message: "This SFC edition lists only B (h7 shaft, no keyway), and {end.name} is {end.bore}{end.suffix}. The maker may supply it on request."
    source: SFC catalogue, Dimensions (the note on shaft tolerance)
    passes: [SFC-040SA2-14B-15B]
    fails: [SFC-040SA2-14K-15B, SFC-040SA2-14B-15BH]

  - id: keyway-not-available
    each_end: true
    when: code.series == 'SFR' and end.keyway and offer
    require: code.size in series.keyway_bores
    verdict: on_request
    mend: option
    message: "{end.name} has a keyway, which is listed for sizes {series.keyway_bores} and not for {code.size}. The maker may supply it on request."
    source: SFR catalogue, キー溝加工対応, 標準穴径
    passes: [SFR-030SA1-10BH-14B]
    fails: [SFR-025SA1-10BH-14B]

  - id: keyway-not-available
    each_end: true
    when: end.keyway and code.size in series.keyway_bores
    require: end.bore in series.keyway_bores[code.size]
    verdict: on_request
    mend: option
    allowed: "[b for b in series.keyway_bores[code.size] if b in end.bores]"
    message: "{end.name} is {end.bore} mm, but keyways are listed for {allowed or series.keyway_bores[code.size]} mm. The maker may supply it on request."
    source: SFR catalogue, キー溝加工規格
    passes: [SFR-030SA1-8BJ-14B]
    fails: [SFR-030SA1-7BJ-14B, SFR-050SA1-9.525BH-14B]

  - id: unconfirmed
    field: d1
    when: code.series == 'SFR' and d2.hub == 'taper'
    require: not d1.keyway
    verdict: on_request
    mend: option
    message: "The catalogue does not confirm a keyway ({d1.bore}{d1.suffix}) together with a taper adapter. The maker has to confirm it."
    source: SFR catalogue, テーパ軸対応, ご注文に際して
    passes: [SFR-050SA1-14K-14BC]
    fails: [SFR-050SA1-12BH-14BC]
