"""An order code as data."""

from collections.abc import Mapping
from typing import NamedTuple, Protocol


class Bore(NamedTuple):
    mm: float
    suffix: str

    def __str__(self) -> str:
        return f"{self.mm}{self.suffix}"


class Extra(NamedTuple):
    """A field that a user's grammar adds, such as a length."""

    name: str
    text: str  # as the catalogue spells it
    value: float | str  # as rules read it


Value = str | float | Bore | Extra  # of one field


class Spelling(Protocol):
    """A series' `Shape`."""

    def spell(self, values: Mapping[str, Value]) -> str: ...


class Code(NamedTuple):
    """The tables are keyed by these fields. Any other that a grammar has is in `extra_fields`."""

    series_shape: Spelling
    series: str
    size: str
    type: str
    cleanroom: str | None
    d1: Bore
    d2: Bore
    torque: int | None
    extra_fields: tuple[Extra, ...] = ()

    def __str__(self) -> str:
        """The catalogue's spelling."""
        return self.series_shape.spell(self.by_field())

    def __getattr__(self, name: str) -> float | str | None:
        """Lets a rule read `code.length`. Loading has checked that some grammar has the field."""
        if name.startswith("_"):
            raise AttributeError(name)
        return next((extra.value for extra in self.extra_fields if extra.name == name), None)

    def by_field(self) -> dict[str, Value]:
        """The fields that the code has."""
        values: dict[str, Value] = {
            "series": self.series,
            "size": self.size,
            "type": self.type,
            "d1": self.d1,
            "d2": self.d2,
        }
        if self.cleanroom is not None:
            values["cleanroom"] = self.cleanroom
        if self.torque is not None:
            values["torque"] = self.torque
        for extra in self.extra_fields:
            values[extra.name] = extra
        return values

    def swapped(self) -> "Code":
        return self._replace(d1=self.d2, d2=self.d1)


TABLE_FIELDS: tuple[str, ...] = Code._fields[1:-1]
BORE_FIELDS = ("d1", "d2")


def millimetres(written: str | float) -> float:
    """A diameter as a number that prints as the catalogue does: 25 and 6.35, never 25.0."""
    if isinstance(written, str) and written.isdecimal():
        return int(written)
    value = float(written.replace(",", ".") if isinstance(written, str) else written)
    return int(value) if value.is_integer() else value
