"""Finds the one code that a text orders. With `mixed`, it may stand among words, or be named by an item number."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from .advice.stated.line_words import around_code, beside_code
from .advice.stated.replaced import without_replaced
from .base import limits
from .base.language import Lang, Text, excerpt
from .base.requests.context import Context
from .base.results import Finding
from .codes import syntax
from .codes.cleaning import Cleaned, Span, clean
from .codes.match import Match
from .codes.scan import Scan
from .codes.surroundings import before, option_word
from .rulebook.engine.statements import Statement
from .rulebook.fixed_rules import OTHER_SERIES, TEXT_ATTACHED, finding_of
from .rulebook.rulebook import Rulebook

_SPREADSHEET_ERROR = re.compile(r"\s*#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|SPILL!)\s*")
_START_OF_WORD = re.compile(r"\w[\w/+-]*\Z")

SEVERAL = Text("Beside {code}, this text names another coupling. Give each its own line.")
_NO_ITEM = Text("This item number stands for “{code}”, which is not an order code.")
_LOST = Text("The spreadsheet shows the error {text} here, so the product is unknown.")


class OrderedCode(NamedTuple):
    """With neither a match nor a refusal, the text names another product."""

    scan: Scan  # without the codes that it names but does not order
    match: Match | None = None  # it has no code if it does not parse
    refusal: Text | None = None  # why no code can be taken from the text
    notices: Sequence[Finding] = ()
    statements: Sequence[Statement] = ()  # of the words around the code


def ordered_in(rulebook: Rulebook, scan: Scan, context: Context) -> OrderedCode:
    if not context.mixed:
        notices = () if scan.whole.code else _other_series(rulebook, scan, context.lang)[:1]
        return OrderedCode(scan, scan.whole, notices=notices)
    code = rulebook.items.code_for(scan.text)
    if code in rulebook.items.other_products:
        return _among_words(rulebook, scan, context.lang)
    if code and scan.text.strip() in rulebook.items.aliases and not scan.is_code:
        return _by_item_number(rulebook, scan, code)
    if code and not scan.holds_whole_code:
        name = scan.without([(0, scan.typed.find("]") + 1 or len(scan.typed))])
        statements = beside_code(rulebook, name, rulebook.parser.code_in(code), has_code=True)
        return _by_item_number(rulebook, scan, code)._replace(statements=statements)
    return _among_words(rulebook, scan, context.lang)


def _other_series(rulebook: Rulebook, scan: Scan, lang: Lang) -> list[Finding]:
    found = rulebook.other_series.find(scan)
    return [finding_of(OTHER_SERIES, lang, one.span, series=one.series, label=one.label) for one in found]


def _by_item_number(rulebook: Rulebook, scan: Scan, code: str) -> OrderedCode:
    """The number stands for its code as a whole, so each field of the code has the place of all of it."""
    match = rulebook.parser.parse(Cleaned(code))
    if match.code is None:
        return OrderedCode(scan, refusal=_NO_ITEM.fill(code=excerpt(code)))
    fields = [one._replace(start=0, end=len(scan.text)) for one in match.fields]
    return OrderedCode(scan, Match(scan, fields=fields, code=match.code))


def _among_words(rulebook: Rulebook, scan: Scan, lang: Lang) -> OrderedCode:
    """The text may be anything that stands in an order. In doubt it is an error, and not another product."""
    others = _other_series(rulebook, scan, lang)
    scan = without_replaced(rulebook, scan.without([one.span for one in others if one.span]))
    is_of_other_series = bool(others) and not scan.concerns_us
    statements = [] if is_of_other_series else around_code(rulebook, scan)
    notices = others[:1]

    if refusal := _refusal(scan):
        return OrderedCode(scan, None, refusal, notices, statements)
    if scan.may_hold_code and scan.matches:
        attached = [span for match in scan.matches for span in _unexplained(rulebook, scan, match, statements)]
        notices[:0] = [
            finding_of(TEXT_ATTACHED, lang, scan.typed_span(*span), text=excerpt(scan.as_typed(*span)))
            for span in attached
        ]
        return OrderedCode(scan, scan.matches[0], None, notices, statements)
    return OrderedCode(scan, _damaged_code(rulebook, scan) if scan.concerns_us else None, None, notices, statements)


def _refusal(scan: Scan) -> Text | None:
    if len(scan.typed) > limits.MIXED_TEXT_CHARACTERS and scan.concerns_us:
        return syntax.TOO_LONG.fill(limit=limits.CODE_CHARACTERS, length=len(scan.typed))
    if _SPREADSHEET_ERROR.fullmatch(scan.typed):
        return _LOST.fill(text=excerpt(scan.typed.strip()))
    if scan.may_hold_code and scan.matches and _names_another(scan):
        return SEVERAL.fill(code=str(scan.matches[0].code))
    return None


def _names_another(scan: Scan) -> bool:
    """The same code twice, or with its own model's name, is one code: ERPs write `[number] name`."""
    first = scan.matches[0].code
    if first is None or any(match.code != first for match in scan.matches):
        return True
    rest = scan.without([match.span() for match in scan.matches], mark=";")
    return rest.holds_whole_code or not all(one.is_model_of(first) for one in rest.attempts)


def _unexplained(rulebook: Rulebook, scan: Scan, match: Match, statements: Sequence[Statement]) -> list[Span]:
    """What is attached to the code, less what was read as a statement. The user's own option words always count."""

    def is_stated(attached: Span) -> bool:
        start, _ = scan.typed_span(*attached)
        return any(one.span and one.span[0] - 1 <= start < one.span[1] for one in statements if one.topic != "unknown")

    if unexplained := [span for span in match.attached if not is_stated(span)]:
        return unexplained
    own_words = [clean(str(word)) for word in rulebook.tables.lookups.added.get("option_words", ())]
    own_word = option_word(scan.text, match.end, own_words)
    return [own_word] if own_word else []


def _damaged_code(rulebook: Rulebook, scan: Scan) -> Match:
    """Read from the word that tries to be a code, so that the message is about that word."""
    if scan.attempts:
        start = scan.attempts[0].start
        joined = before(scan.text, start).spoils_code and _START_OF_WORD.search(scan.text, 0, start)
        start = joined.start() if joined else start
    else:
        words = re.finditer(r"\S+", scan.text)
        start = next((word.start() for word in words if scan.scanner.scan(word[0]).holds_whole_code), 0)
    attempt = rulebook.parser.parse(scan, start)
    return scan.whole if attempt.code else attempt  # if it parses from there, what comes before is at fault
