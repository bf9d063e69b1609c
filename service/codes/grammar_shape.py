"""Turns a compiled grammar into a Shape, and refuses one whose codes could not be spelt, listed and corrected."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from lark.grammar import Symbol

from .code import BORE_FIELDS, TABLE_FIELDS, Code
from .grammar_text import Compiled, GrammarFile
from .shape import Field, Form, Piece, Pieces, Role, Shape, Slot, names_of

_NUMBERS = ("NUMBER", "WHOLE_NUMBER", "BORE")
_SEPARATORS = " -/_.*×"
_WORD_OR_SEPARATOR = re.compile(f"[{re.escape(_SEPARATORS)}]+|[^{re.escape(_SEPARATORS)}]+")
_LISTED_WORDS = re.compile(r"(?:\(\?i?:)*((?:\w|\\-)+(?:\|(?:\w|\\-)+)*)\)*")  # as Lark compiles `"AN" | "NI"`
_MOST_FORMS = 256

_Part = str | Piece | Field  # a str is a separator


def shape_of(file: GrammarFile, compiled: Compiled, series: str, own_words: Mapping[str, Sequence[str]]) -> Shape:
    builder = _Builder(file, compiled, series, has_bare_bores="" in own_words["suffix"])
    forms = [builder.form(parts) for parts in builder.expansions(series.lower())]
    _check_forms(file, series, forms, own_words)
    return Shape(series, forms, own_words)


class _Builder:
    def __init__(self, file: GrammarFile, compiled: Compiled, series: str, *, has_bare_bores: bool) -> None:
        self._file, self._compiled, self._series = file, compiled, series
        self._has_bare_bores = has_bare_bores
        self._rules: dict[str, list[list[Symbol]]] = {}
        for rule in compiled.lark.rules:
            if rule.alias:
                raise file.error("remove `->`. A field has the name of its rule", rule.alias)
            self._rules.setdefault(str(rule.origin.name), []).append(list(rule.expansion))
        self._slots: dict[str, Slot] = {}  # by name or, for fixed letters, by those

    def expansions(self, name: str, inside: tuple[str, ...] = ()) -> list[list[_Part]]:
        """Each way to write the rule, with `_helper` rules written out."""
        if name in inside:
            owner = next(one for one in reversed(inside) if not one.startswith("__"))
            raise self._file.error(f"`{owner}` repeats with * or +, or holds itself. A field stands once", owner)
        found: list[list[_Part]] = []
        for symbols in self._rules[name]:
            for ways in product(*(self._ways(symbol, (*inside, name)) for symbol in symbols)):
                found.append([part for way in ways for part in way])
                if len(found) > _MOST_FORMS:
                    raise self._file.error(f"`{name}` can be written in more than {_MOST_FORMS} ways", name)
        return found

    def _ways(self, symbol: Symbol, inside: tuple[str, ...]) -> list[list[_Part]]:
        name = str(symbol.name)
        if symbol.is_term:
            return self._terminal(name)
        if name.startswith("_"):
            return self.expansions(name, inside)
        if owner := next((one for one in inside[1:] if not one.startswith("_")), None):
            raise self._file.error(f"the field `{owner}` holds the field `{name}`. Rename one to start with _", owner)
        if name not in self._slots:
            self._slots[name] = self._field(name, self.expansions(name, inside))
        return [list(self._slots[name])]

    def _terminal(self, name: str) -> list[list[_Part]]:
        written = self._compiled.lark.get_terminal(name).pattern
        listed = _LISTED_WORDS.fullmatch(written.value)
        words = tuple(self._compiled.words.get(name, ()))
        if name not in ("SUFFIX", *self._compiled.words) and (written.type == "str" or listed):
            literals = listed[1].replace("\\", "").split("|") if listed else [written.value]
            return [list(_literal(text)) for text in literals]
        role = Role.NUMBER if name in _NUMBERS else Role.SUFFIX if name == "SUFFIX" else Role.TEXT
        return [[Piece(role, re.compile(written.to_regexp(), re.IGNORECASE), words)]]

    def _field(self, name: str, expansions: list[list[_Part]]) -> Slot:
        """A separator that the field starts with becomes the one before it."""
        if name not in TABLE_FIELDS[1:] and (name == "code" or hasattr(Code, name)):
            raise self._file.error(f"the name `{name}` is taken. Choose another for this field", name)
        alternatives = [_with_separators(parts) for parts in expansions]
        if not all(alternatives) or any(isinstance(parts[-1], str) for parts in expansions):
            raise self._file.error(f'`{name}` is empty or ends in a separator. Write it as ["-" {name}]', name)
        separators = {pieces[0].separator for pieces in alternatives}
        if len(separators) > 1:
            raise self._file.error(f"each value of `{name}` must start with the same separator", name)
        alternatives = [(replace(pieces[0], separator=""), *pieces[1:]) for pieces in alternatives]
        if name in (*BORE_FIELDS, "torque"):
            alternatives = [self._with_roles(name, pieces) for pieces in alternatives]
        if name in BORE_FIELDS and self._has_bare_bores:
            bare = [tuple(piece for piece in pieces if piece.role is not Role.SUFFIX) for pieces in alternatives]
            alternatives += [] if any(one in alternatives for one in bare) else bare
        return Slot(separators.pop(), Field(name, tuple(alternatives)))

    def _with_roles(self, name: str, pieces: Pieces) -> Pieces:
        """The first pattern of a bore is its number, and whatever follows that is its letters."""
        at = next((at for at, piece in enumerate(pieces) if piece.role is not Role.FIXED), None)
        after = [] if at is None else pieces[at + 1 :]
        is_bore = name in BORE_FIELDS
        takes_digits = at is not None and any(pieces[at].pattern.fullmatch("1" * width) for width in range(1, 7))
        if at is None or not takes_digits or (len(after) > 1 if is_bore else any(not one.words for one in after)):
            example = "NUMBER SUFFIX" if is_bore else 'NUMBER "N"'
            raise self._file.error(f"`{name}` must hold one number, as in `{name}: {example}`", name)
        letters = [replace(piece, role=Role.SUFFIX) if is_bore else piece for piece in after]
        return (*pieces[:at], replace(pieces[at], role=Role.NUMBER), *letters)

    def form(self, parts: list[_Part]) -> Form:
        rule, slots, separator = self._series.lower(), list[Slot](), ""
        for part in parts:
            if isinstance(part, Piece):
                if part.role is not Role.FIXED:
                    raise self._file.error("each pattern needs a field of its own, as in `length: NUMBER`", rule)
                word = part.words[0]
                name = "series" if not slots and word == self._series else ""
                is_separator = word in "xX"
                part = word if is_separator else self._slots.setdefault(word, Slot("", Field(name, ((part,),)))).field
            if isinstance(part, str):
                separator += part
            else:
                slots.append(Slot(separator, part))
                separator = ""
        if separator or not slots or slots[0].separator or slots[0].field.name != "series":
            raise self._file.error(f'`{rule}` must start with "{self._series}" and end in a field', rule)
        return tuple(slots)


def _literal(text: str) -> Iterator[_Part]:
    for part in _WORD_OR_SEPARATOR.findall(text):
        yield part if part[0] in _SEPARATORS else Piece(Role.FIXED, re.compile(re.escape(part), re.IGNORECASE), (part,))


def _with_separators(parts: list[_Part]) -> Pieces:
    pieces, separator = [], ""
    for part in parts:
        if isinstance(part, Piece):
            pieces.append(replace(part, separator=separator))
        separator = separator + part if isinstance(part, str) else ""
    return tuple(pieces)


def _check_forms(file: GrammarFile, series: str, forms: list[Form], own_words: Mapping[str, Sequence[str]]) -> None:
    rule = series.lower()
    fields = {slot.field.name: slot.field for form in forms for slot in form}
    needed = [*BORE_FIELDS, *(name for name in ("size", "type") if name in fields or len(own_words[name]) != 1)]
    spellings: dict[frozenset[str], list[Field]] = {}
    for form in forms:
        names, in_order = names_of(form), [slot.field for slot in form]
        if twice := [name for name in names if names.count(name) > 1]:
            raise file.error(f"`{twice[0]}` stands twice in one code. Give each field its own name", rule)
        if missing := [name for name in needed if name not in names]:
            raise file.error(f"every code needs `{missing[0]}`", rule)
        if spellings.setdefault(frozenset(names), in_order) != in_order:
            raise file.error("two spellings hold the same fields. Make a field of the letters that differ", rule)
    for name in (name for name, field in fields.items() if field.is_open):
        if any(names - {name} not in spellings for names in spellings):
            cause = f'`{name}` has no list of values, so it must be optional: write ["-" {name}], or list its words'
            raise file.error(cause, name)
