"""A name is not a statement: a wedge bonder has no wedge hub, and Stainless Ltd orders no stainless steel."""

from collections.abc import Iterator

from .tokens import Meanings, Token

IN_A_NAME: Meanings = {"name": None}

# A word with one of these may be part of a name.
_AMBIGUOUS = (
    *("hub", "keyway", "cleanroom", "material", "special", "elements", "change", "centre_nut", "figure"),
    *("component", "part_word", "concern", "shipped", "duty", "side"),
)
_MOST_WORDS = {"firm": 4, "name_end": 3}  # before such a word. An Asian character counts as half a word


def mark_names(text: str, tokens: list[Token]) -> None:
    """Takes their meanings from the words in a name."""
    for at, token in enumerate(tokens):
        if token.has("name_start"):
            places = list(_after_its_start(text, tokens, at))
        elif token.has("firm") and not token.is_latin and (at == 0 or text[token.start - 1].isspace()):
            places = list(_after_its_legal_form(tokens, at))
        elif token.has("packing") and not token.has("name_end"):  # an aluminium foil, but cleanroom packing
            is_of_it = at > 0 and token.means["packing"] and tokens[at - 1].has("material", "special", "concern")
            places = [at - 1] if is_of_it else []
        elif token.has(*_MOST_WORDS) and not _is_numbered(tokens, at):
            places = _before_its_end(text, tokens, at)
        else:
            continue
        for place in places:
            if tokens[place].has(*_AMBIGUOUS):
                tokens[place].means = IN_A_NAME


def _is_numbered(tokens: list[Token], at: int) -> bool:
    """A place with its number is a whole name, as "line 3" is."""
    return tokens[at].means.get("name_end") == "place" and at + 1 < len(tokens) and tokens[at + 1].has("number")


def _may_be_in_a_name(token: Token) -> bool:
    """Not so a phrase such as "taper shaft"."""
    return token.is_unknown_word or (token.has(*_AMBIGUOUS) and not token.has("filler") and " " not in token.text)


def _before_its_end(text: str, tokens: list[Token], end: int) -> list[int]:
    """What follows "with" or "not" is asked for, even if a name comes next."""
    left: float = max(words for means, words in _MOST_WORDS.items() if means in tokens[end].means)
    places: list[int] = []
    for at in range(end - 1, -1, -1):
        token = tokens[at]
        if token.has("with", "not") and places:
            return places[:-1]
        is_a_link = token.text == "&" or (token.text == "-" and token.end == tokens[at + 1].start)
        may_belong = is_a_link or _may_be_in_a_name(token)
        if left <= 0 or not may_belong or _are_apart(text, token, tokens[at + 1]) or _follows_a_figure(tokens, at):
            break
        if token.has("hub", "material") and tokens[at + 1].has("figure", "component"):  # "taper shaft" is a statement
            return places[:-1]
        places.append(at)
        left -= 0 if is_a_link else 1 if token.is_latin else 0.5
    return places


def _follows_a_figure(tokens: list[Token], at: int) -> bool:
    """Then it is that figure's label."""
    return tokens[at].has("figure") and at > 0 and tokens[at - 1].has("number", "measure")


def _after_its_start(text: str, tokens: list[Token], start: int) -> Iterator[int]:
    """The words with a capital. In "job: keyway required", there is no name."""
    first = start + 1
    while first < len(tokens) and tokens[first].text in ":.#":
        first += 1
    for at in range(first, min(first + _MOST_WORDS["name_end"], len(tokens))):
        token = tokens[at]
        has_capital = text[token.start].isupper() and not text[tokens[start].start : token.end].isupper()
        goes_on = at == first or (token.is_latin and not _are_apart(text, tokens[at - 1], token))
        if not (_may_be_in_a_name(token) and goes_on and (has_capital or not token.is_latin)):
            return
        yield at


def _after_its_legal_form(tokens: list[Token], form: int) -> Iterator[int]:
    """A Japanese firm may have that first."""
    for at in range(form + 1, min(form + 1 + 2 * _MOST_WORDS["firm"], len(tokens))):
        token = tokens[at]
        if (
            token.start > tokens[at - 1].end
            or token.has("filler")
            or not (token.is_unknown_word or token.has(*_AMBIGUOUS))
        ):
            return
        yield at


def _are_apart(text: str, first: Token, second: Token) -> bool:
    """By more than a space, or by any where words are written without one."""
    gap = text[first.end : second.start]
    return len(gap) > 1 or (bool(gap) and not (first.is_latin and second.is_latin))
