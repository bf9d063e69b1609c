"""Tables from an ERP's export. All item numbers, stock and prices here are invented."""

import io
import re

import pytest
import xlsxwriter

from couplint import Catalogue, RulesError, validate
from couplint.folders import load_rulebook
from couplint.rest.app import create_app
from couplint.rest.settings import Settings
from couplint.rulebook.folder.numbers import read_number
from helpers import rules_of
from sample_orders import workbook

CODE, OTHER = "SFC-040SA2-14B-15B", "SFC-050SA2-14B-15B"
PRICES = "Series;Family;Size;Type;List price JPY\r\nsfc;Clamp;40;sa2;9800\r\n"
STOCK = f"Code,Item No.,Stock,Next,_cost\n{CODE.lower()},001234,0,{OTHER},4711\nSFC 050 SA2 14B x 15B,001235,7,,4712\n"
SOLD_OUT = """rules:
  - {id: sold-out, when: item, require: item.stock > 0 and item._cost != '', verdict: on_request, message: Sold out.,
     instead: "{item.next}"}"""


@pytest.fixture
def with_sheet(changes):
    def make(kind, content, more="", name="rows.csv", files=None):
        folder = changes({"tables/a.yaml": f"tables: [{{kind: {kind}, rows_from: {name}, {more}}}]", **(files or {})})
        (folder / "tables" / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return folder

    return make


@pytest.mark.parametrize(
    ("content", "more", "name"),
    [
        (PRICES, "", "rows.csv"),
        (f"価格表 2027, series SFC\r\n\r\n{PRICES}\r\n;;;;\r\n".encode("cp932"), "", "rows.csv"),
        (PRICES.replace(";", "\t").replace("9800", '"9,800"').encode("utf-16"), "decimal: '.'", "rows.txt"),
        (PRICES.replace("9800", "9.800,00"), "", "rows.csv"),
        (
            "size|list_price_jpy|note\n040|9.800|x",
            "decimal: ',', for: {series: SFC, family: clamp}, columns: [size, list_price_jpy]",
            "rows.csv",
        ),
        (
            workbook(
                ["Prices"],
                [],
                ["SERIES", "family", "size", "list_price_jpy", "mass_kg"],
                ["SFC", "clamp", 40, 9800, 1.234],
            ),
            "decimal: ','",
            "rows.xlsx",
        ),
    ],
    ids=range(6),
)
@pytest.mark.filterwarnings("error")
def test_a_price_list_as_it_is_saved(with_sheet, content, more, name):
    part = Catalogue(with_sheet("figures", content, more, name)).validate(CODE).part
    assert (part.list_price_jpy, part.mass_kg) == (9800, 1.234 if name.endswith("xlsx") else 0.076)


@pytest.mark.parametrize(
    ("text", "decimal", "number"),
    [
        ("9,5", None, 9.5),
        ("0.369", None, 0.369),
        ("1,234,567", None, 1234567),
        ("9 800", None, 9800),
        ("¥9,800", ".", 9800),
        ("9.525", ".", 9.525),
        ("１２", None, 12),
    ],
)
def test_numbers(text, decimal, number):
    assert read_number(text, decimal) == number


@pytest.mark.parametrize(
    ("content", "more", "said"),
    [
        (PRICES.replace("9800", "9.800"), "", r"row 2, column E \(list_price_jpy\): “9.800” could be 9800 or 9.8"),
        (PRICES.replace("9800", "9.5"), "decimal: ','", "row 2, column E .* is not a number"),
        (PRICES.replace("9800", "-1"), "", "row 2, column E .* not above 0"),
        (PRICES.replace(";", ",").replace("9800", "9,800"), "", "row 2, column F: “800” has no heading"),
        (PRICES.replace("price", "prise"), "", "row 1, column E .* did you mean `list_price_jpy`"),
        (PRICES.replace("40", "41"), "", "row 2: size: unknown name `041`"),
        ("a;b\n1;2", "", "no row names the table's columns"),
    ],
)
def test_a_faulty_cell_is_named(with_sheet, content, more, said):
    with pytest.raises(RulesError, match=f"^tables/rows.csv.*{said}"):
        Catalogue(with_sheet("figures", content, more))


@pytest.mark.parametrize("name", ["../../outside.csv", "/etc/prices.csv", "gone.csv"])
def test_only_a_file_in_the_folder_is_read(changes, name):
    with pytest.raises(RulesError, match=r"a\.yaml, line 2.*rows_from"):
        Catalogue(changes({"tables/a.yaml": f"tables: [{{kind: figures, rows_from: {name}}}]"}))


def test_models_and_lookups_come_from_sheets_too(with_sheet):
    lookup = {
        "tables/b.yaml": "tables: [{kind: lookup, name: load_factors, rows_from: b.csv}]",
        "tables/b.csv": "Load;Factor\nlarge;3,5",
    }
    with_sheet("models", "series;family;size;extra_bores\nSFC;clamp;40;12,7 13", files=lookup)
    result = validate("SFC-040SA2-12.7B-13B", duty={"power_kw": 0.1, "speed_rpm": 3000, "load": "large"})
    assert (result.valid, result.duty["load_factor"]) == (True, 3.5)


def test_the_file_counts_in_the_version_and_in_a_diff(with_sheet, cli):
    folder = with_sheet("figures", PRICES)
    versions = []
    for content in PRICES, PRICES.replace(";", ","), PRICES.replace("9800", "9900"):
        (folder / "tables/rows.csv").write_text(content)
        versions.append(Catalogue(folder).version)
    assert versions[0] == versions[1] != versions[2]


def test_items_reach_results_rules_reports_and_export(with_sheet, cli):
    folder = with_sheet("items", STOCK, "numbers: [Stock]", files={"checks/a.yaml": SOLD_OUT})
    result = validate(CODE)
    assert (rules_of(result), result.item) == (["sold-out"], {"item_no": "001234", "stock": 0, "next": OTHER})
    assert (result.suggestions[0].code, validate(OTHER).item["item_no"]) == (OTHER, "001235")
    assert [validate(text).to_dict()["item"] for text in ("SFC-030SA2-10B-14B", "junk")] == [None, None]

    report = cli("check", "--file", "-", "--format", "csv", input=f"code\n{OTHER}\n").stdout
    assert [line.split(",")[-4:-1] for line in report.splitlines()] == [
        ["item_no", "stock", "next"],
        ["001235", "7", ""],
    ]
    assert cli("check", "--file", "-", "--format", "csv", input=report).stdout == report
    export = cli("export", "--series", "SFC").stdout
    assert f"{OTHER}," in export and ",001235,7," in export and f"{CODE}," not in export
    assert cli("rules", "check", "--quick").exit_code == 0

    client = create_app(load_rulebook(folder), Settings()).test_client()
    replies = [
        client.get(path).text
        for path in (f"/v1/validate?code={CODE}&explain=true", "/v1/catalogue", f"/v1/parts/{OTHER}")
    ]
    assert not any(cost in text for text in [*replies, report, export] for cost in ("4711", "4712"))


def test_an_item_number_keeps_its_zeros(with_sheet):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["code", "number"])
        sheet.write_row(1, 0, [CODE, 1234], book.add_format({"num_format": "000000"}))
    in_yaml = {"tables/b.yaml": f"tables: [{{kind: items, rows: [{{code: {CODE}, old: 001234, blocked: no}}]}}]"}
    mine = Catalogue(with_sheet("items", file.getvalue(), name="rows.xlsx", files=in_yaml))
    assert mine.validate(CODE).item == {"number": "001234", "old": "001234", "blocked": "no"}


