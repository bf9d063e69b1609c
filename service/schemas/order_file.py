"""What may be said about an order file, where it cannot be told from the file."""

from marshmallow import fields

from .fields import Choice, Record

ENCODINGS = ("utf-8", "utf-16", "cp932", "gbk", "cp1252")


class FileOptionsSchema(Record):
    column = fields.String(load_default=None, metadata={"description": "The code column's heading, letter or number"})
    sheet = fields.String(load_default=None, metadata={"description": "Read only this sheet of a workbook"})
    encoding = Choice("The encoding of a text file; cp932 is Shift_JIS", *ENCODINGS)


FILE_OPTIONS = FileOptionsSchema()
