"""The element with an input of its own, and examples/shop-form, served from a second origin."""

import re
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from helpers import ROOT
from live import Server, serving_in_a_thread
from sample_orders import GOOD, ODD, SWAPPED

pytestmark = pytest.mark.sweep


class Shop(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(self.server.pages["example" in self.path].encode())

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def shop_url(tmp_path_factory):
    with serving_in_a_thread(ThreadingHTTPServer(("127.0.0.1", 0), Shop)) as shop:
        origin = f"http://127.0.0.1:{shop.server_port}"
        with Server(tmp_path_factory.mktemp("shop"), workers=1, cors_origins=origin) as couplint:
            files = [ROOT / "tests/rest/page/shop_with_stand_in.html", ROOT / "examples/shop-form/index.html"]
            shop.pages = [file.read_text("utf-8").replace("http://127.0.0.1:8000", couplint.url) for file in files]
            yield f"{origin}/"


@pytest.fixture
def shop(context, shop_url):
    page, errors = context.new_page(), []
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


@pytest.mark.smoke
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


def hold_answers(shop):
    """Returns a function that lets them through."""
    shop.evaluate("""() => {
        const real = fetch, gate = new Promise((open) => (window.openGate = open));
        window.fetch = (...request) => gate.then(() => real(...request));
    }""")
    return lambda: shop.evaluate("() => openGate()")


def test_properties_mirror_the_attributes(shop):
    expect(shop.locator("[part=box]")).to_be_visible()
    shop.evaluate("() => Object.assign(code, { name: 'part', required: false, blockOnRequest: true, disabled: true })")
    names = ["name", "required", "block-on-request", "disabled"]
    assert [shop.locator("#code").get_attribute(name) for name in names] == ["part", None, "", ""]
    expect(shop.get_by_role("combobox")).to_be_disabled()


def test_the_list_never_offers_what_does_not_continue_the_text(shop, shop_url):
    enter(shop, "SFC-030SA2-", "Incomplete")
    expect(shop.get_by_role("option").first).to_contain_text("5B")
    release = hold_answers(shop)
    shop.keyboard.type("1")
    assert {text[0] for text in shop.get_by_role("option").all_inner_texts()} == {"1"}
    shop.keyboard.type("0B-14B")
    assert shop.get_by_role("option").count() == 0
    release()
    submit(shop)
    expect(shop).to_have_url(f"{shop_url}?quantity=1&code=SFC-030SA2-10B-14B")


def test_a_code_known_to_be_wrong_stays_blocked_when_the_service_fails(shop, shop_url):
    enter(shop, SWAPPED, "Invalid")
    shop.route("**/v1/**", lambda route: route.abort())
    enter(shop, GOOD, "Not checked")
    enter(shop, SWAPPED, "Invalid")
    shop.keyboard.press("Enter")
    assert shop.evaluate("() => code.check()")
    assert (shop.url, objection(shop)[:28]) == (shop_url, "Write the smaller bore first")


@pytest.mark.parametrize("script", ["document.forms[0].requestSubmit()", "outside.click()"])
def test_any_way_to_submit_waits_for_a_slow_check_which_shows(shop, shop_url, script):
    expect(shop.locator("[part=box]")).to_be_visible()
    button = '<button id="outside" form="order">Buy</button>'
    shop.evaluate(
        "html => { document.forms[0].id = 'order'; document.body.insertAdjacentHTML('beforeend', html) }", button
    )
    shop.evaluate("() => { code.timeout = 60000 }")
    release = hold_answers(shop)
    enter(shop, GOOD.lower(), "Checking")
    shop.evaluate(f"() => {script}")
    assert shop.url == shop_url
    release()
    expect(shop).to_have_url(f"{shop_url}?quantity=1&code={GOOD}")


@pytest.mark.parametrize(
    ("typed", "value", "then"),
    [
        ("SFC-030SA2-10B-13B", "14", "SFC-030SA2-10B-14B"),
        ("SFF-060SS-20B-22B-60N", "80N", "SFF-060SS-20B-22B-80N"),
        ("SFC-033SA2-10B-14B", "030", "SFC-030SA2-10B-14B"),
        ("SFR-030SA1-10X-14B", "BH", "SFR-030SA1-10BH-14B"),
        ("SFF-080SS-25-30B-150N", "B", "SFF-080SS-25B-30B-150N"),
    ],
)
def test_a_click_puts_an_allowed_value_in(shop, typed, value, then):
    shop.get_by_role("combobox").fill(typed)
    shop.get_by_role("button", name=value, exact=True).click()
    expect(shop.locator("[part=status]")).to_have_text(f"✓ Valid{then}")


@pytest.fixture(params=["example", ""])
def either(shop, shop_url, request):
    """The form with the page's input, and the one with the element's."""
    shop.goto(shop_url + request.param)
    expect(shop.locator("[part=status]")).to_be_attached()
    shop.evaluate("() => { window.element = document.querySelector('couplint-input'); element.timeout = 60000 }")
    return shop


def type_in(page, text, verdict):
    page.locator("input:not(#quantity)").fill(text)
    expect(page.locator("[part=status]")).to_contain_text(verdict)


def sent(page, code):
    expect(page).to_have_url(re.compile(rf"\?quantity=1&code={code}$"))


def test_a_wrong_code_is_marked_mended_and_sent_in_the_catalogues_spelling(either):
    type_in(either, SWAPPED, "Invalid")
    expect(either.locator("mark")).to_have_text("25B-18B")
    assert Axe().run(either).violations_count == 0
    either.get_by_role("button", name="Same part").click()
    expect(either.locator("#torque")).to_have_text("Carries 90 N·m.")
    either.locator("input:not(#quantity)").fill(GOOD.lower())
    either.keyboard.press("Enter")
    sent(either, GOOD)


def test_enter_sends_change_and_keeps_the_verdict_and_a_label_selects_nothing(either):
    either.evaluate("""() => {
        window.seen = [];
        const note = (event) => (event.preventDefault(), seen.push(event.type));
        for (const name of ["change", "submit"]) addEventListener(name, note);
    }""")
    type_in(either, GOOD[:-1], "Incomplete")
    either.keyboard.type(GOOD[-1])
    expect(either.locator("[part=status]")).to_contain_text("✓ Valid")
    hold_answers(either)
    either.keyboard.press("Enter")
    either.wait_for_function("() => seen.slice(-2).join() === 'change,submit'")
    either.locator("#quantity").focus()
    either.get_by_text("Order code").click()
    either.keyboard.type(" ")
    expect(either.locator("input:not(#quantity)")).to_have_value(f"{GOOD} ")


def test_a_code_wrong_in_itself_stays_blocked_with_another_duty_or_a_space(either):
    type_in(either, SWAPPED, "Invalid")
    either.route("**/v1/**", lambda route: route.abort())
    either.evaluate(
        f"() => {{ element.duty = {{speed_rpm: 1}}; element.value = '{SWAPPED} '; return element.check() }}"
    )
    assert "smaller bore" in objection(either)


def test_a_duty_changed_in_place_is_checked_and_put_in_words(either):
    either.evaluate("() => { element.duty = window.duty = {peak_torque_nm: 1} }")
    type_in(either, GOOD, "suits this duty")
    either.evaluate("() => { duty.peak_torque_nm = 5000 }")
    expect(either.locator("[part=status]")).to_contain_text("Too weak for this duty")


def test_a_waiting_submit_outlasts_more_clicks_a_removed_row_and_a_field_called_elements(either):
    either.evaluate("() => document.forms[0].insertAdjacentHTML('beforeend', '<output name=elements></output>')")
    hold_answers(either)
    type_in(either, GOOD, "Checking")
    either.evaluate("() => addEventListener('couplint-checking', () => sessionStorage.setItem('again', 1))")
    submit(either)
    submit(either)
    assert either.evaluate("() => sessionStorage.length") == 0
    either.evaluate("() => element.remove()")
    expect(either).to_have_url(re.compile(r"\?quantity=1$"))


def test_a_shopper_is_not_told_about_api_keys(either):
    refusal = {"status": 401, "detail": "Send the header X-API-Key."}
    either.route("**/v1/**", lambda route: route.fulfill(status=401, json=refusal))
    type_in(either, GOOD, "could not be checked just now")
    expect(either.locator("[part=status]")).not_to_contain_text("header")


@pytest.mark.parametrize(
    ("duty", "verdict"),
    [
        ({"peak_torque_nm": 1, "speed_rpm": ""}, "suits this duty"),
        ({"peak_torque_nm": "5000"}, "Too weak"),
        ({"peak_torque_nm": 5000, "speed_rpm": "fast"}, "Too weak"),
        ({"peak_torque_nm": 1, "speed_rpm": "fast"}, "the duty is not fully checked"),
        ({"peak_torque_nm": 1, "feed_screw": {"lead_mm": ""}}, "suits this duty"),
        ({"peak_torque_nm": 5000, "feed_screw": {"lead_mm": 5}}, "Too weak"),
        ({"peak_torque_nm": 5000, "feed_screw": {"lead_mm": "x"}, "sped": 1}, "Too weak"),
        ("{no JSON", "the duty is not fully checked"),
    ],
)
def test_a_duty_that_cannot_be_used_lets_no_wrong_code_through(either, duty, verdict):
    either.evaluate("duty => { element.duty = duty }", duty)
    type_in(either, GOOD, verdict)
    type_in(either, SWAPPED, "Invalid")
    assert "smaller bore" in objection(either)


def test_the_shops_own_objection_and_ours_both_hold(either):
    object_to = "message => document.forms[0].code.setCustomValidity(message)"
    either.evaluate(object_to, "Sold out.")
    type_in(either, GOOD, "✓ Valid")
    assert objection(either) == "Sold out."
    type_in(either, SWAPPED, "Invalid")
    either.evaluate(object_to, "")
    assert "smaller bore" in objection(either)
    type_in(either, GOOD, "✓ Valid")
    assert objection(either) is None


@pytest.mark.parametrize("lock", ["readOnly", "disabled"])
def test_a_locked_input_is_not_rewritten(either, lock):
    type_in(either, SWAPPED, "Invalid")
    either.evaluate(
        f"() => {{ document.forms[0].code.{lock} = true; element.shadowRoot.querySelector('.suggestion').click() }}"
    )
    expect(either.locator("[part~=suggestion]").first).to_be_disabled()
    expect(either.locator("input:not(#quantity)")).to_have_value(SWAPPED)


def test_back_brings_the_code_again(shop, shop_url):
    shop.goto(f"{shop_url}example")
    type_in(shop, GOOD, "✓ Valid")
    submit(shop)
    sent(shop, GOOD)
    shop.go_back()
    expect(shop.locator("input:not(#quantity)")).to_have_value(GOOD)


ADD_ROWS = """([codes, duty]) => codes.forEach((code) => document.forms[0].insertAdjacentHTML("beforeend",
    `<couplint-input timeout=1000 duty=${duty}><input name=row aria-label=row value=${code}></couplint-input>`))"""


@pytest.mark.parametrize(("duty", "wrong_row"), [("null", 19), ('{"speed_rpm":"fast"}', 0)])  # that one is asked twice
def test_a_row_loses_no_time_in_the_browsers_queue(shop, duty, wrong_row):
    expect(shop.locator("[part=box]")).to_be_visible()
    shop.evaluate("""() => {
        const real = fetch;
        let last = Promise.resolve();
        const pause = () => new Promise((go) => setTimeout(go, 50));
        window.fetch = (...request) => (last = last.then(pause, pause).then(() => real(...request)));
    }""")
    shop.evaluate(ADD_ROWS, [[SWAPPED if row == wrong_row else GOOD for row in range(20)], duty])
    expect(shop.locator("[timeout] [part=status]").nth(wrong_row)).to_contain_text("Invalid", timeout=15_000)


def test_a_waiting_submit_takes_no_later_edit_of_another_row_along(either):
    either.evaluate(ADD_ROWS, [[GOOD], "null"])
    expect(either.locator("[part=status]").last).to_contain_text("✓ Valid")
    either.evaluate("() => addEventListener('submit', (event) => (event.preventDefault(), (window.sent = true)))")
    release = hold_answers(either)
    either.get_by_label("Order code").last.fill(GOOD)
    submit(either)
    either.get_by_label("row").fill(ODD)
    release()
    expect(either.locator("[part=status]")).to_contain_text(["✓ Valid", "On request"])
    assert either.evaluate("() => window.sent") is None


def test_an_answer_does_not_move_the_examples_button(shop, shop_url):
    shop.goto(f"{shop_url}example")
    expect(shop.locator("[part=status]")).to_be_attached()
    button = shop.get_by_role("button", name="Add to cart")
    before = button.bounding_box()
    type_in(shop, "SFC-030SA2-10B-13B", "On request")
    assert button.bounding_box() == before
