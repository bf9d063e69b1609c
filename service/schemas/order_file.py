"""What may be said about an order file, where it cannot be told from the file."""

from dataclasses import dataclass

from marshmallow import fields

from .fields import Choice
from .records import optional

ENCODINGS = ("utf-8", "utf-16", "cp932", "gbk", "cp1252")


@dataclass(kw_only=True)
class FileOptions:
    column: str | None = optional(fields.String(), "The code column's heading, letter or number")
    sheet: str | None = optional(fields.String(), "Read only this sheet of a workbook")
    encoding: str | None = optional(Choice(*ENCODINGS), "The encoding of a text file; cp932 is Shift_JIS")
