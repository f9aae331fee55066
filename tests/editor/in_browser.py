"""The page in headless Chromium. These are slow, so they run only when named: `python3 make.py test <this file>`."""

import re

import pytest
from playwright.sync_api import expect

import gearreport
from gearreport.common.resources import CASES
from gearreport.formats.kinds import SUFFIXES
from tests.note.in_browser import browser  # noqa: F401 - a fixture

expect.set_options(timeout=60_000)
DRAWING = {
    "pair.module": "2,5",
    "pair.pinion.teeth": "21",
    "pair.pinion.face_width": "40",
    "pair.wheel.teeth": "63",
    "pair.wheel.face_width": "36",
}
COMMENTED = """\
# Чертёж 17
pair:
  module: 3   # нормальный
  pinion: {teeth: 20, face_width: 30}
  wheel: {teeth: 41, face_width: 30}
"""


@pytest.fixture
def edit(browser, start):  # noqa: F811
    """Opens the page. It must raise no error, break no rule of its policy, and ask no other server."""
    context, faults = browser.new_context(viewport={"width": 1366, "height": 768}, locale="ru-RU"), []
    context.set_default_timeout(120_000)

    def opened(file=""):
        address, page = start(f"edit {file} --no-browser").stdout.readline().strip(), context.new_page()
        own = re.compile(f"data:|(blob:)?{re.escape(address.partition('?')[0])}")
        page.on("request", lambda request: own.match(request.url) or faults.append(request.url))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.goto(address)
        expect(page.locator(".verdict")).to_be_visible()
        return page

    yield opened
    context.close()
    assert faults == []


def field(page, path):
    return page.locator(f'[id="{path}"]')


def press(page, name):
    page.get_by_role("button", name=name).locator("visible=true").first.click()


def tab_to(page, target):
    for _ in range(80):
        page.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            return
    pytest.fail("the keyboard does not reach it")


def test_the_keyboard_alone_leads_from_an_empty_form_to_the_pdf_and_back(edit, tmp_path):
    page = edit()
    pdf = page.get_by_role("button", name="Скачать PDF")
    expect(pdf).to_be_disabled()
    for path, value in DRAWING.items():
        tab_to(page, field(page, path))
        page.keyboard.type(value)
    expect(page.locator(".verdict.pass")).to_contain_text("Прочность зубьев не проверялась")
    expect(page.get_by_role("img", name="Схема")).to_contain_text("105")
    page.keyboard.press("Control+s")
    page.keyboard.type("drive\n")
    expect(page.locator("#name")).to_have_text("drive.yaml")
    tab_to(page, pdf)
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    download.value.save_as(note := tmp_path / "downloads" / download.value.suggested_filename)
    assert (
        note.read_bytes()
        == gearreport.build(tmp_path / "drive.yaml", tmp_path / "built", formats=["pdf"])[0].read_bytes()
    )

    page.reload()
    expect(page.locator("#name")).to_have_text("drive.yaml")
    field(page, "pair.wheel.teeth").fill("64")
    expect(page.locator("#unsaved")).to_be_visible()
    page.once("dialog", lambda dialog: dialog.accept())
    page.locator("#upload").set_input_files(note)
    expect(field(page, "pair.wheel.teeth")).to_have_value("63")


def test_the_page_asks_for_what_strength_needs_and_marks_a_slip_at_its_field(edit, tmp_path):
    (tmp_path / "pair.yaml").write_text(COMMENTED, "utf-8")
    page = edit("pair.yaml")
    page.get_by_role("switch", name="Прочность по ГОСТ").check()
    press(page, "Крутящий момент")
    page.keyboard.type("сто")
    expect(field(page, "load.torque")).to_have_attribute("aria-invalid", "true")
    expect(field(page, "message:load.torque")).to_contain_text("«сто»")
    for path, value in {"load.torque": "100", "load.speed": "900", "load.life": "5000"}.items():
        field(page, path).fill(value)
    for gear in ("pinion", "wheel"):
        field(page, f"pair.{gear}.material.treatment").select_option(label="улучшение")
        field(page, f"pair.{gear}.material.hardness").fill("280 HB")
        field(page, f"pair.{gear}.accuracy").fill("7-B")
    expect(page.locator(".margins")).to_contain_text("напряжение")
    press(page, "English")
    expect(page.get_by_label("Torque T")).to_have_value("100")
    expect(page.locator(".margins")).to_contain_text("stress")


def test_retyping_keeps_the_comment_and_an_outside_change_survives(edit, tmp_path):
    (path := tmp_path / "pair.yaml").write_text(COMMENTED, "utf-8")
    page = edit("pair.yaml")
    field(page, "pair.module").fill("")
    expect(page.locator(".verdict")).to_contain_text("Осталось заполнить")
    field(page, "pair.module").fill("4")
    press(page, "Сохранить")
    expect(page.locator("#toast")).to_contain_text("Сохранено")
    assert path.read_text("utf-8") == COMMENTED.replace("module: 3", "module: 4")

    field(page, "pair.wheel.teeth").fill("45")
    path.write_text(theirs := COMMENTED.replace("41", "50"), "utf-8")
    press(page, "Сохранить")
    expect(page.locator("#conflict")).to_contain_text("другой программой")
    press(page, "Отбросить мои правки")
    expect(field(page, "pair.wheel.teeth")).to_have_value("50")
    assert path.read_text("utf-8") == theirs


