"""`couplint fix` and `format=original` change the corrected cells, and nothing else."""

import io
import json
import subprocess
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from helpers import program, sample_size
from sample_orders import GOOD, ODD, Struck, as_html, as_ods, as_xls, as_xlsx, mail, ods_of, pdf, workbook

WRONG, RIGHT = "SFR-030SA1-14K-14B", "SFR-030SA1-14B-14K"
FIXED = {
    WRONG: RIGHT,
    "sfc 040 sa2 14b 15b": "SFC-040SA2-14B-15B",
    f"継手 {WRONG} x2": f"継手 {RIGHT} x2",
    "ＳＦＲー０３０ＳＡ１ー１４Ｂー１４Ｋ": RIGHT,
}
CODES = st.sampled_from([*FIXED, GOOD, ODD, "6204ZZ"])
NOTES = st.sampled_from(["", "a", "至急", "  x ", 'the "big" one', "two\nlines", "a;b,c", "<&>", "14K"])


@pytest.fixture(scope="module")
def original(client):
    def ask(content, query="mixed=true"):
        reply = client.post(f"/v1/validate/file?format=original&{query}", data=content, buffered=True)
        assert reply.status_code == 200, reply.text
        return reply.data

    return ask


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def changed_parts(old, new):
    assert list(parts_of(old)) == list(parts_of(new))
    return [name for name, content in parts_of(new).items() if parts_of(old)[name] != content]


@settings(max_examples=sample_size(120))
@given(
    st.lists(
        st.tuples(NOTES, CODES, st.booleans(), st.sampled_from(["\r\n", "\n", "\r", "\n\n"])), min_size=1, max_size=6
    ),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp932", "iso2022_jp", "euc_jp"]),
    st.sampled_from(",;\t"),
)
def test_a_text_file_keeps_every_other_byte(original, rows, encoding, delimiter):
    def saved(code_for):
        def cell(text, quoted):
            return '"{}"'.format(text.replace('"', '""')) if quoted or set(text) & set('",;\n') else text

        lines = (
            f"{cell(note, False)}{delimiter}{cell(code_for(code), quoted)}{delimiter}1{end}"
            for note, code, quoted, end in rows
        )
        return f"備考{delimiter}code{delimiter}qty\r\n{GOOD}{delimiter}{GOOD}{delimiter}1\n{''.join(lines)}".encode(
            encoding
        )

    fixed, expected = (
        original(saved(str), f"mixed=true&encoding={encoding}&column=B"),
        saved(lambda code: FIXED.get(code, code)),
    )
    assert fixed == expected if encoding != "iso2022_jp" else fixed.decode(encoding) == expected.decode(encoding)


def test_a_character_with_two_spellings_keeps_its_own(original):
    order = b"sep=;\r\ncode;note\r\n%b;\x87\x90\xfa\x54\r\n\x1a"
    assert original(order % WRONG.encode(), "encoding=cp932") == order % RIGHT.encode()


@settings(max_examples=sample_size(40))
@given(
    st.lists(
        st.tuples(CODES, NOTES.filter(lambda note: "\n" not in note and note == note.strip())), min_size=1, max_size=6
    ),
    st.sampled_from(["xlsx", "ods"]),
)
def test_a_workbook_changes_only_those_cells(original, rows, kind):
    rows = [["code", "note"], [GOOD, "first"], *map(list, rows)]
    order = (
        workbook(Order=rows, Hidden=[[WRONG]])
        if kind == "xlsx"
        else as_ods([[code, note.replace("&", "&amp;").replace("<", "&lt;")] for code, note in rows])
    )
    fixed, expected = original(order), [[FIXED.get(code, code), note] for code, note in rows]
    assert changed_parts(order, fixed) == ["xl/worksheets/sheet1.xml" if kind == "xlsx" else "content.xml"] * (
        expected != rows
    )
    if kind == "xlsx":
        book = CalamineWorkbook.from_filelike(io.BytesIO(fixed))
        assert [book.get_sheet_by_name(name).to_python() for name in ("Order", "Hidden")] == [expected, [[WRONG]]]
        assert [row[0] for row in openpyxl.load_workbook(io.BytesIO(fixed))["Order"].values] == [
            code for code, _ in expected
        ]
    else:
        assert [
            f">{code}<".encode() in parts_of(fixed)["content.xml"].replace(b"&#32153;&#25163;", "継手".encode())
            for code, _ in expected
        ] == [True] * len(rows)


