"""examples/shop-form, served from a second origin."""

from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from helpers import ROOT
from live import Server, serving_in_a_thread
from sample_orders import GOOD, ODD, SWAPPED


class Shop(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(self.server.page.encode())

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def shop_url(tmp_path_factory):
    with serving_in_a_thread(ThreadingHTTPServer(("127.0.0.1", 0), Shop)) as shop:
        origin = f"http://127.0.0.1:{shop.server_port}"
        with Server(tmp_path_factory.mktemp("shop"), workers=1, cors_origins=origin) as couplint:
            example = (ROOT / "examples/shop-form/index.html").read_text("utf-8")
            shop.page = example.replace("http://127.0.0.1:8000", couplint.url)
            yield f"{origin}/"


@pytest.fixture
def shop(browser, shop_url):
    page, errors = browser.new_page(), []
    page.on("pageerror", errors.append)
    page.goto(shop_url)
    yield page
    page.close()
    assert errors == []


def enter(shop, text, verdict):
    shop.get_by_role("combobox", name="Order code").fill(text)
    expect(shop.locator("[part=status]")).to_contain_text(verdict)


def submit(shop):
    shop.get_by_role("button", name="Add to cart").click()


def objection(shop):
    return shop.evaluate("() => document.forms[0].checkValidity() ? null : document.forms[0].code.validationMessage")


def test_a_wrong_code_blocks_the_form_until_it_is_mended(shop, shop_url):
    assert objection(shop) == "Enter an order code."
    enter(shop, "SFF-070", "Incomplete")
    assert "stops early" in objection(shop)
    enter(shop, SWAPPED, "Invalid")
    expect(shop.locator("mark")).to_have_text("25B-18B")
    submit(shop)
    assert (shop.url, objection(shop)[:28]) == (shop_url, "Write the smaller bore first")
    shop.get_by_role("button", name="Same part").click()
    expect(shop.locator("#torque")).to_have_text("Carries 90 N·m.")
    submit(shop)
    expect(shop).to_have_url(f"{shop_url}?quantity=1&code=SFF-070SS-18B-25B-90N")


@pytest.mark.parametrize("how", ["click", "enter"])
def test_a_quick_submission_waits_for_the_answer_and_sends_the_catalogues_spelling(shop, shop_url, how):
    send = (lambda: submit(shop)) if how == "click" else (lambda: shop.keyboard.press("Enter"))
    shop.get_by_role("combobox").fill(SWAPPED)
    send()
    expect(shop.locator("[part=status]")).to_contain_text("Invalid")
    assert shop.url == shop_url
    shop.get_by_role("combobox").fill(GOOD.lower())
    send()
    expect(shop).to_have_url(f"{shop_url}?quantity=1&code={GOOD}")


def test_a_code_on_request_passes_unless_the_shop_says_otherwise(shop):
    enter(shop, ODD, "On request")
    assert objection(shop) is None
    shop.evaluate("() => { code.toggleAttribute('block-on-request'); return code.check() }")
    assert "on request" in objection(shop)


@pytest.mark.parametrize(
    "failure", [lambda route: route.abort(), lambda route: route.fulfill(status=503), lambda _: None]
)
def test_the_form_goes_through_with_a_notice_if_the_service_fails_or_hangs(shop, shop_url, failure):
    shop.route("**/v1/**", failure)
    shop.evaluate("() => code.setAttribute('timeout', 300)")
    enter(shop, SWAPPED, "You can still send the form")
    submit(shop)
    expect(shop).to_have_url(f"{shop_url}?quantity=1&code={SWAPPED}")


def test_the_form_works_without_the_script(shop, shop_url):
    shop.route("**/embed.js", lambda route: route.abort())
    shop.reload()
    shop.get_by_role("textbox", name="Order code").fill(GOOD)
    submit(shop)
    expect(shop).to_have_url(f"{shop_url}?quantity=1&code={GOOD}")


def test_it_takes_the_shops_style_and_is_reset_with_the_form(shop):
    expect(shop.locator("[part=box]")).to_have_css("border-radius", "0px")
    enter(shop, GOOD, "Valid")
    shop.evaluate("() => document.forms[0].reset()")
    expect(shop.get_by_role("combobox")).to_have_value("")
