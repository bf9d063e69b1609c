# The words that bear on the verdict of a whole order. Every rules folder gets these, and may add to them.
format: 1
tables:
  - kind: words
    source: usual words of orders, model-written
    columns: [means, words]
    rows:
      - [amendment, [amend, supersedes, cancel, cancelled, canceled, cancellation, withdraw, withdrawn, do not ship, increase, increased, reduce,
                     reduced, decrease, halve, rather than, on top, also need, also supply, also order, omit, leave out, not needed,
                     no longer needed, no longer required, postpone, sooner, bring forward, on hold, hold off, pause, paused, suspend, suspended,
                     until further notice, do not process, do not start, typo,
                     Bestelländerung, Storno, stornieren, Stornierung, storniert, erhöhen, erhöht, reduzieren, reduziert, verdoppeln, Nachtrag,
                     streichen, entfällt, entfallen, verschieben, vorziehen, zurückstellen, zurückgestellt, gestoppt, auf Eis, bis auf Weiteres,
                     取消, 取り消し, キャンセル, 増やし, 減らし, 前倒し, 差し替え, 差替, 保留, 中止, 延期, 見合わせ]]
      - [loose_amendment, [change, amendment, revised, revision, update, updated, replaces, replace, raise, double the, add, added, adding, in addition,
                           additionally, also send, also include, remove, drop, skip, ignore, disregard, no longer, not required, except, earlier,
                           mistake, however, unfortunately, sorry, actually, wrong, only need, next week, this week, tomorrow,
                           Änderung, ändern, abweichend, ersetzt, statt, anstatt, anstelle, zusätzlich, außerdem, ergänzen, Ergänzung, nicht mehr,
                           ignorieren, früher, versehentlich, jedoch, allerdings, leider, falsch, Fehler, doch,
                           nächste Woche, nächsten Woche, kommende Woche, diese Woche, dieser Woche,
                           追加, 削除, 不要, 修正, ではなく, ただし, 申し訳, 誤り, 間違, 来週, 今週, 明日]]
      - [paperwork, [invoice, invoices, delivery note, delivery notes, packing list, order confirmation, acknowledgement, phone number, telephone number, bank details,
                     opening hours, update us, this mail, this e-mail, this message, recipient, payment, paid, days net, Rechnung, Rechnungen, Lieferschein,
                     Auftragsbestätigung, Telefonnummer, Bankverbindung, Öffnungszeiten, diese E-Mail, diese Nachricht, Adressat, Zahlung, Skonto,
                     請求書, 納品書, 注文請書, 電話番号, 本メール, このメール, 誤って受信, 送信者, 支払]]
      - [courtesy, [attached, attachment, attachments, attaching, enclosed, herewith, hereby, please find, we order, like to order, to place, please supply,
                    please send, please enter, please book, please process, issued, fyi,
                    following, below, thank, thanks, look forward, hope, happy new year, confirm, confirmation, acknowledge,
                    questions, queries, contact, hesitate, let us know, let me know, terms, conditions, prices are, confidential, privileged, notify,
                    delete, registered, automatically, do not reply, privacy, personal data, virus, viruses, liability, environment, quote our,
                    anbei, beigefügt, Anhang, Anlage, hiermit, bestellen, erfassen, folgende, folgenden, folgt, Dank, danke, danken, freuen, hoffen, wünschen,
                    bestätigen, Bestätigung, Fragen, Rückfragen, Verfügung, Bedingungen, Einkaufsbedingungen, AGB, Preise, vertraulich, vertrauliche,
                    löschen, Absender, gestattet, maschinell, automatisch, Datenschutz, Sitz, Geschäftsführer, Registergericht, Amtsgericht,
                    お世話, 添付, ご査収, よろしく, 宜しく, 下記, 以下, 発注いたし, 注文いたし, 発注させ, 注文させ, 送付, お送り, ご確認, ご回答, ご返信, ご返送,
                    ご不明, お問い合わせ, ありがとう, 御礼, お慶び, お過ごし, ご自愛, 機密, 自動]]
      - [goods, [coupling, couplings, shaft, shafts, bore, bores, Kupplung, Kupplungen, Welle, Motorwelle, Bohrung, カップリング, 軸径, 穴径]]
      - [as_before, [same, as on our, as in our, as ordered, as supplied, previously, as last, as before, as usual, the usual, last order, previous order, last time, ditto, dito,
                     wie letzten, wie letztes, wie letzte, wie zuletzt, wie gehabt, wie immer, wie üblich, die üblichen, letzte Bestellung,
                     letzten Bestellung, letzten Mal, wie bei, gleiche, gleichen, dieselbe, dieselben, dto, 前回, 同じ, 同様, いつもの, 同上, 〃]]
      - [also, [also, plus, too, as well, in addition, and the, and our, auch, sowie, außerdem, zusätzlich, dazu, und die, und das, und den, 併せて, あわせて]]
      - [no_article, [coupling, couplings, shaft coupling, same, tbd, tba, n/a, Kupplung, Kupplungen, Wellenkupplung, カップリング, 軸継手, 未定]]
      - [not_new, [already entered, already placed, already ordered, confirming order, do not duplicate, supersedes order, supersedes our order,
                   replaces order, replaces our order, replaces po, forecast only, not a firm order, an die Stelle, ersetzt unsere Bestellung,
                   ersetzt die Bestellung, ersetzt Bestellung, bereits telefonisch, nicht doppelt, 内示, 電話にて発注済, 二重手配]]
      - [page, [page, pg, sheet, Seite, Blatt, ページ, 頁]]
      - [other_title, [order cancellation, purchase order cancellation, cancellation of order, cancellation notice, cancelled, canceled, order change,
                       purchase order change, order amendment, request for quotation, request for quote, pro forma invoice, draft,
                       not released, not approved, unapproved, Entwurf, nicht freigegeben, 下書き, ドラフト, 未承認,
                       Bestelländerung, Bestellstornierung, Auftragsstornierung, Storno, storniert, Preisanfrage, Angebotsanfrage,
                       注文取消書, 注文変更書, 見積依頼書]]
      - [line_word, [line, lines, item, items, position, positions, pos, Positionen, Zeile, 項番, 明細]]
      - [third_party, [ship to, deliver to, delivery to, delivery address, shipping address, ship to address, delivery location, consignee,
                       end customer, end user, drop ship, c/o, Lieferadresse, Lieferanschrift, Lieferung an, liefern an, Lieferort, Anlieferadresse,
                       Versandanschrift, Versandadresse, Warenempfänger, Endkunde, 納入場所, 納品場所, 納入先, 納品先, 送り先, 直送先, 届け先, 配送先]]
