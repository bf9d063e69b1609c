# Every rules folder gets this rule, unless it has the rule's id itself.
format: 1
subject: duty
rules:
  - id: duty-shaft
    field: duty.shaft_mm
    when: duty.shaft_mm
    require: duty.shaft_mm in (d1.bore, d2.bore)
    verdict: invalid
    message: "The motor's shaft is {duty.shaft_mm} mm, but this part's bores are {d1.bore} and {d2.bore} mm."
    source: the bores in the order code
    passes: [{code: SFC-030SA2-10B-14B, duty: {shaft_mm: 14}}]
    fails: [{code: SFC-030SA2-10B-14B, duty: {shaft_mm: 24}}]
