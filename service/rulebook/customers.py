"""Finds an order's customer in the user's table `customers`."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, reduce

from ..base.requests.line import FieldValue, Unclear
from ..codes.words import Words
from .own_rows import OwnRecord, OwnRow, OwnTables

_BETWEEN_ALIASES = re.compile(r"[;|]")
_BETWEEN_DOMAINS = re.compile(r"[;|,\s]+")
# A name reaches from one such place to another. So "Hans Weber KG" does not name "Weber KG".
_END_OF_A_NAME = re.compile(
    r"""[,;:|·•–—()<>\[\]/\n\t〒、] | \s[-\s]
      | \s(?=\d) | (?<=\d)\s
      | (?<=[\u3040-\u9fff])\s | \s(?=[\u3040-\u9fff])
    """,
    re.VERBOSE,
)
_MOST_PIECES = 10  # of one name. A Japanese form may set a space after each character
_SHORTEST_NAME = 3
_LONGEST_TEXT = 300


def plain_name(text: str) -> str:
    """Case, width, spaces and punctuation do not matter, nor do the zeros before a number."""
    name = "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text).casefold()))
    return name.lstrip("0") if name.isdigit() else name


class Customers:
    def __init__(self, tables: OwnTables, words: Words) -> None:
        self.columns, self.rows, self.is_declared = tables.columns, tables.rows, tables.is_declared
        self.all: list[OwnRecord] = []
        self._by_name: dict[str, set[OwnRecord]] = defaultdict(set)
        self._by_domain: dict[str, set[OwnRecord]] = defaultdict(set)
        self._legal_forms = {plain_name(word.text) for word in words.meaning("firm")}
        for rows in _of_one_customer(tables.rows):
            customer = OwnRecord(tables.key, rows[0].name, rows)
            self.all.append(customer)
            for name in rows[0].name, *_listed(rows, tables.alias_columns, _BETWEEN_ALIASES):
                self._by_name[plain_name(name)].add(customer)
            for domain in _listed(rows, tables.domain_columns, _BETWEEN_DOMAINS):
                self._by_domain[domain.casefold().lstrip("@")].add(customer)
        self._by_name.pop("", None)
        self.find = lru_cache(maxsize=256)(self._find)

    def _find(
        self, stated: FieldValue | None, sender: FieldValue | None, head_names: tuple[str, ...]
    ) -> OwnRecord | None:
        """None if no row fits, or if they speak of different rows. An unclear value may be a name beside a number."""
        texts = stated.text.split(" / ") if isinstance(stated, Unclear) else [str(stated or "")]
        clues = [self._named([name]) for text in texts for name in self._known_names(text)]
        names_another_firm = any(self._is_a_firm(text) for text in map(self._without_known_names, texts))
        if clues and names_another_firm:
            return None
        if not (clues or names_another_firm):
            clues.append(self._named(head_names))
        clues = list(filter(None, [*clues, self._sending_as(sender)]))
        agreed = set.intersection(*clues) if clues else set()
        return agreed.pop() if len(agreed) == 1 else None

    def name_among(self, names: Iterable[str], customer: OwnRecord | None) -> str | None:
        return next((name for name in names if customer in self._named([name])), None)

    def names_in(self, text: str) -> Iterator[str]:
        """The known names in a text such as a letterhead, as it writes them. A mere number may be a postcode."""
        text = text[:_LONGEST_TEXT]
        cuts = [(0, 0), *(found.span() for found in _END_OF_A_NAME.finditer(text)), (len(text), len(text))]
        taken_up_to = 0
        for at, (_, start) in enumerate(cuts):
            ends = [end for end, _ in cuts[at + 1 : at + 1 + _MOST_PIECES] if start >= taken_up_to]
            if known := [end for end in ends if self._is_known_name(plain_name(text[start:end]))]:
                taken_up_to = known[-1]  # the longest counts
                yield text[start:taken_up_to].strip(" ,;:|·•–—-/〒、\u3000")

    def _is_known_name(self, name: str) -> bool:
        return name in self._by_name and len(name) >= _SHORTEST_NAME and not name.isdigit()

    def _named(self, names: Iterable[str]) -> set[OwnRecord]:
        return {customer for name in names for customer in self._by_name.get(plain_name(name), ())}

    def _known_names(self, text: str) -> list[str]:
        return [text] if self._named([text]) else list(self.names_in(text))

    def _without_known_names(self, text: str) -> str:
        return reduce(lambda rest, name: rest.replace(name, " "), self._known_names(text), text)

    def _sending_as(self, sender: FieldValue | None) -> set[OwnRecord]:
        """A B2B message names its sender by a number."""
        address = sender.casefold() if isinstance(sender, str) else ""
        if "@" not in address:
            return self._named([address])
        address = address.rpartition("<")[2].rstrip("> ")
        return self._by_domain.get(address) or self._by_domain.get(address.rpartition("@")[2]) or set()

    def _is_a_firm(self, text: str) -> bool:
        forms = (form for form in self._legal_forms if not form.isascii() and len(form) > 1)
        return any(plain_name(word) in self._legal_forms for word in text.split()) or any(one in text for one in forms)


def _of_one_customer(rows: Sequence[OwnRow]) -> list[list[OwnRow]]:
    """A second table may add columns. Two rows of one table are two customers, even with the same name."""
    by_name: dict[str, list[list[OwnRow]]] = defaultdict(list)
    for row in rows:
        namesakes = by_name[plain_name(row.name)]
        added_to = [own for own in namesakes if all(map(row.adds_to, own))]
        for own in added_to:
            own.append(row)
        if not added_to:
            namesakes.append([row])
    return [own for namesakes in by_name.values() for own in namesakes]


def _listed(rows: list[OwnRow], columns: set[str], between: re.Pattern[str]) -> list[str]:
    cells = (str(row.cells[column]) for row in rows for column in columns & row.cells.keys())
    return [one for cell in cells for one in between.split(cell) if one.strip()]
