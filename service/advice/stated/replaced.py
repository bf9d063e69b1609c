"""In "X replaces Y", only X is ordered."""

import re

from ...codes.cleaning import Span
from ...codes.scan import Scan
from ...rulebook.rulebook import Rulebook
from .reading import reader_of
from .tokens import beside, means_beside

_REST_OF_CODE = re.compile(r"(?:[A-Z0-9]|[-.](?=[A-Z0-9]))*")
_MOST_CODES = 20


def code_spans(scan: Scan) -> list[Span]:
    """Where codes and models stand in the typed text, right or wrong."""
    if not scan.may_hold_code:
        return []
    spans = {match.start: match.span() for match in scan.matches}
    if len(scan.scanner.parser.series_names.findall(scan.latin)) == len(spans):
        return list(spans.values())
    rest = scan.without(list(spans.values()))
    for attempt in rest.attempts[:_MOST_CODES]:
        found = _REST_OF_CODE.match(rest.latin, attempt.start)
        spans[attempt.start] = rest.typed_span(*found.span()) if found else (0, 0)
    return sorted(spans.values())


def without_replaced(rulebook: Rulebook, scan: Scan, *, orders_another: bool = False) -> Scan:
    """Replaced codes and the words that say so become spaces. Unless the line `orders_another`, one code stays."""
    codes_needed = 1 if orders_another else 2
    if len(rulebook.parser.series_names.findall(scan.text)) < codes_needed:
        return scan
    spans = code_spans(scan)
    tokens = reader_of(rulebook).tokenizer.tokens(scan.typed, spans)
    places = [at for at, one in enumerate(tokens) if "code" in one.means]
    old: list[Span] = []
    kept = len(spans)
    for at, span in zip(places, spans, strict=False):
        before, after = beside(tokens, at, -1, "glued", "product"), beside(tokens, at, 1, "break", "its")
        marks = [before] if before is not None and "replaces" in tokens[before].means else []
        if after is not None:
            leads_to_code = "code" in means_beside(tokens, after, 1, "glued", "becomes")
            if "replaced" in tokens[after].means or ("becomes" in tokens[after].means and leads_to_code):
                marks.append(after)
        if marks:
            kept -= 1
            old += [span, *((tokens[mark].start, tokens[mark].end) for mark in marks)]
    return scan.without(old) if kept or orders_another else scan
