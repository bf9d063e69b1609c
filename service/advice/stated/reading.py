"""Turns the tokens of a text into statements.

>>> from couplint.folders import configured_rulebook
>>> [one.meaning() for one in reader_of(configured_rulebook()).read("Bohrung 14/19, ohne Nut")]
['“Bohrung 14/19”: bore 14, 19', '“ohne Nut”: not keyway']
"""

import re
from collections.abc import Iterator, Sequence

from ...codes.cleaning import Span, clean
from ...codes.code import millimetres
from ...codes.grammar_text import longest_first
from ...rulebook.engine.statements import Statement
from ...rulebook.rulebook import Rulebook, once_per_rulebook
from .doubts import doubts_in, unknown_words
from .figures import Figure, figures_in
from .names import mark_names
from .tokens import Tokenizer, beside, clause_around, means_beside, past_unknown, stands_alone

_OF_AN_END = ("hub", "tolerance", "keyway")
_PLAIN_TOPICS = (*_OF_AN_END, "elements", "type", "cleanroom", "material", "special", "cancel", "hold", "change")
_NUMBER = ("no",)  # "Part no SFC-…"
_MOST_CHARACTERS = 4_000  # more would hold up the server


class WordReader:
    def __init__(self, rulebook: Rulebook) -> None:
        self.tokenizer = Tokenizer(rulebook.words)
        suffixes = longest_first(text for one in rulebook.series.values() for text in one.suffixes if text)
        bore = rf"([1-9][0-9]?(?:\.[0-9]+)?(?:{'|'.join(map(re.escape, suffixes))}))"
        self._short_code = re.compile(rf"(?<![A-Z0-9.])(?<![A-Z0-9]-){bore} ?[-/X×] ?{bore}(?![A-Z0-9])")
        self._usual_letters = tuple(filter(None, (next(iter(one.suffixes)) for one in rulebook.series.values())))

    def read(self, text: str, codes: Sequence[Span] = (), *, has_code: bool = True) -> list[Statement]:
        """`codes` are where codes stand in the text. Without `has_code`, the line has none anywhere."""
        if len(text) > _MOST_CHARACTERS and has_code:
            return [Statement("change", text, None)]  # unread, so a person must read it
        text = text[:_MOST_CHARACTERS]
        line = _Line(text, self.tokenizer, codes)
        is_numbered = any("number" in one.means for one in line.tokens)
        short_codes = list(self._short_codes(text, codes)) if is_numbered else []
        if has_code:
            return line.with_doubts([*short_codes, *line.statements(is_numbered)])
        if any("other_product" in one.means for one in line.tokens):
            return []
        named = [line.statement("product", at, at) for at, one in enumerate(line.tokens) if "product" in one.means]
        named += [
            Statement("product", one.words, one.span)
            for one in short_codes
            if any(letters in one.words.upper() for letters in self._usual_letters)  # 10K-22K may be resistors
        ]
        return named

    def _short_codes(self, text: str, codes: Sequence[Span]) -> Iterator[Statement]:
        for start, end in codes:
            text = text[:start] + " " * (end - start) + text[end:]
        plain = "".join(clean(char) or " " for char in text) if not text.isascii() else text.upper()
        for found in self._short_code.finditer(plain):
            yield Statement("short_code", text[slice(*found.span())], found.span(), found.groups())


@once_per_rulebook
def reader_of(rulebook: Rulebook) -> WordReader:
    return WordReader(rulebook)


