import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from live import Server
from sample_orders import GOOD, ODD, SWAPPED

pytestmark = pytest.mark.sweep

ELEMENT = "bore_mm=50 outer_diameter_mm=80 torque_nm=1700 shaft_pressure_mpa=190 hub_pressure_mpa=120"
STATES = {
    "code=SFF-080SS-": "#fields li",
    "code=SFC-030SA2-10B-13B": "#fields li",
    "code=SFF-080SS-CF-28BK-30BK-120N&duty.peak_torque_nm=5&duty.offset_mm=0": "figure",
    "shafts.0.diameter_mm=19&shafts.1.diameter_mm=14&duty.peak_torque_nm=5#select": "#select-result td",
    "&".join(f"element.{pair}" for pair in ELEMENT.split())
    + "&hub.shape_factor=1&hub.grade=S10C#sce": "#sce-result dd",
}


@pytest.mark.parametrize(
    ("lang", "width"),
    [("ja", 320), ("en", 320), ("de", 320), ("en", 1100)],
)
def test_axe_finds_nothing_and_nothing_overflows(page, lang, width):
    def inspect_once_shown(selector):
        expect(page.locator(selector).first).to_be_visible()
        page.wait_for_function("() => !document.getAnimations().length")
        assert page.evaluate("() => document.documentElement.scrollWidth - document.documentElement.clientWidth") <= 0
        findings = Axe().run(page)
        assert findings.violations_count == 0, findings.generate_report()

    page.set_viewport_size({"width": width, "height": 640})
    for state, selector in STATES.items():
        page.goto(f"/?lang={lang}&{state}")
        inspect_once_shown(selector)
    page.locator("#order-tab").click()
    page.locator("#pasted").fill(f"{SWAPPED}\n{GOOD}\n{ODD}\nSFC-030SA2-{'W' * 100}\n6204ZZ")
    page.locator("#order-form button").click()
    page.locator("#others summary").click()
    page.locator("td.orderCode button").first.click()
    page.locator(".aside button").last.click()
    expect(page.locator(".badge.notOurs").first).to_be_visible()
    page.locator("#order-result .why summary").first.click()
    page.locator("#order-result .why details summary").first.click()
    inspect_once_shown(".trace")


def execute(operation):
    operation.locator(".opblock-summary-control").click()
    expect(operation.locator(".parameters-container")).to_be_visible()  # until then, the button does nothing
    operation.get_by_role("button", name="Execute").click()
    return operation.locator(".live-responses-table tbody .response-col_status")


def test_every_example_in_the_api_browser_works_as_it_stands(page):
    page.goto("/docs")
    operations = page.locator(".opblock")
    expect(operations).to_have_count(18)
    for operation in operations.all():
        expect(execute(operation)).to_have_text("200")
        operation.locator(".opblock-summary-control").click()


def test_the_page_and_the_api_browser_work_under_a_path_prefix(page, server):
    def proxy(route):
        if "/tools/couplint/" not in route.request.url:
            return route.fulfill(status=404)
        return route.fulfill(response=route.fetch(url=route.request.url.replace("/tools/couplint/", "/")))

    page.route(f"{server.url}/**", proxy)
    page.goto(f"/tools/couplint/?code={GOOD}")
    expect(page.locator("figure")).to_be_visible()
    page.get_by_role("link", name="API docs").click()
    expect(execute(page.locator(".opblock").first)).to_have_text("200")


def test_the_page_asks_for_a_key_and_keeps_it(browser, tmp_path):
    with Server(tmp_path, api_keys="buyer:s3cret") as server, browser.new_context(locale="en") as context:
        page = context.new_page()
        page.goto(f"{server.url}/?code={GOOD}")
        for key, then in ("wrong", "That key was not accepted."), ("s3cret", "Print data sheet"):
            page.get_by_label("API key").fill(key)
            page.keyboard.press("Enter")
            expect(page.get_by_text(then)).to_be_visible()
        page.reload()
        expect(page.locator(".sheet")).to_be_visible()
