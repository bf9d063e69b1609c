"""The Lark grammars of the order codes: one for each series, and one for what they share."""
