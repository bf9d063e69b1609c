# The calculation in words, one line for each step that was taken.
format: 1
subject: duty
entries:
  - key: applied
    when: applied_torque_nm is not None
    words:
      en: "Torque from the power: 9550 × {duty.power_kw} kW ÷ {duty.speed_rpm} min⁻¹ = {significant(applied_torque_nm)} N·m"
      ja: "出力によるトルク: 9550 × {duty.power_kw} kW ÷ {duty.speed_rpm} min⁻¹ = {significant(applied_torque_nm)} N·m"

  - key: factors
    when: applied_torque_nm is not None and code.series != 'SFR'
    words:
      en: "With the {code.series} load factor: {significant(applied_torque_nm)} N·m × {load_factor} ({_load_name}) = {significant(_from_power)} N·m"
      ja: "{code.series} の負荷係数を適用: {significant(applied_torque_nm)} N·m × {load_factor}（{_load_name}）= {significant(_from_power)} N·m"

  - key: factors
    when: applied_torque_nm is not None
    words:
      en: >-
        With the SFR factors: {significant(applied_torque_nm)} N·m × {load_factor} ({_load_name})
        × {first(hours_factor, '?')} ({first(duty.hours_per_day, duty_defaults['hours_per_day'])} h a day)
        × {first(starts_factor, '?')} ({first(duty.starts_per_minute, duty_defaults['starts_per_minute'])} starts a minute)
        × {first(temperature_factor, '?')} ({first(duty.temperature_c, duty_defaults['temperature_c'])} °C)
        {'=' if hours_factor and starts_factor and temperature_factor else '≥'} {significant(_from_power)} N·m
      ja: >-
        SFR の補正係数を適用: {significant(applied_torque_nm)} N·m × {load_factor}（{_load_name}）×
        {first(hours_factor, '?')}（{first(duty.hours_per_day, duty_defaults['hours_per_day'])} 時間/日）×
        {first(starts_factor, '?')}（{first(duty.starts_per_minute, duty_defaults['starts_per_minute'])} 回/分）×
        {first(temperature_factor, '?')}（{first(duty.temperature_c, duty_defaults['temperature_c'])} °C）{'=' if hours_factor and starts_factor and temperature_factor else '≥'}
        {significant(_from_power)} N·m

  - key: peak
    when: servo_factor
    words:
      en: "Peak torque with the servo factor: {duty.peak_torque_nm} N·m × {servo_factor} = {significant(_from_peak)} N·m"
      ja: "最大トルクに使用係数を適用: {duty.peak_torque_nm} N·m × {servo_factor} = {significant(_from_peak)} N·m"

  - key: peak
    when: duty.peak_torque_nm is not None
    words:
      en: "Peak torque: {duty.peak_torque_nm} N·m. SFR takes it without a factor, unless you state one"
      ja: "最大トルク: {duty.peak_torque_nm} N·m（SFR は指定がなければ係数なし）"

  - key: margin
    when: torque_margin
    words:
      en: "Torque margin: {permissible_torque_nm} N·m permitted ÷ {significant(required_torque_nm)} N·m needed = {round_down(torque_margin)}"
      ja: "トルク余裕: 許容 {permissible_torque_nm} N·m ÷ 必要 {significant(required_torque_nm)} N·m = {round_down(torque_margin)}"

  - key: assumed
    when: assumed
    words:
      en: "Assumed, as you did not state them: {[duty_field_names[field] for field in assumed]}"
      ja: "指定がないため仮定した条件: {[duty_field_names[field] for field in assumed]}"

  - key: frequency
    when: natural_frequency_hz
    words:
      en: >-
        Natural frequency: {significant(natural_frequency_hz)} Hz, from {significant(system_stiffness_nm_rad)} N·m/rad
        (coupling and screw) between {significant(driving_inertia_kgm2)} kg·m² (motor side) and
        {significant(driven_inertia_kgm2)} kg·m² (table side){'. The inertia of the coupling is a suspect figure' if 'inertia_kgm2' in part.suspect_figures else ''}
      ja: >-
        固有振動数: {significant(natural_frequency_hz)} Hz（ねじりばね定数 {significant(system_stiffness_nm_rad)} N·m/rad、駆動側
        {significant(driving_inertia_kgm2)} kg·m²、従動側 {significant(driven_inertia_kgm2)}
        kg·m²）{'。カップリングの慣性モーメントは要確認の数値です' if 'inertia_kgm2' in part.suspect_figures else ''}
