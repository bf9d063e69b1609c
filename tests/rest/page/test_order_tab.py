import csv

import pytest
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

from sample_orders import GOOD, ODD, SWAPPED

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


def test_equal_mistakes_are_one_line_and_other_products_are_folded(page, file):
    lines = page.locator("#order-result tbody tr:visible")
    expect(lines.first.locator(".place")).to_have_text(["2use: X axis", "5use: Y axis"])
    expect(lines).to_have_count(3)
    page.get_by_role("button", name="Valid 1").click()
    expect(lines.locator(".place")).to_have_text(["4use: Z axis"])
    page.get_by_text("Other products and text, not checked: 1 row").click()
    expect(lines.last).to_contain_text("6204ZZ")


@pytest.mark.parametrize("kind", ["CSV", "XLSX"])
def test_an_order_is_mended_and_downloaded(page, file, kind):
    page.get_by_role("button", name="Accept all same-part fixes (2 rows)").click()
    expect_counts(page, "✕Invalid 1", "✓Valid 3")
    page.get_by_role("button", name="SFC-060SA2-14B-25B").click()
    expect_counts(page, "✓Valid 4")
    page.get_by_role("button", name="Undo").click()
    page.get_by_role("button", name=f"Edit [{TOO_WIDE}]").click()
    page.locator(".editor input").fill("SFC-050SA2-14B-25B")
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
    page.get_by_role("button", name="Same part").click()
    page.get_by_role("link", name=MENDED).click()
    expect(page.locator("figure")).to_be_visible()
    page.go_back()
    expect_counts(page, "✕Invalid 1", "✓Valid 3")
    page.reload()
    expect_counts(page, "✕Invalid 1", "✓Valid 3")
    page.get_by_role("button", name="日本語").click()
    expect_counts(page, "✕無効 1", "✓標準品 3")


def test_a_file_corrected_on_disk_is_asked_for_again(page, file):
    file.write_text(f"item\n{GOOD}\n")
    page.get_by_role("button", name="Check the order").click()
    expect(page.get_by_role("alert")).to_contain_text("order.csv has changed")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Choose it again").click()
    chooser.value.set_files(file)
    expect(page.locator("#order-status h2")).to_have_text("order.csv: 1 row")


def test_a_pasted_column_lists_faulty_rows_first_and_markup_stays_text(page):
    page.goto("/")
    page.get_by_role("tab", name="Check a code").press("ArrowRight")
    page.locator("#pasted").fill(f"{GOOD}\n{ODD}\n<b>1</b>\n")
    page.get_by_label("The order may hold other products").uncheck()
    page.get_by_role("button", name="Check the order").click()
    expect(page.locator("td.row")).to_have_text(["3", "2", "1"])
    expect(page.locator("td.orderCode code").first).to_have_text("<b>1</b>")


def test_ten_thousand_rows_are_shown_in_pages_and_downloaded_whole(page):
    page.goto("/#order")
    wrong = "".join(f"SFC-030SA2-10B-{mm}B\n" for mm in range(20, 270))
    content = ("型式\n" + f"{GOOD}\n" * 9_750 + wrong).encode("cp932")
    page.locator("#file").set_input_files({"name": "注文.csv", "mimeType": "text/csv", "buffer": content})
    expect(page.locator("tbody tr")).to_have_count(100)
    page.get_by_role("button", name="Show more").click()
    expect(page.locator("tbody tr")).to_have_count(200)
    rows = downloaded(page, "CSV")
    assert (len(rows), rows[0][:2]) == (10_001, ["型式", "verdict"])


def test_a_dropped_file_has_both_its_code_columns_checked(page):
    page.goto("/#order")
    dropped = page.evaluate_handle(
        "text => { const data = new DataTransfer(); data.items.add(new File([text], 'a.csv')); return data }",
        f"old,new\n{SWAPPED},{GOOD}",
    )
    page.locator("#drop").dispatch_event("drop", {"dataTransfer": dropped})
    expect(page.locator(".place b")).to_have_text(["A2", "B2"])


def test_the_main_download_is_the_users_own_file_with_only_their_changes(page, file):
    page.get_by_role("button", name="SFC-060SA2-14B-25B").click()
    expect_counts(page, "✕Invalid 2", "✓Valid 2")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download your file").click()
    assert download.value.suggested_filename == "order-fixed.csv"
    assert download.value.path().read_text() == ORDER.replace(TOO_WIDE, "SFC-060SA2-14B-25B")


def test_lines_set_aside_are_counted_apart_and_never_valid(page, file):
    page.get_by_role("button", name=f"Not ours [{TOO_WIDE}]").click()
    page.get_by_role("button", name=f"Accept as it is {SWAPPED}").click()
    page.reload()
    expect_counts(page, "✓Valid 1", "!Accepted 2", "⊘Not ours 1")
    assert [row[2] for row in downloaded(page, "CSV")[1:]] == ["invalid", "not_covered", "valid", "invalid", "invalid"]
    page.get_by_role("button", name=f"Take back {SWAPPED}").click()
    expect_counts(page, "✕Invalid 2", "✓Valid 1", "⊘Not ours 1")
