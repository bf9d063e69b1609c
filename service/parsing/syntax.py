"""Says in plain words why text did not parse."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..base import limits
from ..base.language import Text, excerpt
from .cleaning import clean, typed_span
from .parser import PIECE_FIELDS, SEPARATOR, Parsed

RULE_ID = "syntax"


class _Piece(NamedTuple):
    name: Text
    choices: str | None  # the list that goes with it


_PIECES = (
    _Piece(Text("the series", "シリーズ名"), "series"),
    _Piece(Text("a three-digit size", "3桁のサイズ"), "size"),
    _Piece(Text("the type", "タイプ"), "type"),
    _Piece(Text("the cleanroom option", "クリーン対応記号"), None),
    _Piece(Text("bore d1", "穴径 d1"), None),
    _Piece(Text("the letters after bore d1", "穴径 d1 の呼び記号"), "d1_suffix"),
    _Piece(Text("bore d2", "穴径 d2"), None),
    _Piece(Text("the letters after bore d2", "穴径 d2 の呼び記号"), "d2_suffix"),
    _Piece(Text("the torque suffix", "許容トルク呼び"), None),
    _Piece(Text("the N after the torque", "許容トルク呼びの N"), None),
)
_OPTION = PIECE_FIELDS.index("cleanroom")
_TORQUE = PIECE_FIELDS.index("torque")

TOO_LONG = Text(
    "An order code has at most {limit} characters; this text has {length}.",
    "型式は {limit} 文字以内です（入力は {length} 文字）。",
)
EMPTY = Text(
    "There is no order code here. One starts with the series ({choices}).",
    "型式が入力されていません。型式はシリーズ名（{choices}）で始まります。",
)
STOPS_EARLY = Text("The code stops early. Missing: {missing}.", "型式が途中で終わっています。不足: {missing}。")
UNEXPECTED = Text("Expected {expected}, but found “{found}”.", "{expected}が必要な位置に「{found}」があります。")
TRAILING = Text("Expected the end of the code, but found “{found}”.", "型式の後ろに余分な「{found}」があります。")
_WITH_CHOICES = Text("{piece} ({choices})", "{piece}（{choices}）")
_NOT_LATIN = Text(
    "{message} “{letter}” ({point}) is not a Latin letter.", "{message}「{letter}」（{point}）は英字ではありません。"
)

_LOOK_ALIKE = re.compile("[\u0370-\u052f]")  # Greek and Cyrillic
_WORD = re.compile(r"-|[^ -]+")


class SyntaxFault(NamedTuple):
    field: str
    span: tuple[int, int]
    allowed: list[str] | None
    message: Text


def explain(parsed: Parsed, choices: Mapping[str, Sequence[str]]) -> SyntaxFault:
    """`choices` lists the catalogue's series, sizes, types and suffixes, so that the message can offer them."""
    typed = parsed.typed
    if len(typed) > limits.CODE_CHARACTERS:
        message = TOO_LONG.fill(limit=limits.CODE_CHARACTERS, length=len(typed))
        return SyntaxFault("code", (0, len(typed)), None, message)
    text = clean(typed).rstrip(" ")
    if not text:
        return SyntaxFault("code", (0, 0), None, EMPTY.fill(choices=choices["series"]))

    # Lark's own position is no help: it puts an early end at the start of the last token.
    read = parsed.pieces
    total = len(_PIECES) if parsed.needs_torque else _TORQUE
    separator = SEPARATOR.match(text, parsed.read_to) if read else None
    word = _WORD.search(text, separator.end() if separator else 0)
    index = len(read) + (len(read) == _OPTION)
    if index == total:
        span = typed_span(typed, word.start() if word else len(text) - 1, len(text))
        return SyntaxFault("code", span, None, TRAILING.fill(found=excerpt(typed[slice(*span)])))

    piece, choice = _PIECES[index]
    allowed = list(choices.get(choice, ())) if choice else []
    if allowed:
        piece = _WITH_CHOICES.fill(piece=piece, choices=allowed)
    if word is None:
        span = typed_span(typed, len(text), len(text))
        message = STOPS_EARLY.fill(missing=[piece, *_fields_after(index, total)])
    else:
        span = typed_span(typed, *word.span())
        message = UNEXPECTED.fill(expected=piece, found=excerpt(typed[slice(*span)]))
        if look_alike := _LOOK_ALIKE.search(word[0]):
            message = _NOT_LATIN.fill(message=message, letter=look_alike[0], point=f"U+{ord(look_alike[0]):04X}")
    return SyntaxFault(PIECE_FIELDS[index], span, allowed or None, message)


def _fields_after(index: int, total: int) -> list[Text]:
    return [
        _PIECES[later].name
        for later in range(index + 1, total)
        if later != _OPTION and PIECE_FIELDS[later] != PIECE_FIELDS[later - 1]
    ]
