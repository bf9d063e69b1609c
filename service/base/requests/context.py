"""All that a request says beside the code, as one record. Rules read it as `request`."""

from collections.abc import Mapping
from typing import NamedTuple

from ..language import Lang
from .duty import Duty
from .line import FieldValue
from .lines import OtherLines


class Context(NamedTuple):
    lang: Lang = "en"
    mixed: bool = False  # the text may be a code among words, or another product
    explain: bool = False
    centre_nut: str | None = None
    duty: Duty | None = None
    line: Mapping[str, FieldValue] | None = None
    order: Mapping[str, FieldValue] | None = None
    head_names: tuple[str, ...] = ()  # of the known customers that the order's head names without a label
    others: OtherLines | None = None  # only where the whole order is checked
    is_public: bool = False  # the caller has no key, although the service has some

    @property
    def words(self) -> str | None:
        """Those that the request gives beside the code. None if no words are to be read, not even around the code."""
        if text := self.line and self.line.get("text"):
            return str(text)
        return "" if self.mixed else None


NO_CONTEXT: Context = Context()
