# The words that bear on the verdict of a whole order. Every rules folder gets these, and may add to them.
format: 1
tables:
  - kind: words
    source: usual words of orders, model-written
    columns: [means, words]
    rows:
      - [amendment, [change, amend, amendment, revised, revision, update, updated, supersedes, replaces, replace, cancelled, canceled, cancellation,
                     increase, increased, reduce, reduced, decrease, raise, double, halve, rather than, add, added, adding, in addition,
                     additionally, on top, also need, also send, also supply, also order, also include, remove, omit, leave out, drop, skip,
                     ignore, disregard, no longer, not needed, not required, except, postpone, earlier, sooner, bring forward, on hold, mistake, typo,
                     Änderung, Bestelländerung, ändern, abweichend, ersetzt, Storno, Stornierung, storniert, erhöhen, erhöht, reduzieren,
                     reduziert, verdoppeln, statt, anstatt, anstelle, zusätzlich, außerdem, ergänzen, Ergänzung, Nachtrag, streichen, entfällt,
                     entfallen, nicht mehr, ignorieren, verschieben, vorziehen, früher, versehentlich,
                     追加, 取消, 取り消し, 削除, 不要, 増やし, 減らし, 前倒し, 差し替え, 差替, 修正, 保留, ではなく]]
      - [line_word, [line, lines, item, items, position, positions, pos, Positionen, Zeile, 項番, 明細]]
      - [third_party, [ship to, deliver to, delivery to, delivery address, shipping address, ship to address, delivery location, consignee,
                       end customer, end user, drop ship, c/o, Lieferadresse, Lieferanschrift, Lieferung an, liefern an, Lieferort, Anlieferadresse,
                       Versandanschrift, Versandadresse, Warenempfänger, Endkunde, 納入場所, 納品場所, 納入先, 納品先, 送り先, 直送先, 届け先, 配送先]]
