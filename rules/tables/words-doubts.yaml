# The words that decide whether a clause which we cannot read calls for a person. Every rules folder gets these.
# They are written as in words-stated.yaml.
format: 1
tables:
  - kind: words
    source: usual words of orders, model-written
    columns: [means, words]
    rows:
      - [question, [can you confirm, can you tell, can you check, could you check, can we, can it, can this, could it, will it, will this, will these,
                    would it, would this, does it, does this, do these, do you have, do we need, is it, is this, is that, is there, are these, are they,
                    what is, what's, which one, how much, how many, how do, how tight, let us know if, let me know if, let us know whether, advise if,
                    advise whether, please advise, pls advise, confirm that, confirm it, confirm this, confirm whether, confirm if, check if, check that,
                    check whether, verify, recommend*, suitable, suitability, ok for, okay for, good enough, strong enough,
                    geht das, geht die, passt die, passt das, reicht die, reicht das, hält die, ist die, ist das, gibt es, kann man, kann die, können wir,
                    prüfen ob, ob die, ob das, geeignet, eignung, empfehl*, beratung, frage, rückfrage, rückruf, welche, welches,
                    ますか, ですか, でしょうか, ませんか, 教えて, ご教示, 可否, 可能か, 大丈夫, 問題ないか, 適合, 確認したい, 知りたい, 相談, 選定, ご検討, 質問,
                    吗, 是否, 能否, 能不能, 可不可以, 请问, 多少, 나요, 까요, 습니까, 인가요, 는지, 문의]]

      - [concern, [
          # Work on the part
          machined, machine to, machine the, machine out, remachin*, drill, drilled, undrilled, cross hole, ream, reamed, ream out, tap,
          tapped, threaded, broach, broached, hone, honed, turn down, turned down, skim, skimmed, milled, ground to, chamfer*, counterbor*, slotted,
          spline, splined, splines, d-cut, d cut, flat on, flats, flatted, hex bore, hexagon*, square bore, square shaft, hollow shaft, dowel, roll pin,
          pin hole, pinned, engrav*, etch, etched, laser mark, laser marking, laser marked, lasered, stamped, polish, polished, passivat*, harden, hardened, nitrid*,
          heat treated, degreas*, grease free, oil free, paint, powder coat, zinc, chrome, chromed, weld, welded, stretch, stretched, shorten,
          lengthen, extend, trim, trimmed, cut down, cut to, oversize*, undersize*, blank, blanks, unfinished, solid hub, solid hubs, bush, bushed,
          bushing, sleeve, sleeved, reducer, shim, sketch, per drawing, to drawing, per print, to print, our drawing, marked up, red-lined, mirror image,
          left hand, unassembled, disassembled, as a kit,
          aufreib*, gerieben, ausdreh*, ausgedreht, aufdreh*, abdreh*, abgedreht, nachdreh*, einfräs*, gefräst, anfas*, bohren, gebohrt, querbohrung*,
          '*gewinde', gewindebohrung*, '*stift', '*verzahnung', verzahnt, keilwelle*, vielkeil*, zahnwelle*, hohlwelle*, abflachung*, abgeflacht,
          vierkant*, sechskant*, gravur*, gravier*, laserbeschrift*, lasern, gelasert, poliert, polieren, passivier*, gehärtet, härten, nitrier*,
          entfettet, fettfrei, ölfrei, silikonfrei, labs-frei, lackier*, verchrom*, verzink*, kürzen, verlängern, verlängerung, '*buchse', '*hülse',
          rohling*, skizze, laut zeichnung, lt. zeichnung, gem. zeichnung, gemäß zeichnung, wuchten, '*gewuchtet', wuchtgüte, auswucht*, zerlegt, unmontiert,
          追加加工, 穴加工, 穴あけ, 穴明け, リーマ, タップ, ねじ穴, ネジ穴, ピン穴, ノック, 面取, dカット, 平取, スプライン, 中空軸, 角穴, 刻印, マーキング, レーザーマーク,
          研磨, 焼入, 焼き入れ, 脱脂, 禁油, 表面処理, 防錆, 延長, 短縮, 長く, 短く, 広げ, 拡大, 削っ, 切削, ブッシュ, スリーブ, 未加工, 図面通り, 図面どおり, 図面の通り,
          添付図, 別図, 指示図, バランス, 钻孔, 攻丝, 花键, 刻字, 打标, 按图, 缩小, 扩大, 각인, 도면대로, 스플라인, 연장,

          # Another kind of coupling, or a property that no code names
          bellows, jaw, oldham, beam type, helical, rigid, universal joint, torque limiter, slip clutch, insulat*, isolated, isolating, non-conductive,
          non-magnetic, nonmagnetic, anti-static, antistatic, explosion*, explosive, flameproof, hazardous area, ex zone, food grade, food safe, fda,
          outgassing, uhv, high vacuum, in vacuum, under vacuum, inside the vacuum, submerged, underwater, under water, immersed, seawater, sea water,
          salt water, salt spray, corrosion*, corrosive, rust, rusty, rustproof, acid, caustic, chlorine, solvent, autoclav*, radiation, cryogenic,
          liquid nitrogen, outdoors, high temp, high temperature, heat resistant, red hot, misaligned, misalignment, out of line, out of alignment,
          end float, shock load, shock loads, overload*, runs at, run at, spins at, spinning at, turns at, heavy duty, heavier, stronger, stiffer, softer,
          lighter, slimmer, thinner, narrower, wider, bigger, smaller, larger, tighter, upsize*, uprated, upgraded, imperial,
          balg*, metallbalg*, klauen*, starr, starre, rutschkupplung, sicherheitskupplung, '*isoliert', isolierend*, isolier*, unmagnetisch*,
          amagnetisch*, antimagnetisch*, ex-bereich, ex-schutz, explosionsschutz, lebensmittelecht*, lebensmitteltauglich*, hochvakuum*, im vakuum,
          vakuumtauglich*, vakuumgeeignet*, unter wasser, seewasser*, salzwasser*, korrosion*, rostgeschützt, rostschutz, säure*, lauge*,
          im freien, hitzebeständig*, hochtemperatur*, '*versatz', fluchten, fluchtet, stoßbelastung*, überlast*, verstärkt*, stärker*, steifer*,
          weicher*, leichter*, schmaler*, größer*, kleiner*, längere*, kürzere*, dünner*, zöllig*,
          ベローズ, ジョー, オルダム, リジッド, 絶縁, 非磁性, 防爆, 耐熱, 耐食, 耐薬品, 耐水, 耐寒, 高温, 低温, 真空中, 真空内, 真空対応, 真空環境, チャンバー内, 水中, 海水,
          塩水, 薬液, 腐食, 錆, サビ, 屋外, 放射線, 食品対応, 芯ずれ, 芯ズレ, 心ずれ, 偏角, 衝撃, 過負荷, 強化, 大きい, 大きめ, 小さい, 小さめ, 太い, 細い,
          長い, 短い, ワンサイズ, 绝缘, 耐高温, 防腐, 防锈, 真空环境, 波纹管, 梅花, 절연, 고온, 내열, 부식, 방청, 진공용,

          # A complaint, a return or a change to an earlier order
          rma, return, returned, returning, send back, sending back, sent back, take back, credit note, refund, warranty claim, under warranty, complaint,
          rejected, faulty, arrived damaged, arrived broken, cracked, bent, slips, slipping, slipped, rattl*, squeal*, noisy, vibrat*, wobbl*,
          keeps failing, keeps breaking, doesn't fit, does not fit, didn't fit, did not fit, won't fit, too big, too small, too long, too short,
          too tight, too loose, wrong, incorrect, mistake, in error, mix-up, duplicate of, ordered twice, exchange, swap, swapped, repair, refurbish*,
          cut qty, cut the qty, reduce qty, reduce quantity, increase qty, increase quantity, change qty,
          quote only, quotation only, enquiry only,
          budget only, for budget, not an order, on loan, on trial, on approval, free sample, on its own, on their own, by itself,
          retoure*, rücksend*, rückgabe*, rücknahme*, zurücksenden, zurückschicken, zurückgeben, gutschrift*, reklamation*, reklamier*, beanstand*,
          gewährleistung*, beschädigt angekommen, verbogen, gerissen, rutscht, klappert, geräusch*, vibrier*, passt nicht, passen nicht, zu groß, zu klein, zu lang,
          zu kurz, zu eng, falsch*, irrtümlich, versehentlich, irrtum, doppelt bestellt, umtausch*, tauschen, reparatur, reparieren, mengenänderung,
          menge reduzieren, menge erhöhen,
          nur angebot, nur anfrage, unverbindlich*, leihweise, zur probe, solo,
          返品, 返却, 返送, 返金, 誤発注, 誤納, 誤品, 誤り, 間違, まちが, 違っ, 違い, クレーム, 不良, 不具合, 破損していた, 割れて, 曲が, 異音, 振動, 滑り, 滑る, 滑っ, すべり,
          入らな, 入りません, 合わな, 合いません, 二重発注, 重複, 交換して, 交換希望, 修理, 数量変更, 減ら,
          見積のみ, 見積りのみ, 参考見積, 貸出, 貸し出し, 退货, 退回, 换货, 发错, 订错, 不良品, 异响,
          반품, 교환, 불량, 잘못, 오발주, 소음]]

      - [unsure, [should be, should have been, should read, meant to be, supposed to be, not sure, unsure, i think, we think, i guess,
                  probably, maybe, possibly, might be, may be, illegible, unreadable, can't read, from memory, tbc, tbd, to be confirmed,
                  to be advised, to follow, provisional, either, whichever, correction, amend*, korrektur, muss heißen, nicht sicher, unsicher,
                  unklar, vermutlich, wahrscheinlich, vielleicht, evtl, eventuell, unleserlich, noch offen, folgt noch, wird nachgereicht,
                  entweder, 訂正, ではなく, じゃなく, 不明, 不鮮明, 未定, 未確定, たぶん, 多分, おそらく, かもしれ, と思い, どちらか, いずれか, 異な, 不确定, 待定, 미정]]

      - [part_word, [plates, leaf spring, leaf springs, lamina*, diaphragm*, membrane*, rubber, damper, star, middle, centre piece, center piece,
                     middle piece, half, halves, body, collar, collars, clamp, clamps, washer, washers, thread, threads, slit, slot, slots, groove,
                     face, faces, surface, finish, material, made of, made from, version, variant, stiffness, inertia, weight,
                     torque, speed, revs, temperature, temp, ambient, heat, hot, load, clearance, interference, press fit, sliding fit, slip fit, stub, gap,
                     axle, spigot, inch, inches, metric, dimension, dimensions, overall,
                     federpaket*, elastomer*, blech, bleche, federblech*, gummi*, dämpf*, stern, mittelstück*, mittelteil*, '*hälfte', '*hälften', '*ring', klemmung,
                     schlitz*, '*fläche', oberfläche*, farbe, werkstoff*, ausführung, variante, bauform, steifigkeit, '*steifigkeit', '*moment', drehzahl*,
                     '*temperatur', umgebung, hitze, heiß, belastung, spiel, presssitz, schiebesitz, '*bohrung', '*bohrungen', '*durchmesser', maß, maße,
                     '*abstand', bauraum, einbau*, senkrecht*,
                     ばね, バネ, ゴム, 中間, 本体, 半分, ねじ, ネジ, 座金, 溝, 端面, 表面, 材質, 材料, 色, 仕様, タイプ, 剛性, トルク, 回転数, 温度, 雰囲気, 負荷, 寸法,
                     すきま, 隙間, はめあい, 圧入, 軸間, 面間, 材质, 扭矩, 转速, 温度, 表面, 尺寸, 版本, 재질, 토크, 회전수, 온도, 치수, 사양]]

      - [name_end, [
          machine, machines, machinery, works, factory, facility, shop, mill, lathe, press, rig, bench, system, systems, skid,
          conveyor, gantry, robot, oven, furnace, kiln, dryer, tunnel, chamber, pump, blower, compressor, saw, centre, center, tool, tooling,
          bonder, grinder, seater, keyseater, slotter, broacher, borer, driller, tapper, cutter, slitter, trimmer, shaper, planer, router, winder, rewinder,
          unwinder, coiler, feeder, loader, unloader, stacker, palletiser, palletizer, sorter, picker, placer, handler, indexer, positioner, filler, capper,
          sealer, labeller, labeler, wrapper, bagger, packer, cartoner, erector, printer, plotter, coater, laminator, extruder, mixer, blender, washer line,
          polisher, sander, welder, bender, former, riveter, crimper, stripper, tester, checker, scanner, dispenser, runner, setter, sharpener, changer,
          engraver, marker, roller, spinner, straightener, balancer, analyser, analyzer, reader, stage, inspection, division, dept, department, team, group,
          industries, engineering, fabrications, fabrication, products, technologies, technology, solutions, services, supplies, automation, tooling,
          project, program, programme, street, st., road, rd, lane, avenue, ave, way, park, estate, yard, house,
          '*maschine', '*maschinen', '*maschinenbau', '*anlage', '*anlagen', '*anlagenbau', '*automat', '*automaten', '*werk', '*werke', '*fabrik', '*technik',
          '*bau', '*presse', '*säge', '*fräse', '*linie', '*straße', '*strasse', '*weg', '*allee', '*halle', '*zelle', '*zentrum', '*prüfstand', '*station',
          '*ofen', '*roboter', '*förderer', '*fertigung', '*montage', '*abteilung', '*werkstatt', '*lager', '*projekt', '*handel', '*service', '*erei',
          機, 装置, 設備, 盤, ライン, 工事, 工場, 工業, 製作所, 産業, 商事, 様, 御中, 宛, 課, 係, 棟, 炉, 案件, ロボット, 公司, 厂, 车间, 项目, 设备, 生产线, 机, 공장, 장비,
          설비, 라인]]
      - [name_start, [project, proj, job, job name, c/o, dept, cost centre, cost center, projekt, kommission, komm, kom, kst,
                      kostenstelle, firma, fa., z.hd., z. hd., abt, baugruppe, 案件名, 件名, 工事名, 装置名, 製番]]

      - [aside, [ex works, ex stock, ex warehouse, ab werk, ab lager, auf lager, an lager, für lager, frei haus,
                 ref, reference, deliver, delivered, delivery, deliveries, ship, shipped, shipment, shipments, shipping, dispatch, despatch, freight, carriage, courier,
                 carrier, collect, collection, pickup, driver, truck, lorry, vehicle, forklift, dock, gate, door, goods-in, receiving, stores, address,
                 hours, invoice, invoices, payment, price, prices, discount, "% disc", tax, vat, quote, quotation, po, contract, cert, certs, certificate,
                 certificates, certification, declaration, statement, report, paperwork, documents, datasheet, data sheet, cad, label, labels, labelled,
                 barcode, stock, bin, kanban, rohs, reach, origin, acknowledg*, confirmation, '*bestätigung',
                 liefer*, anliefer*, '*lieferung', versand*, spedition*, fracht*, abhol*, '*abholung', lkw, stapler, rampe, tor, warenannahme,
                 wareneingang, uhr, adresse, rechnung*, '*rechnung', zahlung*, skonto, rabatt, '*preis', '*preise', angebot*, '*vertrag', abruf*, '*zeugnis',
                 '*bescheinigung', '*erklärung', '*protokoll', '*bericht', datenblatt, etikett*, '*etikett', zoll*, '*bestand',
                 納品, 納入, 納期, 出荷, 発送, 配送, 配達, 送料, 直送, 引取, 受入, 必着, 請求, 支払, 単価, 価格, 見積, 成績書, 証明書, 判定書, 書類, 伝票, 現品票, ラベル, 在庫,
                 发货, 送货, 交货, 快递, 发票, 合格证, 报告, 납품, 납기, 배송, 입고, 성적서, 세금계산서]]
      - [packing, [pack, packs, packed, packaged, bagged, boxed, crated, wrapped, verpack*, '*verpackt', 梱包, 包装, 포장]]

      - [known, [standard, standardausführung, std, catalogue, catalog, original, genuine, complete, supplied, supply, send, order, ordered, need, needed,
                 flexible, flex, precision, miniature, zero backlash, backlash free, backlash-free, torsionally stiff, torsionally rigid, high torque,
                 low inertia, torsional stiffness, room temperature, standard finish, catalog finish, catalogue finish, high speed,
                 material number, material no, material code, material nr, raumtemperatur, miki, pulley, miki pulley, urgent, urgently, asap, thanks, thank you, pls, we, i, us, you, this, that, these,
                 each, per, all, also, and, or, if, so, again, same, usual, more, feed, axis, spare, spares, no modifications, unmodified, as is,
                 regards, kind regards, best regards, mfr, mpn, sku, uom, p/n, part no, part number, vendor ref,
                 standardware, katalogware, serienausführung, originalware, komplett, spielfrei*, drehsteif*, torsionssteif*, flexibel, flexible, dringend,
                 eilt, danke, wir, bestellen, benötigen, liefern, und, oder, je, pro, achse, artikelnummer, materialnummer, ihre, unsere, grüßen,
                 標準, 標準品, 標準仕様, 標準タイプ, 純正, 三木プーリ, 高剛性, 部品表, 部品番号, 保守部品, 予備部品, 常温, 室温, 製, 式, 付, 至急, お願いします, お願いいたします, 願います, ください, 下さい, です, ます, 手配, 注文, 予備,
                 标准, 原装, 请, 표준, 표준품, 정품]]

  - kind: words
    source: usual words of orders, model-written
    columns: [means, value, words]
    rows:
      - [name_end, place, [line, cell, station, plant, building, bldg, hall, warehouse, site, linie, halle, werk, lager, zelle]]
      - [packing, thing, [packing, packaging, bag, bags, box, boxes, crate, crates, carton, cartons, pallet, pallets, parcel, parcels, foil, wrap,
                          strapping, tray, trays, verpackung, '*verpackung', '*kiste', '*kisten', '*karton', '*kartons', '*palette', '*paletten',
                          '*folie', '*beutel', '*behälter', packstück*, paket, pakete, 箱, 袋, パレット, 박스]]
