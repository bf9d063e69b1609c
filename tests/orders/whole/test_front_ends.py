"""`POST /v1/validate/orders`, `couplint orders` and `Catalogue.validate_orders` give the same answer."""

import csv
import io
import json
import os
import pickle
import subprocess
import sys

import pytest

from couplint import Catalogue, InputError
from couplint.folders import load_rulebook
from couplint.rest.app import create_app
from couplint.rest.settings import Settings
from desk import BEARING, HEADER, A, B
from helpers import ROOT
from live import Server
from sample_orders import SWAPPED, mail

ROUTE = "/v1/validate/orders"
BOOK = (
    f"{HEADER},Project\n7,1001,{A},,4,70,=P2\n7,1001,B-77,,10,5,\n8,1002,{B},,1,100,\n9,1001,{SWAPPED},,1,1,\n"
).encode()
BODY = {"order": {"customer": "1001"}, "items": [{"id": 10, "code": A, "line": {"quantity": 4, "unit_price": 70}}]}


@pytest.fixture(scope="module")
def rest(desk_folder):
    return create_app(load_rulebook(desk_folder), Settings()).test_client()


@pytest.fixture
def command(cli, desk_folder, monkeypatch, tmp_path):
    monkeypatch.setenv("COUPLINT_RULES", str(desk_folder))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "book.csv").write_bytes(BOOK)
    (tmp_path / "note.eml").write_bytes(bytes(mail("As last month.")))
    return lambda *words, **more: cli("orders", *words, **more)


def test_all_three_agree(rest, command, desk):
    reply = rest.post(ROUTE, data={"file": (io.BytesIO(BOOK), "book.csv")}).json
    assert reply == json.loads(command("book.csv", "--format", "json").stdout)
    orders = list(desk.validate_orders("book.csv"))
    assert reply["orders"] == [one.to_dict() for one in pickle.loads(pickle.dumps(orders))]
    assert list(reply) == ["orders", "summary", "verdict", "catalogue_version"]
    assert (reply["summary"], reply["verdict"]) == ({"total": 3, "valid": 1, "on_request": 0, "invalid": 2}, "invalid")
    first = reply["orders"][0]
    assert list(first) == ["file", "place", "order", "verdict", "errors", "notices", "lines"]
    assert (first["file"], first["place"], first["order"]) == ("book.csv", "row 2", {"number": "7", "customer": "1001"})
    assert [(one["place"], one["line"]["quantity"]) for one in first["lines"]] == [("row 2", 4), ("row 3", 10)]


@pytest.mark.parametrize("content_type", ["application/json", "application/x-www-form-urlencoded", None])
def test_a_batchs_body_is_one_order_whatever_its_content_type(rest, desk, content_type):
    [order] = rest.post(ROUTE, data=json.dumps(BODY), content_type=content_type).json["orders"]
    assert (order["file"], order["verdict"], order["lines"][0]["id"]) == (None, "valid", 10)
    assert [order] == [one.to_dict() for one in desk.validate_orders(BODY)]


def test_an_item_keeps_its_duty():
    [order] = Catalogue().validate_orders({"items": [{"code": A, "duty": {"peak_torque_nm": 900}}]})
    assert (order.verdict, order.lines[0].result.duty["outcome"]) == ("invalid", "too_weak")


def test_the_code_of_a_generic_article_may_stand_in_its_words():
    [order] = Catalogue().validate_orders({"items": [{"code": "MISC", "line": {"text": f"Coupling {SWAPPED}"}}]})
    assert (order.verdict, order.lines[0].result.code) == ("invalid", SWAPPED)


def test_a_large_body_runs_as_a_job(client):
    assert len(client.post(ROUTE, data=json.dumps({"items": [{"code": A}] * 1000})).json["orders"][0]["lines"]) == 1000


@pytest.mark.parametrize(
    ("query", "body", "status"),
    [
        ("", {"items": [{"code": 5}]}, 422),
        ("", {"items": [{}] * 10_001}, 413),
        ("?edits=[{%22decision%22:%22x%22}]", BODY, 422),
        ("?column=A", BODY, 422),
    ],
)
def test_a_faulty_request_is_refused(client, query, body, status):
    assert client.post(ROUTE + query, json=body).status_code == status


def test_an_upload_keeps_the_limits_of_the_file_route(client):
    assert client.post(ROUTE, data=b"x," * 20_000).status_code == 413
    assert client.post(ROUTE, data=b"%PDF").json["orders"][0]["errors"][0]["rule"] == "not-read"


def test_python_refuses_what_is_no_source():
    with pytest.raises(InputError):
        list(Catalogue().validate_orders(5))


def test_edits_are_made_before_the_check(rest):
    edits = json.dumps([{"row": 5, "column": "C", "code": "SFF-070SS-18B-25B-90N"}])
    assert rest.post(ROUTE, data=BOOK, query_string={"edits": edits}).json["orders"][2]["verdict"] == "valid"


