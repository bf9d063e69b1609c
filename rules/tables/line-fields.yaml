# The fields of an order line and of its order, with their labels: above a column, or beside or above a value.
# Every rules folder gets these. Letter case, width and punctuation do not matter. Of two texts, the earlier label counts.
format: 1
tables:
  - kind: line_fields
    source: usual headings of orders, model-written
    rows:
      - {name: quantity, of: line, type: number,
         headings: [order quantity, order qty, quantity ordered, qty ordered, ordered quantity, ordered qty, quantity, qty, "q'ty",
                    qnty, quant, pcs, pieces, ordered, units, qty ord, ord qty, po quantity, po qty, qty required, qty reqd,
                    required qty, requested quantity, no off, no of units, count, Bestellmenge, Menge, Anzahl, Stückzahl, Stück, Stk, Stck, Anz, Abrufmenge,
                    quantité, qté, cantidad, quantità, aantal,
                    注文数量, 発注数量, 注文数, 発注数, 数量, 個数, 員数, 台数, 手配数, 手配数量, 订购数量, 订货数量, 采购数量, 订单数量, 數量,
                    주문수량, 발주수량, 수량]}
      - {name: unit, of: line, type: text,
         headings: [unit, uom, unit of measure, um, u/m, order unit, quantity unit, oun, Einheit, Mengeneinheit, ME, Einh, BME, Bestelleinheit, unité,
                    単位, 单位, 單位, 计量单位, 단위]}
      - {name: unit_price, of: line, type: number,
         headings: [unit price, price per unit, price each, price/unit, unit cost, net price, price, rate, unit rate, cost, each,
                    direct unit cost, u.p., u/price, purchase price,
                    Einzelpreis, Stückpreis, E-Preis, EP, Nettopreis, Preis, Preis pro Einheit, Preis/Einheit, EK-Preis, Einkaufspreis,
                    Einheitspreis, Einzel, prix unitaire, p.u., 単価, 価格, 発注単価, 注文単価, 单价, 單價, 价格, 단가, 가격]}
      - {name: amount, of: line, type: number,
         headings: [amount, line amount, line total, line value, net amount, net value, value, total, total price, total amount, total cost,
                    subtotal, extended, extension, extended price, extended cost, extended amount, ext price, ext cost, ext amount, ext, amt,
                    net, Betrag, Nettobetrag, Gesamtbetrag, Gesamtpreis, Gesamt, G-Preis, GP, Summe, Wert, Nettowert, Gesamtwert,
                    together, zusammen, insgesamt, 計, Positionswert, Positionssumme, Zeilenbetrag, Netto, montant, 金額, 税抜金額, 発注金額, 注文金額, 合計金額, 小計, 合計, 金额, 금액]}
      - {name: delivery_date, of: line, type: date,
         headings: [delivery date, requested delivery date, requested date, required date, date required, due date, need by,
                    need-by date, delivery, due, date req, req date, reqd date, reqd by, required by, needed by, date needed, need date,
                    deliver by, delivery by, deliver on, delivery on, delivered by, deliv date, del date, requested delivery, required delivery,
                    expected arrival, expected date, expected delivery, expected delivery date, expected receipt date, receive by, receipt date,
                    scheduled date, planned date of delivery, planned delivery date, date of delivery, dock date, required, requested,
                    expected, needed, need, wanted, eta, arrival, deliver, be delivered, promised, promise date, on site,
                    planned, scheduled, desired, erwartet, erwartetes, geplant, geplantes, gewünscht, gewünschtes,
                    Liefertermin, Lieferdatum, Wunschtermin, Termin, Wunschliefertermin, Wunschlieferdatum, Anliefertermin, Bedarfstermin,
                    Lieferung, Lieferung bis, liefern bis, liefern Sie bis, Eintrefftermin, eintreffend, Anlieferung, Wareneingangsdatum,
                    Erw. Wareneingang, Wareneingang, Erwartete Ankunft, Ankunft, benötigt, benötigen, liefern,
                    Bedarfsdatum, date de livraison,
                    希望納期, 納期, 納入日, 納品日, 納入期日, 納入期限, 納品期限, 指定納期, 納入希望日, 納品希望日, 希望納品日, 納入予定日, 納品予定日, 要求納期, 必要日, 必着日, 着日,
                    交货日期, 交货期, 交期, 交貨日期, 납기일, 납기일자, 납기, 납품일]}
      - {name: article, of: line, type: text,
         headings: [supplier part number, supplier part no, supplier part, supplier item, vendor item no, vendor part no, vendor part number,
                    your part no, your item no, your material number, mfr part no, mpn, Ihre Artikelnummer, Ihre Art.-Nr., Ihre Materialnummer,
                    Lieferanten-Artikelnr, Lieferanten-Artikelnummer, Lief.-ArtNr, vendor item,
                    part number, part no, part, p/n, item code, item number, article number, article no, article, product code, product no,
                    stock code, order code, code, sku, model, model no, material, material no, material number, product, catalog no,
                    Artikelnummer, Artikelnr, Art.-Nr., Artikel, Materialnummer, Materialnr, Mat.-Nr., Teilenummer, Teilenr, Sachnummer, Typ,
                    型式, 型番, 品番, 形式, 品目コード, 商品コード, 品目番号, 部品番号, 型号, 物料编码, 품번]}
      - {name: text, of: line, type: text,
         headings: [description, item description, product description, desc, item name, product name, name, text, item text,
                    specification, spec, details, remarks, remark, notes, note, comments, comment, instructions, options, option,
                    info, information, memo, variant, Hinweise, Anmerkungen, Notiz, Zusatz, Ausführung, 注記, コメント, メモ, 要求, 메모,
                    Bezeichnung, Artikelbezeichnung, Beschreibung, Benennung, Gegenstand, Kurztext, Langtext, Positionstext, Zusatztext,
                    Bemerkung, Bemerkungen, Anmerkung, Hinweis, Kommentar, 品名, 名称, 商品名, 仕様, 摘要, 備考, 特記事項,
                    规格, 描述, 说明, 备注, 名稱, 規格, 備註, 품명, 규격, 사양, 설명, 비고]}
      - {name: number, of: order, type: text,
         headings: [order number, order no, order id, po number, po no, po, purchase order number, purchase order no, purchase order,
                    order reference, order ref, our order ref, our order no, our order number, p/o number, p/o no, order,
                    Bestellung Nr, Bestellung, Lieferantenbestellung, Einkaufsbestellung, Auftragsnummer, Auftragsnr, Auftrag, Belegnummer, Belegnr, Bestellnummer, Bestellnr,
                    注文番号, 発注番号, 注番, 注文No, 発注No, 注文書番号, 発注書番号, 注文書No, 発注書No, 注文書, 発注書,
                    订单号, 订单编号, 采购单号, 訂單號碼, 訂單編號, 주문번호, 발주번호, document number, document no]}
      - {name: customer, of: order, type: text,
         headings: [customer, customer name, customer company, buyer company, buyer, client, sold to, ordered by, bill to, invoice to, Kunde, Kundenname, Auftraggeber, Besteller,
                    得意先, 得意先名, 顧客, 顧客名, 客先, 取引先, 発注者, 発注元, 注文者, 客户, 客户名称, 客戶, 고객, 고객사, 고객명, 거래처,
                    customer number, customer no, Kundennummer, Kundennr, Kd.-Nr., 得意先コード]}
      - {name: date, of: order, type: date,
         headings: [order date, po date, p/o date, order placed, date ordered, purchase order date, date of order, Bestelldatum, Auftragsdatum, Belegdatum,
                    注文日, 発注日, 受注日, 注文年月日, 発注年月日, 订单日期, 订购日期, 下单日期, 訂單日期, 주문일, 주문일자, 발주일, 발주일자,
                    document date, issue date, 発行日, dated, date, Datum, 日付, 日期, 날짜]}
      - {name: currency, of: order, type: text,
         headings: [currency, curr, ccy, Währung, Waehrung, Whg, 通貨, 币种, 货币, 幣別, 통화]}
      - {name: total, of: order, type: number,
         headings: [net total, order total, order value, total, subtotal, grand total, untaxed amount, total amount, total value, net amount,
                    net value, goods value, goods net, sum, Summe, Nettosumme, Zwischensumme, Gesamtsumme, Endsumme, Bestellsumme, Auftragssumme, Gesamt,
                    Gesamtbetrag, Nettobetrag, Endbetrag, Gesamtwert, Nettowert, Gesamtnettowert, Warenwert, Nettowarenwert, Bestellwert,
                    Nettobestellwert, Auftragswert, 税抜金額, 金額計, 小計, 合計, 総計, 総額, 合計金額, 発注金額, 注文金額, 合计, 总计, 합계, 소계]}
      - {name: sender, of: order, type: text, headings: [sender]}
