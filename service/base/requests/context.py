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


NO_CONTEXT: Context = Context()
