# The fields of an order line and of its order, with the headings that they have in a table. Every rules folder gets these.
# Letter case, width, punctuation and a unit in brackets do not matter. Of two columns, the earlier heading here wins.
format: 1
tables:
  - kind: line_fields
    source: usual headings of orders, model-written
    rows:
      - {name: quantity, of: line, type: number,
         headings: [order quantity, order qty, quantity ordered, qty ordered, ordered quantity, ordered qty, quantity, qty, "q'ty",
                    qnty, quant, pcs, pieces, Bestellmenge, Menge, Anzahl, Stückzahl, Stück, Stk, Anz,
                    注文数量, 発注数量, 注文数, 発注数, 数量, 個数, 員数, 订购数量, 订货数量, 采购数量, 订单数量, 數量,
                    주문수량, 발주수량, 수량]}
      - {name: unit, of: line, type: text,
         headings: [unit, uom, unit of measure, um, Einheit, Mengeneinheit, ME, 単位, 单位, 單位, 计量单位, 단위]}
      - {name: unit_price, of: line, type: number,
         headings: [unit price, price per unit, price each, price/unit, unit cost, net price, price,
                    Einzelpreis, Stückpreis, E-Preis, EP, Nettopreis, Preis, 単価, 価格, 单价, 單價, 价格, 단가, 가격]}
      - {name: delivery_date, of: line, type: date,
         headings: [delivery date, requested delivery date, requested date, required date, date required, due date, need by,
                    need-by date, delivery, due, Liefertermin, Lieferdatum, Wunschtermin, Termin,
                    希望納期, 納期, 納入日, 納品日, 交货日期, 交货期, 交期, 交貨日期, 납기일, 납기일자, 납기, 납품일]}
      - {name: text, of: line, type: text,
         headings: [description, item description, product description, desc, item name, product name, name, text, item text,
                    specification, spec, details, remarks, remark, notes, note, comments, comment, instructions, options, option,
                    info, information, memo, variant, Hinweise, Anmerkungen, Notiz, Zusatz, Ausführung, 注記, コメント, メモ, 要求, 메모,
                    Bezeichnung, Artikelbezeichnung, Beschreibung, Benennung, Kurztext, Langtext, Positionstext, Zusatztext,
                    Bemerkung, Bemerkungen, Anmerkung, Hinweis, Kommentar, 品名, 名称, 商品名, 仕様, 摘要, 備考, 特記事項,
                    规格, 描述, 说明, 备注, 名稱, 規格, 備註, 품명, 규격, 사양, 설명, 비고]}
      - {name: number, of: order, type: text,
         headings: [order number, order no, order id, po number, po no, po, purchase order, order,
                    Bestellung, Auftragsnummer, Auftragsnr, Auftrag, Belegnummer, Bestellnummer, Bestellnr,
                    注文番号, 発注番号, 注番, 订单号, 订单编号, 采购单号, 訂單號碼, 訂單編號, 주문번호, 발주번호]}
      - {name: customer, of: order, type: text,
         headings: [customer, customer name, buyer, client, sold to, Kunde, Kundenname, Auftraggeber, Besteller,
                    得意先, 得意先名, 顧客, 顧客名, 客先, 取引先, 客户, 客户名称, 客戶, 고객, 고객사, 고객명, 거래처]}
      - {name: date, of: order, type: date,
         headings: [order date, po date, date ordered, Bestelldatum, Auftragsdatum, Belegdatum, 注文日, 発注日, 受注日,
                    订单日期, 订购日期, 下单日期, 訂單日期, 주문일, 주문일자, 발주일, 발주일자, date, Datum, 日付, 日期, 날짜]}
      - {name: currency, of: order, type: text,
         headings: [currency, curr, ccy, Währung, Waehrung, 通貨, 币种, 货币, 幣別, 통화]}
