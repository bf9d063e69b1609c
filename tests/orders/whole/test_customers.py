"""The table `customers`, and the other articles of `items`."""

import pytest

from couplint import Catalogue, RulesError
from couplint.folders import load_rulebook
from couplint.rest.app import create_app
from couplint.rest.settings import read_settings
from desk import BEARING, FILES, A, B, holds, orders_of, table, write_folder
from helpers import rules_of
from sample_orders import docx, mail, paragraph, pdf

KNOWN, STOPPED, NEW = [], ["stopped"], ["new"]
LINES = [["Part number", "Qty", "Unit price"], [B, "1", "100.00"]]


@pytest.mark.parametrize(
    ("order", "held"),
    [
        ({"customer": "SAMPLE-WORKS, ltd."}, KNOWN),
        ({"customer": "Ｍｕｓｔｅｒ＆Ｓöｈｎｅ ＧｍｂＨ"}, STOPPED),
        ({"customer": "⾒本 ⼯業 株式会社"}, KNOWN),
        ({"customer": "0001002"}, STOPPED),
        ({"customer": "Muster & Söhne GmbH, Hauptstr. 1"}, STOPPED),
        ({"customer": "Hans Muster & Söhne GmbH"}, NEW),
        ({"customer": "Other GmbH - Sample Works Ltd"}, NEW),
        ({"customer": "Other Ltd, 1001 Lausanne"}, NEW),
        ({"sender": "Buying@Buyer2.example"}, KNOWN),
        ({"sender": "a@not-buyer.example"}, NEW),
        ({"sender": "1002"}, STOPPED),
        ({"customer": "Purchasing", "sender": "a@muster.example"}, STOPPED),
        ({"customer": "1001", "sender": "a@muster.example"}, NEW),
        ({"customer": "Twin Ltd"}, NEW),
        ({"customer": "1005"}, KNOWN),
        ({"sender": "a@group.example"}, NEW),
        ({"customer": "Twin Ltd", "sender": "a@group.example"}, KNOWN),
        ({}, NEW),
    ],
)
def test_the_customer_is_found_by_name_number_or_domain(desk, order, held):
    assert holds(*orders_of({"order": order, "items": [{"code": "Belt"}]}, desk)) == held


@pytest.mark.parametrize(
    ("head", "held"),
    [
        (["Sample Works Ltd - 1 High Street - Leeds"], KNOWN),
        (["Sample Works Ltd", "", "Ship to:", "Sister Ltd"], KNOWN),
        (["Sample Works Ltd", "", "Ship to:", "Sample Works Ltd"], KNOWN),
        (["Sample Works Ltd", "", "Sister Ltd"], NEW),
        (["Other Ltd", "", "Ship to:", "Sample Works Ltd"], NEW),
        (["Other Ltd", ["Delivery address:", "Sample Works Ltd"]], NEW),
        (["Customer: Other Ltd", "", "Sample Works Ltd"], NEW),
        (["Customer no.: 77", "", "Sample Works Ltd"], KNOWN),
    ],
)
def test_or_else_by_the_one_known_name_in_the_head(desk, head, held):
    assert holds(*orders_of(pdf([*head, "", *LINES]), desk)) == held


def test_a_letterhead_may_stand_in_a_page_footer_and_is_shown_as_written(desk):
    footer = {"word/footer1.xml": f'<w:ftr xmlns:w="w">{paragraph("SAMPLE WORKS LTD")}</w:ftr>'}
    [order] = orders_of(docx(paragraph(f"1 pc {B} at EUR 90 each"), **footer), desk)
    assert (order.verdict, order.order["customer"]) == ("valid", "SAMPLE WORKS LTD")


def test_a_letterhead_that_contradicts_the_sender_is_no_customer(desk):
    assert holds(*orders_of(mail(order_pdf=pdf(["Sister Ltd", "", *LINES])), desk)) == NEW


def test_the_caller_may_name_the_customer(desk):
    assert holds(*orders_of(pdf(LINES), desk, order={"customer": "1002"})) == STOPPED


