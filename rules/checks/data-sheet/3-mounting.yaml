format: 1
subject: data_sheet
anchors:
  - &each {section: mounting, each_end: true}
  - &sff {section: materials, when: code.series == 'SFF' and not code.cleanroom}
  - &clean {section: materials, when: code.series == 'SFF' and code.cleanroom}
entries:
  - {<<: *each, key: "bolts_d{n}", when: hub.bolt, words: "{hub.bolt_count}-{hub.bolt}",
     label: {en: "{'Pressure bolts' if end.hub == 'wedge' else 'Centre nut (J)' if end.hub == 'taper' and code.series == 'SFF' else 'Clamp bolts'}, d{n}",
             ja: "{'加圧ボルト' if end.hub == 'wedge' else 'センターナット J' if end.hub == 'taper' and code.series == 'SFF' else 'クランプボルト'}（d{n} 側）"}}
  - {<<: *each, key: "tightening_torque_d{n}", when: hub.tightening_torque_min_nm, unit: N·m,
     words: {en: "{hub.tightening_torque_min_nm} to {hub.tightening_torque_nm}", ja: "{hub.tightening_torque_min_nm}～{hub.tightening_torque_nm}"},
     label: &tightening {en: "Tightening torque, d{n}", ja: "締め付けトルク（d{n} 側）"}}
  - {<<: *each, key: "tightening_torque_d{n}", value: hub.tightening_torque_nm, unit: N·m, label: *tightening}
  - {<<: *each, key: "wrench_d{n}", when: printed_end.wrench,
     words: "{printed_end.wrench}{' × ' + str(hub.tightening_torque_nm) + ' N·m' if printed_end.preset_wrench else ''}, {printed_end.bit}",
     label: {en: "Wrench and bit (Nakamura), d{n}", ja: "レンチ・ビット（中村製作所、d{n} 側）"}}

  # A shaft must reach through its hub. One that is wider than the element's bore can go no further.
  - {<<: *each, key: "insertion_d{n}", when: not end.taper_or_flange, value: hub.hub_length_mm, unit: mm,
     label: {en: "Shaft insertion at least, d{n}", ja: "軸の最小挿入長さ（d{n} 側）"}}
  - {<<: *each, key: "insertion_limit_d{n}", value: hub.hub_length_mm, unit: mm,
     when: code.series == 'SFR' and not end.taper_or_flange and printed.d3 and end.bore > printed.d3,
     label: &limit {en: "Shaft insertion at most, d{n}", ja: "軸の最大挿入長さ（d{n} 側）"}}
  - {<<: *each, key: "insertion_limit_d{n}", value: hub.hub_length_mm, unit: mm, derived: true,
     when: not end.taper_or_flange and printed.K and end.bore > printed.K, label: *limit}

  - {section: mounting, key: run_out, value: printed1.run_out, unit: mm,
     label: {en: Run-out of a clamp hub at most, ja: クランプハブの振れ（上限）}}
  - {section: mounting, key: removal_screws, value: printed2.removal_screws,
     label: {en: "Removal screws (M2), each wedge hub", ja: 取り外し用ねじ穴 M2（片側）}}
  - {section: mounting, key: centre_nut, when: part.centre_nut,
     words: {en: "{'built in' if part.centre_nut == 'built_in' else 'enclosed'}", ja: "{'組み込み' if part.centre_nut == 'built_in' else '付属品'}"},
     label: {en: The centre nut ships, ja: センターナットの出荷形態}}
  - {section: mounting, key: cad_file, when: printed.cad_suffix, words: "C{code.size}{code.type[0]}2{printed.cad_suffix}",
     label: {en: CAD file number, ja: CAD ファイル番号}}

  - {<<: *sff, key: hubs, label: &hubs {en: "Hubs{' and spacer' if part.elements > 1 else ''}", ja: "ハブ{'・スペーサ' if part.elements > 1 else ''}"},
     words: {en: "S45C or equivalent, quenched and tempered; black oxide", ja: S45C 調質相当品、黒染め}}
  - {<<: *clean, key: hubs, label: *hubs, words: {en: "S45C or equivalent; electroless nickel", ja: S45C 相当品、無電解 Ni めっき}}
  - {<<: *sff, key: element, label: &element {en: Element, ja: エレメント},
     words: {en: "SUS304 discs; collars of S45C or equivalent", ja: 板ばね SUS304、カラー S45C 相当品}}
  - {<<: *clean, key: element, label: *element,
     words: {en: "SUS304 discs; collars of S45C or equivalent, electroless nickel", ja: 板ばね SUS304、カラー S45C 相当品（無電解 Ni めっき）}}
  - {section: materials, key: element_shape, when: printed.element_corners, label: {en: Element shape, ja: エレメント形状},
     words: {en: "{'square' if printed.element_corners == 4 else 'hexagonal'}", ja: "{'四角形' if printed.element_corners == 4 else '六角形'}"}}
  - {<<: *sff, key: bolts, label: &bolts {en: Bolts, ja: ボルト}, words: {en: "alloy steel; black oxide", ja: 構造用合金鋼、黒染め}}
  - {<<: *clean, key: bolts, label: *bolts,
     words: {en: "alloy steel; electroless nickel; {'low-dust' if code.cleanroom == 'CC' else 'fluorine'} grease",
             ja: "構造用合金鋼、無電解 Ni めっき、{'低発塵' if code.cleanroom == 'CC' else 'フッ素'}グリース"}}
  - {<<: *clean, key: cleanliness, label: {en: Assembly, ja: 組み立て},
     words: {en: "cleaned, assembled and packed in ISO class 6", ja: クリーン洗浄・組み立て（ISO クラス 6）・梱包}}
  - {section: materials, key: centre_nut, when: part.centre_nut, label: {en: Centre nut, ja: センターナット},
     words: {en: "S45C or equivalent; black oxide", ja: S45C 相当品、黒染め}}

  - {section: materials, key: element, when: code.series == 'SFR', label: *element, words: {en: HNBR rubber, ja: HNBR（ゴム）}}
  - {section: materials, key: hubs, when: code.series == 'SFC', label: *hubs,
     words: {en: high-strength aluminium alloy, ja: 高強度アルミ合金}}
  - {section: materials, key: element, when: code.series == 'SFC', label: *element,
     words: {en: "metal discs{'; collars of S45C, trivalent chromium' if code.size >= '080' else ''}",
             ja: "金属板ばね{'、カラー S45C（三価クロメート）' if code.size >= '080' else ''}"}}
  - {section: materials, key: bolts, when: "code.series in ('SFR', 'SFC')", label: *bolts,
     words: {en: "clamp bolts with a solid lubricant film{'; other bolts rust-proofed' if code.size >= '080' else ''}",
             ja: "クランプボルトは固体潤滑皮膜処理{'、その他のボルトは防錆処理' if code.size >= '080' else ''}"}}
