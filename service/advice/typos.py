"""Proposes the codes that are one keystroke from a text. A typo damages one field, and a field has few values."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Generic, TypeVar

from ..base import limits
from ..catalogue.loading import CatalogueData
from ..catalogue.products import D1, D2
from ..judging.standard_codes import Variant, variants
from ..parsing.code import Bore, Code
from .keystrokes import Typo, compact, typo_between, with_digits

T = TypeVar("T")

_GAP = re.compile("[ /-]* [ /-]*|/")


def _with_a_key_less(text: str) -> list[str]:
    return [text, *[text[:at] + text[at + 1 :] for at in range(len(text))]]


class _Field(Generic[T]):
    """The values of one field, by their spelling without separators."""

    def __init__(self, values: dict[str, T]) -> None:
        self.exact = {compact(spelling): value for spelling, value in values.items()}
        lengths = [len(spelling) for spelling in self.exact]
        self._cuts = range(max(min(lengths, default=0) - 1, 0), max(lengths, default=0) + 2)
        # Two texts that are one keystroke apart become equal if each may lose a key.
        self._shortened: dict[str, list[str]] = {}
        for spelling in self.exact:
            for shorter in _with_a_key_less(spelling):
                self._shortened.setdefault(shorter, []).append(spelling)
        self.near = lru_cache(maxsize=2048)(self._near)
        self.likely = lru_cache(maxsize=2048)(self._likely)

    def _likely(self, spelling: str) -> list[tuple[T, Typo]]:
        return [(value, typo) for value, typo in self._near(compact(spelling)) if Typo.NONE < typo < Typo.ANY_KEY]

    def _near(self, text: str) -> list[tuple[T, Typo]]:
        """The values that are one keystroke from the text, or none."""
        spellings = {one: None for shorter in _with_a_key_less(text) for one in self._shortened.get(shorter, ())}
        return [(self.exact[one], typo) for one in spellings if (typo := typo_between(text, one)) is not None]

    def at_start(self, text: str) -> list[tuple[T, str]]:
        """Each value that the text starts with, and what follows it."""
        known = self.exact
        return [(known[text[:cut]], text[cut:]) for cut in self._cuts if cut <= len(text) and text[:cut] in known]

    def at_end(self, text: str) -> list[tuple[T, str]]:
        """Each value that the text ends with, and what precedes it."""
        starts = [len(text) - cut for cut in self._cuts if cut <= len(text)]
        return [(self.exact[text[start:]], text[:start]) for start in starts if text[start:] in self.exact]


class _Fields:
    def __init__(self, catalogue: CatalogueData) -> None:
        heads: dict[str, list[Variant]] = {}
        bores: dict[str, Bore] = {}
        torques: dict[str, int | None] = {}
        for name in catalogue.series:
            for variant in variants(catalogue, name):
                heads.setdefault(f"{name}{variant.model.size}{variant.type}{variant.cleanroom or ''}", []).append(
                    variant
                )
                torques[f"{variant.model.rating}N" if variant.model.rating else ""] = variant.model.rating
            for family in catalogue.series[name].families.values():
                for place, suffixes in enumerate(family.suffixes):
                    listed = {mm for model in family.models for mm in model.bores[place]}
                    bores |= {f"{mm}{one.text}": Bore(mm, one.text) for mm in sorted(listed) for one in suffixes}
        self._heads, self._bores, self._torques = _Field(heads), _Field(bores), _Field(torques)

    def likely_typos_in(self, code: Code) -> dict[Code, Typo]:
        """Where the fields are known, each is tried in turn."""
        head = compact(f"{code.series}{code.size}{code.type}{code.cleanroom or ''}")
        d1, d2, torque = code.d1, code.d2, code.torque
        own = self._heads.exact.get(head, [])
        readings = [(among, d1, d2, torque, typo) for among, typo in self._heads.likely(head)]
        rated = [variant for variant in own if variant.model.rating == torque]
        if take_d2 := [variant for variant in rated if d2.mm in variant.model.bores[D2]]:
            readings += [(take_d2, bore, d2, torque, typo) for bore, typo in self._bores.likely(str(d1))]
        if take_d1 := [variant for variant in rated if d1.mm in variant.model.bores[D1]]:
            readings += [(take_d1, d1, bore, torque, typo) for bore, typo in self._bores.likely(str(d2))]
        if torque is not None:
            readings += [(own, d1, d2, rating, typo) for rating, typo in self._torques.likely(f"{torque}N")]
        return {
            variant.code(first, second): typo
            for among, first, second, rating, typo in readings
            for variant in among
            if variant.model.rating == rating and variant.lists(first, second)
        }

    def codes_near(self, text: str) -> Iterator[Code]:
        for among, d1, d2, torque in self._readings(text):
            for variant in among:
                if variant.model.rating == torque and variant.lists(d1, d2):
                    yield variant.code(d1, d2)

    def _readings(self, text: str) -> Iterator[tuple[list[Variant], Bore, Bore, int | None]]:
        """Three fields are read exactly, from the two ends of the text. What is left over is the damaged one."""
        heads, bores, torques = self._heads, self._bores, self._torques
        for head, after_head in heads.at_start(text):
            for d1, after_d1 in bores.at_start(after_head):
                for d2, damaged in bores.at_start(after_d1):
                    yield from [(head, d1, d2, torque) for torque, _ in torques.near(damaged)]
                for torque, damaged in torques.at_end(after_d1):
                    yield from [(head, d1, d2, torque) for d2, _ in bores.near(damaged)]
            for torque, before_torque in torques.at_end(after_head):
                for d2, damaged in bores.at_end(before_torque):
                    yield from [(head, d1, d2, torque) for d1, _ in bores.near(damaged)]
        for torque, before_torque in torques.at_end(text):
            for d2, before_d2 in bores.at_end(before_torque):
                for d1, damaged in bores.at_end(before_d2):
                    yield from [(head, d1, d2, torque) for head, _ in heads.near(damaged)]


@lru_cache(maxsize=4)
def _fields_of(catalogue: CatalogueData) -> _Fields:
    return _Fields(catalogue)


def likely_typos_in(catalogue: CatalogueData, code: Code) -> dict[Code, Typo]:
    """For a code that parses. It takes a third of the time of `one_keystroke_from`."""
    return _fields_of(catalogue).likely_typos_in(code)


def one_keystroke_from(catalogue: CatalogueData, text: str) -> dict[Code, Typo]:
    """Codes of the tables, which the rules have yet to judge. `text` has been through `latin`."""
    if len(text) > limits.CODE_CHARACTERS:
        return {}
    text = _GAP.sub("-", text.strip(" "))
    typos = {code: _typo(text, str(code)) for code in set(_fields_of(catalogue).codes_near(compact(text)))}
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
