"""couplint show, and couplint clamp-element"""

import json
import sys
from typing import IO

import click

from ..advice.sizing.data_sheet import data_sheet
from ..base.errors import NotFoundError
from ..base.language import Lang
from ..base.requests.clamp_element import ClampElementRequest
from ..base.requests.context import Context
from ..base.requests.records import load
from ..base.result_text import render
from ..checking import check_text, scanner_of
from .common import format_option, lang_option, load_rules
from .output import has_colour, note, write_json, write_lines


@click.command()
@click.argument("code")
@format_option("text", "json")
@lang_option
def show(code: str, format_: str, lang: Lang) -> None:
    """Show the data sheet of a standard CODE. Exits with 1 for any other code."""
    from .sizing_text import sheet_lines

    rulebook = load_rules()
    try:
        sheet = data_sheet(rulebook, scanner_of(rulebook).scan(code), lang)
    except NotFoundError:
        note(render(check_text(rulebook, code, Context(lang)), lang, colour=has_colour()).rstrip())
        sys.exit(1)
    if format_ == "json":
        write_json(sheet.to_dict())
    else:
        write_lines(sheet_lines(sheet, lang))


@click.command("clamp-element")
@click.argument("file", type=click.File("rb"))
@format_option("text", "json")
@lang_option
def clamp_element(file: IO[bytes], format_: str, lang: Lang) -> None:
    """Check an SCE clamp element. FILE holds the JSON of POST /v1/clamp-elements/check; - is standard input.

    Exits with 0 if the joint holds, 1 if it does not, and 2 after a wrong call or an unreadable file.
    """
    from ..advice.sizing.clamp_elements import check_element
    from .sizing_text import element_lines

    try:
        given = json.loads(file.read())
    except (ValueError, RecursionError) as error:
        raise click.BadParameter(f"this is not JSON in UTF-8: {error}", param_hint="FILE") from None
    rulebook = load_rules()
    result = check_element(rulebook, load(ClampElementRequest, given, rulebook.vocabulary), lang)
    if format_ == "json":
        write_json(result.to_dict())
    else:
        write_lines(element_lines(result, rulebook, lang))
    sys.exit(0 if result.valid else 1)
