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

  - name: hub_yield_mpa
    value: sce_yield_points_mpa[hub.grade] if hub.grade else hub.yield_mpa

  - name: shaft_yield_mpa
    value: sce_yield_points_mpa[shaft.grade] if shaft.grade else shaft.yield_mpa

  - name: _hub_strength
    when: hub_yield_mpa
    value: min(hub_yield_mpa, (hub.grade and sce_grades['tensile_mpa'][hub.grade]) or hub_yield_mpa)

  - name: _hub_material
    value: hub.material or (sce_grades['material'][hub.grade] if hub.grade else 'steel')

  - name: _hub_stress
    when: hub_yield_mpa
    value: hub.shape_factor * hub_pressure_mpa

  - name: min_hub_outer_diameter_mm
    when: _hub_strength and _hub_strength > _hub_stress
    value: element.outer_diameter_mm * sqrt((_hub_strength + _hub_stress) / (_hub_strength - _hub_stress)) + first(hub.tap_mm, 0)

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
    value: _hub_diameter * hub_outer_stress_mpa / sce_moduli_mpa[_hub_material]

  - name: shaft_shape_factor
    when: shaft_yield_mpa
    value: first(shaft.shape_factor, sce_constants['tapped_shaft_shape_factor' if shaft.tap_mm else 'shaft_shape_factor'])

  - name: _shaft_stress
    when: shaft_yield_mpa
    value: shaft_shape_factor * shaft_pressure_mpa

  - name: _widest_bore
    when: shaft_yield_mpa and shaft_yield_mpa > 2 * _shaft_stress
    value: element.bore_mm * sqrt((shaft_yield_mpa - 2 * _shaft_stress) / shaft_yield_mpa) - first(shaft.tap_mm, 0)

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
    value: shaft.material or (sce_grades['material'][shaft.grade] if shaft.grade else 'steel')

  - name: shaft_bore_contraction_mm
    when: _shaft_wall
    value: shaft.inner_diameter_mm * shaft_inner_stress_mpa / sce_moduli_mpa[_shaft_material]

  - name: solid_shaft_contraction_mm
    when: shaft_yield_mpa and not shaft.inner_diameter_mm and _shaft_material in sce_poisson_numbers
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
    message: "With the radial load, the pressure on the shaft is {significant(shaft_pressure_mpa)} MPa; {element.series} permits {sce_pressure_limits_mpa[element.series]} MPa. Use more elements."
    source: SCE notes, 6
    passes: [{element: *element, load: {radial_n: 85000}}]
    fails: [{element: {<<: *element, series: SCE250}, load: {radial_n: 85000}}]

  # The notes give this limit only under a radial load.
  - id: sce-radial-load
    field: element.shaft_pressure_mpa
    when: not load.radial_n
    require: shaft_pressure_mpa <= sce_pressure_limits_mpa[element.series]
    verdict: notice
    message: "The pressure on the shaft is {significant(shaft_pressure_mpa)} MPa, above the {sce_pressure_limits_mpa[element.series]} MPa that {element.series} permits under a radial load. This joint can take none."
    source: SCE notes, 6
    passes: [{element: *element}]
    fails: [{element: {<<: *element, shaft_pressure_mpa: 420}}]

  - id: sce-shaft-pressure
    field: shaft.yield_mpa
    when: shaft_yield_mpa
    require: shaft_yield_mpa > shaft_pressure_mpa
    verdict: invalid
    message: "The shaft yields at {shaft_yield_mpa} MPa, which must be above the contact pressure of {significant(shaft_pressure_mpa)} MPa. Use a stronger material, or more elements that are clamped less hard."
    source: SCE notes, 2 A)
    passes: [{element: *element, shaft: {yield_mpa: 191}}]
    fails: [{element: *element, shaft: {yield_mpa: 190}}]

  - id: sce-hub-diameter
    field: hub.yield_mpa
    when: hub_yield_mpa
    require: min_hub_outer_diameter_mm
    verdict: invalid
    message: "No outer diameter is enough for this hub: it yields at {_hub_strength} MPa, which must be above C × PB = {significant(_hub_stress)} MPa and the contact pressure of {significant(hub_pressure_mpa)} MPa. Use a stronger material, or more elements that are clamped less hard."
    source: SCE notes, 3 A)
    passes: [{element: *element, hub: {yield_mpa: 340, shape_factor: 0.8}}]
    fails: [{element: *element, hub: {yield_mpa: 96, shape_factor: 0.8}}]

  - id: sce-hub-pressure
    field: hub.yield_mpa
    when: hub_yield_mpa
    require: hub_yield_mpa > hub_pressure_mpa
    verdict: invalid
    message: "The hub yields at {hub_yield_mpa} MPa, which must be above the contact pressure of {significant(hub_pressure_mpa)} MPa. Use a stronger material, or more elements that are clamped less hard."
    source: SCE notes, 2 B)
    passes: [{element: *element, hub: {yield_mpa: 121, shape_factor: 0.8}}]
    fails: [{element: *element, hub: {yield_mpa: 120, shape_factor: 0.8}}]

  - id: sce-hub-diameter
    field: hub.outer_diameter_mm
    when: hub.outer_diameter_mm and min_hub_outer_diameter_mm
    require: hub.outer_diameter_mm >= min_hub_outer_diameter_mm
    verdict: invalid
    message: "The hub's outer diameter is {hub.outer_diameter_mm} mm, but it needs {significant_up(min_hub_outer_diameter_mm)} mm. Enlarge it, or use a stronger material."
    source: SCE notes, 3 A)
    passes: [{element: *element, hub: {yield_mpa: 340, shape_factor: 0.8, outer_diameter_mm: 107}}]
    fails: [{element: *element, hub: {yield_mpa: 340, shape_factor: 0.8, outer_diameter_mm: 107, tap_mm: 8}}]

  - id: sce-shaft-bore
    field: shaft.yield_mpa
    when: shaft.inner_diameter_mm
    require: max_shaft_inner_diameter_mm
    verdict: invalid
    message: "A shaft that yields at {shaft_yield_mpa} MPa cannot be hollow here; 2 × Ps × C is {significant(2 * _shaft_stress)} MPa."
    source: SCE notes, 5 A)
    passes: [{element: *element, shaft: {yield_mpa: 228}}]
    fails: [{element: *element, shaft: {yield_mpa: 228, inner_diameter_mm: 5}}]

  - id: sce-shaft-bore
    field: shaft.inner_diameter_mm
    when: shaft.inner_diameter_mm and max_shaft_inner_diameter_mm
    require: shaft.inner_diameter_mm <= max_shaft_inner_diameter_mm
    verdict: invalid
    message: "The shaft's bore is {shaft.inner_diameter_mm} mm, but it may be {significant_down(max_shaft_inner_diameter_mm)} mm at most. Make it smaller, or use a stronger material."
    source: SCE notes, 5 A)
    passes: [{element: *element, shaft: {yield_mpa: 490, inner_diameter_mm: 36}}]
    fails: [{element: *element, shaft: {yield_mpa: 490, inner_diameter_mm: 37}}]

  - id: sce-shaft-bore
    field: shaft.shape_factor
    when: shaft.tap_mm
    require: shaft_shape_factor >= sce_constants['tapped_shaft_shape_factor']
    verdict: notice
    message: "A shaft with tapped holes takes a shape factor of {sce_constants['tapped_shaft_shape_factor']} or more; yours is {shaft_shape_factor}."
    source: SCE notes, 5 A) 2)
    passes: [{element: *element, shaft: {yield_mpa: 490, tap_mm: 6}}]
    fails: [{element: *element, shaft: {yield_mpa: 490, tap_mm: 6, shape_factor: 0.6}}]

  - id: sce-factor
    field: shaft.shape_factor
    when: shaft.shape_factor
    require: shaft.shape_factor >= sce_constants['shaft_shape_factor']
    verdict: notice
    message: "The shaft's shape factor of {shaft.shape_factor} is below {sce_constants['shaft_shape_factor']}, the lowest that the notes print, so the result may be too favourable."
    source: SCE notes, 5 A)
    passes: [{element: *element, shaft: {grade: S45C, shape_factor: 0.6}}]
    fails: [{element: *element, shaft: {grade: S45C, shape_factor: 0.5}}]

  # The hub's own table could not be read, so the shaft's lowest factor stands in.
  - id: sce-factor
    field: hub.shape_factor
    when: hub.shape_factor
    require: hub.shape_factor >= sce_constants['shaft_shape_factor']
    verdict: notice
    message: "The hub's shape factor of {hub.shape_factor} is below {sce_constants['shaft_shape_factor']}, the lowest that the notes print for a shaft, so the result may be too favourable."
    source: SCE notes, 3 and 5 A)
    passes: [{element: *element, hub: {grade: S45C, shape_factor: 0.6}}]
    fails: [{element: *element, hub: {grade: S45C, shape_factor: 0.5}}]
