"""A route declares its arguments, replies and access once. Requests are checked against that, and the spec follows."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from flask import Response

from ..base.requests.records import checks_of
from .access import Access
from .queries import Query

View = TypeVar("View", bound=Callable[..., Response])


@dataclass(frozen=True, kw_only=True)
class Route:
    view: Callable[..., Response]  # takes a Call and the path's values; its docstring is the summary
    method: str
    path: str
    tag: str
    operation_id: str
    replies: Mapping[str, type | None]  # by media type, the class of a JSON reply
    query: type | None = Query
    body: type | None = None
    takes_file: bool = False  # as the body or in a form, whose fields then count as parameters. With `body`, either
    takes_form: bool = False  # in the place of its JSON body
    example: object = None  # of the body or, without one, of the path's value
    access: Access = Access.CLOSED

    @cached_property
    def parameters(self) -> frozenset[str]:
        return frozenset(checks_of(self.query) if self.query else ())


class Routes(list[Route]):
    def __init__(self, tag: str) -> None:
        self._tag = tag

    def add(self, method: str, path: str, operation_id: str, **declared: Any) -> Callable[[View], View]:
        """`declared` holds the other fields of a Route."""

        def register(view: View) -> View:
            self.append(
                Route(view=view, method=method, path=path, tag=self._tag, operation_id=operation_id, **declared)
            )
            return view

        return register
