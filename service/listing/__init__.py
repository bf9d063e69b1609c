"""Lists what the catalogue holds: completions, labels, the item master and the rule book."""
