"""An order code as data."""

from typing import NamedTuple


class Bore(NamedTuple):
    mm: float
    suffix: str

    def __str__(self) -> str:
        return f"{self.mm}{self.suffix}"


class Code(NamedTuple):
    series: str
    size: str
    type: str
    cleanroom: str | None
    d1: Bore
    d2: Bore
    torque: int | None

    def __str__(self) -> str:
        """The catalogue's spelling."""
        series, size, type_, cleanroom, d1, d2, torque = self
        option = f"{cleanroom}-" if cleanroom else ""
        rating = "" if torque is None else f"-{torque}N"
        return f"{series}-{size}{type_}-{option}{d1.mm}{d1.suffix}-{d2.mm}{d2.suffix}{rating}"

    def swapped(self) -> "Code":
        return Code(self.series, self.size, self.type, self.cleanroom, self.d2, self.d1, self.torque)


def millimetres(written: str | float) -> float:
    """A diameter as a number that prints as the catalogue does: 25 and 6.35, never 25.0."""
    if isinstance(written, str) and written.isdigit():
        return int(written)
    value = float(written.replace(",", ".") if isinstance(written, str) else written)
    return int(value) if value.is_integer() else value
