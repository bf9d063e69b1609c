"""What a label can name."""

QUANTITY, UNIT, PRICE, AMOUNT = "line.quantity", "line.unit", "line.unit_price", "line.amount"
DELIVERY, ARTICLE, TEXT = "line.delivery_date", "line.article", "line.text"
NUMBER, CUSTOMER, DATE = "order.number", "order.customer", "order.date"
CURRENCY, TOTAL, SENDER = "order.currency", "order.total", "order.sender"

# These are no fields, but bear on them. Each is a meaning of the table `words`.
BASIS, LIST_PRICE, DISCOUNT, SURCHARGE = "price_basis", "list_price", "discount", "surcharge"
CHARGE, TAX, POSITION, OTHER, CORRECTION = "charge", "tax", "position_heading", "other_label", "correction"

UNKNOWN, UNKNOWN_DATE = "unknown", "unknown_date"  # a figure or a date without a label that we know

FIGURES = (QUANTITY, PRICE, AMOUNT)
SUMS = (TOTAL, CHARGE, TAX)
