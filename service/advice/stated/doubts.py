"""What we did not understand of a line's words, and where that calls for a person."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from ...rulebook.engine.statements import Statement
from .tokens import Token, beside

_OF_THE_PART = ("part_word", "component", "ends", "side")
_LABELS_OF_THE_PART = ("bore", "d1", "d2", "length", "outer", "keyway")
_NARROWING = ("only", "not", "not_after", "changed")  # "no hubs" is unread, although we know both words
_MAY_CAST_DOUBT = ("question", "concern", "unsure", "figure", *_OF_THE_PART)
_LONGEST_CLAUSE = 24  # tokens


def unknown_words(tokens: list[Token]) -> Iterator[range]:
    """Neighbours count as one. So does what we took for a name."""
    for is_unknown, own in groupby(range(len(tokens)), lambda at: tokens[at].is_unknown_word or tokens[at].has("name")):
        if is_unknown:
            places = list(own)
            yield range(places[0], places[-1] + 1)


def doubts_in(text: str, tokens: list[Token], said: Sequence[Statement]) -> Iterator[tuple[str, range]]:
    """Each with its topic: a `question`, or a clause that is `unread`."""
    if not any(token.has(*_MAY_CAST_DOUBT) for token in tokens):
        return
    read = {at for one in said if one.span and one.topic != "harmless" for at in range(*one.span)}
    for clause in _clauses(text, tokens):
        if any(_asks(text, tokens[at]) for at in clause):
            yield "question", clause
        elif _is_unread(tokens, clause, read):
            yield "unread", clause


def _is_unread(tokens: list[Token], clause: range, read: set[int]) -> bool:
    """`read` has the places of the characters that are in a statement."""
    own = tokens[clause.start : clause.stop]
    is_aside = any(token.has("aside", "packing") for token in own)
    calling = ("concern",) if is_aside else ("concern", "unsure")
    if any(tokens[at].has(*calling) and not _is_denied(tokens, at) for at in clause):
        return True
    if is_aside:
        return False
    if any(token.start in read for token in own):  # it is read, unless it goes on as in "double disc hubs flatter"
        return any(
            one.has("component") and one.start not in read and word.is_unknown_word for one, word in pairwise(own)
        )
    return _names_the_part(own) and any(token.is_unknown_word or token.has(*_NARROWING) for token in own)


def _clauses(text: str, tokens: list[Token]) -> Iterator[range]:
    """A question mark ends its own clause. So does a space where words are written without one."""
    start = 0
    for at, token in enumerate(tokens):
        gap = text[token.end : tokens[at + 1].start] if at + 1 < len(tokens) else "  "
        is_apart = len(gap) > 1 or (bool(gap) and not (token.is_latin or tokens[at + 1].is_latin))
        ends_a_sentence = bool(gap) and (token.text == "-" or (token.text == "." and len(tokens[at - 1].text) > 4))
        if token.has("break") or is_apart or ends_a_sentence or at - start >= _LONGEST_CLAUSE:
            end = at if token.has("break") and not token.has("question") else at + 1
            if words := [one for one in range(start, end) if not tokens[one].has("code")]:
                yield range(words[0], words[-1] + 1)
            start = at + 1


def _asks(text: str, token: Token) -> bool:
    """A question mark within a word stands for a letter that was lost."""
    return token.has("question") and not (token.text == "?" and text[token.end : token.end + 1].islower())


def _is_denied(tokens: list[Token], at: int) -> bool:
    before, after = beside(tokens, at, -1, "with", "known"), beside(tokens, at, 1)
    return (before is not None and tokens[before].has("not")) or (after is not None and tokens[after].has("not_after"))


def _names_the_part(tokens: list[Token]) -> bool:
    """Not so a word that describes the coupling, as in "rubber damping coupling"."""
    is_description = False
    for token in reversed(tokens):
        if _is_of_the_part(token) and not is_description:
            return True
        is_description = token.has("glued") or (is_description and (token.is_unknown_word or _is_of_the_part(token)))
    return False


def _is_of_the_part(token: Token) -> bool:
    """A label as short as L may be anything."""
    is_label = token.means.get("figure") in _LABELS_OF_THE_PART and (len(token.text) > 2 or not token.is_latin)
    return (is_label or token.has(*_OF_THE_PART)) and not token.has("filler")
