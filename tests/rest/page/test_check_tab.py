import re

import pytest
from playwright.sync_api import expect

from sample_orders import GOOD, SWAPPED

pytestmark = pytest.mark.sweep


@pytest.fixture
def code(page):
    response = page.goto("/")
    assert "default-src 'none'" in response.headers["content-security-policy"]
    return page.get_by_role("combobox", name="Order code")


def verdict(page):
    return page.locator("#code [part=status]")


def test_a_code_is_built_from_nothing_diameter_first(page, code):
    options = page.locator("#code").get_by_role("option")
    places = set()
    for choice in "SFF", "080SS size 080, single element, 120–200 N·m, bores 22–38 mm", "25 mm":
        options.and_(page.get_by_role("option", name=choice)).click()
        expect(verdict(page)).to_have_text("… Incomplete")
        expect(code).to_have_attribute("aria-invalid", "false")
        places.add(verdict(page).bounding_box()["y"])
    expect(options.locator("code")).to_have_text(["25B", "25BK", "25BM", "25BJ", "25K", "25KK", "25KM", "25KJ"])
    for key in "ArrowDown", "ArrowDown", "Enter":
        code.press(key)
    for choice in "30 mm", "30BK", "200N":
        page.get_by_role("option", name=choice).click()
    expect(verdict(page)).to_have_text("✓ ValidSFF-080SS-25BK-30BK-200N")
    expect(page.locator("#fields li").nth(3)).to_contain_text("25 mm, clamp hub, k6 shaft")
    assert places == {verdict(page).bounding_box()["y"]}


def test_a_code_that_cannot_be_finished_blames_its_field(page, code):
    code.fill("SFF-080SS-10B-")
    expect(page.locator("#code mark")).to_have_text("10B")
    expect(page.locator("#fields .faulty small")).to_have_text("Bore d1")


@pytest.mark.smoke
def test_a_fault_is_underlined_mended_in_one_click_and_back_returns_to_it(page, code):
    code.fill(SWAPPED.lower())
    expect(page.locator("#code mark")).to_have_text("25b-18b")
    expect(verdict(page)).to_contain_text("Invalid")
    page.get_by_role("button", name="Same part").click()
    expect(code).to_have_value("SFF-070SS-18B-25B-90N")
    expect(verdict(page)).to_contain_text("✓ Valid")
    page.go_back()
    expect(code).to_have_value(SWAPPED.lower())


def test_a_whole_code_shows_its_fault_even_if_a_longer_one_is_standard(page, code):
    code.fill("SFR-030SA1-14K-14B")
    expect(page.locator("#code mark")).to_have_text("14K-14B")
    code.press("ArrowDown")
    expect(page.locator("#code").get_by_role("option").first).to_contain_text("14BH")


def test_another_part_looks_different(page, code):
    code.fill("SFC-040SA2-14B-25B")
    expect(page.locator(".suggestion").first).to_contain_text("Different part")
    expect(page.locator(".suggestion").first).to_have_css("border-style", "dashed")


def test_composition_is_left_alone_until_it_ends(page, code):
    expect(page.locator("#code").get_by_role("option")).to_have_count(3)
    asked, keyboard = [], page.context.new_cdp_session(page)
    page.on("request", lambda request: "/v1/" in request.url and asked.append(request.url))
    keyboard.send("Input.imeSetComposition", {"text": "ｓｆｒー", "selectionStart": 4, "selectionEnd": 4})
    for key in "ArrowDown", "Enter":
        code.dispatch_event("keydown", {"key": key, "isComposing": True})
    page.wait_for_timeout(400)
    assert (asked, code.input_value()) == ([], "ｓｆｒー")
    keyboard.send("Input.insertText", {"text": "ｓｆｒー"})
    expect(page.locator("#code").get_by_role("option").first).to_contain_text("020SA1")


def test_a_slow_reply_does_not_overwrite_a_newer_one(page, code):
    held = []
    page.route(re.compile("validate"), lambda route: held.append(route), times=1)
    with page.expect_request(re.compile("validate")):
        code.fill(SWAPPED)
    code.fill(GOOD)
    expect(verdict(page)).to_contain_text("✓ Valid")
    held[0].continue_()
    page.wait_for_timeout(400)
    expect(verdict(page)).to_contain_text(f"✓ Valid{GOOD}")


def test_a_failed_request_says_so_and_leaves_no_old_verdict(page, code):
    code.fill(GOOD)
    expect(page.locator("figure")).to_be_visible()
    page.route("**/v1/**", lambda route: route.abort())
    code.fill(SWAPPED)
    expect(verdict(page)).to_contain_text("Not checked")
    expect(page.locator("figure")).to_have_count(0)
    page.unroute("**/v1/**")
    page.get_by_role("button", name="Try again").click()
    expect(verdict(page)).to_contain_text("Invalid")


def test_typed_markup_stays_text(page, code):
    code.fill("😀<img src=x>")
    expect(page.locator("[part=message]")).to_contain_text("“😀<img”")
    expect(page.locator("#code mark")).to_have_text("😀<img")


def test_the_address_carries_the_code_and_the_part_can_be_copied(page, code):
    code.fill("sfc 030 sa2 5b 8b")
    expect(page).to_have_url(re.compile("code=sfc"))
    page.reload()
    expect(page.locator("[part=notice]")).to_contain_text("2.8 N·m")
    expect(page.locator(".figures")).to_contain_text("8,000 N·m/rad")
    page.get_by_role("button", name="Copy code").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("() => navigator.clipboard.readText()") == "SFC-030SA2-5B-8B"


@pytest.mark.parametrize(("typed", "elements"), [("SFF-080SS-25B-30B-200N", 1), ("SFF-080DS-25B-30K-200N", 2)])
def test_the_side_view_is_drawn_from_the_parts_dimensions(page, code, typed, elements):
    code.fill(typed)
    expect(page.locator("svg .element")).to_have_count(elements)
    first, second = page.locator("svg .bore").evaluate_all("bores => bores.map(bore => bore.getBBox().height)")
    assert first / second == pytest.approx(25 / 30, rel=1e-3)


def test_japanese(page, code):
    code.fill(SWAPPED)
    page.get_by_role("button", name="日本語").click()
    expect(page.locator("[part=message]")).to_contain_text("小さい穴径")
    page.reload()
    expect(verdict(page)).to_contain_text("無効")
    expect(page.locator("html")).to_have_attribute("lang", "ja")