def test_flat_csv_has_a_row_for_each_line_and_for_an_order_without_any(command, desk):
    rows = list(csv.DictReader(io.StringIO(command(".", "--format", "csv").stdout_bytes.decode("utf-8-sig"))))
    assert ",".join(rows[0]) == (
        "file,order_number,customer,order_date,currency,order_verdict,id,place,article,code,quantity,unit,unit_price,"
        "delivery_date,verdict,errors,suggestion,catalogue_version,project,plant"
    )
    shown = ("order_verdict", "article", "code", "quantity", "verdict", "suggestion", "project")
    assert [(*map(row.get, shown), row["errors"].partition(":")[0]) for row in rows] == [
        ("valid", A, A, "4", "valid", "", "'=P2", ""),
        ("valid", "B-77", "", "10", "not_covered", "", "", ""),
        ("invalid", B, B, "1", "valid", "", "", "stopped"),
        ("invalid", SWAPPED, SWAPPED, "1", "invalid", "SFF-070SS-18B-25B-90N", "", "bore-order"),
        ("on_request", "", "", "", "", "", "", "not-checked"),
    ]
    assert {row["catalogue_version"] for row in rows} == {desk.version}


def test_text_has_a_line_for_each_order_and_then_what_holds_it(command):
    assert command("book.csv").stdout.splitlines()[:5] == [
        "book.csv, order 7, 1001: valid",
        "book.csv, order 8, 1002: invalid",
        "  error[stopped]: Call our accounts.",
        "book.csv, order 9, 1001: invalid",
        f"  row 5: {SWAPPED}: invalid",
    ]


def test_the_exit_code_is_0_only_if_every_order_is_valid(command):
    good = f"Part number,Qty,Price\n{BEARING},10,5"
    runs = (
        command("-", "--order", "customer=1001", input=good),
        command("-", input=good),
        command("-", input=""),
        command("gone"),
    )
    assert [run.exit_code for run in runs] == [0, 1, 1, 2]


def test_a_reply_never_says_that_all_is_well_with_a_held_order(command):
    replies = command(".", "--format", "reply").stdout.split("==> ")[1:]
    assert ["no questions" in one for one in replies] == [True, False, False, False]
    assert "Call our accounts." in replies[1] and "check your order by hand" in replies[3]


def test_a_checked_copy_names_the_rules_that_judged_it_and_only_the_latest(rest, client, desk):
    copy = client.post("/v1/validate/file?format=csv", data=f"code\n{A}").data
    again = rest.post("/v1/validate/file?format=csv", data=copy).text.splitlines()
    assert (again[0].count("catalogue_version"), again[1].rpartition(",")[2]) == (1, desk.version)
    assert rest.post("/v1/validate/file?format=original", data=copy).headers["X-Catalogue-Version"] == desk.version


@pytest.mark.sweep
def test_the_verdict_log_traces_an_order(tmp_path, desk_folder):
    with Server(tmp_path, rules=desk_folder, log_verdicts="true") as server:
        server.ask(ROUTE, BOOK.decode())
        server.ask("/v1/validate/batch", json.dumps(BODY))
        logged = [one for one in server.logged() if one["message"] in ("verdict", "order")]
    assert [(one["message"], one.get("order_number"), one["customer"], one["verdict"]) for one in logged] == [
        ("verdict", "7", "1001", "valid"),
        ("verdict", "7", "1001", "not_covered"),
        ("order", "7", "1001", "valid"),
        ("verdict", "8", "1002", "valid"),
        ("order", "8", "1002", "invalid"),
        ("verdict", "9", "1001", "invalid"),
        ("order", "9", "1001", "invalid"),
        ("verdict", None, "1001", "valid"),
    ]


@pytest.mark.sweep
def test_the_example_script_sorts_a_maildir(tmp_path, desk_folder):
    (tmp_path / "mail/new").mkdir(parents=True)
    for name, text in ("good", f"4 pcs {A} at EUR 70 each"), ("vague", "As last month."):
        (tmp_path / "mail/new" / name).write_bytes(bytes(mail(text)))
    environment = {"PATH": f"{sys.prefix}/bin:{os.environ['PATH']}", "COUPLINT_RULES": str(desk_folder)}
    subprocess.run([ROOT / "examples/inbox/sort-mail.sh", "mail", "out"], cwd=tmp_path, env=environment, check=True)
    assert sorted(str(one.relative_to(tmp_path)) for one in tmp_path.rglob("*") if one.is_file()) == [
        "mail/.Booked/new/good",
        "mail/.Desk/new/vague",
        "out/held/vague.csv",
        "out/import/good.csv",
    ]


def test_only_so_many_lines_are_explained_in_one_request(client):
    for body in {"json": {"items": [{"code": A}] * 201}}, {"data": f"{A}\n" * 201}:
        reply = client.post(f"{ROUTE}?explain=true", **body)
        assert (reply.status_code, reply.json["errors"][0]["field"]) == (413, "explain")
