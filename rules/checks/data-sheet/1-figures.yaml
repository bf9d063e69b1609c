# An entry is left out if its `when` does not hold or its value is None. Of several with one key, the first counts.
format: 1
subject: data_sheet
entries:
  - {section: figures, key: permissible_torque_nm, value: part.permissible_torque_nm, unit: N·m,
     label: {en: Permissible torque, ja: 許容トルク}}
  - {section: figures, key: rated_torque_nm, value: part.rated_torque_nm, unit: N·m,
     when: part.rated_torque_nm != part.permissible_torque_nm,
     label: {en: Torque without the small bore's limit, ja: 穴径による制限前の許容トルク}}
  - {section: figures, key: max_speed_rpm, value: part.max_speed_rpm, unit: min⁻¹, label: {en: Top speed, ja: 最高回転速度}}
  - {section: figures, key: torsional_stiffness_nm_rad, value: part.torsional_stiffness_nm_rad, unit: N·m/rad,
     label: {en: Torsional stiffness, ja: ねじりばね定数}}
  - {section: figures, key: axial_stiffness_n_mm, value: part.axial_stiffness_n_mm, unit: N/mm,
     label: {en: Axial stiffness, ja: 軸方向ばね定数}}
  - {section: figures, key: inertia_kgm2, value: part.inertia_kgm2, unit: kg·m², label: {en: Inertia, ja: 慣性モーメント}}
  - {section: figures, key: mass_kg, value: part.mass_kg, unit: kg, label: {en: Mass, ja: 質量}}
  - {section: figures, key: offset_mm, value: part.offset_mm, unit: mm, label: {en: Parallel offset, ja: 許容偏心}}
  - {section: figures, key: angle_deg, value: part.angle_deg, unit: °,
     label: {en: "Angle{', each element' if part.elements > 1 else ''}", ja: "許容偏角{'（片側）' if part.elements > 1 else ''}"}}
  - {section: figures, key: axial_mm, value: part.axial_mm, unit: mm,
     label: {en: "Axial displacement, ±", ja: 許容軸方向変位 ±}}
  - {section: figures, key: temperature_c, when: part.temperature_max_c is not None, unit: °C,
     words: {en: "{part.temperature_min_c} to {part.temperature_max_c}", ja: "{part.temperature_min_c}～{part.temperature_max_c}"},
     label: {en: Ambient temperature, ja: 使用雰囲気温度}}
  - {section: figures, key: shape, value: part.shape, label: {en: Shape, ja: 形状 TYPE}}
  - {section: figures, key: list_price_jpy, value: part.list_price_jpy, unit: JPY, label: {en: List price, ja: 価格}}
