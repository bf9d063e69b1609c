format: 1
tables:
  - {kind: items, rows_from: items.csv, decimal: ".", numbers: [list_eur, list_jpy, moq, lead_days, max_qty], other_products: true}
  - {kind: customers, rows_from: customers.csv, decimal: ".", numbers: [discount], aliases: [number], domains: [domain]}
