"""From the texts beside an article to its fields: labels, numbers and dates, the arithmetic, and the head."""
