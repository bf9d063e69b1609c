"""Edits by place, and the cells that no editor may touch."""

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
from sample_orders import as_ods, decorated, mail, pdf, workbook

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


def address_of(result):
    return {key: result[key] for key in ("sheet", "row", "column", "which")}


TWO = f"2 pcs {SWAPPED} and 1 pc SFF-060SS-20B-22B-60N"


@pytest.mark.parametrize(
    "order",
    [
        mail(f"Please send {TWO}."),
        as_csv([["code"], [TWO]]),
        decorated(lambda sheet, _: sheet.write_comment("A2", SWAPPED)),
        decorated(lambda sheet, _: [sheet.insert_textbox("C2", text) for text in (SWAPPED, OTHER)]),
    ],
    ids=["a sentence", "a cell", "a note on a cell", "two text boxes"],
)
def test_a_decision_belongs_to_one_result(edited, order):
    results = edited(order).json["results"]
    assert len(results) > 1
    for at, result in enumerate(results):
        decided = edited(order, address_of(result) | {"decision": "accepted"}).json["results"]
        assert [number for number, one in enumerate(decided) if "decision" in one] == [at]


def test_a_decision_without_which_is_for_all_in_that_place_until_one_is_taken_back(edited):
    order, cell = as_csv([["code"], [TWO]]), {"row": 2, "column": "A"}
    results = edited(order, cell | {"decision": "ok"}, cell | {"which": "1", "decision": ""}).json["results"]
    assert [one.get("decision") for one in results] == [None, "ok"]


def test_each_code_of_a_cell_is_replaced_by_itself(edited):
    order, cell = as_csv([["code"], [TWO]]), {"row": 2, "column": "A"}
    edits = cell | {"which": "2", "code": OTHER}, cell | {"which": "1", "code": RIGHT}
    assert cells_of(edited(order, *edits, format="original").data)[1] == [f"2 pcs {RIGHT} and 1 pc {OTHER}"]
    assert [edited(order, cell | more | {"code": RIGHT}).status_code for more in ({}, {"which": "3"})] == [422, 422]


@pytest.mark.parametrize(
    ("row", "column", "new"),
    [
        ("20,,x", "B", '20,"a, b",x'),
        ('"20","","x"', "B", '"20","a, b","x"'),
        (",,x", "A", '"a, b",,x'),
        (",,x", "B", ',"a, b",x'),
        ("20,y,", "C", '20,y,"a, b"'),
        ("20", "C", '20,,"a, b"'),
    ],
)
def test_an_empty_cell_of_a_text_file_is_filled(edited, row, column, new):
    order = f"Pos,code,text\r\n10,{RIGHT},z\r\n%s\r\n30,{RIGHT},z\r\n"
    edit = {"row": 3, "column": column, "text": "a, b"}
    assert edited((order % row).encode(), edit, format="original").text == order % new


@pytest.mark.parametrize("form", [as_csv, lambda rows: workbook(*rows), as_ods])
@pytest.mark.parametrize("column", range(3))
def test_an_empty_code_cell_takes_a_code(edited, form, column):
    rows = [["Qty", "Description"], ["1", "Coupling"], ["2", "SERVOFLEX coupling"]]
    for row, code in zip(rows, ["Part number", RIGHT, ""], strict=True):
        row.insert(column, code)
    empty = edited(form(rows)).json["results"][1]
    assert (empty["input"], empty["editable"]) == ("", True)
    own_file = edited(form(rows), address_of(empty) | {"text": OTHER}, format="original").data
    results = edited(own_file).json["results"]
    assert [(one["code"], one["line"]["quantity"]) for one in results] == [(RIGHT, 1), (OTHER, 2)]


def test_the_checked_workbook_of_a_text_file_has_a_sheet_called_order(edited):
    copy = edited(as_csv([["code"], [RIGHT]]), format="xlsx").data
    assert openpyxl.load_workbook(io.BytesIO(copy)).sheetnames == ["Order"]


def test_replace_fills_no_empty_cell(edited):
    order = as_csv([["Part number", "Description"], [RIGHT, "Coupling"], ["", "Total"]])
    assert edited(order, format="original", replace=json.dumps({"": OTHER})).data == order


def test_a_cell_under_a_merged_one_takes_no_text(edited):
    order = decorated(lambda sheet, _: sheet.merge_range("A3:B3", "Total"))
    assert edited(order, {"row": 3, "column": "B", "text": RIGHT}).status_code == 422


def test_a_formula_that_goes_blank_and_a_description_that_follows_are_told(edited):
    order = workbook(["code", "text", "price"], [SWAPPED, f"Coupling {SWAPPED}", "=LEN(A2)"], [RIGHT, "", "=LEN(A3)"])
    reply = edited(order, {"row": 2, "column": "A", "code": RIGHT}, cells="true").json
    changed, other = reply["results"]
    assert [(one["rule"], "C2" in one["message"]) for one in changed["notices"]] == [("formula-blank", True)]
    assert (other["notices"], reply["blank_formulas"]) == ([], 1)
    assert changed["old_cells"][:2] == [SWAPPED, f"Coupling {SWAPPED}"]


@pytest.mark.parametrize(
    "order",
    [
        pdf(["Purchase order", f"2 pcs {RIGHT}"], ["Page 2", f"1 pc {SWAPPED}"]),
        mail(f"Please send {RIGHT}", order_xlsx=workbook(["code"], [SWAPPED])),
    ],
    ids=["pages", "a mail"],
)
def test_a_documents_csv_has_one_heading_in_its_first_row(edited, order):
    rows = csv.DictReader(io.StringIO(edited(order, format="csv").data.decode("utf-8-sig")))
    assert [row["verdict"] for row in rows if row["verdict"]] == ["valid", "invalid"]


def test_a_decision_ends_when_its_code_is_edited_and_a_copy_says_which_code_it_is_about(edited):
    order, first = as_csv([["code"], [TWO]]), {"row": 2, "column": "A", "which": "1"}
    accepted = first | {"decision": "accepted"}
    [row] = csv.DictReader(io.StringIO(edited(order, accepted, format="csv").data.decode("utf-8-sig")))
    assert row["decision"] == f"{SWAPPED}: accepted"
    for edit, decision in (first | {"text": SWAPPED}, None), (first | {"which": "2", "code": RIGHT}, "accepted"):
        assert edited(order, accepted, edit).json["results"][0].get("decision") == decision


def test_an_edit_is_refused_if_its_cell_has_changed_since(edited):
    order, cell = as_csv([["code"], [SWAPPED]]), {"row": 2, "column": "A"}
    typed = cell | {"text": OTHER, "was": SWAPPED}
    assert [edited(order, *edits).status_code for edits in ([typed], [cell | {"code": RIGHT}, typed])] == [200, 422]
