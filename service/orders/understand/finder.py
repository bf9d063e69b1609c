"""What understanding asks of a text: whether it names our products. It never asks whether a code is right."""

from collections.abc import Callable

from ...advice.stated.replaced import without_replaced
from ...batch import remembering
from ...checking import scanner_of
from ...codes.scan import Scan
from ...rulebook.clauses import clauses_of
from ...rulebook.rulebook import Rulebook
from ..read.rows import Row


class CodeFinder:
    def __init__(self, rulebook: Rulebook, scan: Callable[[str], Scan]) -> None:
        self.rulebook, self.scan = rulebook, scan
        self.may_hold_code = scanner_of(rulebook).may_hold_code  # quicker than a scan
        self.clauses = remembering(self._clauses)

    def is_item_number(self, text: str) -> bool:
        aliases = self.rulebook.items.aliases
        return bool(aliases) and self.scan(text).text.strip() in aliases

    def names_a_quantity(self, text: str) -> bool:
        scan = self.scan(text)
        return scan.scanner.surroundings.names_a_quantity(scan.text)

    def has_quantity(self, row: Row, column: int) -> bool:
        return self.names_a_quantity(row.cell(column)) or any(cell.isdecimal() and len(cell) < 5 for cell in row.cells)

    def _clauses(self, text: str) -> list[str]:
        """For each of several codes, the text with the clauses of the others blanked out."""
        scan = self.scan(text)
        spans = clauses_of(self.rulebook, without_replaced(self.rulebook, scan))
        return [scan.without([(0, start), (end, len(text))]).typed for start, end in spans]
