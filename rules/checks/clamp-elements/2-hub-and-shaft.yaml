# SCE notes, 2, 3, 5 and 6: do the hub and the shaft stand the pressure?
format: 1
subject: clamp_element
formulas:
  # Elements in a row share a radial load, which is why the notes advise adding one when it is too high.
  - name: _radial_per_width
    value: load.radial_n / (element.width_mm * _count) if load.radial_n else 0

  - name: shaft_pressure_mpa
    value: element.shaft_pressure_mpa * clamping_factor + _radial_per_width / element.bore_mm

  - name: hub_pressure_mpa
    value: element.hub_pressure_mpa * clamping_factor + _radial_per_width / element.outer_diameter_mm

  - name: _hub_stress
    when: hub.yield_mpa
    value: hub.shape_factor * hub_pressure_mpa

  - name: min_hub_outer_diameter_mm
    when: hub.yield_mpa and hub.yield_mpa > _hub_stress
    value: element.outer_diameter_mm * sqrt((hub.yield_mpa + _hub_stress) / (hub.yield_mpa - _hub_stress)) + first(hub.tap_mm, 0)

  # The hub as given, or else the smallest. With a = K / D, this is a² − 1.
  - name: _hub_diameter
    value: first(hub.outer_diameter_mm, min_hub_outer_diameter_mm)

  - name: _hub_wall
    when: _hub_diameter and _hub_diameter > element.outer_diameter_mm
    value: (_hub_diameter / element.outer_diameter_mm) ** 2 - 1

  - name: hub_inner_stress_mpa
    when: _hub_wall
    value: _hub_stress * (_hub_wall + 2) / _hub_wall

  - name: hub_outer_stress_mpa
    when: _hub_wall
    value: _hub_stress * 2 / _hub_wall

  - name: hub_expansion_mm
    when: _hub_wall
    value: _hub_diameter * hub_outer_stress_mpa / sce_moduli_mpa[first(hub.material, 'steel')]

  - name: shaft_shape_factor
    when: shaft.yield_mpa
    value: first(shaft.shape_factor, sce_constants['tapped_shaft_shape_factor' if shaft.tap_mm else 'shaft_shape_factor'])

  - name: _shaft_stress
    when: shaft.yield_mpa
    value: shaft_shape_factor * shaft_pressure_mpa

  - name: _widest_bore
    when: shaft.yield_mpa and shaft.yield_mpa > 2 * _shaft_stress
    value: element.bore_mm * sqrt((shaft.yield_mpa - 2 * _shaft_stress) / shaft.yield_mpa) - first(shaft.tap_mm, 0)

  - name: max_shaft_inner_diameter_mm
    when: _widest_bore and _widest_bore > 0
    value: _widest_bore

  # With a = d / dB, this is a² − 1.
  - name: _shaft_wall
    when: shaft.inner_diameter_mm and shaft.inner_diameter_mm < element.bore_mm
    value: (element.bore_mm / shaft.inner_diameter_mm) ** 2 - 1

  - name: shaft_inner_stress_mpa
    when: _shaft_wall
    value: 2 * _shaft_stress * (_shaft_wall + 1) / _shaft_wall

  - name: shaft_outer_stress_mpa
    when: _shaft_wall
    value: _shaft_stress * (_shaft_wall + 2) / _shaft_wall

  - name: _shaft_material
    value: first(shaft.material, 'steel')

  - name: shaft_bore_contraction_mm
    when: _shaft_wall
    value: shaft.inner_diameter_mm * shaft_inner_stress_mpa / sce_moduli_mpa[_shaft_material]

  - name: solid_shaft_contraction_mm
    when: shaft.yield_mpa and not shaft.inner_diameter_mm and _shaft_material in sce_poisson_numbers
    value: shaft_pressure_mpa * element.bore_mm * (1 - 1 / sce_poisson_numbers[_shaft_material]) / sce_moduli_mpa[_shaft_material]

anchors:
  - &element {series: SCE200, bore_mm: 50, outer_diameter_mm: 80, width_mm: 17, torque_nm: 1700,
              shaft_pressure_mpa: 190, hub_pressure_mpa: 120}

