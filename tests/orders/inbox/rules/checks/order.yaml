format: 1
subject: order
rules:
  - {id: new-customer, require: customer, verdict: on_request, message: The customer is new.}
  - {id: credit-stop, when: customer, require: not customer.blocked, verdict: invalid, message: The account is stopped.}
