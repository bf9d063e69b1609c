"""The Order tab with many files, and with a service that is slow to answer."""

import csv
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from desk import HEADER, A, B, table
from live import Server
from sample_orders import GOOD, SWAPPED, mail, pdf, workbook

pytestmark = pytest.mark.sweep

MENDED = "SFF-070SS-18B-25B-90N"
INBOX = {
    "fine.csv": table(f"{A},,4,70", "B-77,Bearing,10,5"),
    "book.csv": f"{HEADER},Delivery date\n7,,{A},,4,70.5,2027-03-01\n8,,{B},,1,100,\n".encode(),
    "fax.pdf": pdf([]),
    "many.csv": table(f"{A},,15,70", f"{A},,15,70"),
}


class Slow:
    """Holds back each request about an order, until it is let go."""

    def __init__(self, page):
        self._page, self._held = page, []
        page.route(
            "**/v1/validate/**", lambda route: route.continue_() if self._held is None else self._held.append(route)
        )

    def let_one_go(self):
        while not self._held:
            self._page.wait_for_timeout(20)
        self._held.pop(0).continue_()

    def let_all_go(self):
        held, self._held = self._held, None
        for route in held:
            route.continue_()


@pytest.fixture(scope="module")
def desk_server(desk_folder, tmp_path_factory):
    with Server(tmp_path_factory.mktemp("desk-server"), rules=desk_folder) as running:
        yield running


@pytest.fixture
def inbox(browser, desk_server):
    with browser.new_context(base_url=desk_server.url, locale="en") as context:
        page, trouble = context.new_page(), []
        page.on("pageerror", trouble.append)
        choose(page, INBOX)
        expect(page.locator("#inbox h2")).to_have_text("Orders: 5✕Invalid 1?On request 3✓Valid 1")
        yield page
        assert trouble == []


def choose(page, files, *, is_open=False):
    if not is_open:
        page.goto("/#order")
    given = {name: content.encode() if isinstance(content, str) else bytes(content) for name, content in files.items()}
    page.locator("#file").set_input_files(
        [{"name": name, "mimeType": "x/y", "buffer": one} for name, one in given.items()]
    )


def expect_counts(page, *counts):
    expect(page.locator(".filters .badge")).to_have_text(list(counts))


def line(page, row):
    return page.locator("tbody tr").filter(has=page.get_by_text(f"row {row}", exact=True))


def all_lines(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Download all lines").click()
    return list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))


def test_the_list_has_those_first_that_need_a_person(inbox):
    expect(inbox.locator("td.orderOf button")).to_have_text(["fax.pdf", "book.csv", "book.csv", "many.csv", "fine.csv"])
    expect(inbox.locator("td.customer")).to_have_text(["", "", "", "Sample Works Ltd", "Sample Works Ltd"])
    expect(inbox.locator("td.orderNumber")).to_have_text(["", "7", "8", "1", "1"])
    expect(inbox.locator("td.reason")).to_contain_text(["scan", "A new customer.", "A new", "30 are too many.", ""])
    assert [(row["file"], row["order_verdict"]) for row in all_lines(inbox)] == [
        *[("fine.csv", "valid")] * 2,
        *[("book.csv", "on_request")] * 2,
        ("fax.pdf", "invalid"),
        *[("many.csv", "on_request")] * 2,
    ]


def test_a_typed_customer_is_for_one_order_and_reaches_the_download_at_once(inbox):
    inbox.get_by_role("button", name="book.csv").first.click()
    expect(inbox.locator("thead th")).to_contain_text(["Quantity", "Unit price", "Delivery date"])
    expect(inbox.locator("td:is(.quantity, .unitPrice, .deliveryDate)")).to_have_text(["4", "70.50", "2027-03-01"])
    slow = Slow(inbox)
    inbox.get_by_label("customer", exact=True).fill("Sample Works Ltd")
    inbox.get_by_role("button", name="All orders").click()
    with inbox.expect_download() as download:
        inbox.get_by_role("button", name="Download all lines").click()
        slow.let_all_go()
    rows = list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))
    assert [(row["customer"], row["order_verdict"]) for row in rows[2:4]] == [
        ("Sample Works Ltd", "valid"),
        ("", "on_request"),
    ]
    inbox.reload()
    expect(inbox.locator("#inbox h2")).to_contain_text("Valid 2")


def test_an_opened_order_has_all_its_lines_and_its_own_reply_and_back_leads_to_the_list(inbox):
    inbox.get_by_role("button", name="many.csv").click()
    expect_counts(inbox, "?On request 2")
    inbox.get_by_role("button", name="Copy a reply").click()
    expect(inbox.locator("#reply")).to_contain_text("30 are too many.")
    inbox.get_by_role("button", name="Next order").click()
    expect(inbox.locator("#order-verdict .badge")).to_have_text("✓Valid")
    expect(inbox.locator("td.quantity:visible")).to_have_text(["4", "10"])
    expect(inbox.locator("#reply")).to_have_count(0)
    inbox.go_back()
    inbox.go_back()
    expect(inbox.locator("#inbox")).to_be_visible()


