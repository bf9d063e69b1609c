"""A green answer says what it covers, and nothing that was typed is lost."""

import re

import pytest
from playwright.sync_api import expect

from sample_orders import SWAPPED

pytestmark = pytest.mark.sweep

SHAFTS = "shafts.0.diameter_mm=14&shafts.1.diameter_mm=19"
ELEMENT = "bore_mm=50 outer_diameter_mm=80 torque_nm=1700 shaft_pressure_mpa=190 hub_pressure_mpa=120"


def pick_motor(page, words):
    presets = page.locator("[name=motor]")
    presets.select_option(presets.locator("option", has_text=words).first.get_attribute("value"))


def test_a_motor_overwrites_nothing_and_back_keeps_it_and_the_sort_order(page):
    page.goto(f"/?{SHAFTS}&duty.speed_rpm=2,500#select")
    pick_motor(page, "0.75 kW")
    expect(page.locator("[name='shafts.0.diameter_mm']")).to_have_value("14")
    expect(page.locator("#duty")).to_contain_text("differs from this motor: Speed")
    page.get_by_role("button", name="Find couplings").click()
    page.get_by_role("button", name="Length").click()
    page.locator("#select-result a").first.click()
    expect(page.locator("figure")).to_be_visible()
    page.go_back()
    expect(page.locator("[aria-sort=ascending]")).to_have_text("Length")
    expect(page.locator("[name=motor] option:checked")).to_contain_text("0.75 kW")


def test_a_motors_shaft_must_fit(page):
    page.goto("/?code=SFC-040SA2-10B-14B&duty.offset_mm=0")
    pick_motor(page, "shaft 24 mm")
    expect(page.locator("[part=message]", has_text="shaft is 24 mm")).to_be_visible()


def test_every_part_that_was_not_fully_checked_says_so(page):
    page.goto(f"/?{SHAFTS}&duty.temperature_c=200#select")
    expect(page.locator("#select-result tbody tr").first).to_be_visible()
    expect(page.get_by_text("Duty not fully checked")).to_have_count(page.locator("#select-result tbody tr").count())


def test_a_length_that_is_not_printed_is_derived(page):
    page.goto("/?shafts.0.diameter_mm=25&shafts.1.diameter_mm=30&series=SFF#select")
    expect(page.locator("tr", has_text="SFF-080SS-25B-30K-200N").locator(".length_mm")).to_have_text(
        "68.2 mm (derived)"
    )


def test_sce_without_a_load_does_not_hold_and_accepts_its_own_minimum(page):
    query = "&".join(f"element.{pair}" for pair in ELEMENT.split())
    page.goto(f"/?{query}&hub.shape_factor=0.8&hub.yield_mpa=340#sce")
    expect(page.locator("#sce-status")).to_contain_text("no torque or thrust was given")
    expect(page.locator("#sce-result dd", has_text=re.compile("^107$"))).to_be_visible()  # 80 × √(436 / 244) = 106.94


def test_why_leads_with_a_sentence_and_its_source(page):
    page.goto(f"/?code={SWAPPED}")
    page.get_by_text("Why?").click()
    expect(page.locator(".why")).to_contain_text(
        re.compile("smaller bore first.*Source: .*catalogue", re.S), use_inner_text=True
    )
    assert ".yaml" not in page.locator(".why").inner_text()


def test_why_works_on_a_line_with_an_unclear_figure(page):
    page.goto("/")
    page.locator("#order-tab").click()
    page.locator("#pasted").fill(f"Code,Qty\n{SWAPPED},about 4")
    page.locator("#order-form button").click()
    page.locator("#order-result .why summary").first.click()
    expect(page.locator("#order-result .why .reason")).to_contain_text("smaller bore first")


def test_the_printed_sheet_states_the_duty_and_no_old_sheet_stays(page):
    page.goto("/?code=SFC-040SA2-10B-14B&duty.peak_torque_nm=2&duty.hours_per_day=16")
    expect(page.locator(".printed")).to_contain_text("Hours a day16")
    page.route("**/v1/parts/**", lambda route: None)
    page.get_by_role("combobox", name="Order code").fill("SFC-040DA2-10B-14B")
    expect(page.locator(".sheet")).to_have_count(0)
    page.unroute_all(behavior="ignoreErrors")


def test_on_a_phone_the_field_being_typed_in_stays_on_the_screen(page):
    page.set_viewport_size({"width": 375, "height": 600})
    page.goto("/?code=SFC-040SA2-10B-14B&duty.peak_torque_nm=2")
    expect(page.locator("figure")).to_be_attached()
    page.locator("[name='duty.peak_torque_nm']").fill("20")
    expect(page.locator("[part~=suggestion]").first).to_be_attached()
    expect(page.locator("[name='duty.peak_torque_nm']")).to_be_in_viewport()


SCE = "&".join(f"element.{pair}" for pair in ELEMENT.split())


