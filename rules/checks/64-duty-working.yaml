# The calculation in words, one line for each step that was taken.
format: 1
subject: duty
entries:
  - key: applied
    when: applied_torque_nm is not None
    words: "Torque from the power: 9550 × {duty.power_kw} kW ÷ {duty.speed_rpm} min⁻¹ = {significant(applied_torque_nm)} N·m"

  - key: factors
    when: applied_torque_nm is not None and code.series != 'SFR'
    words: "With the {code.series} load factor: {significant(applied_torque_nm)} N·m × {load_factor} ({_load_name}) = {significant(_from_power)} N·m"

  - key: factors
    when: applied_torque_nm is not None
    words: >-
      With the SFR factors: {significant(applied_torque_nm)} N·m × {load_factor} ({_load_name})
      × {first(hours_factor, '?')} ({first(duty.hours_per_day, duty_defaults['hours_per_day'])} h a day)
      × {first(starts_factor, '?')} ({first(duty.starts_per_minute, duty_defaults['starts_per_minute'])} starts a minute)
      × {first(temperature_factor, '?')} ({first(duty.temperature_c, duty_defaults['temperature_c'])} °C)
      {'=' if hours_factor and starts_factor and temperature_factor else '≥'} {significant(_from_power)} N·m

  - key: peak
    when: servo_factor
    words: "Peak torque with the servo factor: {duty.peak_torque_nm} N·m × {servo_factor} = {significant(_from_peak)} N·m"

  - key: peak
    when: duty.peak_torque_nm is not None
    words: "Peak torque: {duty.peak_torque_nm} N·m. SFR takes it without a factor, unless you state one"

  - key: margin
    when: torque_margin
    words: "Torque margin: {permissible_torque_nm} N·m permitted ÷ {significant_up(required_torque_nm)} N·m needed = {round_down(torque_margin)}"

  - key: assumed
    when: assumed
    words: "Assumed, as you did not state them: {[duty_field_names[field] for field in assumed]}"

  - key: frequency
    when: natural_frequency_hz
    words: >-
      Natural frequency: {significant(natural_frequency_hz)} Hz, from {significant(system_stiffness_nm_rad)} N·m/rad
      (coupling and screw) between {significant(driving_inertia_kgm2)} kg·m² (motor side) and
      {significant(driven_inertia_kgm2)} kg·m² (table side){'. The inertia of the coupling is a suspect figure' if 'inertia_kgm2' in part.suspect_figures else ''}
