# Is the SFF torque suffix the one that the size, the hubs and d1 call for?
format: 1
subject: code
rules:
  - id: combination-torque
    field: torque
    when: offer and offer.ratings and d1.hub == 'clamp' and d2.hub == 'wedge'
    require: code.torque in offer.ratings
    verdict: invalid
    allowed: &suffixes "[str(rating) + 'N' for rating in d2.ratings or offer.ratings]"
    message: "A clamp hub with a wedge hub carries the clamp side's torque: {allowed} for {d1.bore} mm in size {code.size}, not {code.torque}N."
    source: SFF catalogue, クランプ方式とくさび締結方式の組み合わせについて
    passes: [SFF-070SS-18B-25K-90N, SFF-090DS-28B-48K-250N]
    fails: [SFF-070SS-18B-25K-100N, SFF-090DS-28B-48K-300N]

  - id: torque-rating
    field: torque
    when: offer and offer.ratings
    require: code.torque in offer.ratings
    verdict: invalid
    allowed: *suffixes
    message: "With {d1.name} = {d1.bore} mm, this {code.series}-{code.size} is rated {allowed}, not {code.torque}N."
    source: SFF catalogue, 寸法
    passes: [SFF-060SS-20B-22B-80N, SFF-080SS-25B-30B-150N, SFF-080SS-25B-30B-200N]
    fails: [SFF-060SS-20B-22B-60N, SFF-080SS-38B-38B-150N, SFF-080SS-CF-28B-30B-200N]
