# Keyed by the catalogue's symbols. With `each_end`, {n} is 1 or 2.
format: 1
subject: data_sheet
anchors:
  - &mm {section: dimensions, unit: mm}
  - &each {section: dimensions, unit: mm, each_end: true}
entries:
  - {<<: *each, key: "d{n}", value: hub.bore_mm, tolerance: hub.shaft_tolerance,
     tolerance_of: {en: shaft, ja: 相手軸},
     label: {en: "{'Taper bore' if end.hub == 'taper' else 'Centre hole of the flange' if end.hub == 'flange' else 'Bore'}",
             ja: "{'テーパ穴径' if end.hub == 'taper' else 'フランジの穴径' if end.hub == 'flange' else '穴径'}"}}

  - {<<: *mm, key: D, when: d2.hub != 'flange', value: part.outer_diameter_mm, label: {en: Outer diameter, ja: 外径}}
  - {<<: *mm, key: D1, when: d2.hub == 'flange', value: part.element_diameter_mm, label: {en: Outer diameter, ja: 外径}}
  - {<<: *mm, key: D2, when: d2.hub == 'flange', value: hub2.hub_diameter_mm, label: {en: Flange diameter, ja: フランジ外径}}

  # SFR calls the length over an adapter LL and the length without it L; SFC calls them L and LC.
  - {<<: *mm, key: L, when: code.series == 'SFR', value: printed.without_adapter,
     label: &without {en: Length without the adapter, ja: アダプタを除く全長}}
  - {<<: *mm, key: LL, when: code.series == 'SFR' and printed.without_adapter, value: part.length_mm,
     label: &length {en: Overall length, ja: 全長}}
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
     label: {en: Hub length, ja: ハブ長さ}}
  - {<<: *each, key: "LF{n}", when: hub1.hub_length_mm != hub2.hub_length_mm, value: hub.hub_length_mm,
     label: {en: "Hub length, d{n}", ja: "ハブ長さ（d{n} 側）"}}
  - {<<: *mm, key: N, when: code.series != 'SFF' or d2.hub == 'flange', value: hub1.hub_diameter_mm,
     label: {en: Hub diameter, ja: ハブ径}}
  - {<<: *each, key: "N{n}", when: code.series == 'SFF' and d2.hub != 'flange', value: hub.hub_diameter_mm,
     label: {en: "Hub diameter, d{n}", ja: "ハブ径（d{n} 側）"}}

  - {<<: *mm, key: S, value: printed.S,
     label: {en: "{'Gap between hub and element' if code.series == 'SFR' else 'Gap at each element'}",
             ja: "{'ハブとエレメントのすきま' if code.series == 'SFR' else '面間寸法'}"}}
  - {<<: *mm, key: LP, when: code.series == 'SFR', value: printed.LP, label: {en: Element length, ja: エレメント長さ}}
  - {<<: *mm, key: LP, when: part.elements > 1, value: printed.LP, label: {en: Spacer length, ja: スペーサ長さ}}
  - {<<: *mm, key: K, value: printed.K, label: &element_bore {en: Element bore, ja: エレメント内径}}
  - {<<: *mm, key: d3, when: code.series == 'SFR', value: printed.d3, label: *element_bore}
  - {<<: *mm, key: d3, when: part.elements > 1, value: printed.d3, label: {en: Spacer bore, ja: スペーサ内径}}

  - {<<: *mm, key: A1, when: d1.small_hub, value: printed.A1,
     label: {en: "Bolt from the axis, small hub", ja: 軸心～ボルト（小径ハブ）}}
  - {<<: *mm, key: A2, when: not d2.small_hub, value: "first(printed2.A2, printed.A2)",
     label: {en: "Bolt from the axis{'' if printed2.A2 == printed1.A2 else ' (d2)'}",
             ja: "軸心～ボルト{'' if printed2.A2 == printed1.A2 else '（d2 側）'}"}}
  - {<<: *mm, key: A2 (d1), when: not d1.small_hub and printed1.A2 != printed2.A2, value: "first(printed1.A2, printed.A2)",
     label: {en: Bolt from the axis (d1), ja: 軸心～ボルト（d1 側）}}
  - {<<: *mm, key: C, value: printed.C, label: {en: Bolt from the hub's end, ja: ハブ端面～ボルト}}

  # Wedge and taper hubs.
  - {<<: *mm, key: C, value: printed2.C, label: {en: Pressure bolts' heads, ja: 加圧ボルト頭部の高さ}}
  - {<<: *mm, key: H, value: printed2.H,
     label: {en: "Holding holes{', number-diameter' if d2.hub == 'wedge' else ''}",
             ja: "回り止め穴{'（数量-径）' if d2.hub == 'wedge' else ''}"}}
  - {<<: *mm, key: DA, value: printed2.nut_diameter, label: {en: Centre nut diameter, ja: センターナット径}}
  - {<<: *mm, key: WA, value: printed2.nut_flats, label: {en: Centre nut across flats, ja: センターナット二面幅}}

  # Keyways, in a taper or as ordered.
  - {<<: *mm, key: W, when: d2.hub == 'taper', value: hub2.keyway_width_mm, label: {en: Keyway width, ja: キー溝幅}}
  - {<<: *mm, key: T, when: d2.hub == 'taper', value: hub2.keyway_height_mm, label: {en: Keyway height, ja: キー溝高さ}}
  - {<<: *each, key: "W{n}", when: end.keyway, value: hub.keyway_width_mm, tolerance: printed_end.keyway_width_tolerance,
     label: {en: "Keyway width, {end.keyway}", ja: "キー溝幅（{end.keyway}）"}}
  - {<<: *each, key: "T{n}", when: end.keyway, value: hub.keyway_height_mm, tolerance: printed_end.keyway_height_tolerance,
     label: {en: Keyway height, ja: キー溝高さ}}

  # The taper adapter.
  - {<<: *mm, key: WA, value: printed.WA, label: {en: Adapter across flats, ja: アダプタ二面幅}}
  - {<<: *mm, key: LA, value: printed.LA, label: {en: Adapter's taper length, ja: アダプタのテーパ長さ}}
  - {<<: *mm, key: dA, value: printed.dA, label: {en: Adapter's body diameter, ja: アダプタ胴径}}
  - {<<: *mm, key: DA, value: printed.DA, label: {en: Adapter's collar diameter, ja: アダプタつば径}}

  # The flange's bolt pattern.
  - {<<: *mm, key: M1, value: printed.M1, label: {en: "Mounting holes, first set", ja: 取り付け穴径 1}}
  - {<<: *mm, key: TK1, value: printed.TK1, label: {en: "Pitch circle, first set", ja: 取り付け穴ピッチ円径 1}}
  - {<<: *mm, key: M2, value: printed.M2, label: {en: "Mounting holes, second set", ja: 取り付け穴径 2}}
  - {<<: *mm, key: TK2, value: printed.TK2, label: {en: "Pitch circle, second set", ja: 取り付け穴ピッチ円径 2}}
