"""A user's own columns for single articles, such as an item number or the stock."""

import copy
import re
from collections.abc import Callable, Collection, Iterator
from itertools import accumulate

from ..base.requests.line import as_shown
from ..codes.cleaning import clean
from ..codes.parser import Parser
from .own_rows import OwnRecord, OwnRow, OwnTables

_LONGEST_COUNT = 3  # digits. So short a number is more likely a quantity than an item number without its zeros
_WORD = re.compile(r"[A-Z0-9](?:[A-Z0-9_./+-]*[A-Z0-9])?|;")  # in a cleaned text. No number runs over a semicolon
_SEPARATORS = str.maketrans("", "", " -/_")
_MOST_WORDS = 5  # of an article's number


class Items:
    def __init__(self, tables: OwnTables, parser: Parser) -> None:
        self.columns, self.rows, self.is_declared = tables.columns, tables.rows, tables.is_declared
        self.shown_columns = [name for name in self.columns if not name.startswith("_")]
        self.by_code: dict[str, list[OwnRow]] = {}  # several tables may each have a row
        self.repeats: list[str] = []  # in words
        self.aliases: dict[str, str] = {}  # by the cleaned text, the code that it stands for
        self.other_products: set[str] = set()  # their numbers stand in place of codes, and are their own aliases
        self._open_aliases: dict[str, str] = {}  # those that are not confidential
        is_of_our_series = re.compile(rf"\W*(?:{'|'.join(shape.series for shape in parser.shapes)})\W*\d").match
        for row in tables.rows:
            parsed = parser.code_in(row.name)
            code = str(parsed or row.name)
            self._add_row(code, row)
            aliases = {column: str(row.cells[column]) for column in tables.alias_columns & row.cells.keys()}
            if row.is_any_article and not (parsed or is_of_our_series(clean(code))):
                self.other_products.add(code)
                aliases[tables.key] = code
            for column, alias in aliases.items():
                cleaned = clean(alias).strip()
                if (other := self.aliases.setdefault(cleaned, code)) != code:
                    raise row.location.error(f"“{alias}” already stands for {other}. An alias must name one code")
                if not column.startswith("_"):
                    self._open_aliases[cleaned] = code
        self._index_aliases()

    def without_confidential_aliases(self) -> "Items":
        if len(self._open_aliases) == len(self.aliases):
            return self
        items = copy.copy(self)
        items.aliases = self._open_aliases
        items._index_aliases()
        return items

    def _index_aliases(self) -> None:
        self._by_number = self._where_unique(lambda alias: alias.lstrip("0"))
        self._by_letters = self._where_unique(lambda alias: alias.translate(_SEPARATORS))

    def _add_row(self, code: str, row: OwnRow) -> None:
        earlier = self.by_code.setdefault(code, [])
        if clash := [one for one in earlier if not row.adds_to(one)]:
            self.repeats.append(f"{row.location}: {code} already has a row at {clash[0].location}, which counts")
        else:
            earlier.append(row)

    def _where_unique(self, shorten: Callable[[str], str]) -> dict[str, str]:
        """The codes by a shorter form of their aliases."""
        pairs = [(shorten(alias), code) for alias, code in self.aliases.items()]
        found = dict(pairs)
        rivals = {short for short, code in pairs if found[short] != code}
        return {short: code for short, code in found.items() if short not in rivals}

    def code_for(self, cleaned: str) -> str | None:
        """Of an item number. An ERP may pad it with zeros, or write it in brackets before the item's name."""
        text = cleaned.strip()
        if text not in self.aliases and text.startswith("["):
            text = text[1:].partition("]")[0].strip()
        is_padded = text.startswith("0") or len(text) > _LONGEST_COUNT
        return self.aliases.get(text) or (self._by_number.get(text.lstrip("0")) if is_padded else None)

    def other_product(self, text: str) -> str | None:
        """The one that the whole text names, with or without its spaces and hyphens."""
        cleaned = clean(text)
        code = self.code_for(cleaned) or self._by_letters.get(cleaned.translate(_SEPARATORS))
        return code if code in self.other_products else None

    def among_words(self, text: str) -> Iterator[tuple[str, str]]:
        """Each item number in the text, without its spaces and hyphens, and its code. The longest counts."""
        words = [word.translate(_SEPARATORS) for word in _WORD.findall(clean(text))] if self.aliases else []
        at = 0
        while at < len(words):
            numbers = list(accumulate(words[at : at + _MOST_WORDS]))
            known = [one for one in numbers if one in self._by_letters and len(one) > _LONGEST_COUNT]
            known = [one for one in known if one == words[at] or not one.isdigit()]  # not a quantity and a price
            if known:
                yield known[-1], self._by_letters[known[-1]]
            at += numbers.index(known[-1]) + 1 if known else 1

    def get(self, code: str) -> OwnRecord | None:
        rows = self.by_code.get(code)
        return OwnRecord("code", code, rows) if rows else None

    def shown(self, code: str | None) -> dict[str, object] | None:
        """As a result has it."""
        item = self.get(code or "")
        return as_shown({name: getattr(item, name) for name in self.shown_columns}) if item else None

    def headings(self, taken: Collection[str]) -> list[str]:
        """For the shown columns in a table that has others already."""
        return [f"item_{name}" if name in taken else name for name in self.shown_columns]
