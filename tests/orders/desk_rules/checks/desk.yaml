format: 1
subject: line
rules:
  - id: too-few
    when: item and item.smallest_order
    require: line.quantity >= item.smallest_order
    verdict: on_request
    message: We sell this part from {item.smallest_order} pieces.
    fails: [{code: SFC-030DA2-8B-14B, line: {quantity: 2}}]
  - id: other-price
    when: item
    require: line.unit_price == item.net_price
    verdict: on_request
    message: The list price is {item.net_price}.
  - id: closed-account
    require: order.customer not in closed_accounts
    verdict: invalid
    message: This account is closed.
  - id: no-longer-sold
    when: item and item.sold_until
    require: order.date <= item.sold_until
    verdict: invalid
    message: This part was sold until {item.sold_until}.
    instead: SFR-050SA1-{d1.bore}B-{d2.bore}B
  - id: whole-pieces
    when: item
    require: line.quantity % 1 == 0
    verdict: notice
    message: We sell whole pieces.
  - id: no-cost-centre
    require: line.cost_centre != '0000'
    verdict: notice
    message: The cost centre is missing.
