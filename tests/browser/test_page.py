"""Drives build/polystep.html in a real Chromium. Run it with ./dev browser."""

import http.server
import json
import statistics
import tempfile
import threading
import time
import unittest
from functools import partial
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait

PAGE = Path(__file__).resolve().parents[2] / "build" / "polystep.html"


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    requested: list[str] = []

    def log_message(self, *_):
        self.requested.append(self.path)


class PageTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        options = webdriver.ChromeOptions()
        for argument in ("--headless=new", "--no-sandbox", "--window-size=1366,911", "--lang=en",
                         "--enable-unsafe-swiftshader", "--disable-background-networking"):
            options.add_argument(argument)
        options.add_experimental_option("prefs", {"download.default_directory": str(self.folder)})
        self.browser = webdriver.Chrome(service=Service("/usr/bin/chromedriver"), options=options)
        self.addCleanup(self.browser.quit)

    def caption(self):
        return self.browser.execute_script("return document.getElementById('caption').textContent")

    def wait_for(self, words):
        WebDriverWait(self.browser, 60, 0.02).until(lambda _: words in self.caption(), f"no {words!r}")

    def open(self, fragment="", words="sorted"):
        self.browser.get(PAGE.as_uri() + fragment)
        self.wait_for(words)

    def press(self, key, modifier=None):
        actions = webdriver.ActionChains(self.browser)
        if modifier:
            actions.key_down(modifier).send_keys(key).key_up(modifier)
        else:
            actions.send_keys(key)
        actions.pause(0.3).perform()

    def downloaded(self, pattern):
        return WebDriverWait(self.browser, 60).until(lambda _: next(self.folder.glob(pattern), None))

    def test_steps_by_key_and_keeps_its_place_through_a_reload(self):
        self.open()
        for _ in range(3):
            self.press(Keys.ARROW_RIGHT)
        self.wait_for("They cancel")
        self.browser.refresh()
        self.wait_for("They cancel")

    def test_space_plays(self):
        self.open()
        time.sleep(1)
        self.press(" ")
        self.wait_for("comes first")

    def test_a_link_opens_its_run_in_its_language(self):
        self.open("#method=multiply&a=x%2B1&b=x-1&step=9999&lang=zh_CN", "函数返回")

    def test_a_damaged_link_gets_a_message_that_stays_text(self):
        self.open("#method=add&a=x&b=1&order=%3Cb%20id%3Dmarkup%3E", "order")
        self.assertIsNone(self.browser.execute_script("return document.getElementById('markup')"))

    def test_typed_operands_run_and_write_reads_its_blanks(self):
        self.open()
        self.press("l", Keys.CONTROL)
        self.press("77x^9" + Keys.ENTER)
        self.press(Keys.ARROW_RIGHT)
        self.press(Keys.ARROW_RIGHT)
        self.wait_for("77x⁹")
        self.press("5", Keys.ALT)
        self.wait_for("blank")

    def test_a_lesson_is_saved_as_a_download(self):
        self.open()
        self.press("m", Keys.CONTROL)
        self.press("s", Keys.CONTROL)
        self.assertEqual(json.loads(self.downloaded("*.polystep").read_text())["slides"][0]["method"], "add")

    def test_runs_in_a_frame_and_asks_the_host_for_nothing_else(self):
        (self.folder / "polystep.html").symlink_to(PAGE)
        (self.folder / "index.html").write_text(
            '<link rel="icon" href="data:,"><iframe src="polystep.html" width="1200" height="700"></iframe>')
        handler = partial(QuietHandler, directory=self.folder)
        server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        self.browser.get(f"http://127.0.0.1:{server.server_port}/")
        self.browser.switch_to.frame(0)
        self.wait_for("sorted")
        self.assertEqual(QuietHandler.requested, ["/", "/polystep.html"])


def benchmark():
    """Prints the median of five warm starts, to the first caption."""
    page = PageTest()
    page.setUp()
    seconds = []
    for _ in range(6):
        page.browser.get("about:blank")
        begun = time.monotonic()
        page.open()
        seconds.append(time.monotonic() - begun)
    page.doCleanups()
    median = statistics.median(seconds[1:])
    print(f"warm start: {median:.2f} s; target: 2 s")
    return 0 if median <= 2 else 1


if __name__ == "__main__":
    raise SystemExit(benchmark())
