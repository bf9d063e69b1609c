format: 1
tables:
  - kind: items
    aliases: [sku]
    rows: [{code: SFC-030DA2-8B-14B, sku: A-5521}]
