# No figure that the caller gave is ignored in silence. Earlier files name some; these rules name the rest.
format: 1
subject: duty
formulas:
  - name: _without_effect
    value: >-
      {
        'power_kw': duty.power_kw is not None and applied_torque_nm is None,
        'speed_rpm': duty.speed_rpm is not None and applied_torque_nm is None and not part.max_speed_rpm,
        'load': duty.load is not None and load_factor is None,
        'servo_factor': duty.servo_factor is not None and servo_factor is None,
        'hours_per_day': duty.hours_per_day is not None and hours_factor is None,
        'starts_per_minute': duty.starts_per_minute is not None and starts_factor is None
          and not (code.series == 'SFR' and duty.starts_per_minute > max(sfr_starts_factors)),
        'temperature_c': duty.temperature_c is not None and temperature_factor is None
          and None in (part.temperature_min_c, part.temperature_max_c),
        'offset_mm': duty.offset_mm is not None and not part.offset_mm,
        'angle_deg': duty.angle_deg is not None and not part.angle_deg,
        'axial_mm': duty.axial_mm is not None and not part.axial_mm,
        'feed_screw': screw is not None and natural_frequency_hz is None
      }

  - name: unused
    value: "[field for field in _without_effect if _without_effect[field]]"

  - name: _need_a_power
    value: >-
      [duty_field_names[field] for field in unused
       if field == 'load' or (code.series == 'SFR' and field in ('hours_per_day', 'starts_per_minute'))]

  - name: _lack_a_limit
    value: "[duty_field_names[field] for field in unused if field in ('speed_rpm', 'offset_mm', 'angle_deg', 'axial_mm')]"

rules:
  - id: duty-unused
    field: duty
    require: not _need_a_power
    verdict: notice
    message: "Not taken into account without a power and a speed: {_need_a_power}."
    source: the selection procedure (選定手順) of each catalogue
    passes: [{code: SFR-030SA1-10B-14B, duty: {power_kw: 0.2, speed_rpm: 3000, load: large, hours_per_day: 24}}]
    fails: [{code: SFR-030SA1-10B-14B, duty: {peak_torque_nm: 2, load: large, hours_per_day: 24}}]

  - id: duty-unused
    field: duty.servo_factor
    require: "'servo_factor' not in unused"
    verdict: notice
    message: "The servo factor was not taken into account, as it applies only to a peak torque."
    source: SFF catalogue, 選定手順 (2)
    passes: [{code: SFR-030SA1-10B-14B, duty: {peak_torque_nm: 2, servo_factor: 1.2}}]
    fails: [{code: SFC-030SA2-10B-14B, duty: {servo_factor: 1.2}}]

  # Every built-in size has these limits. One that a user adds may not.
  - id: duty-unused
    field: duty
    require: not _lack_a_limit
    verdict: notice
    message: "Not checked, as the tables give this part no such limit: {_lack_a_limit}."
    source: the specification tables (仕様) of each catalogue
    passes: [{code: SFC-030SA2-10B-14B, duty: {speed_rpm: 3000, offset_mm: 0.01}}]
