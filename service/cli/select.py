"""couplint select"""

import sys
from typing import Any

import click

from ..advice.sizing import selection
from ..base.language import Lang
from ..base.requests.records import load
from ..base.requests.selection import SelectRequest
from .common import duty_from, duty_options, format_option, lang_option, load_rules, request_option
from .output import write_json, write_lines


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
@request_option(SelectRequest, "series", "Only this series; may be repeated.", multiple=True)
@request_option(SelectRequest, "elements", type=int)
@request_option(SelectRequest, "fastening")
@request_option(SelectRequest, "cleanroom", "The cleanroom option; none unless given.")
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
    from .sizing_text import selection_lines

    rulebook = load_rules()
    wanted = {
        "shafts": list(shafts),
        "duty": duty_from(options),
        "series": [name.upper() for name in series],
        "elements": options["elements"],
        "fastening": options["fastening"],
        "cleanroom": options["cleanroom"] == "any" or options["cleanroom"],
    }
    found = selection.select(rulebook, load(SelectRequest, wanted, rulebook.vocabulary), lang)
    if format_ == "json":
        write_json(found.to_dict())
    else:
        write_lines(selection_lines(found, rulebook, lang))
    sys.exit(0 if found.candidates else 1)
