format: 1
tables:
  - kind: items
    rows_from: export.csv
    decimal: ","
    numbers: [smallest_order, net_price]
    dates: [sold_until]
    aliases: [sku]
  - kind: lookup
    name: closed_accounts
    columns: [customer, why]
    rows:
      - [Closed account, moved away]
  - kind: line_fields
    rows:
      - {name: cost_centre, of: line, type: text, headings: [Cost centre, Kostenstelle]}
      - {name: quantity, headings: [Call-off]}