def test_a_file_without_an_answer_stands_first_and_stops_the_download(inbox):
    inbox.route("**/v1/validate/**", lambda route: route.abort())
    choose(inbox, {"late.csv": table(f"{B},,1,100")}, is_open=True)
    expect(inbox.locator("#inbox tbody tr").first).to_contain_text("late.csv✕No answer")
    inbox.get_by_role("button", name="Download all lines").click()
    expect(inbox.get_by_role("alert")).to_contain_text("Nothing was downloaded")
    inbox.unroute_all()
    inbox.get_by_role("button", name="Try again").click()
    expect(inbox.locator("#inbox h2")).to_contain_text("Valid 2")


@pytest.mark.parametrize(("lang", "width"), [("Deutsch", 320), ("日本語", 1100)])
def test_axe_finds_nothing_and_nothing_overflows(inbox, lang, width):
    inbox.set_viewport_size({"width": width, "height": 640})
    inbox.get_by_role("button", name=lang).click()
    expect(inbox.locator("td.reason").first).not_to_contain_text("This PDF")
    for _ in "list", "order":
        assert inbox.evaluate("() => document.documentElement.scrollWidth - document.documentElement.clientWidth") <= 0
        findings = Axe().run(inbox)
        assert findings.violations_count == 0, findings.generate_report()
        inbox.evaluate("() => document.querySelector('[data-order=\"1-0\"]')?.click()")


def test_accepting_one_code_of_a_sentence_leaves_the_other(page):
    choose(page, {"order.eml": mail(f"Please send 2 pcs {SWAPPED} and 1 pc SFF-060SS-20B-22B-60N.")})
    page.get_by_role("button", name=f"Accept as it is {SWAPPED}").click()
    expect_counts(page, "✕Invalid 1", "!Accepted 1")


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("Description", ["d1=14 d2=19", "d1=10 d2=12", "Coupling"]),
        ("Description", ["X", "Y", "Z"]),
        ("W1", ["14", "10", "8"]),
    ],
)
def test_lines_are_alike_only_if_they_say_the_same(page, header, rows):
    lines = [f"{10 * at},SFC-050DA2,{words},{at}" for at, words in enumerate([*rows, rows[0]], 1)]
    choose(page, {"order.csv": "\n".join([f"Pos,Part number,{header},Qty", *lines])})
    expect(page.locator("td label.tick")).to_have_text(["Apply to all 2 like this"] * 2)
    expect(line(page, 5).locator("label.tick")).to_be_visible()


def test_clicks_and_typing_during_a_check_all_count_and_a_download_waits(page):
    choose(page, {"order.csv": "code\n" + f"{SWAPPED}\n" * 8})
    expect_counts(page, "✕Invalid 8")
    slow = Slow(page)
    for row in range(2, 8):
        line(page, row).get_by_role("button", name="Same part").click()
    line(page, 8).get_by_role("button", name="Edit").click()
    page.locator(".editor input").fill("SFF-080SS-25BK")
    slow.let_one_go()
    expect_counts(page, "✕Invalid 7", "✓Valid 1")
    page.keyboard.type("-30BK-200N\n")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download your file").click()
        slow.let_all_go()
    assert download.value.path().read_text().split() == ["code", *[MENDED] * 6, GOOD, SWAPPED]
    expect_counts(page, "✕Invalid 1", "✓Valid 7")


def test_a_refused_edit_costs_no_other_and_stops_the_download_that_waits_for_it(page):
    choose(page, {"order.csv": "code\n" + f"{SWAPPED}\n" * 3})
    expect_counts(page, "✕Invalid 3")
    slow = Slow(page)
    line(page, 2).get_by_role("button", name="Same part").click()
    line(page, 3).get_by_role("button", name="Edit").click()
    page.locator(".editor input").fill("=1")
    page.keyboard.press("Enter")
    line(page, 4).get_by_role("button", name="Same part").click()
    page.get_by_role("button", name="Download CSV").click()
    slow.let_all_go()
    expect_counts(page, "✕Invalid 1", "✓Valid 2")
    expect(page.get_by_role("alert")).to_contain_text(["Your last change was not taken", "A3 cannot be changed"])
    assert "edits" not in page.locator("#order-result").inner_text()