rules:
  - id: sce-radial-load
    field: load.radial_n
    when: load.radial_n
    require: shaft_pressure_mpa <= sce_pressure_limits_mpa[element.series]
    verdict: invalid
    message:
      en: "With the radial load, the pressure on the shaft is {round(shaft_pressure_mpa, 1)} MPa; {element.series} permits {sce_pressure_limits_mpa[element.series]} MPa. Use more elements."
      ja: "ラジアル荷重を含むシャフト側面圧 {round(shaft_pressure_mpa, 1)} MPa が、{element.series} の上限 {sce_pressure_limits_mpa[element.series]} MPa を超えています。使用数を増やしてください。"
    source: SCE notes, 6
    passes: [{element: *element, load: {radial_n: 85000}}]
    fails: [{element: {<<: *element, series: SCE250}, load: {radial_n: 85000}}]

  - id: sce-shaft-pressure
    field: shaft.yield_mpa
    when: shaft.yield_mpa
    require: shaft.yield_mpa > shaft_pressure_mpa
    verdict: invalid
    message:
      en: "The shaft yields at {shaft.yield_mpa} MPa, which must be above the contact pressure of {round(shaft_pressure_mpa, 1)} MPa."
      ja: "シャフト材料の降伏点 {shaft.yield_mpa} MPa は、面圧 {round(shaft_pressure_mpa, 1)} MPa を上回る必要があります。"
    source: SCE notes, 2 A)
    passes: [{element: *element, shaft: {yield_mpa: 191}}]
    fails: [{element: *element, shaft: {yield_mpa: 190}}]

  - id: sce-hub-diameter
    field: hub.yield_mpa
    when: hub.yield_mpa
    require: min_hub_outer_diameter_mm
    verdict: invalid
    message:
      en: "No outer diameter is enough for this hub: it yields at {hub.yield_mpa} MPa, which must be above C × PB = {round(_hub_stress, 1)} MPa and the contact pressure of {round(hub_pressure_mpa, 1)} MPa."
      ja: "このボス材料では外径を大きくしても強度が足りません。降伏点 {hub.yield_mpa} MPa は、C × PB = {round(_hub_stress, 1)} MPa と面圧 {round(hub_pressure_mpa, 1)} MPa を上回る必要があります。"
    source: SCE notes, 3 A)
    passes: [{element: *element, hub: {yield_mpa: 340, shape_factor: 0.8}}]
    fails: [{element: *element, hub: {yield_mpa: 96, shape_factor: 0.8}}]

  - id: sce-hub-pressure
    field: hub.yield_mpa
    when: hub.yield_mpa
    require: hub.yield_mpa > hub_pressure_mpa
    verdict: invalid
    message:
      en: "The hub yields at {hub.yield_mpa} MPa, which must be above the contact pressure of {round(hub_pressure_mpa, 1)} MPa."
      ja: "ボス材料の降伏点 {hub.yield_mpa} MPa は、面圧 {round(hub_pressure_mpa, 1)} MPa を上回る必要があります。"
    source: SCE notes, 2 B)
    passes: [{element: *element, hub: {yield_mpa: 121, shape_factor: 0.8}}]
    fails: [{element: *element, hub: {yield_mpa: 120, shape_factor: 0.8}}]

  - id: sce-hub-diameter
    field: hub.outer_diameter_mm
    when: hub.outer_diameter_mm and min_hub_outer_diameter_mm
    require: hub.outer_diameter_mm >= min_hub_outer_diameter_mm
    verdict: invalid
    message:
      en: "The hub's outer diameter is {hub.outer_diameter_mm} mm, but it needs {round(min_hub_outer_diameter_mm, 2)} mm."
      ja: "ボス外径 {hub.outer_diameter_mm} mm は、必要な外径 {round(min_hub_outer_diameter_mm, 2)} mm に足りません。"
    source: SCE notes, 3 A)
    passes: [{element: *element, hub: {yield_mpa: 340, shape_factor: 0.8, outer_diameter_mm: 107}}]
    fails: [{element: *element, hub: {yield_mpa: 340, shape_factor: 0.8, outer_diameter_mm: 107, tap_mm: 8}}]

  - id: sce-shaft-bore
    field: shaft.yield_mpa
    when: shaft.inner_diameter_mm
    require: max_shaft_inner_diameter_mm
    verdict: invalid
    message:
      en: "A shaft that yields at {shaft.yield_mpa} MPa cannot be hollow here; 2 × Ps × C is {round(2 * _shaft_stress, 1)} MPa."
      ja: "降伏点 {shaft.yield_mpa} MPa のシャフトは中空にできません（2 × Ps × C = {round(2 * _shaft_stress, 1)} MPa）。"
    source: SCE notes, 5 A)
    passes: [{element: *element, shaft: {yield_mpa: 228}}]
    fails: [{element: *element, shaft: {yield_mpa: 228, inner_diameter_mm: 5}}]

  - id: sce-shaft-bore
    field: shaft.inner_diameter_mm
    when: shaft.inner_diameter_mm and max_shaft_inner_diameter_mm
    require: shaft.inner_diameter_mm <= max_shaft_inner_diameter_mm
    verdict: invalid
    message:
      en: "The shaft's bore is {shaft.inner_diameter_mm} mm, but it may be {round(max_shaft_inner_diameter_mm, 2)} mm at most."
      ja: "中空シャフトの内径 {shaft.inner_diameter_mm} mm が、最大値 {round(max_shaft_inner_diameter_mm, 2)} mm を超えています。"
    source: SCE notes, 5 A)
    passes: [{element: *element, shaft: {yield_mpa: 490, inner_diameter_mm: 36}}]
    fails: [{element: *element, shaft: {yield_mpa: 490, inner_diameter_mm: 37}}]

  - id: sce-shaft-bore
    field: shaft.shape_factor
    when: shaft.tap_mm
    require: shaft_shape_factor >= sce_constants['tapped_shaft_shape_factor']
    verdict: notice
    message:
      en: "A shaft with tapped holes takes a shape factor of {sce_constants['tapped_shaft_shape_factor']} or more; yours is {shaft_shape_factor}."
      ja: "タップのある中空シャフトの形状係数は {sce_constants['tapped_shaft_shape_factor']} 以上です（指定は {shaft_shape_factor}）。"
    source: SCE notes, 5 A) 2)
    passes: [{element: *element, shaft: {yield_mpa: 490, tap_mm: 6}}]
    fails: [{element: *element, shaft: {yield_mpa: 490, tap_mm: 6, shape_factor: 0.6}}]
