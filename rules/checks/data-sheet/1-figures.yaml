# An entry is left out if its `when` does not hold or its value is None. Of several with one key, the first counts.
format: 1
subject: data_sheet
entries:
  - {section: figures, key: permissible_torque_nm, value: part.permissible_torque_nm, unit: N·m,
     label: Permissible torque}
  - {section: figures, key: rated_torque_nm, value: part.rated_torque_nm, unit: N·m,
     when: part.rated_torque_nm != part.permissible_torque_nm,
     label: Torque without the small bore's limit}
  - {section: figures, key: max_speed_rpm, value: part.max_speed_rpm, unit: min⁻¹, label: Top speed}
  - {section: figures, key: torsional_stiffness_nm_rad, value: part.torsional_stiffness_nm_rad, unit: N·m/rad,
     label: Torsional stiffness}
  - {section: figures, key: axial_stiffness_n_mm, value: part.axial_stiffness_n_mm, unit: N/mm,
     label: Axial stiffness}
  - {section: figures, key: inertia_kgm2, value: part.inertia_kgm2, unit: kg·m², label: Inertia}
  - {section: figures, key: mass_kg, value: part.mass_kg, unit: kg, label: Mass}
  - {section: figures, key: offset_mm, value: part.offset_mm, unit: mm, label: Parallel offset}
  - {section: figures, key: angle_deg, value: part.angle_deg, unit: °,
     label: "Angle{', each element' if part.elements > 1 else ''}"}
  - {section: figures, key: axial_mm, value: part.axial_mm, unit: mm,
     label: "Axial displacement, ±"}
  - {section: figures, key: temperature_c, when: part.temperature_max_c is not None, unit: °C,
     words: "{part.temperature_min_c} to {part.temperature_max_c}",
     label: Ambient temperature}
  - {section: figures, key: shape, value: part.shape, label: Shape}
  - {section: figures, key: list_price_jpy, value: part.list_price_jpy, unit: JPY, label: List price}
