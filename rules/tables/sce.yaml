# SCE clamp elements, from the selection notes SCE 形クランプエレメント選定の要点 (publisher not stated).
format: 1
tables:
  - kind: lookup
    name: sce_pressure_limits_mpa
    source: SCE notes, 6 (ラジアル荷重)
    columns: [series, limit]
    rows:
      - [SCE200, 400]
      - [SCE201, 400]
      - [SCE210, 400]
      - [SCE250, 250]
      - [SCE300, 400]

  # The other series may only be tightened less than their catalogue says.
  - kind: lookup
    name: sce_clamping_factor_limits
    source: SCE notes, 1 E) ④
    columns: [series, limit]
    rows:
      - [SCE200, 1.2]
      - [SCE300, 1.5]

  - kind: lookup
    name: sce300_count_factors
    source: SCE notes, 1 E) ④ b)
    columns: [count, factor]
    rows:
      - [1, 1]
      - [2, 1.55]
      - [3, 1.85]
      - [4, 2.0]

  - kind: lookup
    name: sce_moduli_mpa
    source: SCE notes, 3 B)
    columns: [material, modulus]
    rows:
      - [steel,     206000]
      - [cast_iron, 98100]
      - [aluminium, 68700]

  - kind: lookup
    name: sce_yield_points_mpa
    source: SCE notes, 2 (各種材料に対する限界座面圧力, 圧縮降伏点)
    columns: [grade, yield]
    rows:
      - [S10C,       279]
      - [S30C,       336]
      - [S45C,       488]    # quenched and tempered
      - [GG22,       452]
      - [GKMgAl9,    77]
      - [GDMgAl9,    112]
      - [GKAlSi6Cu4, 92]

  # A hub is stretched, not pressed, so no more than the tensile strength counts for its diameter.
  - kind: lookup
    name: sce_grades
    source: SCE notes, 2 (各種材料に対する限界座面圧力, 引張り強さ)
    columns: [grade, material, tensile_mpa]
    rows:
      - [S10C,       steel,     353]
      - [S30C,       steel,     515]
      - [S45C,       steel,     736]
      - [GG22,       cast_iron, 233]
      - [GKMgAl9,    aluminium, 233]
      - [GDMgAl9,    aluminium, null]
      - [GKAlSi6Cu4, aluminium, null]
    marks:
      - status: suspect
        where: {grade: GKMgAl9}
        columns: [material]
        note: The notes list GKMgAl9 and GDMgAl9 as aluminium alloys. The names are those of magnesium alloys, which are less stiff.

  # Cast iron is printed as 3.5 to 5; 5 gives the larger contraction.
  - kind: lookup
    name: sce_poisson_numbers
    source: SCE notes, 5 C)
    columns: [material, number]
    rows:
      - [steel,     3.5]
      - [cast_iron, 5]

  - kind: lookup
    name: sce_constants
    source: SCE notes, 4, 5 and 7
    columns: [constant, value]
    rows:
      - [shaft_shape_factor,        0.6]
      - [tapped_shaft_shape_factor, 0.8]
      - [temperature_min_c,         -30]
      - [temperature_max_c,         200]
      - [bolt_torque_coefficient,   0.18]
      - [least_bolt_force_share,    0.9]
      - [nut_angle_deg,             8]
      - [nut_angle_min_deg,         7.5]
      - [nut_angle_max_deg,         8.5]
      - [nut_torque_scale,          0.001]
    marks:
      - status: repaired
        where: {constant: nut_torque_scale}
        columns: [value]
        note: The clamp-nut formula reads 10³. With lengths in mm and the torque in N·m it must be 10⁻³.
      - status: inferred
        where: {constant: nut_angle_deg}
        columns: [value]
        note: The middle of the printed 7.5° to 8.5°.

  - kind: lookup
    name: sce_bolt_diameters_mm
    source: SCE notes, 4 (ボルトの呼び)
    columns: [size, diameter]
    rows:
      - [M3,  3]
      - [M4,  4]
      - [M5,  5]
      - [M6,  6]
      - [M8,  8]
      - [M10, 10]
      - [M12, 12]
      - [M14, 14]
      - [M16, 16]
      - [M18, 18]
      - [M20, 20]
      - [M22, 22]
      - [M24, 24]
      - [M27, 27]
      - [M30, 30]

  - kind: lookup
    name: sce_bolt_forces_n
    source: SCE notes, 4 (許容最大締付力 Fs)
    columns: [size, "4.8", "6.8", "8.8", "10.9", "12.9"]
    rows:
      - [M3,  1100,   1700,   2250,   3200,   3800]
      - [M4,  2000,   3000,   3900,   5600,   6600]
      - [M5,  3200,   4800,   6400,   9000,   10700]
      - [M6,  4500,   6800,   9000,   12700,  15200]
      - [M8,  8200,   12300,  16400,  23000,  27700]
      - [M10, 13000,  19500,  26000,  37000,  43800]
      - [M12, 18900,  28300,  37800,  53000,  63700]
      - [M14, 25800,  38600,  51500,  72400,  86900]
      - [M16, 35200,  53000,  70000,  98900,  118700]
      - [M18, 43000,  64500,  86000,  121000, 145000]
      - [M20, 55000,  82000,  110000, 154000, 185000]
      - [M22, 68000,  102000, 136000, 191000, 229000]
      - [M24, 79000,  119000, 158000, 222000, 267000]
      - [M27, 103000, 154000, 205000, 289000, 347000]
      - [M30, 126000, 188000, 251000, 353000, 424000]

  - kind: lookup
    name: sce_bolt_torques_nm
    source: SCE notes, 4 (初期最大締付トルク Ms)
    columns: [size, "4.8", "6.8", "8.8", "10.9", "12.9"]
    rows:
      - [M3,  0.6, 0.9,  1.2,  1.7,  2.0]
      - [M4,  1.4, 2.1,  2.8,  3.9,  4.7]
      - [M5,  2.8, 4.3,  5.8,  8.0,  9.6]
      - [M6,  4.8, 7.3,  9.7,  14,   16.5]
      - [M8,  12,  18,   24,   34,   40]
      - [M10, 24,  35,   47,   66,   79]
      - [M12, 41,  61,   82,   115,  138]
      - [M14, 65,  98,   130,  182,  219]
      - [M16, 102, 152,  203,  285,  342]
      - [M18, 140, 209,  279,  392,  470]
      - [M20, 198, 296,  395,  556,  667]
      - [M22, 270, 403,  538,  756,  907]
      - [M24, 342, 513,  683,  960,  1153]
      - [M27, 500, 750,  1000, 1405, 1686]
      - [M30, 680, 1018, 1360, 1908, 2290]

  # What the check cannot work out, and says with every answer.
  - kind: lookup
    name: sce_cautions
    source: SCE notes, 2 to 4 and 7
    columns: [topic, caution]
    rows:
      - - thread-engagement
        - en: A bolt needs a thread engagement of 80% of its diameter or more, in a thread that is strong enough for its force.
      - - bearing-pressure
        - en: >-
            The bearing pressure under bolt heads is not checked. Its limit is 300 MPa on S10C, 500 on S30C, 900 on tempered
            S45C, 1,000 on GG22, and 200 to 300 on cast light alloys.
      - - oiled-bolts
        - en: The tightening torques are for bolts with machine oil on thread and seat. Other friction gives a very different force.
      - - centring
        - en: Set the element near the middle of the hub's section, or thicken the hub. Otherwise the hub widens unevenly and tilts.
      - - temperature
        - en: >-
            It carries less if shaft and hub differ in temperature, or run far from the temperature of assembly, above all
            if their materials expand differently.

      - - rust
        - en: The element has no protection against rust, so protect its exposed faces. It may run in oil.

  - kind: lookup
    name: sce_figure_names
    source: SCE notes, 1 to 6
    columns: [figure, name]
    rows:
      - [load_torque_nm,              {en: "Load torque, N·m"}]
      - [equivalent_torque_nm,        {en: "Torque with the thrust, N·m"}]
      - [count_factor,                {en: Factor for the number of elements}]
      - [clamping_factor,             {en: Clamping factor}]
      - [capacity_torque_nm,          {en: "Torque capacity, N·m"}]
      - [capacity_thrust_n,           {en: "Thrust capacity, N"}]
      - [clamping_force_n,            {en: "Clamping force, N"}]
      - [shaft_pressure_mpa,          {en: "Pressure on the shaft, MPa"}]
      - [hub_pressure_mpa,            {en: "Pressure on the hub, MPa"}]
      - [hub_yield_mpa,               {en: "Yield point of the hub, MPa"}]
      - [shaft_yield_mpa,             {en: "Yield point of the shaft, MPa"}]
      - [min_hub_outer_diameter_mm,   {en: "Smallest hub diameter, mm"}]
      - [hub_inner_stress_mpa,        {en: "Stress inside the hub, MPa"}]
      - [hub_outer_stress_mpa,        {en: "Stress outside the hub, MPa"}]
      - [hub_expansion_mm,            {en: "Expansion of the hub, mm"}]
      - [shaft_shape_factor,          {en: Shape factor of the shaft}]
      - [max_shaft_inner_diameter_mm, {en: "Largest shaft bore, mm"}]
      - [shaft_inner_stress_mpa,      {en: "Stress inside the shaft, MPa"}]
      - [shaft_outer_stress_mpa,      {en: "Stress outside the shaft, MPa"}]
      - [shaft_bore_contraction_mm,   {en: "Contraction of the shaft's bore, mm"}]
      - [solid_shaft_contraction_mm,  {en: "Contraction of the shaft, mm"}]
      - [bolt_max_force_n,            {en: "Bolt force at most, N"}]
      - [bolt_min_force_n,            {en: "Bolt force at least, N"}]
      - [bolt_max_torque_nm,          {en: "Bolt torque at most, N·m"}]
      - [bolt_torque_nm,              {en: "Bolt torque, N·m"}]
      - [nut_torque_nm,               {en: "Nut torque, N·m"}]
