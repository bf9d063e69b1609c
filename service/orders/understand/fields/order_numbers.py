"""Finds an order's number in a title, a subject or a sentence."""

import re
from collections.abc import Iterator

from .labels import Given, Label, Rank
from .names import DATE, NUMBER
from .notation import Notation
from .terms import ASIAN, TIMES, Term

_LONGEST = 300
_REACH_OF_A_DOUBT = 3  # terms
_ORDER_NUMBER = re.compile(
    rf"""[\s:#.]* (?: (?i:no|nr)\b[\s:#.]* | 第 )?
         (?P<number> (?: [A-Z]{{1,3}}\  | [{ASIAN}]{{1,2}}\ ? )? [\w/.-]*\d[\w/-]* ) 号?
    """,
    re.VERBOSE | re.ASCII,
)


def may_be_a_number(text: str) -> bool:
    """Of a cell in the column of order numbers, which may as well say "Page 1 of 2" or "501 Total"."""
    return any(map(str.isdigit, text)) and len(text.split()) <= 2 and not re.search("[a-z]{3}", text)


def numbers_in(text: str, notation: Notation, *, is_subject: bool = False) -> Iterator[Given]:
    """Within a sentence, a word such as "order" is not enough, as that may speak of another order."""
    labels = notation.labels
    terms = labels.lexicon.terms(text[:_LONGEST])
    for at, term in enumerate(terms):
        is_bare_number = at == 0 and term.key in ("no", "nr") and re.search(r"\d{3}", text)
        label = labels.vague[NUMBER] if is_bare_number else labels.of_term(term, "order")
        if not label or label.name != NUMBER or text[: term.start].endswith(("-", "/")):
            continue
        is_at_start = all(one.has("plain_word") for one in terms[:at])
        is_doubted = any(one.has("doubt") for one in terms[max(at - _REACH_OF_A_DOUBT, 0) : at])
        if (is_subject or is_at_start or label.rank < Rank.VAGUE) and not is_doubted:
            start = term.start if _is_prefix(term, text) else term.end
            yield from number_at_start(text[start:], label, notation, may_go_on=True)


def number_at_start(text: str, label: Label, notation: Notation, *, may_go_on: bool = False) -> list[Given]:
    """With the order's date, as in "4711 of 24.12.2026"."""
    found, date_label = _ORDER_NUMBER.match(text), notation.labels.usual[DATE]
    if not found or (notation.can_read(date_label, found["number"]) and not found["number"].isdigit()):
        return []
    number, rest = Given(label, found["number"]), notation.labels.lexicon.terms(text[:_LONGEST], found.end())
    if not rest:
        return [number]
    date = text[rest[0].end :].strip(" .")
    if (rest[0].has("dated") or rest[0].key == "/") and notation.can_read(date_label, date):
        return [number, Given(date_label, date)]
    is_quantity = rest[0].has("unit") or rest[0].key in TIMES
    return [number] if may_go_on and not is_quantity else []


def _is_prefix(term: Term, text: str) -> bool:
    """As PO is in PO-4711."""
    return term.key == "po" and bool(re.match(r"-?\d", text[term.end :]))
