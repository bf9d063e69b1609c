format: 1
subject: line
rules:
  - id: minimum-quantity
    when: code.size == '020'
    require: line.quantity >= 5
    verdict: invalid
    message: "The smallest order is 5 pieces, not {line.quantity}."
  - id: closed-account
    require: order.customer != 'Closed account'
    verdict: invalid
    message: "This account is closed."
