# What selection, the request checks and the page need to know. A whole rules folder that lacks one of these
# tables gets it from here.
format: 1
tables:
  - kind: lookup
    name: duty_ranges
    source: SFF catalogue, 選定手順; SFC catalogue, Selection procedure
    columns: [field, least, most]
    rows:
      - [servo_factor, 1.2, 1.5]

  - kind: lookup
    name: load_names
    source: SFF catalogue, 選定手順 (負荷の性質)
    columns: [load, name]
    rows:
      - [constant, {en: constant}]
      - [slight,   {en: slight swings}]
      - [medium,   {en: medium swings}]
      - [large,    {en: large swings}]

  # Selection offers a hub for a taper shaft only if it is listed here.
  - kind: lookup
    name: hub_shafts
    source: the taper pages of each catalogue
    columns: [hub, shaft]
    rows:
      - [taper, taper]

  # The side view draws a series that is not listed here with discs.
  - kind: lookup
    name: element_kinds
    source: the opening page of each catalogue
    columns: [series, element]
    rows:
      - [SFR, rubber]

  # Soon after a code among words, these may be an option: a suggestion that leaves one out says so. Rows that a
  # user adds always get the notice `text-attached`.
  - kind: lookup
    name: option_words
    source: the option pages (オプション) of each catalogue
    columns: [word, option]
    rows:
      - [keyway, keyway]
      - [key way, keyway]
      - [keyed, keyway]
      - [キー溝, keyway]
      - [キー付, keyway]
      - [cleanroom, cleanroom]
      - [clean room, cleanroom]
      - [クリーン, cleanroom]
      - [length, length]
      - [全長, length]
      - [special, special]
      - [特殊, special]
      - [追加工, special]

  # Named as such, instead of being taken for a wrong code of ours.
  - kind: other_series
    source: the maker's range of SERVOFLEX couplings; we hold no catalogue of these
    rows:
      - {series: SFS, label: {en: SERVOFLEX coupling}}
      - {series: SFU, label: {en: SERVOFLEX coupling}}