class _Line:
    def __init__(self, text: str, tokenizer: Tokenizer, codes: Sequence[Span]) -> None:
        self._text, self.tokens = text, tokenizer.tokens(text, codes)
        self._figures: list[Figure] = []
        self._figure_at: dict[int, Figure] = {}

    def statement(self, topic: str, first: int, last: int, *values: float | str) -> Statement:
        start, end = self.tokens[first].start, self.tokens[last].end
        return Statement(topic, self._text[start:end].strip(), (start, end), values)

    def with_doubts(self, said: list[Statement]) -> list[Statement]:
        found = [*doubts_in(self._text, self.tokens, said), *(("unknown", one) for one in unknown_words(self.tokens))]
        return said + [self.statement(topic, places[0], places[-1]) for topic, places in found]

    def statements(self, is_numbered: bool) -> Iterator[Statement]:
        mark_names(self._text, self.tokens)
        if is_numbered:
            self._figures = figures_in(self.tokens)
            self._figure_at = {one.first: one for one in self._figures}
            yield from self._of_figures()
        for at, token in enumerate(self.tokens):
            for means, value in token.means.items():
                if found := self._of_word(at, means, value):
                    yield found

    def _of_figures(self) -> Iterator[Statement]:
        by_end = {one.end: one for one in self._figures if one.end and len(one.values) == 1}
        if len(by_end) == 2:  # with both named, the order does not matter
            first, second = sorted(by_end.values(), key=lambda one: one.first)
            yield self.statement("bore", first.first, second.last, *first.values, *second.values)
        for figure in self._figures:
            if figure.topic and not (len(by_end) == 2 and figure in by_end.values()):
                found = self.statement(figure.topic, figure.first, figure.last, *figure.values)
                if figure.topic == "bore":
                    found.negated = "not" in means_beside(self.tokens, figure.first, -1)
                    found.at = figure.end or ("both" if self._is_of_both(figure) else None)
                yield found
            elif figure.measure and not figure.topic:
                yield self.statement("harmless", figure.first, figure.last)

    def _sizes_in(self, clause: range) -> list[Figure]:
        return [one for at in clause if (one := self._figure_at.get(at)) and one.measure in (None, "mm")]

    def _is_of_both(self, figure: Figure) -> bool:
        near = self.tokens[max(figure.first - 1, 0) : figure.last + 2]
        return any(one.means.get("ends") == "both" for one in near)

    def _of_word(self, at: int, means: str, value: str | None) -> Statement | None:
        tokens = self.tokens
        if means in _PLAIN_TOPICS:
            return self._plain(at, means, value)
        if means in ("harmless", "glued"):
            return self.statement("harmless", at, at)
        if means == "figure" and value in ("d1", "d2"):
            has_figure = any(
                one.end and one.first <= at <= one.last for one in self._sizes_in(clause_around(tokens, at))
            )
            return None if has_figure else self.statement("end", at, at, value)
        if means == "centre_nut":
            shipped = (tokens[one].means.get("shipped") for one in clause_around(tokens, at))
            how, clause = value or next(filter(None, shipped), None), clause_around(tokens, at)
            return self.statement(means, max(clause[0], at - 1), clause[-1], how) if how else None
        if means in ("spare_part", "component"):
            return self._spare_part(at, is_named=means == "spare_part")
        if means in ("replaces", "similar_to") and "code" in means_beside(
            tokens, at, 1, "glued", "product", "replaces"
        ):
            return self.statement("change", at, at)
        if (
            means == "not"
            and at + 1 < len(tokens)
            and "code" in tokens[at + 1].means
            and tokens[at].text not in _NUMBER
        ):
            return self.statement("change", at, at)
        if means == "changed":
            return self._changed_figure(at)
        if means == "replaced" and "code" in means_beside(tokens, at, -1, "break", "its"):
            return self.statement("change", at, at)
        if means == "same_as" and any("code" in means_beside(tokens, at, step) for step in (-1, 1)):
            but = next((one for one in range(at, len(tokens)) if "but" in tokens[one].means), None)
            return None if but is None else self.statement("change", but, clause_around(tokens, but)[-1])
        return None

    def _changed_figure(self, at: int) -> Statement | None:
        """Such as "change 19 to 18", but not "delivery changed to week 12"."""
        clause = clause_around(self.tokens, at)
        figures = [one for one in self._sizes_in(clause) if one.values]
        tokens = self.tokens[clause.start : clause.stop]
        if not figures or any(one.means.get("figure") == "other" or one.has("aside", "packing") for one in tokens):
            return None
        return self.statement("change", min(at, figures[0].first), max(at, figures[-1].last))

    def _plain(self, at: int, topic: str, value: str | None) -> Statement | None:
        tokens = self.tokens
        if re.fullmatch(r"[a-z]{1,2}\W?[0-9]", tokens[at].text) and not self._is_a_fit(at):
            return None
        if topic == "type" and " " not in tokens[at].text and not self._is_on_its_own(at):
            return None
        before = beside(tokens, at, -1, "for", "with", "material", "keyway", "special")
        after = beside(tokens, at, 1, "keyway")
        first = before if before is not None and "not" in tokens[before].means else at
        last = after if after is not None and self._denies_what_is_before(after) else at
        values = () if value in (None, "no") else (millimetres(value) if value.isdecimal() else value,)
        found = self.statement(topic, first, last, *values)
        found.negated = value == "no" or (first, last) != (at, at)
        if topic in _OF_AN_END:
            found.at = self._end_of(at, topic)
        return found

    def _is_on_its_own(self, at: int) -> bool:
        """A type may be labelled "short", which says nothing of it in "short delivery time" or "50 mm long"."""
        near = (self.tokens[one] for one in clause_around(self.tokens, at) if abs(one - at) == 1)
        return not any(one.is_unknown_word or one.has("aside", "packing", "number", "measure") for one in near)

    def _denies_what_is_before(self, at: int) -> bool:
        """無 and 不要 follow their word in Japanese, and lead it in Chinese."""
        means = self.tokens[at].means
        leads = "not" in means and any(one in means_beside(self.tokens, at, 1) for one in _PLAIN_TOPICS)
        return "not_after" in means and not leads

    def _is_a_fit(self, at: int) -> bool:
        """M6 may be a screw, and K6 a machine."""
        token, after = self.tokens[at], self.tokens[at + 1 : at + 2]
        is_joined = any(
            one.start == token.end and one.text[0].isascii() and one.text.isalnum() and "pair" not in one.means
            for one in after
        )
        near = {*means_beside(self.tokens, at, -1), *means_beside(self.tokens, at, 1)}
        is_thread = self._text[token.start] == "M" and not near & {"figure", "number", "measure"}
        clause = (self.tokens[one].means for one in clause_around(self.tokens, at))
        is_of_a_shaft = self._text[token.start].islower() or any(one.get("figure") == "bore" for one in clause)
        is_joined_to_a_name = at > 0 and self.tokens[at - 1].text == "-" and not stands_alone(self.tokens, at)
        is_named = is_joined_to_a_name or not (is_of_a_shaft or stands_alone(self.tokens, at))
        before = means_beside(self.tokens, at, -1)
        is_named = is_named or before.get("figure") == "other" or "name_end" in before
        return not (is_joined or is_thread or is_named or "component" in near)

    def _end_of(self, at: int, topic: str) -> float | str | None:
        """The end that the clause names. Of several, a tolerance takes the one right before it."""
        clause = clause_around(self.tokens, at)
        figures = self._sizes_in(clause)
        if topic == "tolerance" and at and self.tokens[at - 1].text.isdecimal():
            return int(self.tokens[at - 1].text[:9])
        named: list[float | str] = [value for one in figures if one.topic or one.measure for value in one.values]
        for means in (self.tokens[one].means for one in clause):
            named += [value for key, value in means.items() if value and (key == "ends" or value in ("d1", "d2"))]
        afterthought = self.tokens[clause.stop + 1 : clause.stop + 3]  # "keyway, both ends"
        if afterthought and all(one.has("break") for one in afterthought[1:]) and not named:
            named += filter(None, [afterthought[0].means.get("ends")])
        sides = [one for one in clause if self.tokens[one].has("side")]
        named += [
            one.values[0] for one in figures if not (one.topic or one.measure) and one.last + 1 in sides and one.values
        ]
        return named[0] if len(named) == 1 else "both" if "both" in named else "some" if sides and not named else None

    def _spare_part(self, at: int, *, is_named: bool) -> Statement | None:
        tokens = self.tokens
        before, after = past_unknown(tokens, at, -1, "material", "number", "part_word"), beside(tokens, at, 1)
        means_before, means_after = (tokens[one].means if one is not None else {} for one in (before, after))
        if "with" in means_before or "not" in means_before:
            return None
        clause = [tokens[one].means for one in clause_around(tokens, at)]
        is_about_an_end = any("ends" in one or any(topic in one for topic in _OF_AN_END) for one in clause)
        if before is not None and "only" in means_before and not is_about_an_end:
            return self.statement("spare_part", before, at)
        if after is not None and "only" in means_after and not is_about_an_end:
            return self.statement("spare_part", at, after)
        is_for_code = "for" in tokens[min(at + 1, len(tokens) - 1)].means and "code" in means_beside(
            tokens, at, 1, "for", "glued", "product"
        )
        is_of_code = "its" in means_before and "code" in means_beside(tokens, at, -1, "its")
        return self.statement("spare_part", at, at) if is_named or is_for_code or is_of_code else None