def test_the_yaml_and_the_form_follow_each_other_and_text_stays_text(edit):
    page, markup = edit("small.yaml"), "<img src=x onerror=alert(1)>"
    press(page, "YAML")
    page.locator("#text").fill("pair:\n  module:3\n  wheel: {}")
    expect(page.get_by_role("button", name="Строка 2")).to_be_visible()
    page.locator("#text").fill(COMMENTED)
    expect(field(page, "pair.wheel.teeth")).to_have_value("41")
    field(page, "pair.module").fill(markup)
    expect(page.locator("#problems")).to_contain_text(markup)
    press(page, "Отменить")
    expect(page.locator("#text")).to_have_value(COMMENTED)
    field(page, "document.product").fill(markup)
    press(page, "Читать записку")
    expect(page.frame_locator("#note").locator("body")).to_contain_text(markup)


def test_the_slider_moves_the_pattern_and_sets_the_crowning(edit, tmp_path):
    (tmp_path / "loaded.yaml").write_bytes((CASES / "belaz-loaded.yaml").read_bytes())
    page, picture = edit("loaded.yaml"), "canvas => canvas.toDataURL()"
    expect(page.locator("#readings")).to_contain_text("свободен")
    before = page.locator("#flank").evaluate(picture)
    page.get_by_role("slider", name="Бочкообразность").press("Home")
    expect(page.locator("#readings")).to_contain_text("нагружен")
    assert page.locator("#flank").evaluate(picture) != before
    expect(field(page, "crowning.value")).to_have_value("0.001")
    expect(page.locator(".verdict.fail")).to_be_visible()
    page.set_viewport_size({"width": 380, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_a_duty_leads_to_a_case_and_back_to_the_proposals(edit):
    page = edit()
    press(page, "По нагрузке")
    for path, value in {"sizing.ratio": "3,15", "load.torque": "100", "load.speed": "900", "load.life": "5000"}.items():
        field(page, path).fill(value)
    for gear in ("pinion", "wheel"):
        field(page, f"sizing.{gear}.accuracy").fill("8-B")
        field(page, f"sizing.{gear}.material.treatment").select_option(label="улучшение")
        field(page, f"sizing.{gear}.material.hardness").fill("280 HB")
    expect(page.locator("#results:not([aria-busy])")).to_contain_text("Подбор колёс")
    press(page, "Подобрать колёса")
    page.locator(".proposals button").nth(1).click()
    expect(page.locator("#name")).to_have_text("task-2.yaml")
    expect(page.locator(".verdict:is(.pass, .warn)")).to_be_visible()
    press(page, "Отменить")
    expect(page.locator(".proposals button")).to_have_count(3)


def test_every_format_of_the_table_has_a_button_that_gives_the_built_file(edit, tmp_path):
    (tmp_path / "pair.yaml").write_bytes(COMMENTED.replace("\n", "\r\n").encode("cp1251"))
    page, downloaded = edit("pair.yaml"), {}
    for button in page.get_by_role("button", name="Скачать").all():
        with page.expect_download() as download:
            button.click()
        downloaded[download.value.suggested_filename] = download.value.path().read_bytes()
    built = gearreport.build(tmp_path / "pair.yaml", tmp_path / "built", formats=SUFFIXES)
    assert {path.name: downloaded.get(path.name) == path.read_bytes() for path in built} == dict.fromkeys(
        downloaded, True
    )


def test_a_method_that_is_switched_on_again_has_its_fields(edit, tmp_path):
    (tmp_path / "worm.yaml").write_bytes((CASES / "worm-pair.yaml").read_bytes())
    page = edit("worm.yaml")
    switch = page.locator('[id="on:strength"]')
    field(page, "strength.application_factor").fill("1,75")
    for speed in (None, "1000"):
        switch.uncheck()
        expect(field(page, "strength.application_factor")).to_have_count(0)
        if speed:
            field(page, "load.speed").fill(speed)
        switch.check()
        expect(field(page, "strength.application_factor")).to_have_value("1,75")


def test_a_value_that_gears_share_changes_in_both_their_fields(edit, tmp_path):
    (tmp_path / "twins.yaml").write_text("pair:\n  module: 3\n  pinion: &a {teeth: 20, face_width: 30}\n  wheel: *a\n")
    page = edit("twins.yaml")
    field(page, "pair.pinion.teeth").fill("25")
    expect(field(page, "pair.wheel.teeth")).to_have_value("25")


def test_no_verdict_outlives_the_program(edit):
    page = edit("small.yaml")
    page.route("**/edit", lambda route: route.abort())
    field(page, "pair.module").fill("9")
    expect(page.locator(".verdict.fail")).to_contain_text("Нет связи")
    expect(page.get_by_role("button", name="Скачать PDF")).to_be_disabled()
