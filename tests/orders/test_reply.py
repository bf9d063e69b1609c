"""The reply to the customer can be sent as it is."""

import json
import re

import pytest

from couplint.folders import load_rulebook
from couplint.rest.app import create_app
from couplint.rest.settings import Settings
from desk import A, table
from sample_orders import Hidden, as_xlsx, mail, pdf, workbook

RIGHT, SWAPPED = "SFC-035SA2-10B-14B", "SFC-035SA2-14B-10B"
ALL_IS_WELL = "We have no questions"


@pytest.fixture(params=["file", "orders"])
def reply(client, request):
    def post(order, *edits, client=client, **query):
        query = {"mixed": "true", "format": "reply", "edits": json.dumps(edits), **query}
        content = order.encode() if isinstance(order, str) else bytes(order)
        response = client.post(f"/v1/validate/{request.param}", data=content, query_string=query, buffered=True)
        assert response.status_code == 200, response.text
        return response.text

    return post


def one_line(code, words="Coupling"):
    return f"Pos,Part number,Description,Qty,Unit price\n10,{code},{words},2,58.40\n"


def in_cell(column="B", **edit):
    return {"row": 2, "column": column, **edit}


def headings(text):
    return [paragraph.splitlines()[0] for paragraph in text.split("\n\n") if "\n  " in paragraph]


@pytest.mark.parametrize(
    ("old", "words", "new", "said"),
    [
        ("SFF-070SS-18B-25B-90N", "for cleanroom", "SFF-070SS-CC-18B-25B-65N", "It permits 65 N·m, not 90."),
        ("SFF-070SS-CC-18B-25B-65N", "Coupling", "SFF-070SS-18B-25B-90N", "It is not made for cleanrooms."),
        ("SFC-040DA2-12B-16B", "bores 12 and 15", "SFC-040DA2-12B-15B", "It takes a 15 mm shaft, not 16 mm."),
        ("SFR-040SA1-14B-19B", "with keyway", "SFR-040SA1-14BH-19BH", "Its 19 mm bore has a keyway."),
        ("SFR-040SA1-19BH-14B", "Coupling", "SFR-040SA1-14B-19B", "Its 19 mm bore has no keyway."),
        ("SFF-070SS-18B-25BK-90N", "Coupling", "SFF-070SS-18B-25B-90N", "for a shaft in h7, not k6"),
        ("SFC-030DA2-10B-14B", "Coupling", "SFC-030SA2-10B-14B", "It allows less misalignment."),
        ("SFC-030DA2-10B-14B-L60", "Coupling", "SFC-030DA2-10B-14B", "L60” left out"),
        ("SFF-080SS-25B-30B-2OON", "Coupling", "SFF-080DS-25B-30B-200N", "It permits 13000 min⁻¹, not 17000."),
        ("SFC-060DA2", "Coupling", "SFC-030SA2-10B-14B", "It permits 5 N·m, not 60."),
        ("SFC-050DA2-14B-99B", "Coupling", "SFC-030SA2-10B-14B", "It allows less misalignment."),
        ("SFC-050DA2", "d1=14 d2=19", "SFC-050DA2-14B-19B", "Please check that it suits you."),
        (SWAPPED, "Coupling", RIGHT, "which is the same part"),
    ],
)
def test_a_change_is_listed_with_what_it_costs(reply, old, words, new, said):
    text = reply(one_line(old, words), in_cell(code=new))
    assert headings(text) == [f"Line 10: {old}"]
    assert (f"We propose {new}" in text, said in text, ALL_IS_WELL in text) == (True, True, False)


@pytest.mark.parametrize(
    ("old", "edits", "said"),
    [
        (f"{RIGHT} stainless", [in_cell(text=RIGHT)], f"changed “{RIGHT} stainless” to “{RIGHT}”"),
        (RIGHT, [in_cell(text="6204ZZ")], f"changed “{RIGHT}” to “6204ZZ”"),
        (RIGHT, [in_cell(text=f"{RIGHT} {A}")], f"to “{RIGHT} {A}”"),
        (RIGHT, [in_cell("D", text="4")], "changed “2” to “4”"),
        ("6204ZZ", [in_cell(text=RIGHT)], f"We propose {RIGHT}"),
        (SWAPPED, [in_cell(code=RIGHT), in_cell(decision="accepted")], f"We propose {RIGHT}"),
    ],
)
def test_no_other_change_goes_unsaid(reply, old, edits, said):
    assert said in reply(one_line(old) + f"20,{RIGHT},Coupling,1,1\n", *edits)


