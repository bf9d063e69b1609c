"""One measured figure, beside its target."""

from typing import NamedTuple


class Figure(NamedTuple):
    name: str
    value: float
    unit: str
    target: float
    detail: str = ""
    at_least: bool = False

    def __str__(self) -> str:
        met = self.value >= self.target if self.at_least else self.value <= self.target
        target = f"{'≥' if self.at_least else '≤'} {self.target:g}"
        return (
            f"{self.name:44} {self.value:7.2f} {self.unit:2}  {target:7} {'met' if met else 'NOT MET':7}  {self.detail}"
        )
