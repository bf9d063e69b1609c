"""Checks a sale as a whole with couplint when it is quoted. If couplint is down, the user confirms a warning."""

import json
from hashlib import sha256
from http.client import HTTPException
from typing import Any
from urllib.request import Request, urlopen

from trytond import config
from trytond.exceptions import UserError, UserWarning
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction


class Sale(metaclass=PoolMeta):
    __name__ = "sale.sale"

    def check_for_quotation(self) -> None:
        super().check_for_quotation()
        items = [item_of(line) for line in self.lines if line.type == "line"]
        if not items:
            return
        head = {"number": self.number, "customer": self.party.name, "currency": self.currency.code}
        try:
            order = check(items, head)
        except (OSError, HTTPException, ValueError, KeyError) as error:
            self._ask("The sale could not be checked.", str(error), items)
            return
        if order["verdict"] == "invalid":
            raise UserError("This sale cannot be quoted as it stands.", describe(order))
        if order["verdict"] == "on_request":
            self._ask("This sale needs a second look. Is it right as it stands?", describe(order), items)

    def _ask(self, message: str, details: str, items: list[dict[str, Any]]) -> None:
        warnings = Pool().get("res.user.warning")
        question = sha256(
            json.dumps([message, details, items]).encode()
        ).hexdigest()  # a changed line is asked about anew
        key = warnings.format(f"couplint.{question}", [self])
        if warnings.check(key):
            raise UserWarning(key, message, details)


def item_of(line: Any) -> dict[str, Any]:
    """The code may be the product's, or stand in the description of a generic one."""
    sku = line.product.code if line.product else None
    words = "; ".join(filter(None, [line.product and line.product.name, line.description]))
    fields = {
        "text": words if sku else None,
        "quantity": line.quantity,
        "unit": line.unit.symbol if line.unit else None,
        "unit_price": None if line.unit_price is None else float(line.unit_price),
    }
    return {"code": sku or words, "line": fields}


def check(items: list[dict[str, Any]], head: dict[str, Any]) -> dict[str, Any]:
    url = config.get("couplint", "url", default="http://127.0.0.1:8000")
    body = json.dumps({"items": items, "order": head}).encode()
    headers = {"Content-Type": "application/json", "Accept-Language": Transaction().language.replace("_", "-")}
    if key := config.get("couplint", "key", default=""):
        headers["Authorization"] = f"Bearer {key}"
    request = Request(f"{url}/v1/validate/orders", body, headers)
    with urlopen(request, timeout=config.getfloat("couplint", "timeout", default=5)) as reply:
        return json.load(reply)["orders"][0]


def describe(order: dict[str, Any]) -> str:
    texts = [error["message"] for error in order["errors"]]
    for line in order["lines"]:
        if line["errors"]:
            texts += [line["input"], *(f"  {error['message']}" for error in line["errors"])]
            texts += [f"  → {one['code']}: {one['reason']}" for one in line["suggestions"]]
    return "\n".join(texts)
