format: 1
subject: data_sheet
anchors:
  - &each {section: mounting, each_end: true}
  - &sff {section: materials, when: code.series == 'SFF' and not code.cleanroom}
  - &clean {section: materials, when: code.series == 'SFF' and code.cleanroom}
entries:
  - {<<: *each, key: "bolts_d{n}", when: hub.bolt, words: "{hub.bolt_count}-{hub.bolt}",
     label: "{'Pressure bolts' if end.hub == 'wedge' else 'Centre nut (J)' if end.hub == 'taper' and code.series == 'SFF' else 'Clamp bolts'}, d{n}"}
  - {<<: *each, key: "tightening_torque_d{n}", when: hub.tightening_torque_min_nm, unit: N·m,
     words: "{hub.tightening_torque_min_nm} to {hub.tightening_torque_nm}",
     label: &tightening {en: "Tightening torque, d{n}"}}
  - {<<: *each, key: "tightening_torque_d{n}", value: hub.tightening_torque_nm, unit: N·m, label: *tightening}
  - {<<: *each, key: "wrench_d{n}", when: printed_end.wrench,
     words: "{printed_end.wrench}{' × ' + str(hub.tightening_torque_nm) + ' N·m' if printed_end.preset_wrench else ''}, {printed_end.bit}",
     label: "Wrench and bit (Nakamura), d{n}"}

  # A shaft must reach through its hub. One that is wider than the element's bore can go no further.
  - {<<: *each, key: "insertion_d{n}", when: not end.taper_or_flange, value: hub.hub_length_mm, unit: mm,
     label: "Shaft insertion at least, d{n}"}
  - {<<: *each, key: "insertion_limit_d{n}", value: hub.hub_length_mm, unit: mm,
     when: code.series == 'SFR' and not end.taper_or_flange and printed.d3 and end.bore > printed.d3,
     label: &limit {en: "Shaft insertion at most, d{n}"}}
  - {<<: *each, key: "insertion_limit_d{n}", value: hub.hub_length_mm, unit: mm, derived: true,
     when: not end.taper_or_flange and printed.K and end.bore > printed.K, label: *limit}

  - {section: mounting, key: run_out, value: printed1.run_out, unit: mm,
     label: Run-out of a clamp hub at most}
  - {section: mounting, key: removal_screws, value: printed2.removal_screws,
     label: "Removal screws (M2), each wedge hub"}
  - {section: mounting, key: centre_nut, when: part.centre_nut,
     words: "{'built in' if part.centre_nut == 'built_in' else 'enclosed'}",
     label: The centre nut ships}
  - {section: mounting, key: cad_file, when: printed.cad_suffix, words: "C{code.size}{code.type[0]}2{printed.cad_suffix}",
     label: CAD file number}

  - {<<: *sff, key: hubs, label: &hubs {en: "Hubs{' and spacer' if part.elements > 1 else ''}"},
     words: "S45C or equivalent, quenched and tempered; black oxide"}
  - {<<: *clean, key: hubs, label: *hubs, words: "S45C or equivalent; electroless nickel"}
  - {<<: *sff, key: element, label: &element {en: Element},
     words: "SUS304 discs; collars of S45C or equivalent"}
  - {<<: *clean, key: element, label: *element,
     words: "SUS304 discs; collars of S45C or equivalent, electroless nickel"}
  - {section: materials, key: element_shape, when: printed.element_corners, label: Element shape,
     words: "{'square' if printed.element_corners == 4 else 'hexagonal'}"}
  - {<<: *sff, key: bolts, label: &bolts {en: Bolts}, words: "alloy steel; black oxide"}
  - {<<: *clean, key: bolts, label: *bolts,
     words: "alloy steel; electroless nickel; {'low-dust' if code.cleanroom == 'CC' else 'fluorine'} grease"}
  - {<<: *clean, key: cleanliness, label: Assembly,
     words: "cleaned, assembled and packed in ISO class 6"}
  - {section: materials, key: centre_nut, when: part.centre_nut, label: Centre nut,
     words: "S45C or equivalent; black oxide"}

  - {section: materials, key: element, when: code.series == 'SFR', label: *element, words: HNBR rubber}
  - {section: materials, key: hubs, when: code.series == 'SFC', label: *hubs,
     words: high-strength aluminium alloy}
  - {section: materials, key: element, when: code.series == 'SFC', label: *element,
     words: "metal discs{'; collars of S45C, trivalent chromium' if code.size >= '080' else ''}"}
  - {section: materials, key: bolts, when: "code.series in ('SFR', 'SFC')", label: *bolts,
     words: "clamp bolts with a solid lubricant film{'; other bolts rust-proofed' if code.size >= '080' else ''}"}
