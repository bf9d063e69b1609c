"""Edits by place, the cells that no editor may touch, and the reply to the customer."""

import csv
import io
import json
import subprocess
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from helpers import program
from sample_orders import mail, pdf, workbook

RIGHT, SWAPPED, OTHER = "SFC-035SA2-10B-14B", "SFC-035SA2-14B-10B", "SFR-040SA1-14B-19B"
CELLS = [RIGHT, SWAPPED, f"{SWAPPED} ", f"Coupling {SWAPPED}, 4711", "SFC-035SA2", "SFC-035SA-10B-14B for X", "6204ZZ"]


def as_csv(rows):
    out = io.StringIO()
    csv.writer(out).writerows(rows)
    return out.getvalue().encode()


def cells_of(content):
    if content.startswith(b"PK"):
        return [list(row) for row in openpyxl.load_workbook(io.BytesIO(content)).active.values]
    return list(csv.reader(io.StringIO(content.decode())))


@pytest.fixture(scope="module")
def edited(client):
    def post(content, *edits, **query):
        query |= {"mixed": "true", "edits": json.dumps(edits)}
        return client.post("/v1/validate/file", data=bytes(content), query_string=query, buffered=True)

    return post


@pytest.mark.parametrize(
    ("old", "edit", "new"),
    [
        ([SWAPPED, f"Coupling {SWAPPED.lower()}"], {"code": RIGHT}, [RIGHT, f"Coupling {RIGHT}"]),
        ([SWAPPED, f"Coupling {SWAPPED}"], {"text": f"{RIGHT}, 2 pcs"}, [f"{RIGHT}, 2 pcs", f"Coupling {RIGHT}"]),
        (["A SFC-035SA-10B-14B for X, drawing 47-02", "B"], {"code": RIGHT}, [f"A {RIGHT} for X, drawing 47-02", "B"]),
        (["Coupling SFC-035SA2 for X", OTHER], {"code": RIGHT}, [f"Coupling {RIGHT} for X", OTHER]),
        ([f"{SWAPPED} replaces {OTHER}", "B"], {"code": RIGHT}, [f"{RIGHT} replaces {OTHER}", "B"]),
        ([SWAPPED, "B"], {"decision": "accepted"}, [SWAPPED, "B"]),
    ],
)
def test_an_edit_changes_its_row_alone(edited, old, edit, new):
    head = ["code", "description"]
    reply = edited(as_csv([head, old, old]), {"sheet": None, "row": 2, "column": "A", **edit}, format="original")
    assert cells_of(reply.data) == [head, new, old]


EDIT = st.fixed_dictionaries({"code": st.sampled_from([RIGHT, OTHER, "x"])}) | st.fixed_dictionaries(
    {"text": st.sampled_from([*CELLS, 'a "b", c'])}
)


@given(
    rows=st.lists(
        st.tuples(st.sampled_from(CELLS), st.sampled_from([*CELLS, "keyway", "urgent"])), min_size=1, max_size=4
    ),
    edits=st.lists(st.tuples(st.integers(0, 3), st.sampled_from("AB"), EDIT), max_size=3),
    is_book=st.booleans(),
)
def test_the_download_gets_the_verdicts_on_show_and_no_other_row_changes(edited, rows, edits, is_book):
    rows = [["code", "remarks", "qty"], *([*row, "2 pcs"] for row in rows)]
    content, sheet = (workbook(*rows), "Order") if is_book else (as_csv(rows), None)
    edits = [{"sheet": sheet, "row": 2 + at % (len(rows) - 1), "column": column, **edit} for at, column, edit in edits]
    download = edited(content, *edits, format="original").data

    def verdicts(reply):
        return [(one["place"], one["input"], one["verdict"], one["errors"]) for one in reply.json["results"]]

    assert verdicts(edited(content, *edits)) == verdicts(edited(download))
    for number, (old, new) in enumerate(zip(rows, cells_of(download), strict=True), 1):
        own = {edit["column"] for edit in edits if edit["row"] == number}
        for column, before, after in zip("ABC", old, new, strict=True):
            assert before == after or column in own or (own and "SFC" in before)


def book_with(decorate):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Order")
        sheet.write_column("A1", ["code", SWAPPED, SWAPPED])
        decorate(sheet)
    return file.getvalue()


def spilled(sheet):
    sheet.write_array_formula("C2:C3", "{=A2:A3}", None, SWAPPED)
    sheet.write("C3", OTHER.replace("14B-19B", "19B-14B"))


def headed(sheet):
    sheet.add_table("C5:C6", {"columns": [{"header": SWAPPED}]})


@pytest.mark.parametrize(
    ("decorate", "place", "why"),
    [
        (spilled, "C3", "result of a formula"),
        (headed, "C5", "heading of a table"),
        (lambda sheet: sheet.write_formula("A4", "=A2", None, SWAPPED), "A4", "it is a formula"),
    ],
)
def test_a_cell_that_would_be_damaged_is_left(edited, cli, tmp_path, decorate, place, why):
    content, address = book_with(decorate), {"sheet": "Order", "row": int(place[1]), "column": place[0]}
    assert [one["place"] for one in edited(content).json["results"] if not one["editable"]] == [f"Order!{place}"]
    refusal = edited(content, address | {"code": RIGHT})
    assert (refusal.status_code, f"Order!{place}" in refusal.text, why in refusal.text) == (422, True, True)
    (tmp_path / "a.xlsx").write_bytes(content)
    said = cli("fix", tmp_path / "a.xlsx", "-o", tmp_path / "a.xlsx").output
    assert (why in said, "cell-unclear" in said) == (True, False)


