# Speed, temperature and misalignment.
format: 1
subject: duty
rules:
  - id: duty-speed
    field: duty.speed_rpm
    when: duty.speed_rpm is not None and part.max_speed_rpm
    require: duty.speed_rpm <= part.max_speed_rpm
    verdict: invalid
    message: "The speed is {duty.speed_rpm} min⁻¹, but this part permits {part.max_speed_rpm} min⁻¹."
    source: the specification tables (仕様) of each catalogue
    passes: [{code: SFF-080DS-38B-166D-200N, duty: {speed_rpm: 1000}}]
    fails: [{code: SFF-080DS-38B-166D-200N, duty: {speed_rpm: 1001}}]

  - id: duty-temperature
    field: duty.temperature_c
    when: None not in (duty.temperature_c, part.temperature_min_c, part.temperature_max_c)
    require: part.temperature_min_c <= duty.temperature_c <= part.temperature_max_c
    verdict: invalid
    message: "The temperature is {duty.temperature_c} °C, but {code.series} permits {part.temperature_min_c} to {part.temperature_max_c} °C."
    source: SFF and SFR catalogues, 取り扱い上の注意
    passes: [{code: SFF-080SS-25B-30B-200N, duty: {temperature_c: 120}}]
    fails: [{code: SFR-030SA1-10B-14B, duty: {temperature_c: 81}}, {code: SFR-030SA1-10B-14B, duty: {temperature_c: -21}}]

  - id: duty-temperature
    field: duty.temperature_c
    when: duty.temperature_c is not None
    require: None not in (part.temperature_min_c, part.temperature_max_c)
    verdict: notice
    message: "The {code.series} catalogue gives no temperature range, so {duty.temperature_c} °C was not checked."
    source: SFC catalogue (no figure)
    passes: [{code: SFR-030SA1-10B-14B, duty: {temperature_c: 40}}]
    fails: [{code: SFC-030SA2-8B-10B, duty: {temperature_c: 40}}]

  - id: duty-misalignment
    field: duty.offset_mm
    when: duty.offset_mm is not None and part.offset_mm
    require: duty.offset_mm <= part.offset_mm
    verdict: invalid
    message: "The parallel offset is {duty.offset_mm} mm, but this part permits {part.offset_mm} mm."
    source: the specification tables (仕様, 許容誤差) of each catalogue
    passes: [{code: SFF-080DS-25B-30B-200N, duty: {offset_mm: 0.31}}]
    fails: [{code: SFF-080SS-25B-30B-200N, duty: {offset_mm: 0.03}}]

  # Double-element types print the angle for one side. It is not doubled, as an offset takes its share of both sides.
  - id: duty-misalignment
    field: duty.angle_deg
    when: duty.angle_deg is not None and part.angle_deg
    require: duty.angle_deg <= part.angle_deg
    verdict: invalid
    message: "The angle is {duty.angle_deg}°, but this part permits {part.angle_deg}°{' at each element' if part.elements > 1 else ''}."
    source: the specification tables (仕様, 許容誤差) of each catalogue
    passes: [{code: SFR-030SA1-10B-14B, duty: {angle_deg: 1.5}}]
    fails: [{code: SFC-005SA2-4B-5B, duty: {angle_deg: 0.6}}]

  - id: duty-misalignment
    field: duty.axial_mm
    when: duty.axial_mm is not None and part.axial_mm
    require: duty.axial_mm <= part.axial_mm
    verdict: invalid
    message: "The axial displacement is {duty.axial_mm} mm, but this part permits ±{part.axial_mm} mm."
    source: the specification tables (仕様, 許容誤差) of each catalogue
    passes: [{code: SFF-080DS-25B-30B-200N, duty: {axial_mm: 1}}]
    fails: [{code: SFF-080SS-25B-30B-200N, duty: {axial_mm: 0.6}}]

  - id: duty-misalignment
    field: duty
    require: len([amount for amount in (duty.offset_mm, duty.angle_deg, duty.axial_mm) if amount]) < 2
    verdict: notice
    message: "Each kind of misalignment was checked alone. Together they may be too much: the axial limit assumes no offset and no angle."
    source: SFF catalogue, 取り付け（クランプ方式）(8)
    passes: [{code: SFF-080DS-25B-30B-200N, duty: {axial_mm: 1, offset_mm: 0}}]
    fails: [{code: SFF-080DS-25B-30B-200N, duty: {axial_mm: 1, offset_mm: 0.1}}]
