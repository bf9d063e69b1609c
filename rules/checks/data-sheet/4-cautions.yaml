format: 1
subject: data_sheet
anchors:
  - &caution {section: cautions}
  - &sff {section: cautions, when: code.series == 'SFF'}
  - &sfr {section: cautions, when: code.series == 'SFR'}
  - &ours {section: cautions, when: "code.series in ('SFF', 'SFR', 'SFC')"}
entries:
  - <<: *caution
    key: suspect
    when: part.suspect_figures
    words: A figure that is marked as suspect is given as printed, but looks like a misprint. Confirm it with the maker.
  - <<: *caution
    key: balance
    when: code.series in ('SFF', 'SFR')
    words: The top speed takes no account of dynamic balance.
  - <<: *ours
    key: stiffness
    words: "The torsional stiffness is the element's alone{', calculated for 20 °C' if code.series == 'SFR' else ''}."
  - <<: *caution
    key: largest-bore
    when: code.series in ('SFF', 'SFR', 'SFC') and part.mass_kg
    words: Inertia and mass are for the largest bores; smaller bores add to both.
  - <<: *caution
    key: combination
    when: (d1.hub, d2.hub) == ('clamp', 'wedge')
    words: No length, mass, inertia or price is printed for clamp + wedge. The length here is derived from the hubs and the gap.
  - <<: *sff
    key: axial
    words: The axial limit holds only with no offset and no angle. Keep the gap S as near to its figure as you can.
  - <<: *sfr
    key: surroundings
    words: Keep the rubber element from oil, water, acids, alkalis, ozone, chemicals and direct sunlight, in storage too.
  - <<: *sff
    key: surroundings
    words: Heavy wetting with water or oil shortens its life.
  - <<: *ours
    key: limits
    words: Stay within the misalignment limits and the tightening torques, and use a calibrated torque wrench.
  - <<: *ours
    key: shock
    words: Do not drop or knock it. A shock can spoil its concentricity, and it may then break in service.
  - <<: *caution
    key: sharp-discs
    when: code.series in ('SFF', 'SFC')
    words: The discs are thin steel and can cut your hands.
  - <<: *ours
    key: shafts
    words: Use round shafts, free of rust, dust and oil. Tighten no bolt before its shaft is in.
  - <<: *caution
    key: grease
    when: code.series in ('SFF', 'SFR')
    words: "Never let oil or grease with molybdenum, silicone or fluorine reach a shaft or bore: the hub would slip."
  - <<: *ours
    key: axial-force
    words: Put no axial force on the element while mounting, above all when the second shaft goes in.
  - <<: *ours
    key: insertion
    words: Each shaft must fill its hub, and touch neither the element, the spacer nor the other shaft.
  - <<: *caution
    key: slide-test
    when: code.series in ('SFR', 'SFC')
    words: With the bolts loose, it must slide and turn freely on the shafts. If not, align them again.
  - <<: *caution
    key: flat-position
    when: code.series in ('SFR', 'SFC')
    words: Turn a shaft's keyway or flat away from the part of the hub that bends as it clamps, or the hub may slip or break.
  - <<: *sff
    key: tightening
    words: Tighten the bolts in turn, a little at a time, watching the run-out, and again after running in.
  - <<: *caution
    key: tightening
    when: code.series in ('SFR', 'SFC')
    words: "Use only the maker's clamp bolts. Oil or thread locker overloads them{', and anaerobic locker harms the rubber' if code.series == 'SFR' else ''}."
  - <<: *sff
    key: unloaded
    words: Before removal, make sure that no torque or axial load is on it. A holding brake can leave it loaded.
  - <<: *caution
    key: greased-bolts
    when: code.series == 'SFF' and d1.hub == 'clamp'
    words: To release a clamp hub, loosen its greased bolts, but do not take them out.
  - <<: *caution
    key: removal
    when: d2.hub == 'wedge'
    words: "A wedge hub locks itself, yet may let go as its bolts are loosened. Leave axial room for the removal screws: prying can damage it."
  - <<: *caution
    key: flange
    when: d2.hub == 'flange'
    words: The flange's mounting bolts are not supplied; choose their strength class for the mating part. The number of its holes is not given here.
  - <<: *caution
    key: keyway
    when: d1.keyway or d2.keyway
    words: A key adds no torque. It must not be pressed in, and a set screw over it is not advised.
  - <<: *caution
    key: loose-key
    when: d1.keyway or d2.keyway
    words: A loose key rattles, makes dust and can fall out. The keyway's position in the hub is set by eye.
  - <<: *caution
    key: tight-key
    when: "'JS9' in (d1.keyway, d2.keyway)"
    words: A JS9 keyway is a tight fit. Do not compress the coupling as you push it on.
  - <<: *caution
    key: resonance
    when: code.series in ('SFR', 'SFC')
    words: A stepping motor can set the drive into resonance. Avoid that speed, or change the natural frequency.
  - <<: *caution
    key: oscillation
    when: code.series in ('SFF', 'SFR')
    words: A servo drive tends to oscillate if the gain margin at its natural frequency is 10 dB or less. Raise that frequency, or filter it out.
  - <<: *caution
    key: oscillation
    when: code.series == 'SFC'
    words: A servo drive may oscillate if its natural frequency is under 400 to 500 Hz. Raise that frequency, or filter it out.
  - <<: *caution
    key: cyclic-load
    when: code.series in ('SFF', 'SFC')
    words: For a strongly cyclic load, ask the maker.
  - <<: *caution
    key: surcharge
    when: code.series == 'SFC'
    words: Bores other than the standard ones carry a surcharge for machining.
  - <<: *caution
    key: option-price
    when: >-
      part.list_price_jpy and (d1.keyway or d2.keyway or d1.tolerance != 'h7' or d2.tolerance not in ('h7', None))
    words: The catalogue prints no price for the keyway or shaft-tolerance options. The list price is without them.
  - <<: *caution
    key: edition
    when: code.series == 'SFC'
    words: "This SFC edition is an older one, and gives no temperature range{'' if part.list_price_jpy else ' or price'}."
  - <<: *caution
    key: lost-cell
    when: code.series == 'SFC' and not d2.small_hub and printed.A1 and not printed.A2
    words: Dimension A2 of this size could not be read in the catalogue.
  - <<: *ours
    key: drawings
    words: The labels are read from the tables, without the maker's drawings. Check those before you machine a mating part.
