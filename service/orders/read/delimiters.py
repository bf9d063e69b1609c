"""Guesses a text file's delimiter. csv.Sniffer does not know which cells are codes, nor SAP's framed lists."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from ...codes.scan import Scan
from .rows import Row

PLAIN_LIST = "\0"  # a delimiter that no text holds
DELIMITERS = ("\t", ";", ",", "|", PLAIN_LIST)
_SAMPLE_ROWS = 60
_SAMPLE_REACH = 10_000  # rows, empty ones included
_SAMPLE_COLUMNS = 1000


class _Fit(NamedTuple):
    """The right delimiter leaves codes whole and alone in their cells, and gives most rows the same width."""

    codes_that_parse: int
    bare_codes: int
    splits_most_rows: bool
    rows_of_equal_width: int
    width: int
    rows_split: int

    def is_inside_cells_of(self, other: "_Fit") -> bool:
        """A sign in a few cells is no delimiter, even if it leaves a code alone."""
        lead = other.rows_of_equal_width - self.rows_split
        return lead > 0 and (other.width > 2 or lead >= self.rows_split)


def guess_delimiter(rows: Callable[[str], Iterator[Row]], scan: Callable[[str], Scan] | None) -> str:
    def fit(delimiter: str) -> _Fit:
        filled = (
            row.cells[:_SAMPLE_COLUMNS]
            for row in islice(rows(delimiter), _SAMPLE_REACH)
            if "".join(row.cells).strip("-=+| ")
        )
        sample = list(islice(filled, _SAMPLE_ROWS))
        found = [next((one for one in map(scan, cells) if one.is_bare), None) for cells in sample] if scan else []
        widths = Counter(len(cells) for cells in sample if len(cells) > 1)
        [(width, count)] = widths.most_common(1) or [(1, 0)]
        return _Fit(
            codes_that_parse=sum(one.is_code for one in found if one),
            bare_codes=sum(map(bool, found)),
            splits_most_rows=2 * widths.total() > len(sample) or delimiter == PLAIN_LIST,
            rows_of_equal_width=count,
            width=width,
            rows_split=widths.total(),
        )

    fits = {delimiter: fit(delimiter) for delimiter in DELIMITERS}
    credible = [
        one for one in DELIMITERS if one == PLAIN_LIST or not any(map(fits[one].is_inside_cells_of, fits.values()))
    ]
    return max(credible, key=fits.__getitem__)
