"""The requests that check one code, or a batch."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, get_args

from marshmallow import fields

from .. import limits
from ..errors import InputError
from .context import Context
from .duty import Duty
from .fields import NOT_NULL, Choice, ItemId, Vocabulary
from .line import DeclaredFields, FieldValue
from .records import load, nested, optional, required

CentreNut = Literal["built_in", "enclosed"]
CENTRE_NUTS: tuple[str, ...] = get_args(CentreNut)
_ORDER = "The order, for rules about its lines"
_MIXED = "The text may be anything that stands in an order: a code among words, or another product"


@dataclass(kw_only=True)
class Item:
    code: str | None = required(fields.String(allow_none=True), "The order code, as typed. Null only with `mixed`")
    centre_nut: str | None = optional(Choice(*CENTRE_NUTS), "How you expect the centre nut of a CN hub to ship")
    duty: Duty | None = optional(nested(Duty), "What the coupling must do; whatever is given is checked")
    line: dict[str, FieldValue] | None = optional(DeclaredFields("line"), "The order line, for rules about it")

    def text(self, *, mixed: bool, path: str = "") -> str:
        if self.code is None and not mixed:
            raise InputError([(f"{path}code", NOT_NULL)])
        return self.code or ""

    def context(self, around: Context) -> Context:
        """`around` holds what the whole request says, such as its language."""
        return around._replace(centre_nut=self.centre_nut, duty=self.duty, line=self.line)


@dataclass(kw_only=True)
class ValidateRequest(Item):
    mixed: bool | None = optional(Choice(True, False), _MIXED)
    explain: bool | None = optional(Choice(True, False), "Say what each rule did, and which table rows it read")
    order: dict[str, FieldValue] | None = optional(DeclaredFields("order"), _ORDER)

    def context(self, around: Context) -> Context:
        return super().context(around)._replace(order=self.order)


@dataclass(kw_only=True)
class BatchItem(Item):
    id: str | int | None = optional(ItemId(), "Yours; it comes back with the result")


@dataclass(kw_only=True)
class BatchRequest:
    items: list[BatchItem] = required(
        fields.List(nested(BatchItem), metadata={"maxItems": limits.BATCH_ITEMS}), "The codes to check"
    )
    mixed: bool | None = optional(Choice(True, False), _MIXED)
    order: dict[str, FieldValue] | None = optional(DeclaredFields("order"), _ORDER)


def load_context(around: Context, given: Mapping[str, object], vocabulary: Vocabulary) -> Context:
    """For a front end that takes a request's fields one by one. Raises InputError."""
    return load(ValidateRequest, {"code": "", **given}, vocabulary).context(around)
