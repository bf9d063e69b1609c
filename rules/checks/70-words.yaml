# Compares what the words of a line state with its code. Every rules folder gets these, unless it has the rule's id itself.
# `contradicting` gives the first statement that does not hold of d1 and d2; `beyond` the first figure past a limit.
format: 1
subject: line
formulas:
  - {name: words_on_bore, when: stated.bore, value: "contradicting(stated.bore, d1.bore, d2.bore)"}
  - {name: words_on_hub, when: stated.hub, value: "contradicting(stated.hub, d1.hub, d2.hub)"}
  - {name: words_on_keyway, when: stated.keyway, value: "contradicting(stated.keyway, d1.keyway, d2.keyway)"}
  - name: words_on_tolerance
    when: stated.tolerance
    value: contradicting(stated.tolerance, d1.tolerance, d2.tolerance)
  - {name: words_on_type, when: stated.elements, value: "contradicting(stated.elements, part.elements)"}
  - {name: words_on_type_label, when: stated.type, value: "of_others(stated.type, series.type_phrases, code.type)"}
  - {name: words_on_cleanroom, when: stated.cleanroom, value: "contradicting(stated.cleanroom, code.cleanroom)"}
  - {name: words_on_nut, when: stated.centre_nut, value: "contradicting(stated.centre_nut, part.centre_nut)"}

  # A length or a diameter may be rounded to whole millimetres.
  - name: words_on_length
    when: stated.length and part.length_mm
    value: contradicting(stated.length, [part.length_mm, round(part.length_mm)])
  - name: words_on_outer_diameter
    when: stated.outer
    value: contradicting(stated.outer, [part.outer_diameter_mm, round(part.outer_diameter_mm), part.element_diameter_mm])
  - name: words_on_size
    when: stated.size
    value: >-
      contradicting(stated.size, [d1.bore, d2.bore, code.size, part.outer_diameter_mm, part.length_mm, round(part.length_mm or 0)])

  - name: words_on_material
    when: stated.material and code.cleanroom in series.materials
    value: contradicting(stated.material, series.materials[code.cleanroom])

  # The size's own rating is a description, even where a small bore permits less.
  - name: words_on_torque
    when: stated.torque
    value: beyond(stated.torque, part.permissible_torque_nm)
  - name: words_on_rating
    when: stated.rating
    value: >-
      contradicting(stated.rating, [code.torque, part.rated_torque_nm]) if code.torque
      else contradicting(stated.rating, part.rated_torque_nm) and beyond(stated.rating, part.permissible_torque_nm)
  - {name: words_on_speed, when: stated.speed, value: "beyond(stated.speed, part.max_speed_rpm)"}
  - name: words_on_temperature
    when: stated.temperature
    value: beyond(stated.temperature, part.temperature_max_c, part.temperature_min_c)

  - {name: words_on_special, when: stated.special, value: "contradicting(stated.special, None)"}
  - {name: words_on_cancelling, when: stated.cancel, value: "contradicting(stated.cancel, None)"}
  - {name: words_on_holding, when: stated.hold, value: "contradicting(stated.hold, None)"}
  - {name: words_on_spare_part, when: stated.spare_part, value: "contradicting(stated.spare_part, None)"}
  - {name: words_on_change, when: stated.change, value: "contradicting(stated.change, None)"}
  - {name: words_on_other_code, when: stated.short_code, value: "contradicting(stated.short_code, str(d1.bore) + d1.suffix, str(d2.bore) + d2.suffix)"}

anchors:
  - &conflict {id: text-conflict, verdict: on_request, source: order lines}
  - &unclear {id: text-unclear, verdict: on_request, source: order lines}

