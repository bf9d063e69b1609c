# What follows from the bores: the shape, the permissible torque and how the centre nut ships.
format: 1
subject: part
formulas:
  # A taper adapter never sits in a small hub, so it rules out shape A.
  - name: shape
    when: code.series in ('SFR', 'SFC')
    value: "'A' if d1.small_hub and d2.small_hub else 'B' if d1.small_hub else 'C'"

  - name: permissible_torque_nm
    value: >-
      min(model.rated_torque_nm, d1.torque_limit_nm or model.rated_torque_nm, d2.torque_limit_nm or model.rated_torque_nm)

  - name: centre_nut
    when: model.nut_built_in
    value: >-
      'built_in' if model.nut_built_in == 'always' or (model.nut_built_in != 'never' and d1.bore < model.nut_built_in)
      else 'enclosed'

rules:
  - id: torque-limited
    each_end: true
    when: standard and permissible_torque_nm == end.torque_limit_nm and (end is d1 or d1.torque_limit_nm != d2.torque_limit_nm)
    require: permissible_torque_nm >= model.rated_torque_nm
    verdict: notice
    message: "The {end.bore} mm bore limits the permissible torque to {permissible_torque_nm} N·m; the size is rated {model.rated_torque_nm} N·m."
    source: SFR catalogue, 標準穴径; SFC catalogue, Standard bore diameter
    passes: [SFC-030SA2-6.35B-8B]
    fails: [SFC-030SA2-5B-8B, SFR-050SA1-10B-14BC]

  # Only a formula of your own can lower the torque for another reason than a bore.
  - id: torque-limited
    when: standard and permissible_torque_nm not in (d1.torque_limit_nm, d2.torque_limit_nm)
    require: permissible_torque_nm >= model.rated_torque_nm
    verdict: notice
    message: "This part permits {permissible_torque_nm} N·m; the size is rated {model.rated_torque_nm} N·m."
    source: the formula `permissible_torque_nm` of your rules folder
    passes: [SFC-030SA2-5B-8B]

  - id: centre-nut
    field: centre_nut
    span: [d2]
    when: request.centre_nut
    require: centre_nut
    verdict: invalid
    message: "You asked for the centre nut {'built in' if request.centre_nut == 'built_in' else 'enclosed'}, but this part has none. Only CN hubs have one."
    source: SFF catalogue, テーパ軸用センターナットについて
    passes: [{code: SFF-050DS-10BK-14CN-25N, centre_nut: built_in}]
    fails: [{code: SFF-050DS-10BK-14B-25N, centre_nut: built_in}]

  - id: centre-nut
    field: centre_nut
    span: [d2]
    when: request.centre_nut and centre_nut
    require: request.centre_nut == centre_nut
    verdict: invalid
    allowed: "[centre_nut]"
    message: "With a {d1.bore} mm clamp bore the centre nut ships {'built in, not enclosed' if centre_nut == 'built_in' else 'enclosed, not built in'}."
    source: SFF catalogue, テーパ軸用センターナットについて
    passes: [{code: SFF-050DS-14B-14CN-25N, centre_nut: built_in}, {code: SFF-050DS-15B-14CN-25N, centre_nut: enclosed}]
    fails: [{code: SFF-050DS-15B-14CN-25N, centre_nut: built_in}, {code: SFF-040SS-8B-11CN-8N, centre_nut: enclosed}]

  - id: centre-nut
    field: centre_nut
    span: [d2]
    when: request.centre_nut in (None, centre_nut)
    require: not centre_nut
    verdict: notice
    message: "The centre nut ships {'built in' if centre_nut == 'built_in' else 'enclosed, as a loose part'}."
    source: SFF catalogue, テーパ軸用センターナットについて
    passes: [SFF-050DS-10BK-14B-25N]
    fails: [SFF-050DS-10BK-14CN-25N, SFF-060SS-20B-16CN-80N]
