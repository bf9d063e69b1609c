"""Checks a sale's lines with couplint when it is quoted. If couplint is down, the user confirms a warning."""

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
        order = {"customer": self.party.name, "currency": self.currency.code}
        try:
            results = check(items, order) if items else []
        except (OSError, HTTPException, ValueError, KeyError) as error:
            self._confirm_codes("The coupling codes could not be checked.", str(error), items)
            return
        if wrong := describe(results, "invalid"):
            raise UserError("This sale has a wrong coupling line.", wrong)
        if on_request := describe(results, "on_request"):
            self._confirm_codes("A coupling line needs a second look. Is it right as it stands?", on_request, items)

    def _confirm_codes(self, message: str, details: str, items: list[dict[str, Any]]) -> None:
        warnings = Pool().get("res.user.warning")
        question = sha256(json.dumps([message, items]).encode()).hexdigest()  # a changed line is asked about anew
        key = warnings.format(f"couplint.{question}", [self])
        if warnings.check(key):
            raise UserWarning(key, message, details)


def item_of(line: Any) -> dict[str, Any]:
    """The code may be the product's, or stand in the description of a generic one."""
    text = "; ".join(filter(None, [line.product and line.product.rec_name, line.description]))
    return {"code": text, "line": {"quantity": line.quantity}}


def check(items: list[dict[str, Any]], order: dict[str, Any]) -> list[dict[str, Any]]:
    url = config.get("couplint", "url", default="http://127.0.0.1:8000")
    body = json.dumps({"items": items, "order": order}).encode()
    headers = {"Content-Type": "application/json", "Accept-Language": Transaction().language.replace("_", "-")}
    if key := config.get("couplint", "key", default=""):
        headers["Authorization"] = f"Bearer {key}"
    request = Request(f"{url}/v1/validate/batch?mixed=true", body, headers)
    with urlopen(request, timeout=config.getfloat("couplint", "timeout", default=5)) as reply:
        return json.load(reply)["results"]


def describe(results: list[dict[str, Any]], verdict: str) -> str:
    lines = []
    for result in results:
        if result["verdict"] == verdict:
            lines += [result["input"], *(f"  {error['message']}" for error in result["errors"])]
            lines += [f"  → {one['code']}: {one['reason']}" for one in result["suggestions"]]
    return "\n".join(lines)
