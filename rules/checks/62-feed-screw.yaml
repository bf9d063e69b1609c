# The torsional natural frequency of a feed-screw system (送りねじシステムの固有振動数の求め方).
format: 1
subject: duty
formulas:
  - name: system_stiffness_nm_rad
    when: screw and part.torsional_stiffness_nm_rad and part.inertia_kgm2
    value: 1 / (1 / part.torsional_stiffness_nm_rad + 1 / screw.screw_stiffness_nm_rad)

  - name: driving_inertia_kgm2
    when: system_stiffness_nm_rad
    value: screw.motor_inertia_kgm2 + part.inertia_kgm2 / 2

  - name: driven_inertia_kgm2
    when: system_stiffness_nm_rad
    value: screw.screw_inertia_kgm2 + screw.table_mass_kg * (screw.lead_mm / 1000) ** 2 / (4 * pi ** 2) + part.inertia_kgm2 / 2

  - name: natural_frequency_hz
    when: system_stiffness_nm_rad
    value: sqrt(system_stiffness_nm_rad * (1 / driving_inertia_kgm2 + 1 / driven_inertia_kgm2)) / (2 * pi)

anchors:
  - &screw {motor_inertia_kgm2: 0.0002, screw_inertia_kgm2: 0.0002, screw_stiffness_nm_rad: 5000, table_mass_kg: 50, lead_mm: 10}

rules:
  - id: natural-frequency
    field: duty.feed_screw
    when: natural_frequency_hz is not None
    require: natural_frequency_hz >= duty_limits['natural_frequency_hz']
    verdict: notice
    message: "The system's natural frequency is {significant(natural_frequency_hz)} Hz. Below {duty_limits['natural_frequency_hz']} Hz a servo may oscillate; stiffen the system or use the servo's filter."
    source: SFC catalogue, Feed-screw systems
    passes: [{code: SFC-040SA2-14B-15B, duty: {feed_screw: *screw}}]
    fails: [{code: SFR-030SA1-14B-15B, duty: {feed_screw: *screw}}]

  - id: natural-frequency
    field: duty.feed_screw
    when: screw
    require: natural_frequency_hz is not None
    verdict: notice
    message: "The catalogue gives no inertia for this part, so the natural frequency was not calculated."
    source: SFF catalogue, クランプ方式とくさび締結方式の組み合わせについて
    passes: [{code: SFF-080SS-25B-30B-200N, duty: {feed_screw: *screw}}]
    fails: [{code: SFF-080SS-25B-30K-200N, duty: {feed_screw: *screw}}]