def test_an_empty_code_cell_is_edited_and_the_reply_lists_the_changes(page):
    choose(
        page, {"order.csv": f"Pos,Part number,Description,Qty\n80,{MENDED},for cleanroom,1\n90,,SERVOFLEX coupling,1\n"}
    )
    line(page, 3).get_by_role("button", name="Edit").click()
    page.keyboard.type(f"{GOOD}\n")
    line(page, 2).locator(".suggestion").first.click()
    page.get_by_role("button", name="Copy a reply").click()
    expect(page.locator("#reply")).to_contain_text("It permits 65 N·m, not 90.")
    expect(page.locator("#reply")).to_contain_text(f"We propose {GOOD}")
    expect_counts(page, "✓Valid 2")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator("#reply")).to_have_count(0)


def test_what_else_an_edit_changes_is_shown(page):
    choose(page, {"order.xlsx": workbook(["code", "text", "price"], [SWAPPED, f"Coupling {SWAPPED}", "=LEN(A2)"])})
    page.get_by_role("button", name="Same part").click()
    expect(page.locator("td.row .was")).to_have_text(f"Was Coupling {SWAPPED}")
    expect(page.locator("td.findings")).to_contain_text("The formulas in C2 depend on a changed cell")


@pytest.mark.parametrize("names", [["a.csv"], ["a.csv", "b.csv"]])
def test_files_that_came_before_the_key_are_checked_once_it_is_given(browser, tmp_path, names):
    with Server(tmp_path, api_keys="clerk:s3cret") as server, browser.new_context(base_url=server.url) as context:
        page = context.new_page()
        choose(page, dict.fromkeys(names, f"code\n{GOOD}\n"))
        expect(page.get_by_text("Give the API key").first).to_be_visible()
        page.get_by_role("button", name="Deutsch").click()
        page.get_by_label("API-Schlüssel").fill("s3cret")
        assert "Bearer" not in page.locator("main").inner_text()
        page.keyboard.press("Enter")
        expect(page.locator("#order-result .badge.valid").first).to_be_visible()
        expect(page.locator(".failure, .unanswered")).to_have_count(0)


def test_a_misspelt_customer_is_corrected_and_no_rule_id_shows(inbox):
    choose(inbox, {"typo.csv": f"{HEADER}\n9,Sampel Works Ltd,{A},,4,"}, is_open=True)
    inbox.get_by_role("button", name="typo.csv").click()
    inbox.get_by_role("button", name="Edit customer").click()
    inbox.get_by_label("customer", exact=True).fill("Sample Works Ltd")
    inbox.keyboard.press("Enter")
    expect(inbox.locator("td.findings")).to_have_text(re.compile("^The unit price was not found, so not every rule"))
    expect(inbox.locator("#order-verdict .finding")).to_have_count(0)
    inbox.once("dialog", lambda question: question.accept())
    inbox.get_by_role("button", name="Remove from the list").click()
    expect(inbox.locator("#inbox h2")).to_contain_text("Orders: 5")


def test_a_late_reply_stands_under_no_other_order_and_a_lost_change_is_told_in_the_list(inbox):
    inbox.get_by_role("button", name="many.csv").click()
    slow = Slow(inbox)
    inbox.get_by_role("button", name="Copy a reply").evaluate("button => (window.asked = button).click()")
    inbox.get_by_role("button", name="Next order").click()
    with inbox.expect_response("**/v1/validate/orders*"):
        slow.let_all_go()
    inbox.wait_for_function("() => !asked.disabled")
    expect(inbox.locator("#reply")).to_have_count(0)
    inbox.go_back()
    inbox.route("**/v1/validate/**", lambda route: route.abort())
    inbox.get_by_role("button", name="Not ours").first.click()
    inbox.get_by_role("button", name="All orders").click()
    expect(inbox.locator("tr", has_text="many.csv")).to_contain_text("A change of yours was not taken")


def test_an_open_editor_undoes_no_fix_and_quick_undos_all_count(page):
    choose(page, {"order.csv": f"code\n2 pcs {SWAPPED} and 1 pc SFC-040SA2-14B-25B\n{SWAPPED}\n"})
    line(page, 2).last.get_by_role("button", name="Edit").click()
    page.get_by_role("button", name="Accept all same-part").click()
    expect_counts(page, "✕Invalid 1", "✓Valid 2")
    page.locator(".editor input").press("Enter")
    expect(page.get_by_role("alert")).to_contain_text(f"meanwhile made it “2 pcs {MENDED}")
    page.locator(".suggestion").first.click()
    expect_counts(page, "✓Valid 3")
    page.get_by_role("button", name="Undo").dblclick()
    expect_counts(page, "✕Invalid 3")


def test_a_list_is_built_from_single_files(page):
    choose(page, {"a.csv": GOOD})
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Add more files").click()
    chooser.value.set_files({"name": "b.csv", "mimeType": "x/y", "buffer": SWAPPED.encode()})
    expect(page.locator("td.orderOf")).to_have_text(["b.csv", "a.csv"])
