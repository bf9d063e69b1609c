"""Builds what is otherwise built on first use. Workers and jobs inherit it, so no caller waits for it."""

import importlib

from ..api import FrontEndCatalogue
from ..catalogue.loading import CatalogueData
from ..judging.standard_codes import variants
from .routes.spec import yaml_of

_MODULES = (
    "formats.html_page",
    "formats.mail",
    "formats.pdf",
    "formats.ods",
    "formats.xls",
    "reports.xlsx_file",
    "orders.reading",
)


def warm_up(data: CatalogueData) -> None:
    for name in _MODULES:
        importlib.import_module(f"..{name}", __package__)
    from ..formats.code_pages import likeliest_first

    likeliest_first("型式,数量".encode("cp932"))
    yaml_of(data)
    catalogue = FrontEndCatalogue(data)
    for series in data.series:
        code = str(variants(data, series)[0].sample())
        catalogue.complete(code)
        for typed in code, f"{code[:-1]}?", f"a {code[1:]}":
            catalogue.validate(typed, mixed=True)
