# The words that bear on the verdict of a whole order. Every rules folder gets these, and may add to them.
format: 1
tables:
  - kind: words
    source: usual words of orders, model-written
    columns: [means, words]
    rows:
      - [amendment, [amend, supersedes, cancel, cancelled, canceled, cancellation, withdraw, withdrawn, do not ship, increase, increased, reduce,
                     reduced, decrease, halve, rather than, on top, also need, also supply, also order, omit, leave out, not needed,
                     no longer needed, no longer required, postpone, sooner, bring forward, on hold, typo,
                     Bestelländerung, Storno, stornieren, Stornierung, storniert, erhöhen, erhöht, reduzieren, reduziert, verdoppeln, Nachtrag,
                     streichen, entfällt, entfallen, verschieben, vorziehen,
                     取消, 取り消し, キャンセル, 増やし, 減らし, 前倒し, 差し替え, 差替, 保留]]
      - [loose_amendment, [change, amendment, revised, revision, update, updated, replaces, replace, raise, double, add, added, adding, in addition,
                           additionally, also send, also include, remove, drop, skip, ignore, disregard, no longer, not required, except, earlier,
                           mistake,
                           Änderung, ändern, abweichend, ersetzt, statt, anstatt, anstelle, zusätzlich, außerdem, ergänzen, Ergänzung, nicht mehr,
                           ignorieren, früher, versehentlich,
                           追加, 削除, 不要, 修正, ではなく]]
      - [paperwork, [invoice, invoices, delivery note, delivery notes, packing list, order confirmation, phone number, telephone number, bank details,
                     opening hours, update us, this mail, this e-mail, this message, recipient, payment, paid, days net, Rechnung, Rechnungen, Lieferschein,
                     Auftragsbestätigung, Telefonnummer, Bankverbindung, Öffnungszeiten, diese E-Mail, diese Nachricht, Adressat, Zahlung, Skonto,
                     請求書, 納品書, 注文請書, 電話番号, 本メール, このメール, 支払]]
      - [as_before, [same as last, same as before, same again, as last, as before, as usual, the usual, last order, previous order, last time, ditto, dito,
                     wie letzten, wie letztes, wie letzte, wie zuletzt, wie gehabt, wie immer, wie üblich, die üblichen, letzte Bestellung,
                     letzten Bestellung, letzten Mal, dto, 前回と同じ, 前回同様, 前回と同様, 先月と同じ, いつもの, 同上, 〃]]
      - [also, [also, plus, too, as well, in addition, and the, and our, auch, sowie, außerdem, zusätzlich, dazu, und die, und das, und den, 併せて, あわせて]]
      - [no_article, [coupling, couplings, shaft coupling, same, tbd, tba, n/a, Kupplung, Kupplungen, Wellenkupplung, カップリング, 軸継手, 未定]]
      - [other_title, [order cancellation, purchase order cancellation, cancellation of order, cancellation notice, cancelled, canceled, order change,
                       purchase order change, order amendment, request for quotation, request for quote, pro forma invoice,
                       Bestelländerung, Bestellstornierung, Auftragsstornierung, Storno, storniert, Preisanfrage, Angebotsanfrage,
                       注文取消書, 注文変更書, 見積依頼書]]
      - [line_word, [line, lines, item, items, position, positions, pos, Positionen, Zeile, 項番, 明細]]
      - [third_party, [ship to, deliver to, delivery to, delivery address, shipping address, ship to address, delivery location, consignee,
                       end customer, end user, drop ship, c/o, Lieferadresse, Lieferanschrift, Lieferung an, liefern an, Lieferort, Anlieferadresse,
                       Versandanschrift, Versandadresse, Warenempfänger, Endkunde, 納入場所, 納品場所, 納入先, 納品先, 送り先, 直送先, 届け先, 配送先]]
