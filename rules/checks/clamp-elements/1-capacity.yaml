# SCE notes, 1 and 7: do the elements carry the load?
format: 1
subject: clamp_element
formulas:
  - name: _from_power
    when: load.power_kw is not None
    value: 9550 * load.power_kw / load.speed_rpm * first(load.factor, 1)

  # A factor below 1 never lowers a torque that was given as the largest.
  - name: _from_torque
    when: load.torque_nm is not None
    value: load.torque_nm * max(first(load.factor, 1), 1)

  - name: load_torque_nm
    value: first(largest(_from_torque, _from_power), 0)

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
    message: "The load equals a torque of {significant(equivalent_torque_nm)} N·m, but the joint carries {significant_down(capacity_torque_nm)} N·m. Use a larger type or more elements{', or clamp them harder' if clamping_factor < _clamping_limit else ''}{', or mount them the other way round' if element.series == 'SCE300' else ''}."
    source: SCE notes, 1 B) and D)
    passes: [{element: *element, load: {torque_nm: 1700}}]
    fails: [{element: *element, load: {torque_nm: 1700, thrust_n: 20000}}]

  - id: sce-thrust
    field: load
    when: load.thrust_n
    require: load.thrust_n <= capacity_thrust_n
    verdict: invalid
    message: "The thrust is {load.thrust_n} N, but the joint carries {significant_down(capacity_thrust_n)} N. Use a larger type or more elements{', or clamp them harder' if clamping_factor < _clamping_limit else ''}{', or mount them the other way round' if element.series == 'SCE300' else ''}."
    source: SCE notes, 1 C)
    passes: [{element: *element, load: {thrust_n: 68000}}]
    fails: [{element: *element, load: {thrust_n: 68001}}]

  - id: sce-no-load
    field: load
    require: equivalent_torque_nm
    verdict: notice
    message: "No torque or thrust was given, so it was not checked whether the joint carries its load."
    source: SCE notes, 1
    passes: [{element: *element, load: {thrust_n: 1000}}]
    fails: [{element: *element}, {element: *element, load: {torque_nm: 0}}]

  - id: sce-clamping-force
    field: element.initial_force_n
    when: clamping_force_n is not None
    require: element.initial_force_n < element.clamping_force_n
    verdict: invalid
    message: "The initial force of {element.initial_force_n} N must be below the clamping force of {element.clamping_force_n} N, or the element does not grip."
    source: SCE notes, 1 E) ④ b)
    passes: [{element: {<<: *element, clamping_force_n: 9000, initial_force_n: 1000}}]
    fails: [{element: {<<: *element, clamping_force_n: 1000, initial_force_n: 9000, clamping_factor: 1.2}}]

  - id: sce-count
    field: element.count
    when: element.series == 'SCE300'
    require: _count in sce300_count_factors
    verdict: invalid
    allowed: sce300_count_factors
    message: "There is a factor for up to {max(allowed)} SCE300 elements in a row, not for {_count}."
    source: SCE notes, 1 E) ④ b)
    passes: [{element: {<<: *element, series: SCE300, count: 4}}]
    fails: [{element: {<<: *element, series: SCE300, count: 5}}]

  - id: sce-clamping-force
    field: element.clamping_factor
    require: clamping_factor <= _clamping_limit
    verdict: invalid
    message: "{element.series} may be clamped with up to {_clamping_limit} times its catalogue force, not {clamping_factor}."
    source: SCE notes, 1 E) ④
    passes: [{element: {<<: *element, clamping_factor: 1.2}}, {element: {<<: *element, series: SCE300, clamping_factor: 1.5}}]
    fails: [{element: {<<: *element, clamping_factor: 1.3}}, {element: {<<: *element, series: SCE250, clamping_factor: 1.1}}]

  - id: sce-temperature
    field: load.temperature_c
    when: load.temperature_c is not None
    require: sce_constants['temperature_min_c'] <= load.temperature_c <= sce_constants['temperature_max_c']
    verdict: invalid
    message: "The temperature is {load.temperature_c} °C, but the elements permit {sce_constants['temperature_min_c']} to {sce_constants['temperature_max_c']} °C."
    source: SCE notes, 7 A)
    passes: [{element: *element, load: {temperature_c: 200}}]
    fails: [{element: *element, load: {temperature_c: 201}}, {element: *element, load: {temperature_c: -31}}]

  - id: sce-factor
    field: load.factor
    when: load.factor is not None
    require: load.factor >= 1
    verdict: notice
    message: "A load factor of {load.factor} is below 1, the factor of a constant load, so the result may be too favourable."
    source: SCE notes, 1 A); the load factors of the coupling catalogues
    passes: [{element: *element, load: {torque_nm: 1000, factor: 1}}]
    fails: [{element: *element, load: {torque_nm: 1000, factor: 0.5}}]

  - id: sce-unused
    field: load.factor
    when: load.factor is not None
    require: load.torque_nm is not None or load.power_kw is not None
    verdict: notice
    message: "The load factor was not taken into account, as it applies only to a torque or a power."
    source: SCE notes, 1 A)
    passes: [{element: *element, load: {torque_nm: 1000, factor: 1.5}}]
    fails: [{element: *element, load: {thrust_n: 1000, factor: 1.5}}]

  - id: sce-unused
    field: load.speed_rpm
    when: load.speed_rpm is not None
    require: load.power_kw is not None
    verdict: notice
    message: "The speed was not taken into account, as it serves only to turn a power into a torque."
    source: SCE notes, 1 A)
    passes: [{element: *element, load: {power_kw: 1, speed_rpm: 100}}]
    fails: [{element: *element, load: {speed_rpm: 100}}]

  - id: sce-unused
    field: element.clamping_force_n
    require: (element.clamping_force_n is None) == (element.initial_force_n is None)
    verdict: notice
    message: "The clamping force was not calculated, as that takes both the catalogue's clamping force and its initial force."
    source: SCE notes, 1 E) ④ b)
    passes: [{element: {<<: *element, clamping_force_n: 9000, initial_force_n: 1000}}]
    fails: [{element: {<<: *element, clamping_force_n: 9000}}]
