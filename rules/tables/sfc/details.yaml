# The cells that only the data sheet shows. checks/data-sheet/ says what each column is.
format: 1
tables:
  # LP and d3 belong to the spacer of type DA2.
  - kind: details
    source: SFC catalogue, Dimensions
    for: {series: SFC}
    columns: [size, S, A1, A2, C, K, LP, d3]
    rows:
      - ["005", 1.0,  null, 4.8,  2.5,  6.5,  5.5,  6.5]
      - ["010", 1.05, null, 5.8,  3.15, 8.5,  5.5,  8.5]
      - ["020", 1.65, null, 9.5,  3.3,  10.6, 7.5,  10.6]
      - ["030", 2.5,  8,    null, 3.75, 14.5, 8,    15]
      - ["035", 3,    null, 14,   4.5,  17,   11,   17]
      - ["040", 3,    11,   null, 4.5,  19.5, 11,   20]
      - ["050", 2.4,  14.5, 22,   6,    26,   14,   26]
      - ["060", 3.2,  17.5, 26.5, 7.75, 31,   16.5, 31]
      - ["080", 8,    null, 28,   9,    38,   22,   40]
      - ["090", 8.3,  null, 34,   9,    42,   22,   47]
      - ["100", 9.8,  null, 39,   9,    48,   22,   50]
    marks:
      - status: inferred
        columns: [A1, A2, C, K, d3]
        note: The drawings are lost. A1, A2 and C are read as in SFR, and K and d3 as in SFF.
      - status: repaired
        where: {size: "050"}
        columns: [A2]
        note: The rows for shapes B and C are lost. The taper table gives 22, and 26.5 for size 060. For 030 and 040 no figure is left.

  - kind: details
    source: SFC catalogue, Dimensions (note 2)
    rows:
      - {series: SFC, size: "010", bores: [8], A2: 6.0}
    marks:
      - status: repaired
        columns: [A2]
        note: The note to SA2 reads 0.6, and the note to DA2 6.0.

  - kind: details
    source: SFC catalogue, Dimensions (CAD file No.)
    for: {series: SFC, family: clamp}
    columns: [size, shape, cad_suffix]
    rows:
      - [["005", "010", "020", "035", "080", "090", "100"], C, B1]
      - [["030", "040", "050", "060"], A, B1]
      - [["030", "040", "050", "060"], B, B2]
      - [["030", "040", "050", "060"], C, B3]

  - kind: details
    source: SFC catalogue, Taper shaft compatible (CAD file No.)
    for: {series: SFC, family: taper}
    columns: [size, d2, shape, cad_suffix]
    rows:
      - ["050", 11, B, C1]
      - ["050", 11, C, C2]
      - ["050", 14, B, C3]
      - ["050", 14, C, C4]
      - ["050", 16, B, C5]
      - ["050", 16, C, C6]
      - ["060", 16, B, C1]
      - ["060", 16, C, C2]

  - kind: details
    source: SFC catalogue, Taper shaft compatible, Dimensions
    for: {series: SFC, family: taper}
    columns: [d2, WA, LA, dA, DA]
    rows:
      - [11, 18, 16, 17, 22]
      - [14, 24, 19, 22, 28]
      - [16, 24, 29, 26, 30]

  - kind: details
    source: SFC catalogue, Taper shaft compatible, Dimensions (LC)
    for: {series: SFC, family: taper}
    columns: [size, type, without_adapter]
    rows:
      - ["050", SA2, 43.4]
      - ["060", SA2, 53.6]
      - ["050", DA2, 59.8]
      - ["060", DA2, 73.3]
