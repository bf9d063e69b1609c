import re

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.sweep

SHAFTS = "shafts.0.diameter_mm=19&shafts.1.diameter_mm=14"


def field(page, name):
    return page.locator(f'[name="{name}"]')


@pytest.mark.smoke
def test_a_duty_goes_from_select_to_the_part_and_back(page):
    page.goto(f"/?{SHAFTS}#select")
    field(page, "duty.peak_torque_nm").fill("5")
    page.get_by_role("button", name="Find couplings").click()
    row = page.get_by_role("row", name="SFR-035SA1-14B-19B")
    expect(row).to_contain_text("× 2.00")
    expect(row).to_contain_text("607 N·m/rad")
    row.get_by_role("link").click()
    expect(page.locator("#result .working")).to_contain_text("10 N·m permitted ÷ 5 N·m needed")
    field(page, "duty.peak_torque_nm").fill("11")
    expect(page.locator("#code [part=status]")).to_contain_text("Too weak")
    page.go_back()
    expect(row).to_contain_text("× 2.00")


def test_results_are_stale_once_the_form_differs_and_back_returns_to_them(page):
    page.goto(f"/?{SHAFTS}#select")
    expect(page.locator("#select-result table")).to_be_visible()
    field(page, "duty.speed_rpm").fill("30000")
    expect(page.get_by_text("The form has changed")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator("#select-result")).to_contain_text("The speed is 30000")
    expect(page.get_by_text("The form has changed")).to_have_count(0)
    page.go_back()
    expect(page.locator("#select-result table")).to_be_visible()


def test_a_motor_preset_fills_the_duty_and_its_shaft(page):
    page.goto("/#select")
    page.get_by_label("Servo motor").select_option(label="0.1 kW, 3,000 min⁻¹, peak 1.28 N·m, shaft 8 mm")
    page.reload()
    expect(field(page, "duty.peak_torque_nm")).to_have_value("1.28")
    expect(field(page, "shafts.0.diameter_mm")).to_have_value("8")


def test_a_figure_that_cannot_be_read_is_named_and_never_skipped(page):
    page.goto("/?code=SFR-035SA1-14B-19B&duty.offset_mm=half")
    expect(page.get_by_role("alert")).to_contain_text("Offset, mm: Give a number")
    expect(page.locator("#code [part=status]")).to_contain_text("the duty is not fully checked")


def test_a_clamp_element_is_checked(page):
    page.goto("/#sce")
    figures = {"bore_mm": 50, "outer_diameter_mm": 80, "torque_nm": 1700, "thrust_n": 68000}
    for name, value in (figures | {"shaft_pressure_mpa": 190, "hub_pressure_mpa": 120}).items():
        field(page, f"element.{name}").fill(str(value))
    field(page, "load.thrust_n").fill("20000")
    field(page, "load.torque_nm").fill("1000")
    page.keyboard.press("Enter")
    expect(page.locator("#sce-status")).to_contain_text("The joint holds")
    expect(page.locator("#sce-result")).to_contain_text("1,118")  # √(1000² + (20000 × 0.025)²)
    field(page, "load.torque_nm").fill("1700")
    page.keyboard.press("Enter")
    expect(page.locator("#sce-status")).to_contain_text("does not hold")


@pytest.mark.parametrize(
    ("code", "shapes", "words"),
    [
        ("SFF-080SS-25B-30B-150N", {"clamp": 2, "wedge": 0, "keyway": 0}, ["L 68.3", "D 78", "LF 30", "S 8.3"]),
        ("SFF-140DS-48K-80K-1000N", {"clamp": 0, "wedge": 4, "keyway": 0}, ["L 120.2", "d2 ⌀80"]),
        ("SFR-040SA1-14KH-24B", {"clamp": 2, "wedge": 0, "keyway": 1}, ["keyway 5"]),
    ],
)
def test_the_drawing_shows_hubs_keyways_and_dimensions(page, code, shapes, words):
    page.goto(f"/?code={code}")
    for word in words:
        expect(page.locator("svg")).to_contain_text(word)
    assert {kind: page.locator(f"svg .{kind}").count() for kind in shapes} == shapes


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_long_data_sheet_with_its_working_prints_on_one_page(page, lang, paper):
    duty = "duty.peak_torque_nm=50&duty.power_kw=2&duty.speed_rpm=3000&duty.hours_per_day=8"
    page.goto(f"/?lang={lang}&code=SFF-080DS-25B-30K-200N&{duty}")
    expect(page.locator(".sheet .mounting")).to_be_visible()
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 1


def test_select_says_what_each_series_must_carry_and_can_be_sorted(page):
    page.goto(f"/?{SHAFTS}&duty.peak_torque_nm=5#select")
    expect(page.locator(".required", has_text="SFR must carry 5 N·m")).to_contain_text("without a factor")
    expect(page.locator(".required", has_text="SFC must carry 7.5 N·m")).to_contain_text("5 N·m × 1.5")
    expect(page.get_by_role("row", name="SFR-035SA1-14B-19B").locator(".length_mm")).to_have_text("48 mm")
    for is_descending in False, True:
        page.get_by_role("button", name="Length").click()
        lengths = [float(text.split()[0]) for text in page.locator("td.length_mm").all_inner_texts()]
        assert lengths == sorted(lengths, reverse=is_descending)


def test_why_names_the_rule_its_values_and_its_source(page):
    page.goto("/?code=SFF-060SS-20B-22B-60N")
    page.get_by_text("Why?").click()
    expect(page.locator(".trace.failed")).to_contain_text(re.compile("torque-rating.*80.*SFF catalogue"))


def test_a_printed_sheet_has_its_date_and_version_and_names_the_shafts_tolerance(page):
    page.clock.set_fixed_time("2027-03-04T12:00:00")
    page.goto("/?code=SFF-080SS-25B-30B-150N")
    page.emulate_media(media="print")
    expect(page.locator(".edition")).to_have_text(
        re.compile(r"2027-03-04, catalogue version \w{12}"), use_inner_text=True
    )
    expect(page.locator(".dimensions")).to_contain_text("25 mm (shaft h7)")
