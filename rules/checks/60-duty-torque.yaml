# Does the part carry the torque? Each series follows its own selection procedure (選定手順).
format: 1
subject: duty
formulas:
  - name: applied_torque_nm
    when: duty.power_kw is not None and duty.speed_rpm
    value: 9550 * duty.power_kw / duty.speed_rpm

  - name: _load
    value: first(duty.load, duty_defaults['load'])

  - name: load_factor
    when: applied_torque_nm is not None
    value: load_factors[_load]

  - name: _load_name
    value: load_names[_load] if _load in load_names else _load

  - name: _sfr_factors_apply
    value: code.series == 'SFR' and applied_torque_nm is not None

  - name: hours_factor
    when: _sfr_factors_apply
    value: band(sfr_hours_factors, first(duty.hours_per_day, duty_defaults['hours_per_day']))

  - name: starts_factor
    when: _sfr_factors_apply
    value: band(sfr_starts_factors, first(duty.starts_per_minute, duty_defaults['starts_per_minute']))

  - name: temperature_factor
    when: _sfr_factors_apply
    value: band(sfr_temperature_factors, first(duty.temperature_c, duty_defaults['temperature_c']))

  # The SFR catalogue prints no servo factor, so SFR gets one only if the caller states it.
  - name: servo_factor
    when: duty.peak_torque_nm is not None and (code.series != 'SFR' or duty.servo_factor is not None)
    value: first(duty.servo_factor, duty_defaults['servo_factor'])

  # Past the end of its table a factor is unknown; without it, this is the least that the design torque can be.
  - name: _from_power
    when: applied_torque_nm is not None
    value: applied_torque_nm * load_factor * first(hours_factor, 1) * first(starts_factor, 1) * first(temperature_factor, 1)

  - name: _from_peak
    when: duty.peak_torque_nm is not None
    value: duty.peak_torque_nm * first(servo_factor, 1)

  - name: design_torque_nm
    when: code.series != 'SFR' or servo_factor
    value: largest(_from_power, _from_peak)

  - name: design_torque_nm
    when: hours_factor and starts_factor and temperature_factor
    value: _from_power

  - name: required_torque_nm
    value: largest(_from_power, _from_peak)

  - name: permissible_torque_nm
    value: part.permissible_torque_nm

  - name: torque_margin
    when: required_torque_nm
    value: permissible_torque_nm / required_torque_nm

  - name: torque_margin_nm
    when: required_torque_nm is not None
    value: permissible_torque_nm - required_torque_nm

  - name: assumed
    value: >-
      present({
        'load': duty_defaults['load'] if load_factor and duty.load is None else None,
        'servo_factor': servo_factor if duty.servo_factor is None else None,
        'hours_per_day': duty_defaults['hours_per_day'] if hours_factor and duty.hours_per_day is None else None,
        'starts_per_minute': duty_defaults['starts_per_minute'] if starts_factor and duty.starts_per_minute is None else None,
        'temperature_c': duty_defaults['temperature_c'] if temperature_factor and duty.temperature_c is None else None
      })

rules:
  - id: duty-torque
    field: duty
    when: design_torque_nm is not None
    require: design_torque_nm <= permissible_torque_nm
    verdict: invalid
    message: "The design torque is {significant(design_torque_nm)} N·m, but this part permits {permissible_torque_nm} N·m."
    source: SFF and SFR catalogues, 選定手順; SFC catalogue, Selection procedure
    passes: [{code: SFC-030SA2-8B-10B, duty: {peak_torque_nm: 3}}]
    fails:
      - {code: SFC-030SA2-5B-10B, duty: {peak_torque_nm: 3}}
      - {code: SFR-030SA1-10B-14B, duty: {power_kw: 0.75, speed_rpm: 3000, load: large}}

  - id: duty-torque
    field: duty
    when: required_torque_nm is not None
    require: required_torque_nm <= permissible_torque_nm
    verdict: invalid
    message: "The torque reaches {significant_up(required_torque_nm)} N·m, but with these bores the part permits {permissible_torque_nm} N·m."
    source: SFR catalogue, 選定手順 (4)
    passes: [{code: SFR-030SA1-10B-14B, duty: {peak_torque_nm: 5}}]
    fails: [{code: SFR-030SA1-6B-14B, duty: {peak_torque_nm: 3.5}}]

  - id: duty-torque
    field: duty.power_kw
    when: duty.power_kw is not None
    require: duty.speed_rpm is not None
    verdict: notice
    message: "The power of {duty.power_kw} kW was not checked: a torque follows from it only with a speed."
    source: SFF and SFR catalogues, 選定手順 (1)
    passes: [{code: SFC-030SA2-8B-10B, duty: {power_kw: 0.2, speed_rpm: 3000}}]
    fails: [{code: SFC-030SA2-8B-10B, duty: {power_kw: 0.2}}]

  - id: duty-torque
    field: duty.peak_torque_nm
    when: code.series == 'SFR' and duty.peak_torque_nm and required_torque_nm <= permissible_torque_nm
    require: round_down(permissible_torque_nm / duty.peak_torque_nm) >= duty_limits['sfr_peak_margin']
    verdict: notice
    message: "The margin on the peak torque is only {round_down(permissible_torque_nm / duty.peak_torque_nm)}. The maker's own picks for servo motors leave {duty_limits['sfr_peak_margin']} or more."
    source: SFR catalogue, 簡易選定表
    passes: [{code: SFR-040SA1-14B-19B, duty: {peak_torque_nm: 9}}]
    fails: [{code: SFR-035SA1-14B-19B, duty: {peak_torque_nm: 9}}]

  - id: duty-peak
    field: duty.peak_torque_nm
    when: applied_torque_nm is not None
    require: duty.peak_torque_nm is not None
    verdict: notice
    message: "A servo motor's peak torque, often three times its rated torque or more, was not checked. If this is a servo, state it."
    source: the selection procedure (選定手順) of each catalogue
    passes: [{code: SFC-030SA2-8B-10B, duty: {power_kw: 0.2, speed_rpm: 3000, peak_torque_nm: 1.9}}]
    fails: [{code: SFC-030SA2-8B-10B, duty: {power_kw: 0.2, speed_rpm: 3000}}]

  - id: duty-starts
    field: duty.starts_per_minute
    when: code.series == 'SFR' and duty.starts_per_minute is not None
    require: duty.starts_per_minute <= max(sfr_starts_factors)
    verdict: on_request
    message: "The catalogue has factors for up to {max(sfr_starts_factors)} starts a minute. For {duty.starts_per_minute}, ask the maker."
    source: SFR catalogue, 起動・制動頻度による補正係数 K3
    passes: [{code: SFR-030SA1-10B-14B, duty: {starts_per_minute: 360}}]
    fails: [{code: SFR-030SA1-10B-14B, duty: {starts_per_minute: 361}}]

  - id: duty-torque
    field: duty
    when: code.series != 'SFR'
    require: duty.hours_per_day is None and duty.starts_per_minute is None
    verdict: notice
    message: "The {code.series} catalogue has no factor for running hours or starts, so they were not taken into account."
    source: SFF catalogue, 選定手順; SFC catalogue, Selection procedure
    passes: [{code: SFR-030SA1-10B-14B, duty: {hours_per_day: 24}}]
    fails: [{code: SFC-030SA2-8B-10B, duty: {hours_per_day: 24}}]