def purchase_order(*formulas):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet, other = book.add_worksheet("PO 1"), book.add_worksheet("Copy")
        sheet.write_column(0, 0, ["code", GOOD, WRONG], book.add_format({"bold": True}))
        sheet.write_column(0, 1, ["qty", 2, 3])
        sheet.write_formula("C3", "=B3*Price", None, 30)
        sheet.insert_textbox("E1", "Deliver to gate 2")
        book.define_name("Price", "='PO 1'!$B$2")
        book.define_name("Codes", "='PO 1'!$A$2:$A$3")
        for row, formula in enumerate(formulas):
            other.write_formula(row, 0, formula, None, "stale")
    return file.getvalue()


def test_a_cell_keeps_its_style_and_other_formulas_their_values(original):
    order = purchase_order("='PO 1'!A2", '="A3"&A3&LOG10(B3)')
    fixed = original(order)
    sheet = openpyxl.load_workbook(io.BytesIO(fixed), data_only=True)["PO 1"]
    assert (changed_parts(order, fixed), sheet["A3"].value, sheet["A3"].font.bold, sheet["C3"].value) == (
        ["xl/worksheets/sheet1.xml"],
        RIGHT,
        True,
        30,
    )


READERS = [
    "=A2",
    "='PO 1'!A3",
    "=INDEX('PO 1'!A:A,3)",
    "=INDEX(Codes,2)",
    "=INDIRECT(\"'PO 1'!A3\")",
    "=INDEX('PO 1'!$3:$3,1)",
]


def test_no_formula_keeps_a_stale_value(original):
    fixed = original(purchase_order(*READERS))
    book = openpyxl.load_workbook(io.BytesIO(fixed), data_only=True)
    assert ([row[0] for row in book["Copy"].values], book["PO 1"]["C3"].value) == ([None] * len(READERS), 30)
    assert [row[0] for row in openpyxl.load_workbook(io.BytesIO(fixed))["Copy"].values] == READERS


@pytest.mark.sweep
@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_libreoffice_opens_the_result_and_calculates_anew(original, tmp_path, kind):
    def converted(content, old, new):
        (tmp_path / f"order.{old}").write_bytes(content)
        command = [
            program("soffice"),
            f"-env:UserInstallation=file://{tmp_path}/profile",
            "--headless",
            "--convert-to",
            new,
        ]
        subprocess.run(
            [*command, "--outdir", tmp_path / "out", tmp_path / f"order.{old}"], check=True, capture_output=True
        )
        return (tmp_path / f"out/order.{new}").read_bytes()

    order = converted(purchase_order(*READERS), "xlsx", kind)
    book = openpyxl.load_workbook(io.BytesIO(converted(original(order), kind, "xlsx")), data_only=True)
    assert [book["PO 1"]["A3"].value, *(row[0] for row in book["Copy"].values)] == [RIGHT] * (1 + len(READERS))


def test_only_the_cell_that_is_meant_changes_among_repeats(original):
    def row(*cells, times=1):
        written = "".join(
            f'<table:table-cell table:number-columns-repeated="{count}"><text:p>{text}</text:p></table:table-cell>'
            for text, count in cells
        )
        return f'<table:table-row table:number-rows-repeated="{times}">{written}</table:table-row>'

    fixed = original(ods_of(row((WRONG, 3), times=2)), "column=B")
    assert parts_of(fixed) == parts_of(ods_of(row((WRONG, 1), (RIGHT, 1), (WRONG, 1), times=2)))


