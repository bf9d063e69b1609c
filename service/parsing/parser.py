"""Runs the grammar over cleaned text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import cast

from lark import Lark, Token, Transformer, UnexpectedInput

from ..base import limits
from .alphabet import Alphabet, grammar_of
from .cleaning import clean, typed_span
from .code import Bore, Code, millimetres
from .lexer import OneLineLexer


class _Pieces(Transformer[Token, list[Token | None]]):
    def start(self, pieces: list[Token | None]) -> list[Token | None]:
        return pieces


# What the grammar allows between two pieces, for those that read on where it stopped.
SEPARATOR = re.compile(" *-? *")

# The field that each piece of the grammar's longest rule belongs to.
PIECE_FIELDS = ("series", "size", "type", "cleanroom", "d1", "d1", "d2", "d2", "torque", "torque")


@dataclass(slots=True)
class Parsed:
    """Text as typed and what the grammar made of it. Without a code, `pieces` are those read before the fault."""

    typed: str
    pieces: Sequence[Token | None]
    code: Code | None

    def fields(self) -> dict[str, list[Token]]:
        found: dict[str, list[Token]] = {}
        for field, piece in zip(PIECE_FIELDS, self.pieces, strict=False):
            if piece is not None:
                found.setdefault(field, []).append(piece)
        return found

    def span(self, fields: tuple[str, ...]) -> tuple[int, int]:
        """Where the fields stand in the text as typed; the whole code if it has none of them."""
        named = [piece for field, piece in zip(PIECE_FIELDS, self.pieces, strict=False) if piece and field in fields]
        pieces = named or [piece for piece in self.pieces if piece]
        return typed_span(self.typed, pieces[0].start_pos or 0, pieces[-1].end_pos or 0)

    @property
    def read_to(self) -> int:
        """Where the grammar stopped, in the cleaned text."""
        return max((piece.end_pos or 0 for piece in self.pieces if piece), default=0)

    @property
    def needs_torque(self) -> bool:
        return any(piece.type == "RATED_SERIES" for piece in self.pieces if piece)


class Parser:
    def __init__(self, alphabet: Alphabet) -> None:
        self.grammar = grammar_of(alphabet)
        self._lark = Lark(self.grammar, parser="lalr", lexer=OneLineLexer, transformer=_Pieces())

    def parse(self, typed: str) -> Parsed:
        if len(typed) > limits.CODE_CHARACTERS:
            return Parsed(typed, [], None)
        try:
            pieces = cast(list[Token], self._lark.parse(clean(typed)))  # but None for no cleanroom option
        except UnexpectedInput as error:
            return Parsed(typed, _pieces_read(error), None)
        series, size, type_, cleanroom, bore1, suffix1, bore2, suffix2, *torque = pieces
        d1, d2 = _bore(bore1.value, suffix1.value), _bore(bore2.value, suffix2.value)
        option, rating = cleanroom.value if cleanroom else None, int(torque[0].value) if torque else None
        code = Code(series.value, size.value, type_.value, option, d1, d2, rating)
        return Parsed(typed, pieces, code)


@lru_cache(maxsize=4096)
def _bore(number: str, suffix: str) -> Bore:
    return Bore(millimetres(number), suffix)


def _pieces_read(error: UnexpectedInput) -> list[Token | None]:
    pieces = list(error.state.value_stack)
    option = PIECE_FIELDS.index("cleanroom")
    if len(pieces) > option and pieces[option].type != "CLEANROOM":
        pieces.insert(option, None)
    return pieces