def test_a_line_that_an_edit_makes_nonsense_of_stays_in_the_reply(reply):
    assert headings(reply(f"{RIGHT}\n{SWAPPED}\n", in_cell("A", text="nonsense"))) == [f"Row 2: {SWAPPED}"]


def test_a_proposal_says_what_it_leaves_open_and_vouches_for_no_line_with_such_words(reply):
    for code in "SFC-035SA2-1OB-14B", SWAPPED:
        text = reply(one_line(code, "with keyway"), mixed="false")
        assert "same part" not in text
    assert re.search(f"We propose {RIGHT}.*\n.*keyway", reply(one_line("SFC-035SA2-1OB-14B", "with keyway")))


@pytest.mark.parametrize(
    "order",
    [
        mail(f"Please send 2 pcs {RIGHT}.", scan_pdf=pdf([])),
        mail("Please cancel line 10 of the attached order.", order_csv=one_line(RIGHT).encode()),
        mail("Thank you for your call."),
        pdf([f"2 pcs {RIGHT}"], []),
        one_line(RIGHT) + "20,SFS-05S-11H-14H,Coupling,1,1\n",
        one_line(RIGHT) + ",,Total,,999.00\n",
        as_xlsx([["code"], [RIGHT], Hidden([A])]),
        workbook(Order=[["code"], [RIGHT]], Hidden=[["code", "Qty"], [SWAPPED, 2]]),
    ],
    ids=["a scan", "an amendment", "no line", "a page", "another series", "a total", "a hidden row", "a hidden sheet"],
)
def test_all_is_not_well_while_something_was_not_read_or_checked(reply, order):
    assert ALL_IS_WELL not in reply(order)


def test_nor_while_a_sheet_or_a_rule_was_left_out(reply, desk_folder):
    assert ALL_IS_WELL not in reply(workbook(A=[["code"], [RIGHT]], B=[["code"], [SWAPPED]]), sheet="A")
    desk = create_app(load_rulebook(desk_folder), Settings()).test_client()
    assert ALL_IS_WELL in reply(table(f"{A},,4,70"), client=desk)
    assert ALL_IS_WELL not in reply(table(f"{A},,4,"), client=desk)
    assert ALL_IS_WELL not in desk.post("/v1/validate/batch?format=reply", json={"items": [{"code": A}]}).text


def test_it_says_where_its_word_ends(reply):
    assert reply(one_line(RIGHT)) == "Thank you for your order.\nWe have no questions about its couplings.\n"
    assert "does not cover its other items" in reply(one_line(RIGHT) + "20,6204ZZ,Bearing,1,1\n")
    assert ALL_IS_WELL not in reply(one_line(SWAPPED), in_cell(decision="not ours"))


SHEET = [["Pos", "code"], [10, SWAPPED]]


@pytest.mark.parametrize(
    ("order", "places"),
    [
        (workbook(Left=SHEET, Right=SHEET), ["Line 10 (Left)", "Line 10 (Right)"]),
        (workbook(*SHEET, SHEET[1]), ["Line 10 (row 2)", "Line 10 (row 3)"]),
        (
            mail(a_csv=one_line(SWAPPED).encode(), b_xlsx=workbook(*SHEET)),
            ["Line 10 (a.csv)", "Line 10 (b.xlsx, Order)"],
        ),
        (pdf([f"2 pcs {SWAPPED}"], [f"3 pcs {SWAPPED}"]), ["Page 1", "Page 2"]),
    ],
)
def test_each_line_can_be_found(reply, order, places):
    assert headings(reply(order)) == [f"{place}: {SWAPPED}" for place in places]


