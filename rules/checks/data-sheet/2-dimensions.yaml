# Keyed by the catalogue's symbols. With `each_end`, {n} is 1 or 2.
format: 1
subject: data_sheet
anchors:
  - &mm {section: dimensions, unit: mm}
  - &each {section: dimensions, unit: mm, each_end: true}
entries:
  - {<<: *each, key: "d{n}", value: hub.bore_mm, tolerance: hub.shaft_tolerance,
     tolerance_of: shaft,
     label: "{'Taper bore' if end.hub == 'taper' else 'Centre hole of the flange' if end.hub == 'flange' else 'Bore'}"}

  - {<<: *mm, key: D, when: d2.hub != 'flange', value: part.outer_diameter_mm, label: Outer diameter}
  - {<<: *mm, key: D1, when: d2.hub == 'flange', value: part.element_diameter_mm, label: Outer diameter}
  - {<<: *mm, key: D2, when: d2.hub == 'flange', value: hub2.hub_diameter_mm, label: Flange diameter}

  # SFR calls the length over an adapter LL and the length without it L; SFC calls them L and LC.
  - {<<: *mm, key: L, when: code.series == 'SFR', value: printed.without_adapter,
     label: &without {en: Length without the adapter}}
  - {<<: *mm, key: LL, when: code.series == 'SFR' and printed.without_adapter, value: part.length_mm,
     label: &length {en: Overall length}}
  - {<<: *mm, key: L, value: part.length_mm, label: *length}
  - {<<: *mm, key: LC, when: code.series != 'SFR', value: printed.without_adapter, label: *without}
  - <<: *mm
    key: L
    when: (d1.hub, d2.hub) == ('clamp', 'wedge') and printed.S and printed2.C
    value: >-
      round(hub1.hub_length_mm + hub2.hub_length_mm + printed2.C + printed.S
      + (printed.S + printed.LP if part.elements > 1 else 0), 2)
    derived: true
    label: *length

  - {<<: *mm, key: LF, when: hub1.hub_length_mm == hub2.hub_length_mm, value: hub1.hub_length_mm,
     label: Hub length}
  - {<<: *each, key: "LF{n}", when: hub1.hub_length_mm != hub2.hub_length_mm, value: hub.hub_length_mm,
     label: "Hub length, d{n}"}
  - {<<: *mm, key: N, when: code.series != 'SFF' or d2.hub == 'flange', value: hub1.hub_diameter_mm,
     label: Hub diameter}
  - {<<: *each, key: "N{n}", when: code.series == 'SFF' and d2.hub != 'flange', value: hub.hub_diameter_mm,
     label: "Hub diameter, d{n}"}

  - {<<: *mm, key: S, value: printed.S,
     label: "{'Gap between hub and element' if code.series == 'SFR' else 'Gap at each element'}"}
  - {<<: *mm, key: LP, when: code.series == 'SFR', value: printed.LP, label: Element length}
  - {<<: *mm, key: LP, when: part.elements > 1, value: printed.LP, label: Spacer length}
  - {<<: *mm, key: K, value: printed.K, label: &element_bore {en: Element bore}}
  - {<<: *mm, key: d3, when: code.series == 'SFR', value: printed.d3, label: *element_bore}
  - {<<: *mm, key: d3, when: part.elements > 1, value: printed.d3, label: Spacer bore}

  - {<<: *mm, key: A1, when: d1.small_hub, value: printed.A1,
     label: "Bolt from the axis, small hub"}
  - {<<: *mm, key: A2, when: not d2.small_hub, value: "first(printed2.A2, printed.A2)",
     label: "Bolt from the axis{'' if printed2.A2 == printed1.A2 else ' (d2)'}"}
  - {<<: *mm, key: A2 (d1), when: not d1.small_hub and printed1.A2 != printed2.A2, value: "first(printed1.A2, printed.A2)",
     label: Bolt from the axis (d1)}
  - {<<: *mm, key: C, value: printed.C, label: Bolt from the hub's end}

  # Wedge and taper hubs.
  - {<<: *mm, key: C, value: printed2.C, label: Pressure bolts' heads}
  - {<<: *mm, key: H, value: printed2.H,
     label: "Holding holes{', number-diameter' if d2.hub == 'wedge' else ''}"}
  - {<<: *mm, key: DA, value: printed2.nut_diameter, label: Centre nut diameter}
  - {<<: *mm, key: WA, value: printed2.nut_flats, label: Centre nut across flats}

  # Keyways, in a taper or as ordered.
  - {<<: *mm, key: W, when: d2.hub == 'taper', value: hub2.keyway_width_mm, label: Keyway width}
  - {<<: *mm, key: T, when: d2.hub == 'taper', value: hub2.keyway_height_mm, label: Keyway height}
  - {<<: *each, key: "W{n}", when: end.keyway, value: hub.keyway_width_mm, tolerance: printed_end.keyway_width_tolerance,
     label: "Keyway width, {end.keyway}"}
  - {<<: *each, key: "T{n}", when: end.keyway, value: hub.keyway_height_mm, tolerance: printed_end.keyway_height_tolerance,
     label: Keyway height}

  # The taper adapter.
  - {<<: *mm, key: WA, value: printed.WA, label: Adapter across flats}
  - {<<: *mm, key: LA, value: printed.LA, label: Adapter's taper length}
  - {<<: *mm, key: dA, value: printed.dA, label: Adapter's body diameter}
  - {<<: *mm, key: DA, value: printed.DA, label: Adapter's collar diameter}

  # The flange's bolt pattern.
  - {<<: *mm, key: M1, value: printed.M1, label: "Mounting holes, first set"}
  - {<<: *mm, key: TK1, value: printed.TK1, label: "Pitch circle, first set"}
  - {<<: *mm, key: M2, value: printed.M2, label: "Mounting holes, second set"}
  - {<<: *mm, key: TK2, value: printed.TK2, label: "Pitch circle, second set"}