def test_the_command_lists_what_it_changed_and_left(cli, tmp_path):
    order, out = tmp_path / "order.xlsx", tmp_path / "fixed.xlsx"
    order.write_bytes(as_xlsx([["code"], [WRONG], [Struck("SFR-030SA1-14K-", "14B", "15B")], [ODD]]))
    run = cli("fix", order, "-o", out)
    assert run.exit_code == cli("check", "--file", out).exit_code == 1
    for said in f"Order!A2: changed {WRONG} to {RIGHT}", "Order!A3: left", "cell-unclear", "bore-not-standard":
        assert said in run.output
    choices = json.dumps({ODD: "SFF-050SS-14B-15B-25N", "SFR-030SA1-14K-14B15B": RIGHT})
    answer = json.loads(cli("fix", order, "-o", order, "--replace", choices, "--format", "json").stdout)
    assert (
        [one["row"] for one in answer["changed"]],
        [one["row"] for one in answer["left"]],
        answer["summary"]["valid"],
    ) == ([2, 4], [3], 2)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["fixed.xlsx", "order.xlsx"]


def test_a_formula_is_never_overwritten(cli, tmp_path):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.add_worksheet().write_formula("A1", f'="{WRONG}"', None, WRONG)
    run = cli("fix", "-", "-o", tmp_path / "out.xlsx", input=file.getvalue())
    assert (run.exit_code, "it is a formula" in run.output, (tmp_path / "out.xlsx").read_bytes()) == (
        1,
        True,
        file.getvalue(),
    )


def test_with_replace_alone_nothing_else_is_fixed_and_no_formula_is_written(original):
    choices = json.dumps({ODD: GOOD, "6204ZZ": "=1+1"})
    assert original(f"{WRONG}\n{ODD}\n6204ZZ".encode(), f"replace={choices}") == f"{WRONG}\n{GOOD}\n6204ZZ".encode()


@pytest.mark.parametrize(
    ("content", "name"),
    [(as_xls([[WRONG]]), "XLS"), (as_html([[WRONG]]), "HTML"), (pdf([WRONG]), "PDF"), (bytes(mail(WRONG)), "e-mail")],
    ids=range(4),
)
def test_other_formats_are_refused_by_name_and_leave_no_file(cli, tmp_path, content, name):
    (tmp_path / "out").write_text("earlier")
    run = cli("fix", "-", "-o", tmp_path / "out", input=content)
    assert (run.exit_code, f"format {name} " in run.stderr, "XLSX" in run.stderr) == (2, True, True)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "earlier"}


def test_the_same_part_is_not_put_in_if_it_fails_the_duty(cli, tmp_path):
    out = tmp_path / "out.csv"
    for torque, fixed in (1, RIGHT), (500, WRONG):
        cli("fix", "-", "-o", out, "--peak-torque-nm", torque, input=WRONG)
        assert out.read_text() == fixed


@pytest.mark.parametrize("mixed", [True, False])
@pytest.mark.parametrize(("words", "is_left"), [("cancelled", True), ("stainless", True), ("urgent", False)])
def test_not_even_the_spelling_changes_in_a_line_that_needs_a_person(original, words, is_left, mixed):
    order = f"code,remarks\n{RIGHT.lower()},{words}\n"
    assert original(order.encode(), f"mixed={mixed}").decode() == (
        order if is_left else order.replace(RIGHT.lower(), RIGHT)
    )


def test_a_choice_leaves_the_code_that_the_line_replaces(original):
    choices = json.dumps({f"{ODD} replaces {WRONG}": GOOD})
    assert (
        original(f"{ODD} replaces {WRONG}".encode(), f"mixed=true&replace={choices}")
        == f"{GOOD} replaces {WRONG}".encode()
    )
