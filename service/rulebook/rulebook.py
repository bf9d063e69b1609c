"""All that one rules folder holds, ready to use."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, TypeVar, cast

from ..base.requests.fields import Vocabulary
from ..codes.parser import Parser
from ..codes.words import Words
from .customers import Customers
from .facts import Index
from .folder.declared import Declared, Programs
from .folder.files import BUILT_IN_PREFIX
from .folder.tables import Tables
from .items import Items
from .other_series import OtherSeries
from .products import Series
from .subjects import OwnNames

T = TypeVar("T")


@dataclass(frozen=True, eq=False, kw_only=True)
class Rulebook:
    version: str
    is_built_in: bool
    parser: Parser
    series: dict[str, Series]
    index: Index
    items: Items
    customers: Customers
    own_names: OwnNames
    programs: Programs
    figures_read: set[str]  # those of the model that the formulas of a part read
    replaced_figures: list[str]  # those that a formula of the same name gives
    vocabulary: Vocabulary
    taper_shaft_hubs: set[str]
    other_series: OtherSeries
    words: Words
    tables: Tables
    declared: Declared
    warnings: list[str]  # of faults that do not stop the folder from opening
    derived: dict[object, Any] = field(default_factory=dict)  # see `once_per_rulebook`

    def locate(self, file: str) -> tuple[str, bool]:
        """A file's name within its rules folder, and whether that is the built-in one."""
        return file.removeprefix(BUILT_IN_PREFIX), self.is_built_in or file.startswith(BUILT_IN_PREFIX)


def once_per_rulebook(build: Callable[[Rulebook], T]) -> Callable[[Rulebook], T]:
    """For what follows from a rulebook, and is built when it is first needed."""

    @wraps(build)
    def get(rulebook: Rulebook) -> T:
        if build not in rulebook.derived:
            rulebook.derived[build] = build(rulebook)
        return cast(T, rulebook.derived[build])

    return get
