# What the words around a code state. Every rules folder gets these, and its own `words` tables add to them.
# The longest phrase wins. Letter case, width, spaces and hyphens do not matter; a * stands for any ending or start.
format: 1
tables:
  - kind: words
    source: usual words of orders, model-written
    columns: [means, value, words]
    rows:
      # What a figure is of. `other` keeps a figure from being taken for one of the part's.
      - [figure, bore, [bore, bores, bored, id, bore size, bore sizes, hole, holes, inner diameter, inside diameter, i.d., shaft, shafts,
                        shaft size, shaft sizes, motor side, load side, screw side, drive side, driven side, motor end, encoder side, journal, journals, bore a, bore b, shaft end, shaft ends, '*zapfen', '*welle',
                        wellenende*, 軸端, 出力軸, 入力軸, 出轴,
                        input, output, bohrung*, bohr., fertigbohrung*, innendurchmesser, innenø, welle, wellen, wellendurchmesser,
                        wellenø, wellenzapfen, motorwelle*, antriebswelle*, abtriebswelle*, spindelzapfen, motorseit*, spindelseit*,
                        antriebsseit*, abtriebsseit*, lastseit*, 穴径, 軸径, 内径, 軸穴, 軸穴径, 穴, ボア, シャフト径, シャフト, モータ軸, モーター軸,
                        相手軸, モータ側, モーター側, 負荷側, ねじ側, ネジ側, 駆動側, 従動側, 孔径, 孔徑, 轴径, 軸徑, 內徑, 内孔, 內孔, 轴孔, 孔, 电机轴,
                        电机端, 电机侧, 丝杆端, 丝杠端, 负载端, 내경, 축경, 보어, 구멍, 홀, 축 직경, 축 지름, 모터축, 모터측, 부하측, 샤프트]]
      - [figure, keyway, [key, keys, keil, キー, 键, 키]]
      - [figure, d1, [d1]]
      - [figure, d2, [d2]]
      - [figure, length, [length, long, lg, l, oal, overall length, einbaulänge, länge, gesamtlänge, baulänge, lang, 全長, 長さ, 总长, 总长度, 全长, 长度, 長度, 總長, 전장, 길이]]
      - [figure, outer, [od, o.d., outer diameter, outside diameter, outer dia, outside dia, outer ø, außendurchmesser, außenø, außen,
                         外径, 外徑, 외경]]
      - [figure, size, [d, size, größe, サイズ, 尺寸, 사이즈]]
      - [figure, other, [max bore, max. bore, linear shaft, guide shaft, leitspindel, kugelumlaufspindel, maximum bore, min bore, bore range, shaft length, hub length, cable length, insertion,
                         stroke, travel, pitch, lead, ball screw, ballscrew, lead screw, leadscrew, spindle, flange, frame, gap, dbse,
                         offset, misalignment, runout, tightening, tightening torque, screw torque, bolt torque, torque wrench, pallet, box,
                         carton, drawing, dwg, line, item, pos, position, rev, qty, quantity, week, due, date, delivery, price,
                         max. bohrung, wellenlänge, steigung, kugelgewindetrieb, kgt, spindel, flansch, versatz, anzugsmoment,
                         anzugsdrehmoment, zeichnung, menge, kw, termin, preis, 最大穴径, ストローク, リード, ボールねじ, ボールネジ, 締付トルク,
                         締め付けトルク, 偏心, 図番, 数量, 納期, 単価, 行程, 导程, 丝杆, 丝杠, 拧紧扭矩, 锁紧扭矩, 交期, 单价, 스트로크, 리드, 볼스크류,
                         체결 토크, 수량, 납기, 단가]]
      - [measure, mm, [mm, millimeter, millimeters, millimetre, millimetres, er, ミリ, パイ, 毫米, 파이, 미리]]
      - [measure, inch, ['"', "''", ”, ″, inch, inches, zoll, インチ, 英寸, 인치]]
      - [measure, torque, [nm, n m, n·m, n・m, n.m, n*m, n⋅m, newton metres, newtonmeter, 牛米, 牛·米]]
      - [measure, speed, [rpm, r/min, min-1, min⁻¹, /min, u/min, upm, rev/min, 1/min, touren, umdrehungen, revs, 回転, 转, 轉, 회전]]
      - [measure, temperature, [°c, ° c, degc, deg c, degrees c, grad c, grad celsius, celsius, degrees celsius, 摄氏度]]
      - [measure, fahrenheit, [°f, ° f, degf, deg f, degrees f]]
      - [measure, degrees, [c, deg, degree, degrees, grad, 度, 도]]
      - [measure, other, [nm/rad, n·m/rad, n・m/rad, w, kw, v, kg, g, m, cm, "%", °, days, weeks, tage, wochen, mm/s, µm, 日, 月, 年, 週, 天, 일, 월]]
      - [diameter, null, [ø, φ, ⌀, ∅, ф, dia, diam, diameter, diameters, durchmesser, dm, 直径, 径, 직경, 지름]]
      - [pair, times, [x, ×, ✕, "*", by]]
      - [pair, other, [/, "-", "~", 〜, →, "->", +, "&", ・, 、, to, and, und, auf, bis, と, 和, 及, 与, 及び, 및, 와, 과, 对, 配]]

      # What the part is like. The value `no` denies it.
      - [elements, 1, [sa2, single disc, single disk, single disc pack, single element, single flex, single type, single jointed, one disc pack, one disc, sgl disc, sgl, one element, 板ばね1組, 板バネ1組, single plate, 1枚ばね, 一枚ばね,
                       einfachkardan*, einkardan*, eingelenk*, einfachlamelle*, ein lamellenpaket, einem lamellenpaket, シングル,
                       シングルエレメント, シングルディスク, 单膜片, 單膜片, 单节, 싱글, 싱글 디스크]]
      - [elements, 2, [da2, double disc, double disk, double disc pack, double element, double flex, double type, double jointed, dual disc,
                       twin disc, two disc packs, two discs, dbl disc, dbl, double plate, twin element, two element, two elements, 板ばね2組, 板バネ2組, 2枚ばね, 二枚ばね, with spacer, spacer type, doppelkardan*, zweigelenk*, doppelgelenk*, doppellamelle*,
                       zwei lamellenpakete, zwei lamellenpaketen, mit zwischenstück, 2 lamellenpakete, 2 lamellenpaketen,
                       ダブル, ダブルエレメント, ダブルディスク, スペーサ付, 双膜片,
                       雙膜片, 双节, 더블, 더블 디스크]]
      - [hub, clamp, [clamp hub, clamp hubs, clamping hub, clamping hubs, clamp type, clamp style, klemmnabe*, クランプハブ, クランプタイプ,
                      クランプ方式, クランプ締結, 夹紧式, 夾緊式, 클램프 타입, 클램프 허브]]
      - [hub, wedge, [wedge, shrink disc, locking ring, locking assembly, spannnabe*, spannring*, spannringnabe*, spannsatz*, keilspann*, くさび, クサビ, ウェッジ, 楔形, 胀套, 胀紧, 쐐기, 웨지]]
      - [hub, taper, [taper, tapered, conical, cone, kegel, kegelzapfen, konus*, konisch*, kegelwelle, kegelig*, テーパ, 锥轴, 锥孔, 锥度, 錐度, 테이퍼]]
      - [hub, flange, [flange type, flange hub, flanged, flange mount, flange mounting, flanschnabe, flanschausführung, フランジ取付,
                       フランジタイプ, 法兰式, 法兰型, 플랜지 타입]]
      - [hub, set_screw, [set screw, set screws, setscrew*, grub screw, grub screws, stellschraube*, gewindestift*, madenschraube*,
                          セットスクリュー, 止めねじ, 止めネジ, 顶丝, 세트 스크류, 무두볼트]]
      - [hub, split, [split hub, split hubs, two-piece hub, halbschale*, geteilte nabe, 分割ハブ]]
      - [tolerance, h7, [h7]]
      - [tolerance, h7, [h6, g6]]   # such shafts take the plain bore
      - [tolerance, k6, [k6]]
      - [tolerance, j6, [j6]]
      - [tolerance, m6, [m6]]
      - [keyway, null, [keyway*, kwy, kwys, k/w, k/way, key way, key ways, keyed, key slot, key slots, keyslot*, key seat, keyseat*, key groove, with key, with keys,
                        parallel key, feather key, din 6885, passfeder*, keilnut*, nut, nuten, genutet, pfn, キー溝, キーみぞ, キーミゾ, キー付,
                        キー加工, キー有, キーあり, 键槽, 鍵槽, 带键, 平键, 키홈, 키웨이, 키 가공]]
      - [keyway, JS9, [js9]]
      - [keyway, H9, [h9]]
      - [keyway, P9, [p9]]
      - [keyway, "no", [keyless, no key, no keys, without key, plain bores, smooth bores, glatt, glatte, nutlos, キーなし, キー無し, キーレス, 无键]]
      - [cleanroom, null, [cleanroom*, clean room, clean rooms, reinraum*, クリーン, 洁净, 潔淨, 无尘, 無塵, 클린룸, 크린룸, 클린]]
      - [material, stainless, [stainless, all ss, st/st, s/s, aisi 304, aisi 316, niro, nirosta, "1.4301", "1.4305", "1.4404", "1.4571", inox, sus, sus304, sus316, 316l, v2a, v4a, edelstahl*, rostfrei*, ステンレス, 不锈钢, 不鏽鋼, 不銹鋼,
                               스테인리스, 스테인레스, 스텐]]
      - [material, steel, [steel hub, steel hubs, all steel, in steel, steel version, steel body, stahlnabe*, aus stahl, stahlausführung,
                           ganzstahl, 鋼製, スチール製, 鉄製, 钢制, 45号钢, 스틸 재질]]
      - [material, aluminium, [aluminium*, aluminum, alu, alunabe*, アルミ, 铝合金, 铝制, 鋁合金, 알루미늄]]
      - [material, other, [brass, bronze, plastic, nylon, peek, pom, delrin, carbon fibre, carbon fiber, cfrp, cast iron, messing, kunststoff*, cfk,
                           真鍮, 樹脂, プラスチック, 黄铜, 塑料, 황동, 플라스틱]]
      - [material, titanium, [titanium, titan, チタン, 钛合金, 티타늄]]
      - [material, discs, [disc type, steel disc, steel discs, stainless disc, stainless discs,
                           stainless steel disc, stainless steel discs, stainless steel element, stahllamelle*,
                           edelstahllamelle*, ディスク型, ステンレス板ばね, 不锈钢膜片]]
      - [material, rubber, [rubber element, rubber type, hnbr, gummielement, ゴムタイプ, ゴムエレメント]]
      - [material, nickel, [nickel, nickel plated, nickel plating, nickle, electroless, vernickel*, ニッケル, ニッケルめっき, ニッケルメッキ, 镀镍, 鍍鎳, 니켈, 니켈 도금]]
      - [material, anodised, [anodis*, anodiz*, eloxier*, アルマイト, 阳极氧化, 아노다이징]]
      - [material, blackened, [black oxide, blackened, brüniert, 黒染, 发黑, 흑착색]]
      - [material, coated, [plated, plating, coated, coating, painted, galvanised, galvanized, hard anodised, hard anodized, black anodised,
                            black anodized, verzinkt, verchromt, lackiert, beschicht*, harteloxiert, schwarz eloxiert,
                            blau eloxiert, rot eloxiert, farbig eloxiert, blue anodised, blue anodized, red anodised, red anodized, めっき, メッキ, 塗装,
                            コーティング, 黒アルマイト, 镀锌, 镀铬, 电镀, 喷漆, 도금, 도장, 코팅]]
      - [centre_nut, null, [centre nut, center nut, zentralmutter, mittelmutter, mutter, センターナット, ナット, 中心螺母, 螺母, 센터 너트, 너트]]
      - [shipped, built_in, [built in, installed, fitted, assembled, pre-assembled, eingebaut*, montiert*, vormontiert*, 組込, 組み込, 内蔵, 内置,
                             预装, 내장, 조립]]
      - [shipped, enclosed, [enclosed, loose, separate, separately, lose, beigelegt*, beiliegend*, separat, 添付, 同梱, 別添, 散装, 随附, 동봉, 별도]]
      - [centre_nut, built_in, [nut built in]]
      - [centre_nut, enclosed, [nut enclosed, nut loose]]
      - [special, null, [special, custom, customis*, customiz*, non-standard, bespoke, made to drawing, pilot bore, pilot bored, unbored,
                         long version, short version, longer, shorter, lange ausführung, kurze ausführung, länger, kürzer, ロング仕様, 加长, 加長, 缩短,
                         롱 타입, balanced, balancing, atex, vacuum rated, vacuum compatible, extended, sonder*, spezialausführung,
                         spezialanfertigung, kundenspezifisch*, nach zeichnung, vorgebohrt, ungebohrt, gewuchtet, ausgewuchtet, 特注, 特殊, 特型,
                         別注, 追加工, 下穴, バランス取り, 真空仕様, 非标, 非標, 定制, 订制, 定做, 订做, 特制, 訂製, 动平衡, 특수, 특주, 주문 제작, 추가 가공, 비표준]]
      - [ends, both, [both, either side, either end, both ends, both sides, both hubs, each end, each side, beidseit*, beide, beiden, 両側, 両端, 両方, 両軸, 两端, 两侧, 两边,
                      兩端, 双边, 양쪽, 양측]]
      - [ends, one, [one end, one side, one hub, einseitig*, einer seite, eine seite, einer nabe, 片側, 片方, 一端, 单边, 单侧, 한쪽, 편측]]

  - kind: words
    source: usual words of orders, model-written
    columns: [means, words]
    rows:
      - [side, [side, end, seite, 側, 侧, 端, 측, motor side, load side, screw side, drive side, driven side, motor end, encoder side, motorseit*,
                spindelseit*, antriebsseit*, abtriebsseit*, lastseit*, モータ側, モーター側, 負荷側, ねじ側, ネジ側, 駆動側, 従動側, 电机端, 电机侧, 丝杆端,
                丝杠端, 负载端, 모터측, 부하측]]
      - [not, ["no", not, non, without, w/o, never, don't, ohne, kein, keine, keinen, nicht, 不带, 不帶, 不要, 不需要, 无需, 不用, 不开, 没有, 不含, 无, 無]]
      - [not_after, [not required, not needed, not necessary, none, ": no", ": false", free, nicht erforderlich, nicht nötig, nicht benötigt, nein, なし,
                     無し, ナシ, 不要, 無, しない, 无, 없음, 없이, 없는, 불필요, 제외]]
      - [with, [with, w/, c/w, incl, including, includes, mit, inkl, inklusive, 带, 帶, 含]]
      - [only, [only, just, spare, replacement, nur, ersatz, のみ, だけ, 単品, 単体, 交換用, 補修用, 只要, 只需, 仅, 单独, 만, 교체용]]
      - [for, [for, of, from, to suit, für, zu, zur, von]]
      - [its, [用, の, 的, 용, 의]]
      - [filler, [a, an, the, is, are, be, now, jetzt, must, should, it, please, of, at, "on", in, up, type, model, part, our, your, any, overall, total,
                  tolerance, fit, side, end, approx, ca, bitte, der, die, das, den, dem, des, ein, eine, einer, ist, typ, artikel, toleranz,
                  passung, seite, an, は, を, が, に, で, 側, 加工, 公差, 型式, 型番, 品番, 型号, 为, 是, 端, 侧, 은, 는, 을, 를, 측, 가공, 공차, 모델]]
      - [duty, [motor, servo, servomotor, peak, max, maximum, load, required, drive, up to, spitzen*, motor*, last, maximal*, モータ, サーボ, 最大,
                ピーク, 負荷, 电机, 伺服, 峰值, 负载, 모터, 서보, 최대, 피크, 부하]]

      # Something else is ordered.
      - [change, [next size, size up, size down, larger size, smaller size, bigger size, different size, different bore, other bore,
                  nummer größer, nummer kleiner, andere bohrung, サイズ違い, サイズアップ, 大一号, 小一号,
                  modified, modify, modification, rebore*, re-bore, re-bored, bore out, bored out, open up, opened up, enlarge*, rework*,
                  shortened, lengthened, but with, but without, except with, aufbohr*, aufgebohrt, nacharbeit*, modifiziert*, gekürzt, verlängert,
                  abweichend, aber mit, jedoch mit, aber ohne, jedoch ohne, 穴径変更, 軸径変更, 仕様変更, 全長変更, 寸法変更, 穴径違い, 改造, 扩孔, 改孔,
                  改孔径, 改制, 내경 변경, 사양 변경, 개조]]
      - [changed, [change, changed, instead of, increase, reduce, open, ändern, geändert, statt, anstatt, 変更, 改为, 改成, 改, 변경]]
      - [same_as, [same as, like, as, as per, based on, wie, baugleich, と同じ, と同様, と同等, 同, 同款, 와 동일, 과 동일, 동일]]
      - [but, [but, except, however, apart from, aber, jedoch, außer, allerdings, ただし, 但し, だが, ですが, 但, 但是, 단, 다만, 하나, 하지만]]
      - [similar_to, [similar to, equivalent to, equivalent of, equivalent for, alternative to, alternative for, substitute for, ähnlich,
                      ähnlich wie, alternative zu, vergleichbar mit, 类似, 類似]]
      - [cancel, [cancel, cancelled, canceled, cancellation, void, deleted, delete, withdrawn, do not ship, do not supply, do not send,
                  do not deliver, do not order, don't ship, don't send, no longer needed, no longer required, ignore, disregard,
                  obsolete, do not use, not wanted, remove, removed, ordered in error, hinfällig, ungültig, nicht bestellen, nicht verwenden,
                  ignorieren, 手配不要, 手配中止, 発注不要, 無効, 不需要了, 不要了, 不用发, 무효, 필요 없음, stornier*, storno,
                  entfällt, gestrichen, streichen, annullier*, nicht liefern, nicht mehr benötigt, キャンセル, 取消, 取り消, 取りやめ, 中止, 削除,
                  出荷不要, 作废, 撤销, 不要发货, 취소, 삭제, 取り下げ, 取下げ, 撤回, 不要になり, 不要となり, いらなくなり, 見送, 白紙,
                  scrap this, scrap that, strike this, kill this, drop this, withdraw, don't need, do not need, no longer need, not needed anymore,
                  take off the order, take this off, brauchen wir nicht, doch nicht, nicht mehr, zurückgezogen, zurückziehen, ziehen wir, abbestell*,
                  rausnehmen, herausnehmen, erledigt sich, hat sich erledigt, 退订, 철회]]
      - [hold, [on hold, hold, hold off, hold until, pause, paused, suspend, suspended, freeze, frozen until, park this, stop shipment, stop work,
                do not process, don't process, do not release, don't release, do not proceed, don't proceed, do not start, do not build, not yet,
                await*, waiting, wait for, wait until, pending, put back, postpone*, defer*,
                auf eis, zurückstell*, zurückgestellt, zurückhalten, anhalten, angehalten, stoppen, gestoppt, sistier*, aussetzen, ruhen, pausier*,
                noch nicht, abwarten, warten, vorbehaltlich, unter vorbehalt, freigabe steht, freigabe folgt, gesperrt,
                保留, ホリュウ, 出荷停止, ストップ, 一時停止, 止めて, 待って, お待ち, 見合わせ, 延期, 凍結, 承認待ち, 未決, 暂停, 暂缓, 先不, 等通知, 보류, 출고 금지, 중단, 대기]]
      - [spare_part, [disc pack, disc packs, disk pack, disk packs, discpack*, element pack, element kit, repair kit, screw kit, bolt kit,
                      half coupling, coupling half, ersatzlamelle*, lamellenpaket*, ersatzschraube*, ersatznabe*, ersatzelement*,
                      kupplungshälfte, reparatursatz, 補修部品, 交換部品, 膜片组]]
      - [component, [hub, hubs, element, elements, disc, discs, disk, disks, spacer, spider, insert, screw, screws, bolt, bolts, clamp screw,
                     clamp screws, clamp bolt, clamp bolts, clamping screw, clamping screws, adapter, fastener, fasteners, '*schraube', '*schrauben', '*nabe', '*naben',  spare parts, spares, nabe, naben,
                     lamelle, lamellen, schraube, schrauben, klemmschraube*, zwischenstück, ersatzteile, エレメント, 板ばね, 板バネ, ディスク, ハブ,
                     ボルト, クランプボルト, スペーサ, 部品, 膜片, 螺栓, 螺丝, 螺钉, 轮毂, 配件, 디스크, 엘리먼트, 허브, 볼트, 부품]]
      - [replaces, [replaces, replace, replacing, replacement for, replacement of, instead of, in place of, supersedes, successor to,
                    successor of, formerly, previously, was, old, ersetzt, ersatz für, statt, anstatt, anstelle, anstelle von, nachfolger von,
                    nachfolger für, bisher, früher, vorher, ehemals, alt, 旧, 旧型, 従来品, 替代, 代替, 取代, 替换, 原型号, 原, 구형, 기존, 구]]
      - [replaced, [replaced by, replaced with, superseded by, changed to, ersetzt durch, geändert in, geändert auf, の後継, 後継品, の代替,
                    の代わり, の代り, に代えて, の置き換え, の置換, 相当品, 改为, 改成, 更换为, 的替代, 대신, 대체, 후속]]
      - [becomes, [→, "->", "=>", ⇒, new, neu, から, 新, 에서]]

      # Whose product a line without a code names.
      - [product, [servoflex, servo flex, sfc coupling, sfr coupling, sff coupling, sfc kupplung, sfr kupplung, sff kupplung,
                   miki pulley coupling, miki coupling, miki pulley kupplung, サーボフレックス, 三木プーリ カップリング, 三木联轴器, 서보플렉스,
                   미키풀리 커플링]]
      - [other_product, [starflex, stepflex, paraflex, sprflex, bellowflex, baumannflex, centaflex, schmidt, rotex, chain, sprocket, kette,
                         rollenkette, チェーン, スターフレックス, 链条, 체인, catalogue, catalog, katalog, カタログ, manual]]

      - [glued, [coupling, couplings, coupler, cplg, '*kupplung', '*kupplungen', 軸継手, kupplung, kupplungen, servokupplung, wellenkupplung, lamellenkupplung, typ, type, servoflex,
                 pdf, step, stp, igs, iges, dxf, dwg, jpg, png, カップリング, 联轴器, 커플링]]
      - [harmless, [c/w, c/o, k. a., m. zeugnis, m. prüfzeugnis, m. werkszeugnis, m. protokoll, s. anlage, s. anhang, c-teil, c-teile,
                    hold torque, holding torque, nicht mehr als, awaiting your, await your, warten auf ihre, お待ちして,
                    m2, m3, m4, m5, m8, m10, m12, a axis, b axis, c axis, u axis, v axis, w axis, x axis, y axis, z axis, a achse, b achse, c achse, x achse, y achse, z achse,
                    a軸, b軸, c軸, x軸, y軸, z軸, a轴, b轴, c轴, x轴, y轴, z轴, a축, b축, c축, x축, y축, z축,
                    special price, special prices, special pricing, special discount, special offer, special rate, special terms, special quote,
                    special delivery, special packaging, special packing, special instructions, special handling, special net, special order,
                    special attention, special thanks, custom label, custom packaging, custom duty, extended warranty, extended terms,
                    extended price, sonderpreis*, sonderrabatt*, sonderkondition*, sonderangebot*, sonderfahrt, sonderverpackung,
                    sondermaschine*, sondern, 特殊価格, 特殊梱包, 特殊价格, 特殊包装, 특수 포장, 특수 단가,
                    lock nut, ball nut, hex nut, with nut, and nut, the nut, a nut, nut runner, with key account,
                    do not ship before, do not ship until, do not ship partial, do not ship early, do not ship without, do not deliver before,
                    do not send invoice, nicht liefern vor, cancel if, cancel after, cancel date, cancel backorders, cancellation fee,
                    cancellation policy, cancellation terms, キャンセル不可, 不可取消, 취소 불가,
                    disc coupling, disk coupling, ディスクカップリング, 膜片联轴器, 디스크 커플링,   # said of the whole range
                    long lead, long term, lead time, or equivalent, or similar, または相当品, 又は相当品, クリーニング,
                    ダブルチェック, taper roller, sign and return, c of c, shaft coupling, shaft coupler, shaft couplings, key account, key customer,
                    hold price, hold the price, hold for collection, hold for pickup, hold for pick up, price hold, waiting list, per side,
                    on site, side door, side entrance, side gate, month end, end of month, year end, end user, end customer, end of week]]
