"""Builds what is otherwise built on first use. A job would build it anew each time; this way it inherits it."""

import importlib
from collections.abc import Iterator
from io import BytesIO
from itertools import zip_longest

from ..api import FrontEndCatalogue
from ..base.requests.records import schema_of
from ..codes.code import Code
from ..rulebook.folder.loading import CatalogueData
from ..rulebook.products import D1, D2
from ..rulebook.standard_codes import Variant, variants
from .routes import ROUTES
from .routes.spec import yaml_of

_MODULES = (
    "orders.formats.html_page",
    "orders.formats.mail",
    "orders.formats.pdf",
    "orders.formats.ods",
    "orders.formats.xls",
    "orders.reports.xlsx_file",
)


def warm_up(data: CatalogueData) -> None:
    for name in _MODULES:
        importlib.import_module(f"..{name}", __package__)
    for record in {record for route in ROUTES for record in (route.query, route.body) if record}:
        schema_of(record)
    yaml_of(data)
    catalogue, lines = FrontEndCatalogue(data), ["型式,数量"]
    for series in data.series:
        for one in _with_every_word(variants(data, series)):
            data.parser.parse(str(one))
        code = str(variants(data, series)[0].sample())
        catalogue.complete(code)
        lines += [f"{typed},1" for typed in (code, f"{code[:-1]}?", f"a {code[1:]}")]
    # In a legacy code page, so that the models which guess one are loaded too.
    list(catalogue.validate_file(BytesIO("\n".join(lines).encode("cp932", "replace")), mixed=True))


def _with_every_word(among: list[Variant]) -> Iterator[Code]:
    """Few codes, from which the parser learns all the words of the standard ones."""
    samples = [one.sample() for one in among]
    yield from samples
    first, second = (dict.fromkeys(bore for one in among for bore in one.bores(side)) for side in (D1, D2))
    for sample in {frozenset(one.by_field()): one for one in samples}.values():  # with and without each option
        yield from (sample._replace(d1=d1 or sample.d1, d2=d2 or sample.d2) for d1, d2 in zip_longest(first, second))