def test_no_reply_shows_the_table(desk_folder, monkeypatch):
    monkeypatch.setenv("COUPLINT_API_KEYS", "erp:key")
    monkeypatch.setenv("COUPLINT_PUBLIC_CHECKS", "true")
    client, key = create_app(load_rulebook(desk_folder), read_settings()).test_client(), {"X-API-Key": "key"}
    order, item = {"sender": "a@buyer.example"}, {"code": A, "line": {"quantity": 4, "unit_price": 1}}
    replies = [
        client.post("/v1/validate?explain=true", json={**item, "order": order}, headers=key),
        client.post("/v1/validate/orders?explain=true", json={"items": [item], "order": order}, headers=key),
        client.get("/v1/catalogue", headers=key),
    ]
    assert all("Too cheap" in one.text for one in replies[:2])
    for secret in "Sample Works", "61.25", '"customer.discount"', "muster.example":
        assert not any(secret in one.text for one in replies)
    assert client.post("/v1/validate", json={**item, "order": order}).json["verdict"] == "valid"


@pytest.mark.parametrize(
    ("code", "line"),
    [
        (BEARING, {}),
        ("6305 zz", {}),
        ("B-77", {}),
        ("[B-77] Bearing", {}),
        (f"Ball bearing {BEARING}, sealed", {}),
        ("玉軸受6305ZZを", {}),
        ("40021", {"text": f"Bearing {BEARING}"}),
        ("Jaw coupling", {"article": "B-77"}),
    ],
)
def test_line_rules_reach_any_listed_article(desk, code, line):
    enough, too_few = (desk.validate(code, mixed=True, line={**line, "quantity": one}) for one in (10, 9))
    assert (enough.verdict, enough.code, enough.item["minimum"]) == ("not_covered", None, 10)
    assert (too_few.verdict, rules_of(too_few), too_few.notices) == ("on_request", ["few"], [])


def test_but_no_other(desk):
    result = desk.validate(f"{BEARING}-C3", mixed=True, line={"quantity": 1})
    assert (result.verdict, result.item, result.rules_not_run) == ("not_covered", None, ())


def test_a_listed_article_is_checked_in_each_format(desk):
    listed = mail(f"9 pcs {BEARING} bearing, 5.00 EUR")
    attached = mail(order_csv=table(f",Bearing {BEARING},9,5"))
    for source in (
        table(f"{BEARING},,9,5"),
        pdf(["Sample Works Ltd", "", LINES[0], [BEARING, "9", "5.00"]]),
        listed,
        attached,
    ):
        assert holds(*orders_of(source, desk)) == ["few"]


def test_rules_check_takes_other_articles_but_no_mistyped_code(tmp_path, cli):
    files = FILES | {"tables/items.csv": FILES["tables/items.csv"] + "SFC-030DA2-8B-41B;;1;;1\n"}
    output = cli("rules", "check", "--quick", write_folder(tmp_path, files)).output
    assert ("SFC-030DA2-8B-41B” is not a standard code" in output, BEARING in output) == (True, False)


@pytest.mark.parametrize(
    ("table_", "said"),
    [
        ("{kind: customers, rows_from: a.csv, min_rows: 3}", "a.csv has only 2 of at least 3 rows"),
        ("{kind: lookup, name: terms, rows_from: a.csv}", "row 3: the cell of `blocked` is empty"),
        ("{kind: customers, rows_from: a.csv, domains: [mail]}", "domains: there is no column `mail`"),
        ("{kind: customers, rows_from: a.csv, other_products: true}", "Only a table of the kind `items`"),
        ("{kind: customers, rows: [{customer: A}], min_rows: 1}", "Only a table with `rows_from`"),
    ],
)
def test_a_faulty_table_is_refused_with_its_cause(changes, table_, said):
    folder = changes(
        {"tables/a.csv": "customer,discount,blocked\nOne,1,x\nTwo,2,\n", "tables/a.yaml": f"tables: [{table_}]"}
    )
    with pytest.raises(RulesError, match=said):
        Catalogue(folder)
