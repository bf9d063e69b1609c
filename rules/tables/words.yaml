# The words of orders. Every rules folder gets these, and its own `words` tables add to them.
# Letter case and width do not matter. Quote a word that YAML would take for true or false, such as "no".
format: 1
tables:
  - kind: words
    source: usual words of orders, model-written
    columns: [means, words]
    rows:
      - [unit, [pc, pcs, piece, pieces, ea, each, set, sets, unit, units, "off", nos,
                st, stk, stck, stuck, stück, satz, pz, pza, pzs, pce, szt, ks,
                個, ヶ, ケ, コ, 台, 本, 点, 个, 件, 套, 只, 개]]
      - [quantity, [qty]]
      - [stop_word, ["no", nr, po, pos, rev, jpy, usd, eur, for, or, to, at, in, "on", of, by, as, is, ea, pc, st, ok, re,
                     zu, de, a, i, x]]
      - [and, [and, plus, also, "&", und, sowie, と, 及び, および, 和, 及, 与, 및, 그리고]]
      - [earlier_mail, [original message, "sent:", ursprüngliche nachricht, "gesendet:", 元のメッセージ, "送信日時:",
                        原始邮件, "发送时间:", 원본 메시지, "보낸 날짜:"]]

      - [code_heading, [order, part, model, item, article, artikel, product, type, coupling, bestell,
                        code, codes, number, nummer, "no", nr, ref, sku, mpn, reference, référence, réference, reférence,
                        型式, 型番, 型号, 形式, 品番, 品名, コード, 编号, 编码]]
      - [heading_start, [order, part, model, item, article, artikel, product, type, coupling, bestell,
                         注文, 発注, 商品, 製品, 品目, 产品, 物料, 规格]]
      - [heading_end, [code, codes, number, nummer, "no", nr, ref, 型式, 型番, 型号, 形式, 品番, 品名, コード, 编号, 编码]]
      - [position_heading, [line, line no, line number, po line, pos, position, pos nr, item, item no, "no", nr, "#", lfd nr, zeile,
                            行, 行番号, 明細, 明細番号, 項番, 項, 番号, 序号, 行号, 번호, 순번]]
      - [vague_heading, ["no", nr, item, number, 品名]]

  - kind: words
    source: usual words of orders, model-written
    columns: [means, value, words]
    rows:
      - [currency, EUR, [€, eur, euro]]
      - [currency, USD, [$, us$, usd]]
      - [currency, GBP, [£, gbp]]
      - [currency, CHF, [chf]]
      - [currency, AUD, [aud, a$]]
      - [currency, CAD, [cad, c$]]
      - [currency, SGD, [sgd, s$]]
      - [currency, INR, [₹, inr, rs]]
      - [currency, SEK, [sek]]
      - [currency, DKK, [dkk]]
      - [currency, PLN, [pln, zł]]
      - [currency, CZK, [czk, kč]]
      - [currency, CNY, [元, rmb, cny]]
      - [whole_currency, JPY, [¥, '\', 円, jpy, yen]]   # Shift_JIS has ¥ in the place of the backslash
      - [whole_currency, KRW, [₩, 원, krw]]
      - [month, 1, [january, jan, januar, jänner, jän]]
      - [month, 2, [february, feb, februar]]
      - [month, 3, [march, mar, märz, mär, mrz]]
      - [month, 4, [april, apr]]
      - [month, 5, [may, mai]]
      - [month, 6, [june, jun, juni]]
      - [month, 7, [july, jul, juli]]
      - [month, 8, [august, aug]]
      - [month, 9, [september, sep, sept]]
      - [month, 10, [october, oct, oktober, okt]]
      - [month, 11, [november, nov]]
      - [month, 12, [december, dec, dezember, dez]]
