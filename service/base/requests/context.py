"""All that a request says beside the code, as one record. Rules read it as `request`."""

from collections.abc import Mapping
from typing import NamedTuple

from ..language import Lang
from .duty import Duty
from .line import FieldValue


class Context(NamedTuple):
    lang: Lang = "en"
    mixed: bool = False  # the text may be a code among words, or another product
    explain: bool = False
    centre_nut: str | None = None
    duty: Duty | None = None
    line: Mapping[str, FieldValue] | None = None
    order: Mapping[str, FieldValue] | None = None
    row_words: str | None = None  # in a file, what stands beside the code. It takes the place of `line.text`
    skips_words: bool = False

    @property
    def words(self) -> str | None:
        """Those beside the code. None if the words of the line are not read at all."""
        text = self.line.get("text") if self.row_words is None and self.line else self.row_words
        return None if self.skips_words or not (self.mixed or text) else str(text or "")


NO_CONTEXT: Context = Context()
