"""Proposes the codes that are one keystroke from a text. A typo damages one word, which has few values."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache, partial
from itertools import product

from ..base import limits
from ..codes.cleaning import clean
from ..codes.code import Code, Value
from ..codes.keystrokes import Typo, typo_between
from ..codes.look_alikes import latin, with_digits
from ..codes.reader import value_of
from ..codes.shape import Field, Form, Role, Shape, names_of, spell_slots, words_of
from .judge import judge
from .rulebook import Rulebook, once_per_rulebook
from .standard_codes import Variant, variants

Values = Mapping[str, Value]  # by field

_GAP = re.compile("[ /-]* [ /-]*|/")
_SEPARATORS = str.maketrans("", "", " -/")
_NO_PART_OF_A_NUMBER = re.compile("[^0-9.]")
_LONGEST_OPEN_FIELD = 16


def _with_a_key_less(text: str) -> list[str]:
    return [text, *[text[:at] + text[at + 1 :] for at in range(len(text))]]


def _key(spelling: str) -> str:
    return with_digits(latin(clean(spelling)).translate(_SEPARATORS))


class _Word:
    """The values of one word of a series' codes, such as its size with its type."""

    def __init__(self, slots: Form, among: list[Variant]) -> None:
        self._slots, names = slots, names_of(slots)
        self._open = slots[0].field if slots[0].field.is_open else None
        listed = {values: None for variant in among for values in product(*map(variant.values, names))}
        by_field = (dict(zip(names, values, strict=True)) for values in listed)
        self._exact = {_key(spell_slots(slots, values)): values for values in by_field}
        self.lengths = range(1, _LONGEST_OPEN_FIELD) if self._open else sorted(set(map(len, self._exact)))
        # Two texts that are one keystroke apart become equal if each may lose a key.
        self._shortened: dict[str, list[str]] = {}
        for spelling in self._exact:
            for shorter in _with_a_key_less(spelling):
                self._shortened.setdefault(shorter, []).append(spelling)
        self.near = lru_cache(maxsize=2048)(partial(self._near_open, self._open) if self._open else self._near)
        self.likely_for = lru_cache(maxsize=2048)(self._likely_for)

    def exact(self, text: str) -> Values | None:
        if self._open is None:
            return self._exact.get(with_digits(text))
        value = value_of(self._open, text.removeprefix(_key(self._slots[0].separator)))
        return None if value is None else {self._open.name: value}

    def _near(self, text: str) -> list[tuple[Values, Typo]]:
        text = with_digits(text)
        spellings = {one: None for shorter in _with_a_key_less(text) for one in self._shortened.get(shorter, ())}
        return [(self._exact[one], typo) for one in spellings if (typo := typo_between(text, one)) is not None]

    def _near_open(self, field: Field, text: str) -> list[tuple[Values, Typo]]:
        """Only its letters are corrected: nothing tells which other number was meant."""
        number = _NO_PART_OF_A_NUMBER.sub("", text)
        spellings = (
            "".join(piece.words[0].upper() if piece.role is Role.FIXED else number for piece in pieces)
            for pieces in field.alternatives
        )
        found = ((self.exact(one), typo_between(text, one)) for one in spellings)
        return [(values, typo) for values, typo in found if values and typo is not None]

    def likely(self, values: Values) -> list[tuple[Values, Typo]]:
        return self.likely_for(spell_slots(self._slots, values))

    def _likely_for(self, spelling: str) -> list[tuple[Values, Typo]]:
        return [(values, typo) for values, typo in self._near(_key(spelling)) if Typo.NONE < typo < Typo.ANY_KEY]


