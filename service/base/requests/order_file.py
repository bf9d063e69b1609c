"""What may be said about an order file: how to read it, and how to hand it back."""

import codecs
from dataclasses import dataclass

from marshmallow import fields

from ..language import Text, excerpt
from .fields import Choice, refusal
from .records import nested, optional

_NOT_FOR_FILES = ("idna", "punycode", "undefined")
_NO_SUCH_ENCODING = Text("“{name}” is not a text encoding. Give one such as utf-8, cp932, cp949 or big5.")


_NAMED_DELIMITERS = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "pipe": "|", "space": " ", "none": "\0"}
_NO_DELIMITER = Text("Give one character such as ; or |, or `tab`, or `none`.")
_ONE_KIND = Text("An edit has exactly one of `code`, `text` and `decision`.")
_NO_CELL = Text("Name the cell by `row` and `column`. Text outside the cells must be changed by hand.")


def is_text_encoding(name: str) -> bool:
    try:
        "".encode(name)
        return codecs.lookup(name).name not in _NOT_FOR_FILES
    except (LookupError, ValueError):
        return False


@dataclass(kw_only=True)
class CellEdit:
    """A change to one cell. Its place is as a result gives it."""

    row: int | None = optional(fields.Integer(strict=True), "Its row")
    column: str | None = optional(fields.String(), "Its column's letters")
    sheet: str | None = optional(fields.String(), "Its sheet; null in a text file")
    which: str | None = optional(fields.String(), "One of the results in that place. Without it, all are meant")
    code: str | None = optional(fields.String(), "Replaces the code in the cell, and keeps the words around it")
    text: str | None = optional(fields.String(), "Replaces the whole cell")
    was: str | None = optional(fields.String(), "What the cell must hold by then, or else the edit is refused")
    decision: str | None = optional(fields.String(), "Changes nothing. A checked copy shows it")

    def __post_init__(self) -> None:
        if [self.code, self.text, self.decision].count(None) != 2:
            raise refusal(_ONE_KIND)
        if self.decision is None and not (self.row and self.column):
            raise refusal(_NO_CELL)


@dataclass(kw_only=True)
class FileOptions:
    column: str | None = optional(fields.String(), "Check only this column: its heading, letter or number")
    sheet: str | None = optional(fields.String(), "Read only this sheet of a workbook")
    encoding: str | None = optional(fields.String(), "A text file's encoding: any that Python knows, such as cp932")
    delimiter: str | None = optional(
        fields.String(), "A text file's delimiter: one character, `tab`, or `none` for a plain list"
    )
    fix: bool | None = optional(
        Choice(True, False), "In a file that is handed back, apply same-part suggestions and the catalogue's spelling"
    )
    replace: dict[str, str] | None = optional(
        fields.Dict(fields.String(), fields.String()),
        'In a file that is handed back, apply your own choices: a JSON object such as {"old code": "new code"}',
    )
    edits: list[CellEdit] | None = optional(
        fields.List(nested(CellEdit)),
        "Answer for the file with these changes: a JSON list of {sheet, row, column}, each with code, text or decision",
    )

    def __post_init__(self) -> None:
        if self.encoding is not None and not is_text_encoding(self.encoding):
            raise refusal(_NO_SUCH_ENCODING.fill(name=excerpt(self.encoding)), "encoding")
        if self.delimiter is not None:
            self.delimiter = _NAMED_DELIMITERS.get(self.delimiter.lower(), self.delimiter)
            if len(self.delimiter) != 1 or self.delimiter.isalnum() or self.delimiter in '"\r\n':
                raise refusal(_NO_DELIMITER, "delimiter")
