# SCE notes, 4 and the clamp-nut formula after 5: how hard to tighten.
format: 1
subject: clamp_element
formulas:
  - name: bolt_max_force_n
    when: bolt.size
    value: sce_bolt_forces_n[bolt.strength_class][bolt.size]

  - name: bolt_min_force_n
    when: bolt.size
    value: sce_constants['least_bolt_force_share'] * bolt_max_force_n

  - name: bolt_max_torque_nm
    when: bolt.size
    value: sce_bolt_torques_nm[bolt.strength_class][bolt.size]

  - name: bolt_torque_nm
    when: bolt.force_n
    value: sce_constants['bolt_torque_coefficient'] * bolt.force_n * sce_bolt_diameters_mm[bolt.size] / 1000

  - name: nut_torque_nm
    when: nut.preload_n
    value: >-
      nut.preload_n * sce_constants['nut_torque_scale']
      * (nut.thread_diameter_mm / 2 * tan(radians(first(nut.angle_deg, sce_constants['nut_angle_deg'])))
      + nut.friction * nut.friction_radius_mm)

anchors:
  - &element {series: SCE300, bore_mm: 50, outer_diameter_mm: 57, torque_nm: 400, shaft_pressure_mpa: 98, hub_pressure_mpa: 86}

rules:
  - id: sce-bolt-force
    field: bolt.force_n
    when: bolt.force_n
    require: bolt.force_n <= bolt_max_force_n
    verdict: invalid
    message: "An {bolt.size} bolt of class {bolt.strength_class} permits {bolt_max_force_n} N, not {bolt.force_n} N."
    source: SCE notes, 4
    passes: [{element: *element, bolt: {size: M8, strength_class: "10.9", force_n: 23000}}]
    fails: [{element: *element, bolt: {size: M8, strength_class: "8.8", force_n: 23000}}]

  - id: sce-bolt-force
    field: bolt.force_n
    when: bolt.force_n
    require: bolt.force_n >= bolt_min_force_n
    verdict: notice
    message: "An {bolt.size} bolt of class {bolt.strength_class} should be tightened to between {bolt_min_force_n} and {bolt_max_force_n} N; {bolt.force_n} N is less."
    source: SCE notes, 4
    passes: [{element: *element, bolt: {size: M8, strength_class: "10.9", force_n: 20700}}]
    fails: [{element: *element, bolt: {size: M8, strength_class: "10.9", force_n: 20000}}]

  - id: sce-factor
    field: nut.angle_deg
    when: nut.angle_deg is not None
    require: sce_constants['nut_angle_min_deg'] <= nut.angle_deg <= sce_constants['nut_angle_max_deg']
    verdict: notice
    message: "The notes give {sce_constants['nut_angle_min_deg']}° to {sce_constants['nut_angle_max_deg']}° for the lead and friction angle, not {nut.angle_deg}°."
    source: SCE notes, the clamp-nut formula
    passes: [{element: *element, nut: &nut {preload_n: 10000, thread_diameter_mm: 40, friction: 0.15, friction_radius_mm: 25, angle_deg: 8}}]
    fails: [{element: *element, nut: {<<: *nut, angle_deg: 5}}]
