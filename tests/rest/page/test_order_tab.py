import csv

import pytest
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

from sample_orders import GOOD, ODD, SWAPPED, decorated, workbook

pytestmark = pytest.mark.sweep

MENDED = "SFF-070SS-18B-25B-90N"
TOO_WIDE = "SFC-040SA2-14B-25B"
ORDER = f"item,use\n{SWAPPED},X axis\n6204ZZ,bearing\n{GOOD},Z axis\n{SWAPPED},Y axis\n[{TOO_WIDE}] Coupling,feeder\n"


@pytest.fixture
def file(page, tmp_path):
    path = tmp_path / "order.csv"
    path.write_text(ORDER)
    page.goto("/")
    page.get_by_role("tab", name="Order file").click()
    page.locator("#file").set_input_files(path)
    expect_counts(page, "✕Invalid 3", "✓Valid 1")
    return path


def expect_counts(page, *counts):
    expect(page.locator(".filters .badge")).to_have_text(list(counts))


def downloaded(page, kind):
    with page.expect_download() as download:
        page.get_by_role("button", name=f"Download {kind}").click()
    assert download.value.suggested_filename.endswith(f"-checked.{kind.lower()}")
    with download.value.path().open("rb") as content:
        if kind == "XLSX":
            return CalamineWorkbook.from_filelike(content).get_sheet_by_index(0).to_python()
        return list(csv.reader(content.read().decode("utf-8-sig").splitlines()))


def paste(page, text):
    page.goto("/#order")
    page.locator("#pasted").fill(text)
    page.get_by_role("button", name="Check the order").click()


def choose(page, content, name="order.csv"):
    page.locator("#file").set_input_files({"name": name, "mimeType": "text/csv", "buffer": content})


def type_into(page, line, text):
    page.locator("tbody tr", has_text=line).get_by_role("button", name="Edit").click()
    page.locator(".editor input").fill(text)
    page.keyboard.press("Enter")


