"""The web page, in Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright

import compliance
from tests.browser import EXECUTABLE
from tests.support import EXAMPLE_FILES, EXAMPLES, checked, example, tower, write

pytestmark = pytest.mark.xdist_group("page")
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    assert EXECUTABLE, "Install Chromium, or run scripts/test, which does."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=EXECUTABLE)


@pytest.fixture
def page(browser, server):
    """Any error in a script, breach of the policy or request to another host fails the test."""
    with browser.new_context() as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on(
            "console", lambda said: "Content Security" in said.text and faults.append(said.text)
        )
        own = ("http://127.0.0.1:", "blob:", "data:")
        page.on(
            "request", lambda request: request.url.startswith(own) or faults.append(request.url)
        )
        page.goto(server.url)
        expect(page.locator("#result")).to_contain_text("No verdict yet")
        yield page
    assert not faults


def field(page, name):
    return page.locator(f'[name="{name}"]')


def enter(page, **values):
    for name, value in values.items():
        control = field(page, name)
        is_choice = control.evaluate("control => control.tagName") == "SELECT"
        (control.select_option if is_choice else control.fill)(value)


def shows(page, verdict):
    expect(page.locator("#result:not([aria-busy]) .verdict strong")).to_contain_text(verdict)


def downloaded(page, button):
    with page.expect_download(timeout=90_000) as download:
        page.get_by_role("button", name=button).click()
    return download.value.path()


def test_enter_a_failing_wall_mend_it_download_and_verify(page):
    page.get_by_label("negi-1988").check()
    page.get_by_role("button", name="Add a zone").click()
    design = example("tower-concrete-failing")
    values = {"name": "Entered <b>wall</b>", "basis": design["basis"]}
    for group in ("silo", "fill", "wall"):
        values |= {f"{group}.{key}": each for key, each in design[group].items() if key != "zones"}
    for at, zone in enumerate(design["wall"]["zones"], 1):
        values |= {f"wall.zones[{at}].{key}": each for key, each in zone.items()}
    enter(page, **values)
    shows(page, "FAIL")
    expect(page.locator("#result")).to_contain_text("15M @ 95 mm")
    expect(page.locator("#result svg")).to_have_count(3)

    enter(page, **{"wall.zones[1].hoop_bars": "15M @ 9.5"})
    expect(page.locator('[id="error-wall.zones[1].hoop_bars"]')).to_contain_text(
        "inches or centimetres"
    )
    expect(page.locator("#result .verdict")).to_have_count(0)
    expect(page.get_by_role("button", name="Download audit")).to_be_disabled()
    page.reload()
    expect(field(page, "wall.zones[1].hoop_bars")).to_have_value("15M @ 9.5")

    enter(page, **{"wall.zones[1].hoop_bars": "15M @ 95 mm"})
    shows(page, "PASS")
    saved = compliance.parse(downloaded(page, "Download YAML").read_bytes())
    assert (saved.name, compliance.check(saved).verdict) == (values["name"], "pass")
    audit = downloaded(page, "Download audit")
    page.get_by_role("link", name="Verify an audit").click()
    page.locator("#audit-file").set_input_files(audit)
    expect(page.locator("#verification strong")).to_have_text(["VERIFIED", "PASS"])
    expect(page.locator("#verification")).to_contain_text(values["name"])


def test_every_example_survives_the_form(page):
    for path in EXAMPLE_FILES:
        page.get_by_label("Example").select_option(path.stem)
        expected = checked(example(path.stem))
        shows(page, expected.verdict.upper())
        saved = compliance.parse(downloaded(page, "Download YAML").read_bytes())
        assert compliance.check(saved).rules == expected.rules


def test_only_the_fields_that_apply_show_and_nothing_typed_is_lost(page):
    page.get_by_label("Example").select_option("tower-concrete")
    shows(page, "PASS")
    for absent in ("wall.allowable_steel_stress", "compactor.mass", "parameters.isa-1982.density"):
        expect(field(page, absent)).to_have_count(0)
    enter(page, **{"silo.type": "bunker", "wall.construction": "post-and-plank"})
    expect(field(page, "silo.diameter")).to_have_count(0)
    enter(page, **{"silo.type": "tower"})
    shows(page, "PASS")
    page.get_by_role("button", name="Remove zone 1").click()
    shows(page, "FAIL")
    page.get_by_role("button", name="Clear").click()
    page.get_by_role("button", name="Undo").click()
    expect(field(page, "wall.zones[1].to")).to_have_value("10 m")
    page.get_by_label("isa-1982").check()
    expect(field(page, "parameters.isa-1982.density")).to_have_count(1)


def test_a_misspelt_field_in_a_file_is_reported_not_dropped(page, tmp_path):
    page.locator("#design-file").set_input_files(
        write(tmp_path / "a.yaml", tower(fill__densty="900 kg/m3"))
    )
    expect(page.locator(".stray")).to_contain_text("Did you mean 'density'")
    page.locator(".stray button").click()
    shows(page, "PASS")


def test_by_keyboard_at_phone_width(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.get_by_label("Example").select_option("tower-steel")
    shows(page, "PASS")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.evaluate(
        "[...document.querySelectorAll('input, select')].every(c => c.labels.length || c.ariaLabel)"
    )
    page.get_by_role("button", name="Add a zone").focus()
    page.keyboard.press("Enter")
    expect(field(page, "wall.zones[6].to")).to_be_focused()
    page.keyboard.press("Tab")
    expect(field(page, "wall.zones[6].height")).to_be_focused()


def test_certify_rules_and_the_api_docs(page):
    page.get_by_role("link", name="Certify a line").click()
    page.locator("#line-files").set_input_files(
        [EXAMPLES / "lines" / f"panels.{s}" for s in ("yaml", "csv")]
    )
    expect(page.locator("#certification")).to_contain_text("4 models in 8 cases")
    assert b"P-480" in downloaded(page, "CSV").read_bytes()
    page.get_by_role("link", name="Rules", exact=True).click()
    page.get_by_role("link", name="jofriet-1992").click()
    expect(page.locator("#rule")).to_contain_text("J92, Eq. 9")
    page.get_by_role("link", name="API").click()
    expect(page.locator(".opblock-summary-path").first).to_contain_text("/v1/check")


def test_it_asks_for_the_token(page, serving):
    with serving(token="secret") as guarded:
        page.goto(guarded.url)
        page.get_by_label("Token", exact=True).fill("secret")
        page.keyboard.press("Enter")
        expect(page.locator("#result")).to_contain_text("No verdict yet")
