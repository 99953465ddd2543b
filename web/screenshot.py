"""Draws docs/page.png, and times the first answer. Run it with build/web/venv/bin/python."""

import shutil
import statistics
import time
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
TARGET_SECONDS = 2


def opened(browser: Browser) -> tuple[Page, float]:
    """A new visit with nothing cached, and the seconds until it has an answer."""
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    start = time.perf_counter()
    page.goto((ROOT / "build/web/index.html").as_uri(), wait_until="commit")
    page.wait_for_function("document.querySelector('#steps h3')")
    return page, time.perf_counter() - start


def main() -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        times = []
        for _ in range(7):
            page, seconds = opened(browser)
            times.append(seconds)
            page.close()
        print(f"first answer: median {statistics.median(times):.2f} s, most {max(times):.2f} s")
        print(f"target: {TARGET_SECONDS} s")
        page, _ = opened(browser)
        page.wait_for_function("document.body.ariaBusy === 'false'")
        page.set_viewport_size({"width": 1440, "height": 1120})
        page.screenshot(path=ROOT / "docs/page.png")


if __name__ == "__main__":
    main()
