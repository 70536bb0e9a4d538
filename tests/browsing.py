"""Opens a report in headless Chromium, with no network."""

import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

from airledger.cli import main
from tests.support import require

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


@contextmanager
def chromium_browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    require(chromium, "needs Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


def written(workspace, folder, *options):
    path = folder / "report.html"
    assert main(["report", "-w", str(workspace), "-o", str(path), *options]) == 0
    return path


def opened(browser, workspace, folder, *options, width=1200):
    return showing(browser, written(workspace, folder, *options), width)


@contextmanager
def showing(browser, path, width=1200):
    """Fails on any message of the console, and on any request but for the file itself."""
    with browser.new_context(offline=True, viewport={"width": width, "height": 900}) as context:
        page, faults = context.new_page(), []
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on(
            "request", lambda request: request.url == path.as_uri() or faults.append(request.url)
        )
        page.goto(path.as_uri())
        page.wait_for_selector("#sources")
        yield page
        assert faults == []
