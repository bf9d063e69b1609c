"""The standard codes as a tree, word by word. It is built as it is walked, for completion and dead ends."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from ...codes.code import Bore, Extra, Value
from ...codes.shape import Form, names_of, spell_slots, words_of
from ...rulebook.products import D1, D2, size_order
from ...rulebook.rulebook import Rulebook, once_per_rulebook
from ...rulebook.standard_codes import Variant, codes_with, variants


class Path(NamedTuple):
    """A variant, and the words that its codes still lack."""

    variant: Variant
    rest: tuple[Form, ...]


@dataclass(eq=False, slots=True)
class Choice:
    """One value for a word of a code, after the choices before it."""

    rulebook: Rulebook
    word: Form
    values: Mapping[str, Value]  # of this word and those before it
    before: "Choice | None"
    paths: list[Path]
    _following: "list[Choice] | None" = field(default=None, init=False)

    def __str__(self) -> str:
        return f"{self.before or ''}{spell_slots(self.word, self.values)}"

    @property
    def variants(self) -> list[Variant]:
        return list(dict.fromkeys(path.variant for path in self.paths))

    def is_possible(self) -> bool:
        return self._has_standard_code(self.variants)

    def is_complete(self) -> bool:
        return self._has_standard_code([path.variant for path in self.paths if not path.rest])

    def following(self) -> list["Choice"]:
        """Those before the first bore are few enough to keep, and nearly every prefix passes through them."""
        if self._following is not None:
            return self._following
        groups: dict[tuple[Form, tuple[Value, ...]], list[Path]] = {}
        for variant, rest in self.paths:
            if rest:
                after = Path(variant, rest[1:])
                for values in product(*map(variant.values, names_of(rest[0]))):
                    groups.setdefault((rest[0], values), []).append(after)
        words = list(dict.fromkeys(word for word, _ in groups))
        found = [
            self._then(word, values, groups[word, values])
            for word, values in sorted(groups, key=lambda key: (words.index(key[0]), _order(*key)))
        ]
        if not any(isinstance(value, Bore) for value in self.values.values()):
            self._following = found
        return found

    def open_words(self) -> list[Form]:
        """The fields that may come next and have no list of values."""
        return list(dict.fromkeys(rest[0] for _, rest in self.paths if rest and rest[0][0].field.is_open))

    def with_open_value(self, word: Form, extra: Extra) -> "Choice":
        paths = [Path(variant.with_extra(extra), rest[1:]) for variant, rest in self.paths if rest[:1] == (word,)]
        return self._then(word, (extra,), paths)

    def _then(self, word: Form, values: tuple[Value, ...], paths: list[Path]) -> "Choice":
        return Choice(
            self.rulebook, word, {**self.values, **dict(zip(names_of(word), values, strict=True))}, self, paths
        )

    def _has_standard_code(self, among: list[Variant]) -> bool:
        """The largest d2 goes first, as it suits the most d1."""
        d1, d2 = self.values.get("d1"), self.values.get("d2")
        for variant in among:
            second_bores = [d2] if isinstance(d2, Bore) else variant.bores(D2)[::-1]
            for first in [d1] if isinstance(d1, Bore) else variant.bores(D1):
                if any(codes_with(self.rulebook, variant, first, second_bores)):
                    return True
        return False


def _order(word: Form, values: tuple[Value, ...]) -> object:
    """Sizes and bores ascend. All else stays in the order of the tables."""
    by_name = dict(zip(names_of(word), values, strict=True))
    bores = [value.mm for value in values if isinstance(value, Bore)]
    return size_order(str(by_name.get("size", ""))), bores


@once_per_rulebook
def root_of(rulebook: Rulebook) -> Choice:
    """Where nothing is chosen yet."""
    return Choice(rulebook, (), {}, None, [path for name in rulebook.series for path in _paths(rulebook, name)])


def _paths(rulebook: Rulebook, series: str) -> Iterator[Path]:
    shape = rulebook.series[series].shape
    open_fields = {one.name for one in shape.extras if one.is_open}
    for variant in variants(rulebook, series):
        plain = set(names_of(shape.form_with(variant.sample().by_field()) or ()))
        forms = dict.fromkeys(
            frozenset(names_of(form)) for form in shape.forms if set(names_of(form)) - open_fields == plain
        )
        for names in forms:
            yield Path(variant, words_of(next(form for form in shape.forms if set(names_of(form)) == names)))
