# SCE notes, 1 and 7: do the elements carry the load?
format: 1
subject: clamp_element
formulas:
  - name: _from_power
    when: load.power_kw is not None
    value: 9550 * load.power_kw / load.speed_rpm * first(load.factor, 1)

  - name: load_torque_nm
    value: first(largest(load.torque_nm, _from_power), 0)

  - name: equivalent_torque_nm
    value: sqrt(load_torque_nm ** 2 + (first(load.thrust_n, 0) * element.bore_mm / 2000) ** 2)

  - name: _count
    value: first(element.count, 1)

  - name: count_factor
    value: sce300_count_factors[min(_count, max(sce300_count_factors))] if element.series == 'SCE300' else _count

  - name: clamping_factor
    value: first(element.clamping_factor, 1)

  - name: _clamping_limit
    value: sce_clamping_factor_limits[element.series] if element.series in sce_clamping_factor_limits else 1

  - name: capacity_torque_nm
    value: element.torque_nm * clamping_factor * count_factor

  - name: capacity_thrust_n
    when: element.thrust_n
    value: element.thrust_n * clamping_factor * count_factor

  - name: clamping_force_n
    when: element.clamping_force_n and element.initial_force_n is not None
    value: clamping_factor * (element.clamping_force_n - element.initial_force_n) + element.initial_force_n

anchors:
  - &element {series: SCE200, bore_mm: 50, outer_diameter_mm: 80, torque_nm: 1700, thrust_n: 68000,
              shaft_pressure_mpa: 190, hub_pressure_mpa: 120}

rules:
  - id: sce-torque
    field: load
    when: load_torque_nm
    require: equivalent_torque_nm <= capacity_torque_nm
    verdict: invalid
    message:
      en: "The load equals a torque of {round(equivalent_torque_nm, 1)} N·m, but the joint carries {round(capacity_torque_nm, 1)} N·m."
      ja: "合成等価トルク {round(equivalent_torque_nm, 1)} N·m が、伝達可能トルク {round(capacity_torque_nm, 1)} N·m を超えています。"
    source: SCE notes, 1 B) and D)
    passes: [{element: *element, load: {torque_nm: 1700}}]
    fails: [{element: *element, load: {torque_nm: 1700, thrust_n: 20000}}]

  - id: sce-thrust
    field: load
    when: load.thrust_n
    require: load.thrust_n <= capacity_thrust_n
    verdict: invalid
    message:
      en: "The thrust is {load.thrust_n} N, but the joint carries {round(capacity_thrust_n)} N."
      ja: "スラスト力 {load.thrust_n} N が、伝達可能スラスト力 {round(capacity_thrust_n)} N を超えています。"
    source: SCE notes, 1 C)
    passes: [{element: *element, load: {thrust_n: 68000}}]
    fails: [{element: *element, load: {thrust_n: 68001}}]

  - id: sce-count
    field: element.count
    when: element.series == 'SCE300'
    require: _count in sce300_count_factors
    verdict: invalid
    allowed: sce300_count_factors
    message:
      en: "There is a factor for up to {max(allowed)} SCE300 elements in a row, not for {_count}."
      ja: "SCE300 の係数は {max(allowed)} 個使用までです（指定は {_count} 個）。"
    source: SCE notes, 1 E) ④ b)
    passes: [{element: {<<: *element, series: SCE300, count: 4}}]
    fails: [{element: {<<: *element, series: SCE300, count: 5}}]

  - id: sce-clamping-force
    field: element.clamping_factor
    require: clamping_factor <= _clamping_limit
    verdict: invalid
    message:
      en: "{element.series} may be clamped with up to {_clamping_limit} times its catalogue force, not {clamping_factor}."
      ja: "{element.series} の締付加圧力はカタログ値の {_clamping_limit} 倍までです（指定は {clamping_factor} 倍）。"
    source: SCE notes, 1 E) ④
    passes: [{element: {<<: *element, clamping_factor: 1.2}}, {element: {<<: *element, series: SCE300, clamping_factor: 1.5}}]
    fails: [{element: {<<: *element, clamping_factor: 1.3}}, {element: {<<: *element, series: SCE250, clamping_factor: 1.1}}]

  - id: sce-temperature
    field: load.temperature_c
    when: load.temperature_c is not None
    require: sce_constants['temperature_min_c'] <= load.temperature_c <= sce_constants['temperature_max_c']
    verdict: invalid
    message:
      en: "The temperature is {load.temperature_c} °C, but the elements permit {sce_constants['temperature_min_c']} to {sce_constants['temperature_max_c']} °C."
      ja: "温度 {load.temperature_c} °C は、使用温度範囲（{sce_constants['temperature_min_c']}～{sce_constants['temperature_max_c']} °C）の外です。"
    source: SCE notes, 7 A)
    passes: [{element: *element, load: {temperature_c: 200}}]
    fails: [{element: *element, load: {temperature_c: 201}}, {element: *element, load: {temperature_c: -31}}]
