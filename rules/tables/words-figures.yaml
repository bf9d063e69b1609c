# The words that bear on an order's quantities, prices and dates. Every rules folder gets these, and may add to them.
# A figure beside a word that is not here is unclear. Letter case, width and punctuation do not matter.
format: 1
tables:
  - kind: words
    source: usual words of orders, model-written
    columns: [means, words]
    rows:
      - [piece, [pce, c62, h87, nar, nmb, unit(s), pc(s), u, un, "no", nr, item, items, stueck, stücke, stücken, einheit, einheiten,
                 pièce, pièces, unité, unités, stuk, stuks, セット, 組, 式, 枚, 箇]]
      - [pack, [box, boxes, bx, pack, packs, pk, pkg, pkt, packet, packets, package, packages, carton, cartons, ct, ctn, case, cases, cs,
                dozen, dozens, doz, dz, dzn, pair, pairs, pr, bag, bags, roll, rolls, pallet, pallets, lot, lots, kit, kits, tube, tubes,
                karton, kartons, packung, packungen, pak, pck, paket, pakete, ve, vpe, dutzend, dtz, paar, beutel, rolle, rollen, schachtel,
                箱, ダース, 袋, パック, ケース, 巻, 対]]
      - [bulk_unit, [m, mtr, meter, meters, metre, metres, lfm, ft, kg, kgm, l, ltr, liter, litre]]
      - [per, [per, /, pro, je, für, あたり, 当たり, 当り, 毎]]
      - [at_price, ["@", at, à, a, zu, zu je, zum Preis von, je]]
      - [by_date, [by, for, "on", until, due, needed, bis, bis zum, zum, am]]
      - [net, [net, nett, netto, rein netto, ht, excl, excluding, exclude, excludes, zuzüglich, ex, exclusive, before, without, w/o, pre tax, ohne, exkl, zzgl, plus, "+",
               税抜, 税抜き, 税別, 消費税別, 消費税抜, 消費税抜き]]
      - [gross, [gross, incl vat, incl tax, incl gst, inc vat, inc tax, inc gst, including vat, including tax, with tax, ttc,
                 brutto, inkl MwSt, inkl USt, Bruttobetrag, Bruttosumme, 税込, 税込み, 消費税込, 消費税込み]]
      - [plain_word, [in, is, of, the, each, "no", day, tag, requested, required, desired, expected, planned, scheduled, wanted, goods, line, item, req, reqd, re, subject, betreff, our, unsere, unser,
                      erwartet, erwarteter, erwartetes, geplant, geplanter, geplantes, gewünschtes, frei, haus, latest, at the latest, please, agreed, as agreed,
                      arriving, arrival, at our works, firm, for all items, for all lines, all items, ist, der, den, am, zum, bis, gewünscht,
                      gewünschter, spätestens, eintreffend, bei uns, fix, bitte, wie vereinbart, für alle positionen,
                      mon, tue, wed, thu, fri, monday, tuesday, wednesday, thursday, friday, montag, dienstag, mittwoch, donnerstag, freitag,
                      月, 火, 水, 木, 金, 土, 日, 曜日, は, です, まで, までに, 着, 必着, 希望]]
      - [doubt, [about, approx, approximately, around, roughly, up to, at least, min, minimum, max, maximum, or, not, was, were, old, last,
                 previous, previously, original, originally, instead, before, after, earliest, list, quote, quoted, quotation, offer, valid, target,
                 confirm, confirmed, acknowledge, payment, bestätigen, bestätigt, Bestätigung, Auftragsbestätigung, Zahlung, 回答,
                 payment terms, as with, same as, wie, per, of which, stock, already, "?", "~", ca, circa, etwa, ungefähr, mindestens, maximal, bis zu, oder, nicht, statt, anstatt,
                 bisher, alt, letzte, letzten, ab, frühestens, vor, nach, angebot, gültig, pro, davon, bereits,
                 約, 程度, 以上, 以降, 以下, または, 前回, 旧, 定価, 見積, 毎, 月産]]

      - [range, [to, "+", bis]]
      - [for_all, [for, für]]
      - [correction, [changed, change to, change it, correction, corrected, amended, instead, make it, make that, cancel, "→",
                      geändert, Korrektur, stattdessen, stornieren, 変更, 訂正, キャンセル]]
      - [other_value, [new, special, revised, corrected, changed, korrigiert, geändert, neu, neue, neuer, Sonder, 新, 特別]]
      - [prices, [prices, price, amounts, Preise, Preis, Beträge, 単価, 価格]]
      - [including, [include, includes, including, incl, inclusive, inkl, inklusive, einschließlich, enthalten]]
      - [denial, ["no", not, none, "false", nein, nicht, kein, keiner, いいえ, なし]]

      - [price_basis, [price unit, price basis, price qty, price uom, per, Preiseinheit, Preisbasis, PE, P-Einh, je, pro, 価格単位, 単価単位]]
      - [list_price, [list price, gross price, price list rate, Listenpreis, Bruttopreis, 定価]]
      - [discount, [discount, disc, dis, line discount, discount amount, less, "off", reduc, rebate, allowance, Rabatt, Rab, Nachlass, Abschlag,
                    Positionsrabatt, Mengenrabatt, Sonderrabatt, abzgl, abzüglich, remise, 値引, 値引き, 値引率, 割引, 割引率, 出精値引, 折扣, 할인]]
      - [surcharge, [surcharge, factor, multiplier, Zuschlag, Aufschlag, Aufpreis, Faktor, Legierungszuschlag, 掛率, 掛け率, 割増]]
      - [charge, [freight, freight charge, freight charges, shipping, shipping cost, shipping costs, shipping charge, shipping charges, handling,
                  s&h, carriage, postage, packing, packaging, delivery charge, delivery charges, transport, insurance, other charges, rounding,
                  small order surcharge, Fracht, Frachtkosten, Frachtpauschale, Versand, Versandkosten, Versandkostenpauschale, Versandpauschale,
                  Verpackung, Verpackungskosten, Verpackungspauschale, Porto, Transportkosten, Mindermengenzuschlag, Rundung,
                  送料, 運賃, 運送費, 配送料, 梱包費, 梱包料, 手数料, 运费, 운송비]]
      - [tax, [tax, taxes, sales tax, vat, gst, igst, cgst, sgst, hst, pst, tva, MwSt, USt, Mehrwertsteuer, Umsatzsteuer, Steuer, Steuern, standard rate,
               消費税, 税額, 税率, 税, 税额, 부가세]]
      - [other_label, [ship to, deliver to, delivery address, shipping address, vendor, supplier, seller, terms, payment terms, ship via,
                       contact, attention, attn, phone, tel, fax, email, page, weight, total weight, total quantity, total qty, total items,
                       carried forward, brought forward, carry forward, carried over, subtotal carried forward, subtotal brought forward,
                       vat id, vat no, vat number, tax id, tax no, tax number, payment due, ship date, quote date, print date,
                       service factor, safety factor, discount group, margin, Betriebsfaktor, Sicherheitsfaktor, Rabattgruppe, Marge,
                       Lieferadresse, Lieferanschrift, Lieferant, Ansprechpartner, Telefon, Seite, Gewicht, Gesamtgewicht, Gesamtmenge,
                       Übertrag, USt-IdNr, USt-ID, Steuernummer, Zahlungsbedingungen, Lieferbedingungen, Skonto,
                       納入場所, 納品場所, 納入先, 支払条件, 担当, 件名, 繰越, 頁計, 合計数量]]
      - [vague_label, [date, Datum, 日付, 日期, 날짜, document date, issue date, 発行日, dated, buyer, ordered by, Besteller, 発注者, 注文者,
                       order, po, purchase order, Auftrag, Bestellung, 注文書, 発注書, $,
                       delivery, due, due date, required, requested, expected, needed, need, wanted, arrival, deliver, promised, promise date,
                       on site, planned, scheduled, desired, erwartet, erwartetes, geplant, geplantes, gewünscht, gewünschtes,
                       "on", am, Lieferantenbestellung, Einkaufsbestellung,
                       Lieferung, benötigt, benötigen, liefern, count, ordered, disc, dis, rab, less, "off", factor, Faktor, cost, rate, each, units, value, net, Netto]]

      - [firm, [ltd, limited, inc, llc, llp, corp, corporation, co, company, plc, pty, pte, gmbh, ag, kg, ohg, ug, se, e.k., ges.m.b.h., bv, nv,
                sa, sas, sarl, srl, spa, ab, oy, k.k., 株式会社, 有限会社, 合同会社, (株), (有), 公司, 주식회사]]

      - [forward, [fw, fwd, forwarded message, begin forwarded message, wg, weitergeleitete nachricht, 転送, 転送メッセージ, 转发, 전달]]
      - [mail_from, [from, von, 差出人, 送信者, 发件人, 보낸 사람]]
      - [mail_date, [sent, date, gesendet, datum, 送信日時, 日付, 发送时间, 보낸 날짜]]
      - [dated, [dated, of, vom]]

  - kind: words
    source: usual words of orders, model-written
    columns: [means, value, words]
    rows:
      - [number_word, 10, [ten, zehn]]
      - [number_word, 100, [hundred, hundert, 百]]
      - [number_word, 1000, [thousand, tausend, 千]]
      - [date_format, dmy, [dd.mm.yyyy, dd/mm/yyyy, dd/mm/yy, dd.mm.yy, tt.mm.jjjj, tt.mm.jj]]
      - [date_format, mdy, [mm/dd/yyyy, mm/dd/yy]]
      - [date_format, ymd, [yyyy-mm-dd, yyyy/mm/dd, yy/mm/dd, yy.mm.dd, 年月日]]
