import pytest
from playwright.sync_api import expect

from sample_orders import GOOD, ODD, SWAPPED


def paste(page, text):
    page.locator("#pasted").fill(text)
    page.locator("#order-form button").click()


def find_couplings(page, **fields):
    expect(page.locator("#select option", has_text="SFR")).to_be_attached()
    for name, value in ({"shafts.0.diameter_mm": "19", "shafts.1.diameter_mm": "14"} | fields).items():
        page.locator(f'[name="{name}"]').fill(value)
    page.locator("#select-form button").click()


def test_a_pasted_column_lists_faulty_rows_first(page):
    page.goto("/")
    page.get_by_role("tab", name="Check a code").press("ArrowRight")
    paste(page, f"{GOOD}\n{ODD}\n<b>1</b>\n")
    expect(page.locator("td.row")).to_have_text(["3", "2", "1"])
    expect(page.locator("td.orderCode").first).to_have_text("<b>1</b>")
    expect(page.locator("#order-status .badge")).to_have_text(["✕Invalid 1", "?On request 1", "✓Valid 1"])


def test_ten_thousand_rows_are_shown_in_pages_and_downloaded_whole(page):
    page.goto("/#order")
    content = ("型式\n" + f"{GOOD}\n" * 9_999 + SWAPPED).encode("cp932")
    page.locator("#file").set_input_files({"name": "注文.csv", "mimeType": "text/csv", "buffer": content})
    expect(page.locator("td.row").first).to_have_text("10001")
    expect(page.locator("tbody tr")).to_have_count(100)
    page.get_by_role("button", name="Show more").click()
    expect(page.locator("tbody tr")).to_have_count(200)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    lines = download.value.path().read_text("utf-8-sig").splitlines()
    assert (len(lines), lines[0][:10]) == (10_001, "型式,verdict")


def test_a_dropped_file_with_two_code_columns_asks_for_one(page):
    page.goto("/#order")
    dropped = page.evaluate_handle(
        "text => { const data = new DataTransfer(); data.items.add(new File([text], 'a.csv')); return data }",
        f"old,new\n{SWAPPED},{GOOD}",
    )
    page.locator("#drop").dispatch_event("drop", {"dataTransfer": dropped})
    expect(page.locator("#order-status .badge")).to_have_text(["✕Invalid 1", "✓Valid 1"])


def test_select_lists_candidates_with_their_margin(page):
    page.goto("/#select")
    find_couplings(page, **{"duty.peak_torque_nm": "5"})
    expect(page.locator("td.margin").first).to_have_text("× 2.00")
    page.get_by_role("link", name="SFR-035SA1-14B-19B").click()
    expect(page.locator("#verdict")).to_contain_text("✓Valid")


def test_select_says_why_nothing_fits(page):
    page.goto("/#select")
    find_couplings(page, **{"duty.speed_rpm": "30000"})
    expect(page.locator("#select-result")).to_contain_text("The speed is 30000")


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_nothing_overflows_a_small_phone(page, lang):
    def overflow_once_shown(selector):
        expect(page.locator(selector).first).to_be_visible()
        return page.evaluate("() => document.documentElement.scrollWidth - document.documentElement.clientWidth")

    page.set_viewport_size({"width": 320, "height": 640})
    page.goto(f"/?lang={lang}&code=SFF-080SS-CF-28BK-30BK-120N")
    assert overflow_once_shown("figure") <= 0
    page.locator("#order-tab").click()
    paste(page, f"{SWAPPED}\n{'W' * 100}")
    assert overflow_once_shown("#order td") <= 0
    page.locator("#select-tab").click()
    find_couplings(page)
    assert overflow_once_shown("#select td") <= 0


def test_every_example_in_the_api_browser_works_as_it_stands(page):
    page.goto("/docs")
    operations = page.locator(".opblock")
    expect(operations).to_have_count(16)
    for operation in operations.all():
        operation.locator(".opblock-summary-control").click()
        operation.get_by_role("button", name="Execute").click()
        expect(operation.locator(".live-responses-table tbody .response-col_status")).to_have_text("200")
        operation.locator(".opblock-summary-control").click()
