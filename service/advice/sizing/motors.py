"""The rows of the quick-selection tables."""

from dataclasses import dataclass

from ...rulebook.rulebook import Rulebook


@dataclass(kw_only=True)
class Motor:
    """A typical servo motor, and the size that the maker picks for it in one series."""

    series: str
    power_kw: float
    speed_rpm: float
    max_speed_rpm: float | None
    rated_torque_nm: float
    peak_torque_nm: float
    shaft_mm: float
    size: str
    models: list[str]


def motors(rulebook: Rulebook) -> list[Motor]:
    return [
        Motor(
            **row.cells,
            models=[f"{row['series']}-{row['size']}{name}" for name in rulebook.series[row["series"]].types],
        )
        for row in rulebook.tables.rows["motors"]
    ]
