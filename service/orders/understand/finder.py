"""What understanding asks of a text: whether it names our products. It never asks whether a code is right."""

import re
from collections.abc import Callable, Iterable

from ...advice.stated.replaced import code_spans, without_replaced
from ...batch import remembering
from ...checking import scanner_of
from ...codes.scan import Scan
from ...rulebook.clauses import clauses_of
from ...rulebook.rulebook import Rulebook
from ..read.rows import Row
from .fields.clause import NAME_MARK
from .fields.free_text import free_text_of
from .fields.labels import Given, labels_of
from .fields.notation import Notation
from .fields.terms import Term, folded

_WORD_WITH_A_DIGIT = re.compile(r"(?<![\w./-])(?=[\w./-]*\d)(?!\d{1,4}\b(?![./-]\w))\w[\w./-]*\w", re.ASCII)


class CodeFinder:
    def __init__(self, rulebook: Rulebook, scan: Callable[[str], Scan]) -> None:
        self.rulebook, self.scan, self.labels = rulebook, scan, labels_of(rulebook)
        self.notation = Notation(self.labels)  # to ask whether a text can be read at all
        self.may_hold_code = scanner_of(rulebook).may_hold_code  # quicker than a scan
        self.clauses = remembering(self._clauses)

    def is_item_number(self, text: str) -> bool:
        return bool(self.rulebook.items.aliases) and self.rulebook.items.code_for(self.scan(text).text) is not None

    def item_number_in(self, text: str) -> str | None:
        """Among words. A number of a few digits is more likely a quantity."""
        words = [text, *_WORD_WITH_A_DIGIT.findall(text)] if self.rulebook.items.aliases else []
        return next(filter(self.is_item_number, words), None)

    def names_a_quantity(self, text: str) -> bool:
        scan = self.scan(text)
        return scan.scanner.surroundings.names_a_quantity(scan.text)

    def has_quantity(self, row: Row, column: int) -> bool:
        return self.names_a_quantity(row.cell(column)) or any(cell.isdecimal() and len(cell) < 5 for cell in row.cells)

    def names_another_code(self, earlier: Iterable[str], text: str) -> bool:
        """Than those in the earlier texts, if they have one."""
        scan = self.scan(text)
        before = [one for one in map(self.scan, earlier) if one.holds_whole_code] if scan.holds_whole_code else []
        if not before:
            return False
        ordered = without_replaced(self.rulebook, scan, orders_another=True)
        known = {match.code for one in before for match in one.matches}
        rest = ordered.without([match.span() for match in ordered.matches if match.code in known])
        return rest.holds_whole_code

    def without_codes(self, text: str) -> str:
        """With a mark in the place of each code or item number, as their digits are no figures."""
        for start, end in reversed(code_spans(self.scan(text))):
            text = f"{text[:start]}{NAME_MARK}{text[end:]}"
        number = self.item_number_in(text)
        return text.replace(number, NAME_MARK) if number and " " not in number else text

    def givens_among_words(self, text: str) -> list[Given]:
        has_figure = any(map(str.isdigit, text))
        return free_text_of(self.rulebook).among_words(self.without_codes(text)) if has_figure else []

    def terms(self, text: str) -> list[Term]:
        return self.labels.lexicon.terms(folded(text))

    def _clauses(self, text: str) -> list[str]:
        """For each of several codes, the text with the clauses of the others blanked out."""
        scan = self.scan(text)
        spans = clauses_of(self.rulebook, without_replaced(self.rulebook, scan))
        return [scan.without([(0, start), (end, len(text))]).typed for start, end in spans]