def own_file(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Download your file").click()
    return download.value.path().read_text()


def test_each_line_has_its_row_and_other_products_are_folded(page, file):
    lines = page.locator("#order-result tbody tr:visible")
    expect(lines.locator(".place b")).to_have_text(["row 2", "row 5", "row 6", "row 4"])
    page.get_by_role("button", name="Valid 1").click()
    expect(lines.locator(".place")).to_have_text(["row 4use: Z axis"])
    page.get_by_text("Other products and text, not checked: 1 row").click()
    expect(lines.last).to_contain_text("6204ZZ")


def test_equal_lines_are_edited_apart_or_all_at_once_and_repeats_follow(page):
    paste(page, f"code,text\nSFC-050DA2,X\nSFC-050DA2 ,Y\n{SWAPPED},Coupling {SWAPPED}\n{SWAPPED},Coupling {SWAPPED}\n")
    type_into(page, "row 2", "SFC-050DA2-14B-19B")
    expect_counts(page, "✕Invalid 3", "✓Valid 1")
    type_into(page, "row 3", "SFC-050DA2-14B-20B")
    expect_counts(page, "✕Invalid 2", "✓Valid 2")
    page.get_by_label("Apply to all 2 like this").first.check()
    page.get_by_role("button", name="Same part").first.click()
    expect_counts(page, "✓Valid 4")
    mended = f"{MENDED},Coupling {MENDED}\n"
    assert own_file(page) == f"code,text\nSFC-050DA2-14B-19B,X\nSFC-050DA2-14B-20B,Y\n{mended}{mended}"


def test_the_words_of_a_cell_stay_once_and_quoted_words_are_marked(page):
    paste(page, f"code;qty;remarks\nA SFC-030DA-10B-14B for X;3;\nB {SWAPPED};1;\n{GOOD};2;in stainless")
    page.locator(".suggestion", has_text="SFC-030DA2-10B-14B").click()
    expect_counts(page, "✕Invalid 1", "?On request 1", "✓Valid 1")
    type_into(page, "row 3", f"B {MENDED}; urgent")
    expect(page.locator("td.orderCode > code")).to_have_text(
        ["A SFC-030DA2-10B-14B for X", f"B {MENDED}; urgent", GOOD]
    )
    expect(page.locator("td.quantity")).to_have_text(["3", "1", "2"])
    expect(page.locator(".place mark")).to_have_text("stainless")


def test_a_cell_that_cannot_be_edited_says_so_beforehand(page):
    page.goto("/#order")
    choose(page, decorated(lambda sheet, _: sheet.write_comment("B2", SWAPPED)), "order.xlsx")
    line = page.locator("tbody tr", has_text=SWAPPED)
    expect(line).to_contain_text("Change it by hand in your file: Order")
    expect(line.locator("button.suggestion")).to_have_count(0)


def test_edits_are_lost_only_after_a_question_and_never_carry_over(page, file):
    page.get_by_role("button", name="Same part").first.click()
    expect_counts(page, "✕Invalid 2", "✓Valid 2")
    choose(page, b"%PDF-1.4 broken")
    expect(page.get_by_role("alert")).to_be_visible()
    expect_counts(page, "✕Invalid 2", "✓Valid 2")
    other = f"item\n{SWAPPED}\n".encode()
    with page.expect_event("dialog") as question:
        choose(page, other)
    question.value.dismiss()
    expect(page.locator("#order-status")).to_be_empty()
    expect_counts(page, "✕Invalid 2", "✓Valid 2")
    page.once("dialog", lambda question: question.accept())
    choose(page, other)
    expect_counts(page, "✕Invalid 1")


def test_edits_outlast_a_change_of_sheet(page):
    page.goto("/#order")
    choose(page, workbook(A=[["code"], [SWAPPED]], B=[["code"], [TOO_WIDE]]), "order.xlsx")
    page.get_by_role("button", name="Same part").click()
    expect_counts(page, "✕Invalid 1", "✓Valid 1")
    page.get_by_text("If the file is read wrongly").click()
    for sheet, count in ("B", "✕Invalid 1"), ("A", "✓Valid 1"):
        page.get_by_label("Sheet").fill(sheet)
        page.keyboard.press("Enter")
        expect_counts(page, count)


def test_a_reload_asks_first_if_the_file_is_too_large_to_keep(page):
    page.goto("/#order")
    choose(page, (f"item,note\n{SWAPPED},\n" + f"6204ZZ,{'x' * 100_000}\n" * 21).encode())
    page.get_by_role("button", name="Not ours").click()
    expect_counts(page, "⊘Not ours 1")
    assert not page.evaluate("dispatchEvent(new Event('beforeunload', {cancelable: true}))")


def test_the_filter_lists_what_is_still_wrong_and_a_double_click_counts_once(page, file):
    page.get_by_role("button", name="Invalid 3").click()
    page.get_by_role("button", name="Same part").first.dblclick(delay=300)
    expect_counts(page, "✕Invalid 2", "✓Valid 2")
    expect(page.locator(".place b:visible")).to_have_text(["row 5", "row 6"])


def test_a_failed_edit_keeps_its_text_and_nonsense_stays_counted(page, file):
    type_into(page, "row 2", "=1+1")
    expect(page.locator("tbody tr").first.get_by_role("alert")).to_contain_text("A2 cannot be changed")
    expect(page.locator(".editor input")).to_have_value("=1+1")
    page.locator(".editor input").fill("nonsense")
    page.keyboard.press("Enter")
    expect_counts(page, "✕Invalid 2", "✓Valid 1", "–Not checked 1")


def test_a_reply_is_copied(page, file):
    page.get_by_role("button", name="Copy a reply").click()
    expect(page.locator("#order-note")).to_contain_text("Copied")
    assert f"We propose {MENDED}" in page.evaluate("navigator.clipboard.readText()")


@pytest.mark.parametrize("kind", ["CSV", "XLSX"])
def test_an_order_is_mended_and_downloaded(page, file, kind):
    page.get_by_role("button", name="Accept all same-part fixes (2 rows)").click()
    expect_counts(page, "✕Invalid 1", "✓Valid 3")
    page.get_by_role("button", name="SFC-060SA2-14B-25B").click()
    expect_counts(page, "✓Valid 4")
    page.get_by_role("button", name="Undo").click()
    expect_counts(page, "✕Invalid 1", "✓Valid 3")
    page.get_by_role("button", name=f"Edit [{TOO_WIDE}]").click()
    page.locator(".editor input").fill("[SFC-050SA2-14B-25B] Coupling")
    page.keyboard.press("Enter")
    expect_counts(page, "✓Valid 4")
    assert [row[:3] for row in downloaded(page, kind)[1:]] == [
        [MENDED, "X axis", "valid"],
        ["6204ZZ", "bearing", "not_covered"],
        [GOOD, "Z axis", "valid"],
        [MENDED, "Y axis", "valid"],
        ["[SFC-050SA2-14B-25B] Coupling", "feeder", "valid"],
    ]


def test_an_edit_is_checked_like_any_code(page, file):
    page.get_by_role("button", name=f"Edit {GOOD}").click()
    page.locator(".editor input").fill("SFC-030")
    page.keyboard.press("Enter")
    expect_counts(page, "✕Invalid 4")
    assert downloaded(page, "CSV")[3][:3] == ["SFC-030", "Z axis", "invalid"]


def test_back_a_reload_and_another_language_keep_the_order_and_its_changes(page, file):
    for left in 2, 1:
        page.get_by_role("button", name="Same part").first.click()
        expect_counts(page, f"✕Invalid {left}", f"✓Valid {4 - left}")
    page.get_by_role("link", name=MENDED).first.click()
    expect(page.locator("figure")).to_be_visible()
    page.go_back()
    expect_counts(page, "✕Invalid 1", "✓Valid 3")
    page.reload()
    expect_counts(page, "✕Invalid 1", "✓Valid 3")
    page.get_by_role("button", name="日本語").click()
    expect_counts(page, "✕無効 1", "✓標準品 3")
    page.locator("[data-focus=undo]").click()
    expect_counts(page, "✕無効 2", "✓標準品 2")


def test_a_file_corrected_on_disk_is_asked_for_again(page, file):
    file.write_text(f"item\n{GOOD}\n")
    page.get_by_role("button", name="Check the order").click()
    expect(page.get_by_role("alert")).to_contain_text("order.csv has changed")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Choose it again").click()
    chooser.value.set_files(file)
    expect(page.locator("#order-head h2")).to_have_text("order.csv: 1 row")


def test_a_pasted_column_lists_faulty_rows_first_and_markup_stays_text(page):
    page.goto("/")
    page.get_by_role("tab", name="Check a code").press("ArrowRight")
    page.locator("#pasted").fill(f"{GOOD}\n{ODD}\n<b>1</b>\n")
    page.get_by_label("The order may hold other products").uncheck()
    page.get_by_role("button", name="Check the order").click()
    expect(page.locator("td.row")).to_have_text(["row 3", "row 2", "row 1"])
    expect(page.locator("td.orderCode code").first).to_have_text("<b>1</b>")


def test_ten_thousand_rows_are_shown_in_pages_and_downloaded_whole(page):
    page.goto("/#order")
    wrong = "".join(f"SFC-030SA2-10B-{mm}B\n" for mm in range(20, 270))
    content = ("型式\n" + f"{GOOD}\n" * 9_750 + wrong).encode("cp932")
    page.locator("#file").set_input_files({"name": "注文.csv", "mimeType": "text/csv", "buffer": content})
    expect(page.locator("tbody tr")).to_have_count(100)
    page.get_by_role("button", name="Show more").click()
    expect(page.locator("tbody tr")).to_have_count(200)
    expect(page.locator("tbody tr").nth(100).locator("b")).to_be_focused()
    rows = downloaded(page, "CSV")
    assert (len(rows), rows[0][:2]) == (10_001, ["型式", "verdict"])


def test_a_dropped_file_has_both_its_code_columns_checked(page):
    page.goto("/#order")
    dropped = page.evaluate_handle(
        "text => { const data = new DataTransfer(); data.items.add(new File([text], 'a.csv')); return data }",
        f"old,new\n{SWAPPED},{GOOD}",
    )
    page.locator("#drop").dispatch_event("drop", {"dataTransfer": dropped})
    expect(page.locator(".place b")).to_have_text(["row 2", "row 2, column B"])


@pytest.mark.smoke
def test_the_main_download_is_the_users_own_file_with_only_their_changes(page, file):
    page.get_by_role("button", name="SFC-060SA2-14B-25B").click()
    expect_counts(page, "✕Invalid 2", "✓Valid 2")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download your file").click()
    assert download.value.suggested_filename == "order-fixed.csv"
    assert download.value.path().read_text() == ORDER.replace(TOO_WIDE, "SFC-060SA2-14B-25B")


def test_lines_set_aside_are_counted_apart_and_never_valid(page):
    paste(page, ORDER.replace("Y axis", "X axis"))
    page.get_by_role("button", name=f"Not ours [{TOO_WIDE}]").click()
    expect_counts(page, "✕Invalid 2", "✓Valid 1", "⊘Not ours 1")
    page.get_by_label("Apply to all 2 like this").first.check()
    page.get_by_role("button", name=f"Accept as it is {SWAPPED}").first.click()
    expect_counts(page, "✓Valid 1", "!Accepted 2", "⊘Not ours 1")
    page.reload()
    expect_counts(page, "✓Valid 1", "!Accepted 2", "⊘Not ours 1")
    assert [(row[2], row[-2]) for row in downloaded(page, "CSV")[::5]] == [
        ("verdict", "decision"),
        ("invalid", "not ours"),
    ]
    page.get_by_role("button", name=f"Take back {SWAPPED}").first.click()
    expect_counts(page, "✕Invalid 1", "✓Valid 1", "!Accepted 1", "⊘Not ours 1")
