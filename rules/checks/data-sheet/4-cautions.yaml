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
    words:
      en: A figure that is marked as suspect is given as printed, but looks like a misprint. Confirm it with the maker.
      ja: 「要確認」の数値はカタログどおりですが、誤植の可能性があります。メーカーにご確認ください。
  - <<: *caution
    key: balance
    when: code.series in ('SFF', 'SFR')
    words:
      en: The top speed takes no account of dynamic balance.
      ja: 最高回転速度に動バランスは考慮されていません。
  - <<: *ours
    key: stiffness
    words:
      en: "The torsional stiffness is the element's alone{', calculated for 20 °C' if code.series == 'SFR' else ''}."
      ja: "ねじりばね定数はエレメントのみの値です{'（20 °C での解析値）' if code.series == 'SFR' else ''}。"
  - <<: *caution
    key: largest-bore
    when: code.series in ('SFF', 'SFR', 'SFC') and part.mass_kg
    words:
      en: Inertia and mass are for the largest bores; smaller bores add to both.
      ja: 慣性モーメントと質量は最大穴径での値で、穴径が小さいと増えます。
  - <<: *caution
    key: combination
    when: (d1.hub, d2.hub) == ('clamp', 'wedge')
    words:
      en: No length, mass, inertia or price is printed for clamp + wedge. The length here is derived from the hubs and the gap.
      ja: クランプ＋くさびの全長・質量・慣性モーメント・価格は掲載がありません。全長はハブと面間寸法からの算出値です。
  - <<: *sff
    key: axial
    words:
      en: The axial limit holds only with no offset and no angle. Keep the gap S as near to its figure as you can.
      ja: 軸方向の許容値は偏心・偏角がない場合の値です。S 寸法はできるだけ基準値に合わせてください。
  - <<: *sfr
    key: surroundings
    words:
      en: Keep the rubber element from oil, water, acids, alkalis, ozone, chemicals and direct sunlight, in storage too.
      ja: 保管中も含め、ゴムエレメントに油・水・酸・アルカリ・オゾン・薬品・直射日光を当てないでください。
  - <<: *sff
    key: surroundings
    words:
      en: Heavy wetting with water or oil shortens its life.
      ja: 水や油が多量に付着すると劣化します。
  - <<: *ours
    key: limits
    words:
      en: Stay within the misalignment limits and the tightening torques, and use a calibrated torque wrench.
      ja: 許容誤差と締め付けトルクを守り、校正済みのトルクレンチを使ってください。
  - <<: *ours
    key: shock
    words:
      en: Do not drop or knock it. A shock can spoil its concentricity, and it may then break in service.
      ja: 落下や強い衝撃は同心度を狂わせ、運転中の破損につながります。
  - <<: *caution
    key: sharp-discs
    when: code.series in ('SFF', 'SFC')
    words:
      en: The discs are thin steel and can cut your hands.
      ja: 板ばねは薄く、手を切るおそれがあります。
  - <<: *ours
    key: shafts
    words:
      en: Use round shafts, free of rust, dust and oil. Tighten no bolt before its shaft is in.
      ja: 軸は丸軸とし、さび・ほこり・油分を除去してください。軸を入れる前にボルトを締めないでください。
  - <<: *caution
    key: grease
    when: code.series in ('SFF', 'SFR')
    words:
      en: "Never let oil or grease with molybdenum, silicone or fluorine reach a shaft or bore: the hub would slip."
      ja: モリブデン・シリコン・フッ素入りの油やグリースは、滑りの原因となるため軸と穴に厳禁です。
  - <<: *ours
    key: axial-force
    words:
      en: Put no axial force on the element while mounting, above all when the second shaft goes in.
      ja: 組み付け中、特に2本目の軸を入れるときに、エレメントへ軸方向の力をかけないでください。
  - <<: *ours
    key: insertion
    words:
      en: Each shaft must fill its hub, and touch neither the element, the spacer nor the other shaft.
      ja: 軸はハブ全長まで入れ、エレメント・スペーサ・相手軸には当てないでください。
  - <<: *caution
    key: slide-test
    when: code.series in ('SFR', 'SFC')
    words:
      en: With the bolts loose, it must slide and turn freely on the shafts. If not, align them again.
      ja: ボルトをゆるめた状態で軽く滑り、回ることを確かめ、動かなければ心出しをやり直してください。
  - <<: *caution
    key: flat-position
    when: code.series in ('SFR', 'SFC')
    words:
      en: Turn a shaft's keyway or flat away from the part of the hub that bends as it clamps, or the hub may slip or break.
      ja: 軸のキー溝や D カットは、ハブが締め付けで変形する側を避けてください。滑りや破損の原因になります。
  - <<: *sff
    key: tightening
    words:
      en: Tighten the bolts in turn, a little at a time, watching the run-out, and again after running in.
      ja: ボルトは振れを見ながら交互に少しずつ締め、なじみ運転後に増し締めしてください。
  - <<: *caution
    key: tightening
    when: code.series in ('SFR', 'SFC')
    words:
      en: "Use only the maker's clamp bolts. Oil or thread locker overloads them{', and anaerobic locker harms the rubber' if code.series == 'SFR' else ''}."
      ja: "クランプボルトはメーカー指定品に限ります。油やねじロック剤は過大な軸力を生みます{'（嫌気性のものはゴムも傷めます）' if code.series == 'SFR' else ''}。"
  - <<: *sff
    key: unloaded
    words:
      en: Before removal, make sure that no torque or axial load is on it. A holding brake can leave it loaded.
      ja: 取り外す前に、トルクや軸方向荷重がないことを確かめてください。ブレーキ作動中は負荷が残ることがあります。
  - <<: *caution
    key: greased-bolts
    when: code.series == 'SFF' and d1.hub == 'clamp'
    words:
      en: To release a clamp hub, loosen its greased bolts, but do not take them out.
      ja: クランプボルトはグリース付きのため、ゆるめるだけにして抜き取らないでください。
  - <<: *caution
    key: removal
    when: d2.hub == 'wedge'
    words:
      en: "A wedge hub locks itself, yet may let go as its bolts are loosened. Leave axial room for the removal screws: prying can damage it."
      ja: くさび締結はセルフロックしますが、ボルトをゆるめただけで外れることもあります。こじると傷むため、軸方向に取り外し用ねじのスペースを設けてください。
  - <<: *caution
    key: flange
    when: d2.hub == 'flange'
    words:
      en: The flange's mounting bolts are not supplied; choose their strength class for the mating part. The number of its holes is not given here.
      ja: フランジの取り付けボルトは付属しません。相手材に合う強度区分を選び、穴の数量はメーカーにご確認ください。
  - <<: *caution
    key: keyway
    when: d1.keyway or d2.keyway
    words:
      en: A key adds no torque. It must not be pressed in, and a set screw over it is not advised.
      ja: キーを使っても許容トルクは増えません。キーの圧入や、キー溝上の止めねじは避けてください。
  - <<: *caution
    key: loose-key
    when: d1.keyway or d2.keyway
    words:
      en: A loose key rattles, makes dust and can fall out. The keyway's position in the hub is set by eye.
      ja: キーがゆるいと、ガタ・粉じん・脱落の原因になります。キー溝の位置は目視で決められています。
  - <<: *caution
    key: tight-key
    when: "'JS9' in (d1.keyway, d2.keyway)"
    words:
      en: A JS9 keyway is a tight fit. Do not compress the coupling as you push it on.
      ja: JS9 のキー溝はしまりばめです。押し込む際にカップリングを圧縮しないでください。
  - <<: *caution
    key: resonance
    when: code.series in ('SFR', 'SFC')
    words:
      en: A stepping motor can set the drive into resonance. Avoid that speed, or change the natural frequency.
      ja: ステッピングモータでは共振することがあります。その回転速度を避けるか、固有振動数を見直してください。
  - <<: *caution
    key: oscillation
    when: code.series in ('SFF', 'SFR')
    words:
      en: A servo drive tends to oscillate if the gain margin at its natural frequency is 10 dB or less. Raise that frequency, or filter it out.
      ja: 固有振動数でのゲイン余裕が 10 dB 以下だとサーボが発振しやすくなります。固有振動数を上げるか、フィルタで抑えてください。
  - <<: *caution
    key: oscillation
    when: code.series == 'SFC'
    words:
      en: A servo drive may oscillate if its natural frequency is under 400 to 500 Hz. Raise that frequency, or filter it out.
      ja: 固有振動数が 400～500 Hz 未満だとサーボが発振することがあります。固有振動数を上げるか、フィルタで抑えてください。
  - <<: *caution
    key: cyclic-load
    when: code.series in ('SFF', 'SFC')
    words:
      en: For a strongly cyclic load, ask the maker.
      ja: 激しい周期的な負荷変動がある場合は、メーカーにご相談ください。
  - <<: *caution
    key: surcharge
    when: code.series == 'SFC'
    words:
      en: Bores other than the standard ones carry a surcharge for machining.
      ja: 標準以外の穴径には加工費が加算されます。
  - <<: *caution
    key: option-price
    when: >-
      part.list_price_jpy and (d1.keyway or d2.keyway or d1.tolerance != 'h7' or d2.tolerance not in ('h7', None))
    words:
      en: The catalogue prints no price for the keyway or shaft-tolerance options. The list price is without them.
      ja: キー溝・相手軸公差オプションの価格は掲載がなく、表示の価格には含まれません。
  - <<: *caution
    key: edition
    when: code.series == 'SFC'
    words:
      en: "This SFC edition is an older one, and gives no temperature range{'' if part.list_price_jpy else ' or price'}."
      ja: "参照した SFC カタログは旧版で、使用温度範囲{'' if part.list_price_jpy else 'と価格'}の記載がありません。"
  - <<: *caution
    key: lost-cell
    when: code.series == 'SFC' and not d2.small_hub and printed.A1 and not printed.A2
    words:
      en: Dimension A2 of this size could not be read in the catalogue.
      ja: このサイズの A2 寸法はカタログから読み取れませんでした。
  - <<: *ours
    key: drawings
    words:
      en: The labels are read from the tables, without the maker's drawings. Check those before you machine a mating part.
      ja: 寸法の名称は表からの推定を含みます。相手部品を加工する前にメーカーの図面でご確認ください。
