"""No code passes unchecked, wherever it stands."""

import pytest

from couplint import batch as checker
from couplint.checking import check_code
from sample_orders import GOOD, SWAPPED, workbook

WRONG = "invalid bore-order"


@pytest.mark.parametrize(
    ("content", "results"),
    [
        (f"Name,MPN A,MPN B\nx,{GOOD},\ny,{GOOD},{SWAPPED}", ["B2 valid", "B3 valid", f"C3 {WRONG}"]),
        (
            f"Code,Qty,,Code,Qty\n{GOOD},1,,{GOOD},1\n{GOOD},1\n{GOOD},1\n,,,{SWAPPED},1",
            ["A2 valid", "A3 valid", "A4 valid", f"D5 {WRONG}"],
        ),
        (f"qty,sku,mpn\n1,{GOOD},{GOOD.lower()}", ["B2 valid"]),
        (
            f"Name,Code,Qty\nx,{GOOD},2\nCoupling, X axis,{SWAPPED},1\nz,{GOOD},1",
            ["B2 valid", f"C3 {WRONG}", "B4 valid"],
        ),
        (f"Replaces {SWAPPED},\nno,code\n1,{GOOD}", [f"A1 {WRONG}", "B3 valid"]),
        (f"code,model,note\n{GOOD},SFF-080SS,for SFC-030", ["A2 valid"]),
        (
            f"code,note\n{GOOD},or {GOOD}-L60\n{GOOD},or DFC-040SA2-14B-15B",
            ["A2 valid", "B2 invalid syntax", "A3 valid", "B3 invalid syntax"],
        ),
        (f"code,note\n{GOOD},ＳＦＣ－０４０ＳＡ２－１５Ｂ－１４Ｂ可", ["A2 valid", f"B2 {WRONG}"]),
        (f"No,型式,軸径,\n,,駆動側,従動側\n1,{GOOD},25,30", ["B3 valid"]),
    ],
)
def test_layouts(findings, content, results):
    assert findings(content) == results


def test_a_wrong_code_far_down_in_another_column(findings):
    assert findings("code,note\n" + f"{GOOD},\n" * 2000 + f"{GOOD},{SWAPPED}")[-1] == f"B2002 {WRONG}"


def test_a_code_among_words_on_another_sheet(upload):
    book = workbook(Order=[["code"], [GOOD]], Extra=[["No", "Part"], *[[1, "bolt"]] * 600, [2, f"Coupling {SWAPPED}"]])
    assert [(one["sheet"], one["row"], one["code"]) for one in upload(book).json["results"]] == [
        ("Order", 2, GOOD),
        ("Extra", 602, SWAPPED),
    ]


def test_the_gravest_verdict_of_a_row_goes_into_the_csv(upload):
    assert f"{GOOD},{SWAPPED},invalid,B: bore-order" in upload(f"a,b\n{GOOD},{SWAPPED}", "text/csv").text


BOM = f"Name,Part number,Remarks\nBearing,6204ZZ,\nCoupling,[{GOOD}] Coupling,\n"
BOM += "Key,5x5x20,for SFC-030\nSpacer,,for SFC-030\n"


def test_a_mixed_order(findings, upload):
    assert findings(BOM, mixed=True) == ["B2 not_covered", "B3 valid", "B4 not_covered", "B5 not_covered"]
    assert upload(BOM, mixed=True).json["summary"] == {
        "total": 4,
        "valid": 1,
        "on_request": 0,
        "invalid": 0,
        "not_covered": 3,
    }


def test_a_mixed_order_without_a_coupling(findings):
    assert findings("No,Name,Part number\n1,Bearing,6204ZZ", mixed=True) == ["C2 not_covered"]


def test_a_japanese_order_form(findings):
    form = [
        ["", "", "注文書"],
        ["見本商事 御中", "", "", "注文番号", "PO-0012"],
        [],
        ["No.", "品名", "型式", "数量", "金額"],
    ]
    form += [[1, "カップリング", GOOD, 2, 10000], [2, "", "以下余白"], ["", "", "", "合計", 10000]]
    assert findings(workbook(*form), mixed=True) == ["C5 valid", "C6 not_covered", "C7 not_covered"]


def test_errors_that_are_mostly_other_products_point_to_mixed(upload, cli):
    assert "`mixed`" in upload(BOM).json["hint"]
    assert "--mixed" in cli("check", "--file", "-", "--format", "csv", input=BOM).stderr
    assert "hint" not in upload(f"code\n{SWAPPED}\nSFC-050DA2\nbolt").json


def test_other_products_are_listed_and_do_not_fail_the_command(cli):
    run = cli("check", "--file", "-", "--mixed", input=BOM)
    assert (run.exit_code, "row 2: 6204ZZ: not covered" in run.output) == (0, True)


def test_each_different_code_is_checked_once_and_counted_each_time(upload, monkeypatch):
    monkeypatch.delattr("os.fork")  # so that the job runs here, where it can be watched
    checked = []
    monkeypatch.setattr(checker, "check_code", lambda *given: checked.append(given[1].typed) or check_code(*given))
    assert upload(f"{GOOD}\n{SWAPPED}\n" * 50).json["summary"]["total"] == 100
    assert checked == [GOOD, SWAPPED]
