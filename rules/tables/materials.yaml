# What each series is made of, to compare with the words of a line. Every rules folder gets these.
format: 1
tables:
  - kind: materials
    source: the structure and materials (構造と材質) of each catalogue
    columns: [series, cleanroom, materials, label]
    rows:
      - [SFF, null, [steel, discs, blackened],     {en: blackened steel hubs with stainless discs}]
      - [SFF, CC,   [steel, discs, nickel],        &nickel {en: nickel-plated steel hubs with stainless discs}]
      - [SFF, CF,   [steel, discs, nickel],        *nickel]
      - [SFR, null, [aluminium, anodised, rubber], {en: aluminium hubs with a rubber element}]
      - [SFC, null, [aluminium, anodised, discs],  {en: aluminium hubs with metal discs}]
