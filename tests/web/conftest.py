import os
import shutil
import subprocess
from pathlib import Path
from urllib.parse import quote

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "build/web/index.html"
SEED = int(os.environ.get("FFTCORE_TEST_SEED", "1"))

# Park and Miller's generator, so that "Another like this" repeats.
SEEDED_RANDOM = f"""
let state = {SEED % 2147483646 + 1};
Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
"""

# No test measures time: this only ends one that hangs.
PATIENCE_MS = 180_000
expect.set_options(timeout=PATIENCE_MS)


def printed(line, folder=ROOT):
    """What a shell prints for a command line: its output, and then its error."""
    path = f"{ROOT / 'build/bin'}:{os.environ['PATH']}"
    done = subprocess.run(
        line, shell=True, cwd=folder, env={"PATH": path}, capture_output=True, text=True, input=""
    )
    errors = [line for line in done.stderr.splitlines() if ": warning: " not in line]
    return (done.stdout + "\n".join(errors)).removesuffix("\n")


class Visit:
    """The page as a student uses it."""

    def __init__(self, page):
        self.page = page

    def settle(self):
        self.page.wait_for_function("document.body.ariaBusy === 'false'")

    def go(self, address):
        if self.page.url.startswith("file:"):
            # Not every change of address has started its work when goto() returns.
            self.page.evaluate("document.body.ariaBusy = 'true'")
            self.page.evaluate("history.replaceState(null, '', '#')")
        self.page.goto(PAGE.as_uri() + address)
        self.settle()

    def run(self, line):
        self.go("#run=" + quote(line, safe=""))
        return self.text("answer")

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()
        self.settle()

    def fill(self, label, text):
        self.page.get_by_label(label, exact=True).fill(text)
        self.settle()

    def text(self, name):
        return self.page.locator("#" + name).text_content()

    def topics(self):
        return self.page.eval_on_selector_all("#topics a", "all => all.map((a) => a.hash)")


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def visit(browser):
    """Every test also fails on a request, a dialog or an error of script."""
    context = browser.new_context(viewport={"width": 1440, "height": 900}, offline=True)
    context.set_default_timeout(PATIENCE_MS)
    context.add_init_script(SEEDED_RANDOM)
    page = context.new_page()
    faults = []

    def note_request(request):
        if not request.url.startswith((PAGE.as_uri(), "blob:", "data:")):
            faults.append(request.url)

    context.on("request", note_request)
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on("console", lambda said: said.type == "error" and faults.append(said.text))
    yield Visit(page)
    context.close()
    assert faults == []
