"""The HTML in headless Chromium. These are slow, so they run only when named: `python3 make.py test <this file>`."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.support import example, html_of

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:  # with none on PATH, Playwright's own is used
        yield playwright.chromium.launch(executable_path=next(filter(None, map(shutil.which, names)), None), args=QUIET)


@pytest.fixture(scope="module", params=["belaz-wheel-motor", "belaz-loaded", "bevel-noise"])
def address(request, tmp_path_factory):
    (path := tmp_path_factory.mktemp("html") / "note.html").write_text(html_of(example(request.param)), "utf-8")
    return path.as_uri()


@pytest.mark.parametrize("width", [360, 1280])
def test_the_page_fits_the_screen_and_asks_for_nothing(browser, address, width):
    page, asked, faults = browser.new_page(viewport={"width": width, "height": 800}, offline=True), [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("console", lambda message: faults.append(message.text))
    page.goto(address)
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.evaluate("document.fonts.ready.then(all => [...all].every(font => font.status == 'loaded'))")
    assert ([url for url in asked if not url.startswith("data:")], faults) == ([address], [])


def test_on_a_desktop_no_formula_needs_scrolling(browser, address):
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    page.goto(address)
    assert page.evaluate("[...document.querySelectorAll('.formula')].every(f => f.scrollWidth <= f.clientWidth + 1)")


def test_every_link_has_one_target_and_a_symbol_leads_to_its_formula(browser, address):
    page = browser.new_page()
    page.goto(address)
    ids = page.evaluate("[...document.querySelectorAll('[id]')].map(element => element.id)")
    assert len(ids) == len(set(ids))
    assert set(page.evaluate("[...document.links].map(link => link.hash.slice(1))")) <= set(ids)
    page.locator('a.symbol[href="#q-geometry.pinion.reference_diameter"]').last.click()
    assert page.locator(":target").inner_text().startswith("d1 =")


def test_on_a_desktop_the_contents_stay_in_view_beside_the_text(browser, address):
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    page.goto(f"{address}#conclusion")
    contents, text = (page.locator(selector).bounding_box() for selector in (".contents", "#conclusion"))
    assert contents["y"] == 0
    assert contents["x"] + contents["width"] < text["x"]


def test_on_a_phone_no_table_hides_its_results(browser, address):
    page = browser.new_page(viewport={"width": 360, "height": 800})
    page.goto(address)
    scrolling = "[...document.querySelectorAll('main .table')].filter(t => t.scrollWidth > t.clientWidth + 1)"
    assert page.evaluate(f"{scrolling}.map(t => t.previousElementSibling.innerText)") == []
    line = page.locator('[id="q-geometry.ratio"]')
    assert line.get_attribute("data-result") in line.evaluate("line => getComputedStyle(line, '::after').content")
