format: 1
subject: order
rules:
  - id: large-order
    require: sum(lines.quantity) <= 1000
    verdict: on_request
    message: "{sum(lines.quantity)} pieces need an offer."
