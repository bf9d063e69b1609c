"""Splits a text that names several codes, so that each gets a result of its own."""

import re
from itertools import pairwise

from ..base import limits
from ..codes.cleaning import Span
from ..codes.scan import Scan
from .rulebook import Rulebook, once_per_rulebook


def clauses_of(rulebook: Rulebook, scan: Scan) -> list[Span]:
    """One stretch of the typed text for each different code, right or wrong. It is empty if there are not several."""
    if len(rulebook.parser.series_names.findall(scan.latin)) < 2 or len(scan.typed) > limits.MIXED_TEXT_CHARACTERS:
        return []
    places = {match.start: (match.code, match.end) for match in scan.matches}
    for attempt in (one for one in scan.attempts if one.is_whole and one.start not in places):
        word = re.compile(r"\S+").match(scan.text, attempt.start)
        places[attempt.start] = (None, word.end() if word else attempt.start)
    cuts = []
    for (_, (code, end)), (start, (next_code, _)) in pairwise(sorted(places.items(), key=lambda one: one[0])):
        if code is None or code != next_code:
            marks = list(_between_clauses(rulebook).finditer(scan.text, min(end, start), start))
            cuts.append(marks[-1].start() if marks else start)
    return [scan.typed_span(*span) for span in pairwise([0, *cuts, len(scan.text)])] if cuts else []


@once_per_rulebook
def _between_clauses(rulebook: Rulebook) -> re.Pattern[str]:
    return re.compile(rf"[,;.](?= )|[、。]|(?<![A-Z])(?:{rulebook.words.pattern('and')})(?![A-Z])")