@pytest.mark.parametrize("lang", ["en", "de", "ja"])
def test_it_holds_no_price_and_nothing_meant_for_the_desk(reply, client, lang):
    damaged = ["SFC-035SA2-1OB-14B", "SFC-035SA2", "SFC-035SA2-10B-14B-L60", "SFC 035 SA2 10B"]
    lines = [f"{code} Coupling 2 pcs 58.40 EUR 116.80" for code in damaged]
    for_the_desk = [
        text
        for code in damaged
        for result in [client.get("/v1/validate", query_string={"code": code, "lang": lang}).json]
        for text in (result["errors"][0]["message"], *(one["reason"] for one in result["suggestions"][:1]))
        if "L60" not in text
    ]
    for order in pdf(lines), mail("\n".join(lines)):
        text = reply(order, lang=lang)
        assert len(headings(text)) == len(damaged)
        assert [one for one in (*for_the_desk, "58.4", "116.8", "body", "line 1", "`") if one in text] == []
        assert lang == "en" or not re.search(r"\b(We|Please|the|not)\b", text)


def test_the_reply_names_the_customers_lines_and_nothing_internal(reply, client):
    order = f"Pos.,code\n10,{RIGHT}\n20,{SWAPPED}\n30,SFC-025SA2-8B-10B\n40,SFC-035SA2\n"
    text = reply(order, {"row": 5, "column": "B", "decision": "accepted"})
    assert [line for line in text.splitlines() if line.startswith("Line")] == [
        f"Line 20: {SWAPPED}",
        "Line 30: SFC-025SA2-8B-10B",
    ]
    assert f"We propose {RIGHT}, which is the same part." in text
    assert [word for word in ("bore-order", "^", "¥", "folder") if word in text] == []
    batch = client.post("/v1/validate/batch?format=reply&lang=de", json={"items": [{"id": "7", "code": SWAPPED}]})
    assert f"Position 7: {SWAPPED}" in batch.text


def test_the_reply_does_not_vouch_for_the_same_part_if_it_fails_the_duty(client):
    items = [{"code": SWAPPED}, {"code": SWAPPED, "duty": {"peak_torque_nm": 500}}]
    _, plain, too_weak, _ = client.post("/v1/validate/batch?format=reply", json={"items": items}).text.split("\n\n")
    assert f"We propose {RIGHT}, which is the same part." in plain
    assert f"We propose {RIGHT}. Please check that it suits you." in too_weak


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("SFC-050DA2 1 pc 9000 JPY", "SFC-050DA2"),
        ("SFC-050DA2 2 pcs 132 EUR each", "SFC-050DA2"),
        ("SFC-030SA2-10B 2 pcs 5800 11600", "SFC-030SA2-10B"),
        ("SFC 030 SA2 10B 2 pcs EUR116", "SFC 030 SA2 10B"),
        ("SFC-050DA2、2個、単価7100円", "SFC-050DA2"),
    ],
)
def test_a_quantity_or_a_price_behind_a_damaged_code_is_neither_quoted_nor_taken_for_a_bore(reply, line, name):
    text = reply(mail(line))
    assert (headings(text), "We propose" in text) == ([name], False)


@pytest.mark.parametrize("typed", ["SFC-035SA2-10B-44B", "SFC-035SA2-1OB-14B"])
def test_our_own_typo_is_not_laid_at_the_customers_door(reply, typed):
    assert reply(one_line(RIGHT), in_cell(text=typed)).splitlines()[2:] == [
        f"Line 10: {RIGHT}",
        "  We still have to check this by hand, and will come back to you.",
    ]


def test_accepting_a_line_does_not_make_it_checked_and_nobody_is_asked_for_what_they_wrote(reply, desk_folder):
    desk = create_app(load_rulebook(desk_folder), Settings()).test_client()
    assert ALL_IS_WELL not in reply(table(f"{A},,4,"), in_cell("C", decision="accepted"), client=desk)
    assert "Please tell us" not in reply(mail(f"For 3 of our 12 machines we need {A} again, as in 2026."), client=desk)
