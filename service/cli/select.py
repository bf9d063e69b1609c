"""couplint select"""

import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import click

from ..base.json_text import to_json
from ..base.language import Lang, Text
from ..reports.text import part_figures
from ..schemas.records import about, load
from ..schemas.selection import SelectRequest
from .common import duty_from, duty_options, format_option, lang_option, load_rules
from .output import write

if TYPE_CHECKING:
    from ..sizing.selection import Selection

_MARGIN = Text("  torque margin ×{margin}", "  トルク余裕 {margin} 倍")
_NOTHING = Text("No standard coupling fits.", "条件に合う標準品はありません。")


class _Shaft(click.ParamType):  # type: ignore[type-arg]
    name = "shaft"

    def convert(self, value: str, param: click.Parameter | None, ctx: click.Context | None) -> dict[str, Any]:
        diameter, *words = value.split(":")
        try:
            shaft: dict[str, Any] = {"diameter_mm": float(diameter.replace(",", "."))}
        except ValueError:
            self.fail(f"{value!r} is not a shaft such as 14, 19:k6, 19:k6:keyway=H9 or 16:taper.", param, ctx)
        for word in words:
            name, _, choice = word.partition("=")
            shaft |= {name: choice or True} if name in ("keyway", "taper") else {"tolerance": word}
        return shaft


@click.command()
@click.argument("shafts", nargs=2, type=_Shaft(), metavar="SHAFT SHAFT")
@click.option("--series", multiple=True, help="Only this series; may be repeated.")
@click.option("--elements", type=int, help=about(SelectRequest, "elements"))
@click.option("--fastening", help=about(SelectRequest, "fastening"))
@click.option("--cleanroom", help="The cleanroom option, or `any`.")
@format_option("text", "json")
@lang_option
@duty_options
def select(
    shafts: tuple[dict[str, Any], ...], series: tuple[str, ...], format_: str, lang: Lang, **options: Any
) -> None:
    """List the couplings for two shafts and a duty, smallest first.

    A SHAFT is its diameter in mm, and after colons any of a tolerance, keyway, keyway=H9 or taper: 14, 19:k6:keyway.
    Exits with 1 if nothing fits.
    """
    from ..sizing import selection

    catalogue = load_rules()
    given = {
        "shafts": list(shafts),
        "series": [name.upper() for name in series],
        "elements": options["elements"],
        "fastening": options["fastening"],
        "cleanroom": options["cleanroom"] == "any" or options["cleanroom"],
        "duty": duty_from(options),
    }
    found = selection.select(catalogue, load(SelectRequest, given, catalogue.vocabulary), lang)
    lines = [to_json(found.to_dict())] if format_ == "json" else (line.encode() for line in _lines(found, lang))
    write((line + b"\n" for line in lines), format_)
    sys.exit(0 if found.candidates else 1)


def _lines(found: "Selection", lang: Lang) -> Iterator[str]:
    width = max((len(candidate.input) for candidate in found.candidates), default=0)
    for candidate in found.candidates:
        assert candidate.part
        margin = (candidate.duty or {}).get("torque_margin")
        figures = part_figures(candidate.part, lang) + (_MARGIN.to(lang, margin=f"{margin:.2f}") if margin else "")
        yield f"{candidate.input:{width}}  {figures}"
        yield from (f"  {notice.message}" for notice in candidate.notices)
    if not found.candidates:
        yield _NOTHING.to(lang)
    for obstacle in found.ruled_out:
        yield f"  {obstacle.code}: {obstacle.message}" if obstacle.rule else f"  {obstacle.message}"