@pytest.mark.parametrize(
    ("lang", "typed", "meant", "other"),
    [
        ("de", "2.250", "2250", "2,25"),
        ("de", "3.000", "3000", "3"),
        ("de", "9,525", "9.525", "9525"),
        ("de", "2.250,5", "2250.5", None),
        ("de", "2.5", "2.5", None),
        ("de", "0.250", "0.25", None),
        ("en", "2,250", "2250", "2.25"),
        ("en", "2.250", "2.25", "2250"),
        ("ja", "１，５", "1.5", None),
    ],
)
def test_a_number_is_read_as_the_pages_language_writes_it(page, lang, typed, meant, other):
    page.goto(f"/?{SCE}&lang={lang}#sce")
    field = page.locator("[name='load.torque_nm']")
    field.fill(typed)
    readings = re.compile(rf"{meant.replace('.', '[.,]')}\D+{other}\D*$") if other else ""
    expect(page.locator("[name='load.torque_nm'] + .readings")).to_have_text(readings)
    field.press("Enter")
    expect(page.locator("#sce-status .badge")).to_contain_class("invalid" if float(meant) > 1700 else "on_request")
    page.get_by_role("button", name="Deutsch" if lang != "de" else "English").click()
    expect(field).to_have_value(meant if lang == "de" else meant.replace(".", ","))


def test_a_german_page_writes_a_decimal_comma(page):
    page.goto("/?code=SFC-030SA2-5B-9.525B&duty.peak_torque_nm=2.5&lang=de")
    expect(page.locator("[part=message]")).to_contain_text("2,8 N·m")
    expect(page.locator("figure")).to_contain_text("⌀9,525")
    assert re.findall(r"\d\.\d{1,2}\b", page.locator(".sheet .figures, .sheet .dimensions").first.inner_text()) == []


def test_a_typed_figure_never_stands_under_a_motors_name(page):
    page.goto(f"/?{SHAFTS}&duty.peak_torque_nm=1#select")
    pick_motor(page, "0.75 kW")
    page.get_by_role("button", name="Find couplings").click()
    page.locator("#select-result a").first.click()
    expect(page.locator(".printed")).to_contain_text("Not this motor")
    page.get_by_role("button", name="Use the motor's figures").click()
    expect(page.locator("[name='duty.peak_torque_nm']")).not_to_have_value("1")
    expect(page.locator("[name=motor] option:checked")).to_have_text(re.compile("^0.75 kW"))


def test_a_motor_that_was_passed_leaves_no_shaft(page):
    page.goto("/?shafts.0.diameter_mm=14#select")
    for shaft, other in ("8", "8"), ("14", ""), ("24", "24"):
        pick_motor(page, f"shaft {shaft} mm")
        expect(page.locator("[name='shafts.1.diameter_mm']")).to_have_value(other)


def test_a_reload_keeps_apart_what_was_typed_and_what_a_motor_filled_in(page):
    page.goto("/?duty.speed_rpm=3000#select")
    pick_motor(page, "3,000 min⁻¹, peak 1.28 N·m, shaft 8 mm")
    page.reload()
    pick_motor(page, "shaft 24 mm")
    for name, value in {"shafts.0.diameter_mm": "24", "shafts.1.diameter_mm": "", "duty.speed_rpm": "3000"}.items():
        expect(page.locator(f"[name='{name}']")).to_have_value(value)


def test_a_joint_holds_only_as_far_as_it_was_checked(page):
    given = (
        f"{SCE}&load.torque_nm=100&hub.shape_factor=0.8&hub.yield_mpa=340&shaft.shape_factor=0.6&shaft.yield_mpa=490"
    )
    page.goto(f"/?{given}#sce")
    expect(page.locator("#sce-status")).to_contain_text(re.compile("as far as it was checked.*Hub › Outer diameter"))
    page.goto(f"/?{given}&hub.outer_diameter_mm=120#sce")
    expect(page.locator("#sce-status")).to_have_text("✓The joint holds")


def test_derived_lengths_are_sorted_after_a_reload(page):
    page.goto("/?shafts.0.diameter_mm=25&shafts.1.diameter_mm=30&series=SFF&sort=length_mm#select")
    expect(page.get_by_text("(derived)").first).to_be_visible()
    lengths = [float(text.split()[0]) for text in page.locator("td.length_mm").all_inner_texts() if text != "–"]
    assert lengths == sorted(lengths)


def test_on_a_phone_the_verdict_shows_while_the_duty_is_changed(page):
    page.set_viewport_size({"width": 375, "height": 500})
    page.goto("/?code=SFC-040SA2-10B-14B&duty.peak_torque_nm=2&duty.axial_mm=0")
    page.locator("[name='duty.axial_mm']").fill("9")
    expect(page.locator("#duty-verdict")).to_have_text("✕ Does not suit this duty")
    expect(page.locator("#duty-verdict")).to_be_in_viewport()


@pytest.mark.parametrize("lang", ["en", "de", "ja"])
@pytest.mark.parametrize(
    "query", [SWAPPED, "SFC-030SA2-10B-14B&duty.peak_torque_nm=99", "SFR-030SA1-10B-14B", "SFC-030"]
)
def test_why_cites_the_codes_own_catalogue_in_the_pages_language(page, lang, query):
    page.goto(f"/?lang={lang}&code={query}")
    page.locator(".why > summary").click()
    page.locator(".why details summary").first.click()
    text = page.locator(".why").inner_text()
    assert set(re.findall("SF[CFR]", text)) == {query[:3]}
    words = re.sub(r"\S+\.yaml", "", page.locator(".why .hint").first.inner_text())
    assert lang == "en" or not re.search(r"\b(the|of|and|catalogues?|procedure)\b", words)