@pytest.mark.sweep
@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_libreoffice_recalculates_a_spilled_formula_after_the_fix(cli, tmp_path, kind):
    def converted(path, ending):
        profile, out = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", path.parent / "out"
        command = [program("soffice"), profile, "--headless", "--convert-to", ending, "--outdir", out, path]
        subprocess.run(command, check=True, capture_output=True)
        return out / f"a.{ending}"

    (tmp_path / "a.xlsx").write_bytes(book_with(lambda sheet: (spilled(sheet), headed(sheet))))
    order = converted(tmp_path / "a.xlsx", kind)
    cli("fix", order, "-o", order)
    sheet = openpyxl.load_workbook(converted(order, "xlsx"), data_only=True).active
    assert [sheet[place].value for place in ("A2", "A3", "C2", "C3")] == [RIGHT] * 4


def test_a_broken_signature_is_removed_with_a_word(cli, tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(workbook(["code"], [SWAPPED]))
    with zipfile.ZipFile(path, "a") as book:
        book.writestr("_xmlsignatures/sig1.xml", "<Signature/>")
    assert "signature" in cli("fix", path, "-o", path).output
    with zipfile.ZipFile(path) as book:
        assert "_xmlsignatures/sig1.xml" not in book.namelist()


@pytest.mark.parametrize(
    "edit",
    [{"row": 9, "column": "A", "code": RIGHT}, {"row": 1, "column": "?", "text": ""}, {"row": 1}, {"code": "x"}, 3],
)
def test_an_edit_without_a_cell_is_refused(edited, edit):
    assert edited(SWAPPED.encode(), edit).status_code == 422


def test_a_document_takes_decisions_only(edited):
    (result,) = edited(pdf([SWAPPED])).json["results"]
    address = {key: result[key] for key in ("sheet", "row", "column")}
    assert (result["editable"], edited(pdf([SWAPPED]), address | {"code": RIGHT}).status_code) == (False, 422)
    assert ",asked," in edited(pdf([SWAPPED]), address | {"decision": "asked"}, format="csv").text


def test_a_mails_report_opens_on_its_findings(edited):
    report = edited(mail(f"Please send {RIGHT}", order_xlsx=workbook(["code"], [SWAPPED])), format="xlsx").data
    assert SWAPPED in [row[0] for row in openpyxl.load_workbook(io.BytesIO(report)).active.values]


def test_the_reply_names_the_customers_lines_and_nothing_internal(edited, client):
    order = as_csv([["Pos.", "code"], [10, RIGHT], [20, SWAPPED], [30, "SFC-025SA2-8B-10B"], [40, "SFC-035SA2"]])
    text = edited(order, {"row": 5, "column": "B", "decision": "accepted"}, format="reply").text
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


def test_the_page_is_told_which_code_is_safe(edited):
    results = edited(as_csv([[SWAPPED], [f"{SWAPPED} keyed"], ["SFC-035SA2-10B-13.5B"]]), cells="true").json["results"]
    assert [one.get("safe_code") for one in results] == [RIGHT, None, None]


def test_no_code_is_safe_in_a_line_that_fix_would_leave(client):
    order = as_csv([["code", "Description"], [SWAPPED, "cancelled"], [SWAPPED, "Coupling"]])
    results = client.post("/v1/validate/file?cells=true", data=order, buffered=True).json["results"]
    assert [one.get("safe_code") for one in results] == [None, RIGHT]


def test_fix_heeds_the_words_that_are_given_for_all_lines(cli, tmp_path):
    (order := tmp_path / "order.csv").write_text(f"code\n{SWAPPED}\n")
    cli("fix", order, "-o", tmp_path / "out.csv", "--line", "text=cancelled")
    assert (tmp_path / "out.csv").read_text() == order.read_text()


@pytest.mark.parametrize(
    ("old", "code", "new", "verdict"),
    [
        (SWAPPED, "SFC-050DA2", "SFC-050DA2", "invalid"),
        (f"SFC-035SA2 {SWAPPED}", RIGHT, f"SFC-035SA2 {RIGHT}", "valid"),
    ],
)
def test_a_cell_outside_the_code_column_is_checked_after_replace(client, old, code, new, verdict):
    order = as_csv([["code", "Alternative"], [OTHER, old], [OTHER, ""]])
    query = {"format": "csv", "replace": json.dumps({old: code})}
    rows = cells_of(client.post("/v1/validate/file", data=order, query_string=query, buffered=True).data)
    assert [row[rows[0].index("verdict")] for row in rows if row[1] == new][-1:] == [verdict]


def test_an_empty_replace_still_adds_the_column_was_and_needs_no_hint(edited):
    order = as_csv([["code"], [RIGHT]])
    assert cells_of(edited(order, format="csv", replace="{}").data)[0][-2] == "was"
    assert "hint" not in edited(order, replace="{}").json


def test_fix_leaves_a_code_in_every_cell_if_one_of_them_needs_a_person(upload):
    order = "code;Description\nSFC-020SA2-8B-6B cancelled;Coupling SFC-020SA2-8B-6B\n" + "SFC-020SA2-6B-8B;\n" * 2
    assert upload(order, mixed=True, format="original").text == order


def test_an_edit_takes_a_models_name_beside_a_code_for_no_second_code(upload):
    edits = json.dumps([{"row": 2, "column": "A", "code": "SFC-020SA2-6B-8B"}])
    reply = upload("code\n[SFC-020SA2-8B-6B] SFC-020SA2\n", mixed=True, format="original", edits=edits)
    assert reply.text == "code\n[SFC-020SA2-6B-8B] SFC-020SA2\n"