rules:
  - <<: *conflict
    when: stated.bore
    require: not words_on_bore
    message: "The words “{words_on_bore}” state another bore than the code, which has {d1.bore} and {d2.bore} mm."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "bores 12 and 16"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "bores 12 and 15"}}]

  - <<: *conflict
    when: stated.size
    require: not words_on_size
    message: "The words “{words_on_size}” state a size that the part does not have. Its bores are {d1.bore} and {d2.bore} mm."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "12x16"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "12x15"}}]

  - <<: *conflict
    when: stated.elements
    require: not words_on_type
    message: "The words “{words_on_type}” state another type than the code, which has {code.type} ({series.type_labels[code.type]})."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "double disc"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "single disc"}}]

  # No built-in label needs this rule: each is in the table `words`.
  - <<: *conflict
    when: stated.type
    require: not words_on_type_label
    message: "The words “{words_on_type_label}” state another type than the code, which has {code.type} ({series.type_labels[code.type]})."

  - <<: *conflict
    when: stated.hub
    require: not words_on_hub
    message: "The words “{words_on_hub}” do not match the code's hubs: {d1.hub_label} and {d2.hub_label}."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "clamp hubs"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "for a taper shaft"}}]

  - <<: *conflict
    when: stated.tolerance
    require: not words_on_tolerance
    message: "The words “{words_on_tolerance}” state another shaft tolerance than the code, which is for {d1.tolerance} and {d2.tolerance}."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "shaft h7"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "shaft k6"}}]

  - <<: *conflict
    when: stated.keyway
    require: not words_on_keyway or d1.keyway or d2.keyway
    message: "The words “{words_on_keyway}” ask for a keyway, but the code has none."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "no keyway"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "with keyway"}}]

  - <<: *conflict
    when: stated.keyway
    require: not (words_on_keyway and (d1.keyway or d2.keyway))
    message: "The words “{words_on_keyway}” do not match the code, which has these keyways: {[str(one.bore) + ' mm ' + one.keyway for one in (d1, d2) if one.keyway]}."
    passes: [{code: SFR-040SA1-14BH-19B, line: {text: "keyway on one side"}}]
    fails: [{code: SFR-040SA1-14BH-19B, line: {text: "without keyway"}}]

  - <<: *conflict
    when: stated.cleanroom
    require: not words_on_cleanroom or code.cleanroom
    message: "The words “{words_on_cleanroom}” ask for a cleanroom version, but the code names the ordinary one."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "no cleanroom"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "for a cleanroom"}}]

  - <<: *conflict
    when: stated.cleanroom
    require: not (words_on_cleanroom and code.cleanroom)
    message: "The words “{words_on_cleanroom}” do not match the code, which has the cleanroom option {code.cleanroom}."
    passes: [{code: SFF-060SS-CF-15B-24B-40N, line: {text: "for a cleanroom"}}]
    fails: [{code: SFF-060SS-CF-15B-24B-40N, line: {text: "no cleanroom"}}]

  - <<: *conflict
    when: stated.centre_nut
    require: not words_on_nut or part.centre_nut != 'built_in'
    message: "The words “{words_on_nut}” do not match this part, whose centre nut ships built in."
    passes: [{code: SFF-050DS-14B-14CN-25N, line: {text: "centre nut built in"}}]
    fails: [{code: SFF-050DS-14B-14CN-25N, line: {text: "centre nut loose"}}]

  - <<: *conflict
    when: stated.centre_nut
    require: not words_on_nut or part.centre_nut != 'enclosed'
    message: "The words “{words_on_nut}” do not match this part, whose centre nut ships loose."
    passes: [{code: SFF-050SS-19B-14CN-25N, line: {text: "centre nut loose"}}]
    fails: [{code: SFF-050SS-19B-14CN-25N, line: {text: "centre nut built in"}}]

  - <<: *conflict
    when: stated.centre_nut
    require: not words_on_nut or part.centre_nut
    message: "The words “{words_on_nut}” speak of a centre nut, but this part has none."
    passes: [{code: SFF-050DS-14B-14CN-25N, line: {text: "centre nut built in"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "centre nut loose"}}]

  - <<: *conflict
    when: stated.length
    require: not words_on_length
    message: "The words “{words_on_length}” state another length than this part's {part.length_mm} mm."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "length 48 mm"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "length 70 mm"}}]

  - <<: *conflict
    when: stated.outer
    require: not words_on_outer_diameter
    message: "The words “{words_on_outer_diameter}” state another outer diameter than {part.outer_diameter_mm} mm."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "OD 44"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "OD 50"}}]

  - <<: *conflict
    when: stated.material
    require: not words_on_material
    message: "The words “{words_on_material}” state another material or finish than this part's: {series.material_labels[code.cleanroom]}."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "aluminium"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "stainless"}}]

  - <<: *conflict
    when: stated.special
    require: not words_on_special
    message: "The words “{words_on_special}” ask for a special version, but the code names the standard one."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "special price"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "special version"}}]

  - <<: *conflict
    when: stated.torque
    require: not words_on_torque
    message: "The words “{words_on_torque}” state a torque that does not match this part, which permits {part.permissible_torque_nm} N·m."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "peak 8 Nm"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "peak 30 Nm"}}]

  - <<: *conflict
    when: stated.rating
    require: not words_on_rating
    message: "The words “{words_on_rating}” state a torque that does not match this part, which permits {part.permissible_torque_nm} N·m."
    passes: [{code: SFF-060SS-19B-24B-60N, line: {text: "60 Nm"}}]
    fails: [{code: SFF-060SS-19B-24B-60N, line: {text: "40 Nm"}}]

  - <<: *conflict
    when: stated.speed
    require: not words_on_speed
    message: "The words “{words_on_speed}” state a speed above this part's {part.max_speed_rpm} min⁻¹."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "3000 rpm"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "12,000 rpm"}}]

  - <<: *conflict
    when: stated.temperature
    require: not words_on_temperature
    message: "The words “{words_on_temperature}” state a temperature outside this part's {part.temperature_min_c} to {part.temperature_max_c} °C."
    passes: [{code: SFR-040SA1-14B-19B, line: {text: "60 °C"}}]
    fails: [{code: SFR-040SA1-14B-19B, line: {text: "-40 °C"}}]

  - <<: *unclear
    when: stated.cancel
    require: not words_on_cancelling
    message: "The words “{words_on_cancelling}” suggest that this line is cancelled."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "do not cancel"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "cancelled"}}]

  - <<: *unclear
    when: stated.hold
    require: not words_on_holding
    message: "The words “{words_on_holding}” suggest that this line is on hold."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "not on hold"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "on hold"}}]

  - <<: *unclear
    when: stated.question
    require: not stated.question
    message: "The words “{stated.question[0]}” ask a question."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "urgent"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "will it do?"}}]

  - <<: *unclear
    when: stated.unread
    require: not stated.unread
    message: "The words “{stated.unread[0]}” may bear on the part, and we could not compare them with the code."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "with clamp screws"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "hubs a bit slimmer"}}]

  # A figure that we read, but have no limit for.
  - <<: *unclear
    when: stated.temperature
    require: part.temperature_max_c is not None
    message: "The words “{stated.temperature[0]}” state a temperature, and our catalogue gives no limit for this part."
    passes: [{code: SFR-040SA1-14B-19B, line: {text: "60 °C"}}]
    fails: [{code: SFC-020SA2-6B-8B, line: {text: "400 °C"}}]

  - <<: *unclear
    when: stated.speed
    require: part.max_speed_rpm is not None
    message: "The words “{stated.speed[0]}” state a speed, and our catalogue gives no limit for this part."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "3000 rpm"}}]

  - <<: *unclear
    when: stated.length
    require: part.length_mm is not None
    message: "The words “{stated.length[0]}” state a length, and our catalogue gives none for this part."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "length 48 mm"}}]
    fails: [{code: SFF-080SS-25B-30K-200N, line: {text: "length 70 mm"}}]

  - <<: *unclear
    when: stated.spare_part
    require: not words_on_spare_part
    message: "The words “{words_on_spare_part}” suggest that a spare part is ordered, not the coupling."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "as a spare"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "hub only"}}]

  - <<: *unclear
    when: stated.change
    require: not words_on_change
    message: "The words “{words_on_change}” suggest that something other than this code is ordered."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "same as before"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "modified"}}]

  - <<: *unclear
    when: stated.short_code
    require: not words_on_other_code
    message: "The words “{words_on_other_code}” name another coupling. Give each its own line."
    passes: [{code: SFC-040DA2-12B-16B, line: {text: "12B-16B"}}]
    fails: [{code: SFC-040DA2-12B-16B, line: {text: "also 12B-14B"}}]

  # Swapping the bores would change which shaft the words are about.
  - <<: *unclear
    when: stated.end
    require: d1.name == 'd1'
    message: "The words “{stated.end[0]}” name an end, but the bores are in the wrong order. Say which bore is meant."
    passes: [{code: SFR-040SA1-14BH-19B, line: {text: "keyway on d1"}}]
    fails: [{code: SFR-040SA1-19BH-14B, line: {text: "keyway on d1"}}]

  - id: code-missing
    when: stated.all
    require: not stated.product
    verdict: on_request
    message: "The words “{stated.product[0]}” name one of our couplings, but the line has no order code."
    source: order lines
    passes: [{code: "Bearing with keyway", mixed: true}]
    fails: [{code: "SERVOFLEX as last time", mixed: true}]
