"""With `whole`, a file's rows have the results of their orders. `heads` fills in what single orders lack."""

import csv
import io
import json

import pytest

from couplint.folders import load_rulebook
from couplint.rest.app import create_app
from couplint.rest.settings import Settings
from desk import BEARING, HEADER, A, table
from helpers import ROOT, sample_size
from sample_orders import workbook

SAMPLES = sorted(path for name in ("inbox", "layouts") for path in (ROOT / "tests/orders" / name / "orders").iterdir())
WITHOUT_CUSTOMERS = f"{HEADER}\n7,,{A},,4,70\n8,,{A},,4,70\n".encode()


@pytest.fixture(scope="module")
def post(desk_folder):
    client = create_app(load_rulebook(desk_folder), Settings()).test_client()
    return lambda route, content, **query: client.post(
        f"/v1/validate/{route}", data=content, query_string=query, buffered=True
    )


@pytest.mark.parametrize("path", SAMPLES[:: len(SAMPLES) // sample_size(len(SAMPLES))], ids=lambda path: path.name)
def test_both_routes_give_the_same_orders_and_no_two_results_share_an_address(client, path):
    def ask(route):
        return client.post(f"/v1/validate/{route}", data=path.read_bytes(), buffered=True)

    def brief(line):
        return json.dumps([line[key] for key in ("sheet", "row", "column", "which", "verdict", "errors")])

    orders, file = ask("orders").json["orders"], ask("file?whole=true")
    if file.status_code == 422:
        assert [one["errors"][0]["rule"] for one in orders] == ["not-read"]
        return
    results = file.json["results"]
    assert [one["verdict"] for one in file.json["orders"]] == [one["verdict"] for one in orders]
    assert len({(one["sheet"], one["row"], one["column"], one["which"]) for one in results}) == len(results)
    for index, order in enumerate(orders):
        own = [one for one in results if one.get("order_index") == index]
        assert sorted(map(brief, own)) == sorted(map(brief, order["lines"]))


def test_a_checked_copy_has_the_rules_about_the_whole_order(post):
    def verdicts(**query):
        copy = post("file", table(f"{A},,15,70", f"{A},,15,70"), format="csv", **query).data.decode("utf-8-sig")
        return [row["verdict"] for row in csv.DictReader(io.StringIO(copy))]

    assert (verdicts(), verdicts(whole="true")) == (["valid"] * 2, ["on_request"] * 2)


def test_a_sheet_of_other_products_is_listed(post):
    order = workbook(A=[["code", "Qty"], [A, 4]], B=[["Part number", "Qty"], [BEARING, 1]])
    reply = post("file", order, whole="true", cells="true").json
    assert [(one["input"], one["order_index"]) for one in reply["results"]] == [(A, 0), (BEARING, 0)]
    assert reply["summary"]["total"] == 2


@pytest.mark.parametrize(("route", "more"), [("file", {"whole": "true"}), ("orders", {})])
def test_a_head_is_for_its_own_order(post, route, more):
    reply = post(route, WITHOUT_CUSTOMERS, heads='{"1": {"customer": "1001", "number": "9"}}', **more).json
    assert [(one["order"], one["verdict"]) for one in reply["orders"]] == [
        ({"number": "7"}, "on_request"),
        ({"number": "9", "customer": "1001"}, "valid"),
    ]
    assert reply["verdict"] == "on_request"


def test_one_order_of_a_file_is_answered_alone(post):
    assert [one["order"] for one in post("orders", WITHOUT_CUSTOMERS, order_index=1).json["orders"]] == [
        {"number": "8"}
    ]


@pytest.mark.parametrize(
    ("route", "query"),
    [
        ("orders", {"order_index": "2"}),
        ("orders", {"order_index": "-1"}),
        ("orders", {"column": "nowhere"}),
        ("orders", {"heads": '{"first": {}}'}),
        ("orders", {"heads": '{"0": {"date": "soon"}}'}),
        ("file", {"heads": '{"0": {}}'}),
        ("file", {"whole": "true", "fix": "true"}),
    ],
)
def test_a_wrong_parameter_is_named(post, route, query):
    reply = post(route, WITHOUT_CUSTOMERS, **query)
    assert (reply.status_code, reply.json["errors"][0]["field"].split(".")[0]) == (422, next(iter(query)))


def test_a_checked_copy_says_what_holds_the_order_and_can_be_checked_again(post):
    def copy_of(order):
        return post("file", order, format="csv", whole="true").data

    copy = copy_of(f"{HEADER}\n7,1002,{A},,4,70\n".encode())
    [row] = csv.DictReader(io.StringIO(copy.decode("utf-8-sig")))
    assert (row["verdict"], row["order_verdict"], row["order_errors"]) == (
        "valid",
        "invalid",
        "stopped: Call our accounts.",
    )
    assert copy_of(copy) == copy


def test_a_head_does_not_mend_a_total(post):
    order = table(f"{A},,4,70", ",Total,,999")
    [answer] = post("orders", order, heads='{"0": {"total": 280}}').json["orders"]
    assert answer["verdict"] == "on_request"
