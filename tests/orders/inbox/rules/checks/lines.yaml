format: 1
subject: line
formulas:
  - {name: list_price, when: item and customer, value: "item.list_eur if customer.currency == 'EUR' else item.list_jpy"}
rules:
  - id: below-minimum
    when: item
    require: line.quantity >= item.moq
    verdict: on_request
    message: The minimum is {item.moq}.
  - id: below-price
    when: list_price
    require: line.unit_price / list_price >= 0.999 * (1 - customer.discount)
    verdict: on_request
    message: The price is too low.
  - id: too-soon
    when: item
    require: line.delivery_date >= order.date + item.lead_days
    verdict: on_request
    message: The date is too soon.
  - id: above-maximum
    when: item and item.max_qty
    require: sum(same_article.quantity) <= item.max_qty
    verdict: on_request
    message: The maximum is {item.max_qty}.
  - id: twice
    when: item and len(same_article) > 1
    require: min(count(same_article.quantity, line.quantity), count(same_article.delivery_date, line.delivery_date)) == 1
    verdict: on_request
    message: Is this line meant twice?