def test_rules_check_reports_faulty_items(with_sheet, cli):
    with_sheet("items", f"code;n\n{CODE};1\nSFC-040SA2-15B-14B;2\n6204ZZ;3\nsfc040sa214b15b;4\n")
    run = cli("rules", "check", "--quick")
    assert run.exit_code == 1
    for said in "row 3: .*bore-order", "row 4: .*syntax", "row 5: .* already has a row at tables/rows.csv, row 2":
        assert re.search(said, run.output)


def test_a_text_column_cannot_be_compared_with_a_number(with_sheet):
    with pytest.raises(RulesError, match="List the column in `numbers`"):
        Catalogue(with_sheet("items", STOCK, files={"checks/a.yaml": SOLD_OUT}))


@pytest.mark.parametrize(
    ("instead", "first"),
    [
        ("SFC-020SA2-{d1.bore}B-10B", ("SFC-020SA2-8B-10B", ["weaker", "other_shaft"])),
        ("SFC-999", ("SFC-040SA2-8B-14B", [])),
    ],
)
def test_instead_leads_only_if_it_is_standard(changes, instead, first):
    changes(
        {
            "checks/a.yaml": f"rules: [{{id: gone, require: code.size != '035', verdict: invalid, "
            f"message: Gone., instead: '{instead}'}}]"
        }
    )
    best = validate("SFC-035SA2-8B-14B").suggestions[0]
    assert (best.code, best.cautions) == first