class _SeriesWords:
    def __init__(self, shape: Shape, among: list[Variant]) -> None:
        self.shape = shape
        words = {slots: _Word(slots, among) for slots in {one for form in shape.forms for one in words_of(form)}}
        self.words = {form: [words[slots] for slots in words_of(form)] for form in shape.forms}
        self._variants: dict[tuple[object, ...], list[Variant]] = {}
        for one in among:
            self._variants.setdefault((one.model.size, one.type, one.cleanroom, one.model.rating), []).append(one)

    def listed(self, values: Values) -> Code | None:
        """The code, if the tables propose it. That is much quicker to tell than whether the rules take it."""
        code = self.shape.code(values)
        for variant in self._variants.get((code.size, code.type, code.cleanroom, code.torque), ()):
            if variant.lists(code.d1, code.d2):
                return code
        return None

    def near(self, text: str) -> Iterator[Code | None]:
        """All words but one are read exactly, from the two ends of the text. What is left over is the damaged one."""
        for words in self.words.values():
            heads, tails = _exact_starts(words, text, 1), _exact_starts(words[::-1], text, -1)[::-1]
            for word, before, behind in zip(words, heads, tails[1:], strict=False):
                for (head, start), (tail, length) in product(before, behind):
                    if start + length <= len(text):
                        damaged = text[start : len(text) - length]
                        yield from (self.listed({**head, **values, **tail}) for values, _ in word.near(damaged))


def _exact_starts(words: list[_Word], text: str, direction: int) -> list[list[tuple[Values, int]]]:
    """For each count of words, the ways to read so many from one end, each with the characters that it takes."""
    found: list[list[tuple[Values, int]]] = [[({}, 0)]]
    for word in words:
        ways: list[tuple[Values, int]] = []
        for (so_far, taken), length in product(found[-1], word.lengths):
            start = taken if direction > 0 else len(text) - taken - length
            if taken + length <= len(text) and (values := word.exact(text[start : start + length])) is not None:
                ways.append(({**so_far, **values}, taken + length))
        found.append(ways)
    return found


@once_per_rulebook
def _words_of(rulebook: Rulebook) -> list[_SeriesWords]:
    return [_SeriesWords(series.shape, variants(rulebook, name)) for name, series in rulebook.series.items()]


def likely_typos_in(rulebook: Rulebook, code: Code) -> dict[Code, Typo]:
    """For a code that parses. Its words are known, so each is tried in turn."""
    own, found = code.by_field(), {}
    for series in _words_of(rulebook):
        if form := series.shape.form_with(own):
            words = series.words[form] if series.shape.series == code.series else series.words[form][:1]
            for word in words:
                for values, typo in word.likely(own):
                    if meant := series.listed({**own, **values}):
                        found[meant] = typo
    return found


class TableCodes:
    """Tells the scanner which codes exist."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook

    def is_standard(self, code: Code) -> bool:
        return judge(self._rulebook, code).part is not None

    def one_keystroke_from(self, text: str) -> dict[Code, Typo]:
        """Codes of the tables, which the rules have yet to judge. `text` has been through `latin`."""
        if len(text) > limits.CODE_CHARACTERS:
            return {}
        text = _GAP.sub("-", text.strip(" "))
        near = {
            code: None
            for series in _words_of(self._rulebook)
            for code in series.near(text.translate(_SEPARATORS))
            if code
        }
        typos = {code: _typo(text, _GAP.sub("-", latin(clean(str(code))))) for code in near}
        return {code: typo for code, typo in typos.items() if typo is not None}


def _typo(text: str, meant: str) -> Typo | None:
    found = _typo_among_look_alikes(text, meant)
    if found is None and _has_its_own_hyphens(text, meant):
        return _typo_among_look_alikes(text.replace("-", ""), meant.replace("-", ""))
    return found


def _typo_among_look_alikes(text: str, meant: str) -> Typo | None:
    """O for 0 and the like come free, but not together with a far-fetched typo."""
    as_typed = typo_between(text, meant)
    as_digits = typo_between(with_digits(text), with_digits(meant))
    is_likelier = as_digits is not None and as_digits < (Typo.ANY_KEY if as_typed is None else as_typed)
    return as_digits if is_likelier else as_typed


def _has_its_own_hyphens(text: str, meant: str) -> bool:
    """Such as SFC-040-SA2-14-B or SFC040SA214B. With one hyphen too few, a field may be missing instead."""
    return text.count("-") - meant.count("-") not in (0, -1)
