"""Cuts a text into numbers, marks and words, and looks the words up in the table `words`."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...codes.cleaning import Span, clean
from ...codes.words import MEANINGS, OF_FIGURES, OF_WHOLE_ORDERS, Words

Meanings = Mapping[str, str | None]  # each with its value

# Outside the Latin script, each character is a token, so that a phrase is found without spaces around it.
_TOKEN = re.compile(
    r"(?<![a-z])[0-2]?[0-9]:[0-5][0-9](?![0-9])|[0-9]+(?:[.,][0-9]+)*|[a-zà-öù-ž]+(?:(?<=[a-z])ø[a-z]+)?|\n|\S"
)
_CHARACTER = re.compile(".[\uff9e\uff9f\u0300-\u036f\u3099\u309a\u1160-\u11ff]*", re.DOTALL)
_NOT_OF_THE_PART = (
    "code_heading",
    "heading_start",
    "heading_end",
    "vague_heading",
    "position_heading",
    "stop_word",
    "nothing",
    "and",
    *OF_FIGURES.keys() - {"firm"},
    *OF_WHOLE_ORDERS,
)
_ADDED_OTHERWISE = (*_NOT_OF_THE_PART, "type")
_MERELY_KNOWN = ("stop_word", "and", "position_heading", "plain_word", "piece", "per", "net", "by_date")
_REACH = 12  # tokens. Words that are further apart say nothing of each other
_CODE_MARK = "\x01"  # ASCII, so that most texts need no folding
_UNKNOWN: Meanings = {}
_TIME_OF_DAY: Meanings = {"aside": None}
_MOST_UNKNOWN = 4  # words that may stand between two that belong together. An Asian character counts as half a word
_MARKS: dict[str, Meanings] = {
    **{mark: {"break": None} for mark in ",;()[]{}\n。【】「」|!"},
    "?": {"break": None, "question": None},
    **{mark: {"filler": None} for mark in ":=.#"},
    _CODE_MARK: {"code": None},
}


@dataclass(slots=True)
class Token:
    text: str  # folded
    start: int  # in the text as typed
    end: int
    means: Meanings

    @property
    def is_unknown_word(self) -> bool:
        return not self.means and self.text.isalpha()

    @property
    def is_latin(self) -> bool:
        return self.text[0] < "\u0250"

    def has(self, *meanings: str) -> bool:
        return not self.means.keys().isdisjoint(meanings)


def _folded(text: str) -> tuple[str, Sequence[int]]:
    """In one case and width, with the place that each character had. ① is no number, and ー no hyphen."""
    if text.isascii():
        return text.lower(), range(len(text) + 1)
    pieces, places = [], []
    for found in _CHARACTER.finditer(text):
        char = found[0]
        piece = "" if not clean(char) else " " if "①" <= char <= "➓" else unicodedata.normalize("NFKC", char).casefold()
        piece = "-" if piece != "ー" and piece != "〜" and clean(piece) == "-" else piece.replace("\u2044", "/")
        pieces.append(piece)
        places += [found.start()] * len(piece)
    return "".join(pieces), [*places, len(text)]


class Tokenizer:
    def __init__(self, words: Words) -> None:
        self._phrases: dict[tuple[str, ...], dict[str, str | None]] = {}
        self._by_start: dict[str, dict[str, str | None]] = {}  # words with any ending
        self._by_end: dict[str, dict[str, str | None]] = {}  # compounds with any start
        for word in (one for means in MEANINGS if means not in _ADDED_OTHERWISE for one in words.meaning(means)):
            text = _folded(word.text)[0]
            if len(text) > 1 and text.endswith("*"):
                self._by_start.setdefault(text[:-1], {})[word.means] = word.value
            elif len(text) > 1 and text.startswith("*"):
                self._by_end.setdefault(text[1:], {})[word.means] = word.value
            else:
                self._phrases.setdefault(_key(_TOKEN.findall(text)), {})[word.means] = word.value
        for word in (one for means in _MERELY_KNOWN for one in words.meaning(means) if one.text.isalpha()):
            self._phrases.setdefault(_key(_TOKEN.findall(_folded(word.text)[0])), {"known": None})
        for mark, means in _MARKS.items():
            self._phrases.setdefault((mark,), {}).update(means)
        self._starts = tuple(sorted(self._by_start, key=len, reverse=True))
        self._ends = tuple(sorted(self._by_end, key=len, reverse=True))
        self._unfinished = {phrase[:length] for phrase in self._phrases for length in range(1, len(phrase))}
        for word in words.meaning("type"):
            self._add_label(word.text, word.value)

    def _add_label(self, text: str, value: str | None) -> None:
        """Of a type. It must hide no other word: "red spider" is still a spider, and "15 mm" a size."""
        tokens, phrase = self.tokens(text), _key(_TOKEN.findall(_folded(text)[0]))
        if not all(one.has("number", "measure", "elements") for one in tokens):
            kept = {means: own for means, own in tokens[-1].means.items() if means not in ("concern", "number")}
            self._phrases[phrase] = {**kept, "type": value}
            self._unfinished |= {phrase[:length] for length in range(1, len(phrase))}

    def tokens(self, text: str, codes: Sequence[Span] = ()) -> list[Token]:
        """Each of the spans `codes` becomes one token."""
        text = text.replace(_CODE_MARK, " ")
        for start, end in codes:
            text = text[:start] + _CODE_MARK.ljust(end - start) + text[end:]
        folded, places = _folded(text)
        pieces, tokens, at = list(_TOKEN.finditer(folded)), [], 0
        texts = [piece[0] for piece in pieces]
        while at < len(pieces):
            last, means = self._longest_phrase(texts, at)
            start, end = pieces[at].start(), pieces[last].end()
            tokens.append(Token(folded[start:end], places[start], max(places[end], places[end - 1] + 1), means))
            at = last + 1
        return tokens

    def _longest_phrase(self, texts: list[str], first: int) -> tuple[int, Meanings]:
        phrase: tuple[str, ...] = (texts[first],)
        best, at = (first, self._phrases.get(phrase) or self._of_word(texts[first])), first
        while phrase in self._unfinished and at + 1 < len(texts):
            at += 1
            if texts[at] != "-" or (*phrase, "-") in self._unfinished or (*phrase, "-") in self._phrases:
                phrase += (texts[at],)
                if means := self._phrases.get(phrase):
                    best = at, means
        return best

    def _of_word(self, text: str) -> Meanings:
        """The end of a compound says what it is: Edelstahlwerk is a firm, and Klemmnabenkupplung has clamp hubs."""
        if text[0].isdecimal():
            return _TIME_OF_DAY if ":" in text else {"number": None}
        by_end = self._by_end[next(filter(text.endswith, self._ends))] if text.endswith(self._ends) else _UNKNOWN
        if text.startswith(self._starts) and by_end.keys().isdisjoint(("name_end", "packing")):
            return self._by_start[next(filter(text.startswith, self._starts))]
        return by_end


def _key(texts: list[str]) -> tuple[str, ...]:
    """Between words, a hyphen is as good as a space."""
    return tuple(
        text
        for at, text in enumerate(texts)
        if text != "-" or not (0 < at < len(texts) - 1 and texts[at + 1].isalpha())
    )


def beside(tokens: list[Token], at: int, step: int, *over: str) -> int | None:
    """The place of the next token in that direction that is no filler, and has none of the meanings `over`."""
    at += step
    while 0 <= at < len(tokens):
        means = tokens[at].means
        if not ("filler" in means or tokens[at].text == "-" or any(one in means for one in over)):
            return at
        at += step
    return None


def past_unknown(tokens: list[Token], at: int, step: int, *over: str) -> int | None:
    """The same as `beside`, but a few words that we do not know, or that say nothing, are passed over too."""
    place, passed = beside(tokens, at, step, *over), 0.0
    while place is not None and (tokens[place].is_unknown_word or tokens[place].means.keys() == {"known"}):
        passed += 1 if tokens[place].is_latin else 0.5
        place = beside(tokens, place, step, *over) if passed <= _MOST_UNKNOWN else None
    return place


def means_beside(tokens: list[Token], at: int, step: int, *over: str) -> Meanings:
    """The start and the end of the text are breaks."""
    place = beside(tokens, at, step, *over)
    return _MARKS[","] if place is None else tokens[place].means


def clause_around(tokens: list[Token], at: int) -> range:
    first, end = max(at - _REACH, 0), min(at + _REACH, len(tokens))
    start = next((one + 1 for one in range(at - 1, first - 1, -1) if "break" in tokens[one].means), first)
    return range(start, next((one for one in range(at + 1, end) if "break" in tokens[one].means), end))


def stands_alone(tokens: list[Token], at: int) -> bool:
    """For a word as short as L or k6: after an unknown word, as in "machine K6", it is that word's name."""
    before = tokens[at - 1] if at else None
    if before and before.text == "-" and at > 1 and before.start == tokens[at - 2].end:
        before = tokens[at - 2]
    return not (
        before and before.is_latin and (before.is_unknown_word or before.has("name_end", "name_start", "aside"))
    )
