# Factors for the duty check. In a table of bands, the first column is the band's upper bound, inclusive.
format: 1
tables:
  - kind: lookup
    name: load_factors
    source: SFF catalogue, 選定手順; SFR catalogue, 補正係数 K1; SFC catalogue, Selection procedure
    columns: [load, factor]
    rows:
      - [constant, 1.0]
      - [slight,   1.25]
      - [medium,   1.75]
      - [large,    2.25]
    marks:
      - status: repaired
        where: {load: large}
        columns: [factor]
        note: The SFF cell is lost. SFR and SFC both print 2.25.

  - kind: lookup
    name: sfr_hours_factors
    source: SFR catalogue, 稼働時間による補正係数 K2
    columns: [hours_per_day, factor]
    rows:
      - [8,  1.0]
      - [16, 1.12]
      - [24, 1.25]

  - kind: lookup
    name: sfr_starts_factors
    source: SFR catalogue, 起動・制動頻度による補正係数 K3
    columns: [starts_per_minute, factor]
    rows:
      - [60,  1.0]
      - [120, 1.3]
      - [360, 1.5]

  - kind: lookup
    name: sfr_temperature_factors
    source: SFR catalogue, 雰囲気温度による補正係数 K4
    columns: [temperature_c, factor]
    rows:
      - [30, 1.0]
      - [40, 1.1]
      - [50, 1.2]
      - [60, 1.4]
      - [70, 1.6]
      - [80, 1.8]

  - kind: lookup
    name: duty_defaults
    source: the first band of each factor table, and the upper end of the servo factor's range
    columns: [field, value]
    rows:
      - [load,              constant]
      - [servo_factor,      1.5]
      - [hours_per_day,     8]
      - [starts_per_minute, 60]
      - [temperature_c,     30]

  - kind: lookup
    name: duty_limits
    source: SFC catalogue, Feed-screw systems (the upper end of its 400 to 500 Hz); SFR catalogue, 簡易選定表
    columns: [limit, value]
    rows:
      - [natural_frequency_hz, 500]
      - [sfr_peak_margin,      1.3]
    marks:
      - status: inferred
        where: {limit: sfr_peak_margin}
        columns: [value]
        note: No factor is printed for a servo's peak torque, but no row of the quick-selection table leaves less than 1.33.

  - kind: lookup
    name: duty_field_names
    source: the selection procedure (選定手順) of each catalogue
    columns: [field, name]
    rows:
      - [speed_rpm,         {en: speed}]
      - [load,              {en: load}]
      - [servo_factor,      {en: servo factor}]
      - [hours_per_day,     {en: running hours}]
      - [starts_per_minute, {en: starts}]
      - [temperature_c,     {en: temperature}]
      - [offset_mm,         {en: parallel offset}]
      - [angle_deg,         {en: angle}]
      - [axial_mm,          {en: axial displacement}]
