"""Several lines of one order, as rules read them: each field is a list.

Every line of an order may ask the same about all of them. Each answer is worked out once, so the time stays linear.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

from .line import FieldError, Fields, FieldValues

T = TypeVar("T")
View = Callable[[Fields], FieldValues]  # how some rules, or their messages, see a line

WHOLE_ORDER = "lines"  # what a rule lacks if it needs the whole order, and that is not checked


class Column(list[Any]):
    """One field of each line."""

    def __init__(self, values: Iterator[object]) -> None:
        super().__init__(values)
        self._answers: dict[object, Any] = {}

    def once(self, function: Callable[[Any], T]) -> T:
        if function not in self._answers:
            self._answers[function] = function(self)
        answer: T = self._answers[function]
        return answer

    def times(self, value: object) -> int:
        counts: Counter[object] = self.once(Counter)
        return counts[value]

    def __contains__(self, value: object) -> bool:
        return self.times(value) > 0


class FieldLists(FieldValues):
    """A field that any of the lines lacks stops the rule. It is given if any has it, or a rule would pass unseen."""

    def __init__(self, lines: list[FieldValues]) -> None:
        self._lines = lines
        self._columns: dict[str, Column | FieldError] = {}
        self._has_field: dict[str, bool] = {}

    def __str__(self) -> str:
        return "; ".join(map(str, self._lines))

    def __len__(self) -> int:
        return len(self._lines)

    def __iter__(self) -> Iterator[FieldValues]:
        return iter(self._lines)

    def __getitem__(self, at: int) -> FieldValues:
        return self._lines[at]

    def __contains__(self, name: str) -> bool:
        if name not in self._has_field:
            self._has_field[name] = any(name in line for line in self._lines)
        return self._has_field[name]

    def __getattr__(self, name: str) -> Column:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._columns:
            try:
                self._columns[name] = Column(getattr(line, name) for line in self._lines)
            except FieldError as stop:
                self._columns[name] = stop
        column = self._columns[name]
        if isinstance(column, FieldError):
            raise column.with_traceback(None)
        return column


class LineGroup:
    def __init__(self, lines: Sequence[Fields]) -> None:
        self._lines = lines
        self._by_view: dict[View, FieldLists] = {}

    def seen_through(self, view: View) -> FieldLists:
        if view not in self._by_view:
            self._by_view[view] = FieldLists(list(map(view, self._lines)))
        return self._by_view[view]


class OtherLines(NamedTuple):
    """Of a line's order. Both include the line itself."""

    lines: LineGroup
    same_article: LineGroup
