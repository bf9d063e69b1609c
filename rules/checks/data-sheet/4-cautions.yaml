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
      en: Keep the rubber element from oil, water, acids, alkalis, ozone, chemicals and direct sunlight.
      ja: ゴムエレメントに油・水・酸・アルカリ・オゾン・薬品・直射日光を当てないでください。
  - <<: *sff
    key: surroundings
    words:
      en: Heavy wetting with water or oil shortens its life.
      ja: 水や油が多量に付着すると劣化します。
  - <<: *ours
    key: shafts
    words:
      en: Use clean, oil-free, round shafts, and tighten no bolt before its shaft is in.
      ja: 軸は丸軸とし、油分を除去してください。軸を入れる前にボルトを締めないでください。
  - <<: *sff
    key: tightening
    words:
      en: Tighten the bolts in turn, a little at a time, and again after running in.
      ja: ボルトは交互に少しずつ締め、なじみ運転後に増し締めしてください。
  - <<: *caution
    key: tightening
    when: code.series in ('SFR', 'SFC')
    words:
      en: Use only the maker's clamp bolts, with no oil or thread locker.
      ja: クランプボルトはメーカー指定品を使い、油やねじロック剤を付けないでください。
  - <<: *caution
    key: removal
    when: d2.hub == 'wedge'
    words:
      en: A wedge hub locks itself, so leave axial room for the removal screws. True it with a dial gauge while tightening.
      ja: くさび締結はセルフロックするため、軸方向に取り外し用ねじのスペースが必要です。締め付け時は振れを調整してください。
  - <<: *caution
    key: flange
    when: d2.hub == 'flange'
    words:
      en: The flange's mounting bolts are not supplied. The number of its holes is not given here.
      ja: フランジの取り付けボルトは付属しません。取り付け穴の数量はメーカーにご確認ください。
  - <<: *caution
    key: keyway
    when: d1.keyway or d2.keyway
    words:
      en: A key adds no torque. It must not be pressed in, and a set screw over it is not advised.
      ja: キーを使っても許容トルクは増えません。キーの圧入や、キー溝上の止めねじは避けてください。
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
