"""What a student does on the page."""

import gzip
import lzma
import shlex
import tarfile

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from conftest import PAGE, ROOT, printed

DRAWN = {
    "roots": "polycalc fft '1 2 3 4 5 6 7 8' --explain",
    "network": "polycalc fft '1 2 3 4' --mod 17 --root 4 --explain",
    "tree": "intmul 1234 5678 --algorithm karatsuba --explain",
    "sliding": "echo 0110100 | hamming 101 --explain",
    "fan": "segments '0 1 3' '1 2' --explain",
}
ENDLESS = "numtheory factor (2^521-1)*(2^607-1)"


def labels(visit, figure, kind="text"):
    found = visit.page.locator(f"figure.{figure} {kind}").all_text_contents()
    return [label.replace("\u200b", "") for label in found]


def test_it_is_small_and_opens_on_a_solved_example(visit):
    assert PAGE.stat().st_size < 6_000_000
    visit.go("")
    assert visit.text("answer") == "10 -2-2i -2 -2+2i"


def test_a_typed_problem_is_read_back_solved_and_shared(visit):
    visit.run("polymul 1 1")
    visit.fill("First factor", "x² − 1/2")
    visit.fill("Second factor", "3 4")
    assert visit.text("reading") == "(x2−12)(4x+3)"
    assert visit.page.locator("#reading :is(msup, mfrac)").count() == 2
    assert "#try=" in visit.page.url and visit.text("answer") == ""
    visit.press("Show the solution")
    assert visit.text("command") == "polymul 'x² − 1/2' '3 4' --explain"
    visit.page.reload()
    visit.settle()
    assert visit.text("answer") == "4x^3 + 3x^2 - 2x - 3/2"
    expect(visit.page.get_by_label("First factor")).to_have_value("x² − 1/2")


def test_a_series_is_read_back_with_its_rest(visit):
    visit.run("polycalc log '1+x+O(x^3)' --terms 3")
    assert visit.text("reading") == "log(x+1+O(x3)) to 3 terms"


def test_options_without_a_field_are_kept(visit):
    visit.run("polymul '1 2' '3 5' --descending --algorithm karatsuba")
    assert visit.text("reading") == "(x+2)(3x+5) with --descending"
    visit.press("Show the solution")
    assert visit.text("command").endswith("--algorithm karatsuba --descending --explain")


def test_a_verdict_gives_nothing_away_until_asked(visit):
    visit.run("numtheory gcd 1 1")
    visit.fill("a", "1071")
    visit.fill("b", "462")
    visit.fill("Your answer", "7")
    visit.press("Check")
    assert visit.page.inner_text("#answer").startswith("wrong")
    assert "21" not in visit.page.inner_text("main")
    visit.press("Show the first difference")
    assert "should be 21" in visit.page.inner_text("#answer")


def test_an_error_points_at_its_place(visit):
    visit.run("polymul 'x²+1' 'x² + ? + 1'")
    for box in ("#notes", "#reading"):
        assert visit.page.text_content(f"{box} mark") == "?"
    expect(visit.page.get_by_label("Second factor")).to_have_attribute("aria-invalid", "true")
    expect(visit.page.get_by_label("First factor")).to_have_attribute("aria-invalid", "false")
    assert visit.run("polymul '1 2") == "a ' is not closed"
    visit.go("#run=polymul%2")
    assert "damaged" in visit.text("answer")


def test_the_reading_follows_a_problem_that_is_sent_at_once(visit):
    for form in ("form", "check-form"):
        visit.run("numtheory bezout '?' 46")
        visit.fill("Your answer", "1")
        # In one task, so that no pause can come between the two.
        visit.page.get_by_label("a", exact=True).evaluate(
            """(field, form) => {
              field.value = "252";
              field.dispatchEvent(new Event("input", { bubbles: true }));
              document.getElementById(form).requestSubmit();
            }""",
            form,
        )
        visit.settle()
        assert visit.text("reading").startswith("252x+46y")
        assert visit.page.locator("[aria-invalid=true]").count() == 0


def test_a_changed_answer_loses_its_verdict_and_a_copied_question_is_flagged(visit):
    visit.run("intmul 1234 5678 --check '1234 × 5678'")
    assert visit.text("result-title") == "Verdict, with a warning"
    assert visit.text("warnings") == "Warning: the answer holds a product that is not worked out"
    visit.fill("Your answer", "7006652")
    expect(visit.page.locator("#result")).to_be_hidden()
    visit.press("Check")
    assert (visit.text("result-title"), visit.text("warnings")) == ("Verdict", "")


def test_an_option_in_an_error_is_found_on_the_page(visit):
    visit.run("polycalc fft '1 2' --root 3")
    assert "--mod is “Modulus”" in visit.text("notes")
    visit.run("polymul 1,234 5")
    for box in ("notes", "reading"):
        assert "--comma is typed under “More options”" in visit.text(box)


def test_links_hold_neither_the_students_answer_nor_an_unwanted_solution(visit):
    def copied(button):
        visit.page.evaluate("() => { navigator.clipboard.writeText = (text) => (self.got = text) }")
        visit.press(button)
        return visit.page.evaluate("got").removeprefix(PAGE.as_uri())

    visit.run("intmul 12 34 --explain")
    assert copied("Copy a link") == "#run=intmul%2012%2034%20--explain"
    assert copied("Copy as an exercise") == "#try=intmul%2012%2034"
    visit.fill("Your answer", "408")
    visit.press("Check")
    assert copied("Copy a link") == "#try=intmul%2012%2034"


def test_a_named_method_is_the_one_shown(visit):
    visit.run("polycalc inverse '1 -1 -1' --terms 5")
    for method, words in [("Term by term", "one term after another"), ("Newton", "Newton's")]:
        visit.page.get_by_label(method).check()
        visit.press("Show the solution")
        assert words in visit.text("steps")


def test_a_phone_shows_a_drawing_whole_until_it_is_enlarged(visit):
    visit.page.set_viewport_size({"width": 390, "height": 800})
    for line, figure in [(DRAWN["roots"], "network"), (DRAWN["tree"], "tree")]:
        visit.run(line)
        box = visit.page.locator(f"figure.{figure} .wide")
        assert box.evaluate("(box) => box.scrollWidth - box.clientWidth") <= 1
        visit.page.locator(f"figure.{figure}").get_by_role("button", name="Enlarge").click()
        assert box.evaluate("(box) => box.scrollLeft") > 0


def test_too_large_for_steps_still_has_an_answer(visit):
    visit.run("intmul 2^200 3")
    visit.press("Show the solution")
    assert visit.text("answer") == str(3 * 2**200)
    assert "no steps" in visit.text("notes")


def test_the_drawings_hold_the_values(visit):
    visit.run(DRAWN["roots"])
    assert "𝜔2 = 𝑖" in labels(visit, "roots")
    visit.run(DRAWN["network"])
    values = labels(visit, "network", "rect + text")
    assert values == ["1", "3", "2", "4", "4", "15", "6", "15", "10", "7", "15", "6"]
    visit.run(DRAWN["tree"])
    assert {"12 × 56", "672", "46 × 134", "7006652"} <= set(labels(visit, "tree"))
    visit.run(DRAWN["fan"])
    assert labels(visit, "fan", "text.marked") == ["1/2", "1", "3/2", "2", "5/2"]
    visit.run(DRAWN["sliding"])
    slider = visit.page.get_by_role("slider")
    expect(slider).to_have_attribute("aria-valuetext", "shift 2: distance 0")
    slider.press("ArrowRight")
    expect(slider).to_have_attribute("aria-valuetext", "shift 3: distance 3")
    expect(visit.page.locator(".frame.shown .mismatch")).to_have_count(3)


def test_a_plot_is_shown(visit):
    assert visit.run("segments '0 1 3' '1 2' --plot fan.svg") == "5"
    visit.page.wait_for_function("document.querySelector('#written img').naturalWidth > 0")


def drop(visit, name, content):
    transfer = visit.page.evaluate_handle(
        """([name, bytes]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(bytes)], name));
          return transfer;
        }""",
        [name, list(content)],
    )
    visit.page.dispatch_event("main", "drop", {"dataTransfer": transfer})
    visit.settle()


def test_a_dropped_file_is_searched(visit):
    genome = (ROOT / "data/lambda.fa").read_bytes()
    visit.go("")
    drop(visit, "lambda.fa", genome)
    expect(visit.page.get_by_label("Pattern", exact=True)).to_be_focused()
    assert (visit.text("answer"), visit.text("reading")) == ("", "Fill in “Pattern”.")
    visit.fill("Pattern", "GGTTAACGAAATCAGCCACA")
    visit.press("Show the solution")
    hits = printed(visit.text("command"), ROOT / "data")
    assert "7610" in hits
    assert visit.text("answer") == visit.page.inner_text("#answer") == hits
    drop(visit, "lambda.fa.gz", gzip.compress(genome))
    assert visit.text("answer") == hits
    drop(visit, "lambda.fa.xz", lzma.compress(genome))
    assert "xz is not read on this page" in visit.text("answer")
    visit.page.reload()
    visit.settle()
    assert "Drop lambda.fa.xz on the page" in visit.text("notes")


def test_work_can_be_cancelled(visit):
    visit.run("numtheory factor 6")
    visit.fill("Number", ENDLESS.split()[-1])
    visit.page.get_by_role("button", name="Show the solution").click()
    visit.press("Cancel")
    assert (visit.text("result-title"), visit.text("answer")) == ("Stopped", "cancelled")
    assert visit.run("intmul 6 7") == "42"


def test_limits_are_stated_and_kept(visit, tmp_path):
    assert "limit of 1 MB" in visit.run("intmul 9^999999 9^999999")
    assert "memory" in visit.run("polycalc inverse '1 1' --terms 10^9 --mod 998244353")
    assert "workbook (.xlsx) is not read" in visit.run("printf %s 'PK\3\4xl/' | polymul - 1")
    with open(tmp_path / "large.txt", "wb") as large:
        large.truncate(100_000_001)
    visit.page.set_input_files("#file", tmp_path / "large.txt")
    expect(visit.page.locator("#answer")).to_contain_text("limit of 100 MB")
    # A clock that runs twenty times as fast.
    visit.page.evaluate("{ const wait = setTimeout; setTimeout = (f, ms) => wait(f, ms / 20); }")
    assert "limit of 30 seconds" in visit.run(ENDLESS)
    stated = " ".join(visit.page.inner_text("footer").split())
    assert all(limit in stated for limit in ("30 seconds", "500 MB", "100 MB", "1 MB"))


@pytest.mark.parametrize(
    "text", ["<img src=x onerror=alert(1)>", "</text><script>alert(1)", "\"'><i id=z>$&lt;{}$"]
)
def test_users_text_stays_text(visit, text):
    word = shlex.quote(text)
    fasta = shlex.quote(f">{text.replace(' ', '/')}\nACGT\n>b\nACGT")

    def assert_no_markup():
        assert visit.page.locator("main :is(img, script, i, #z)").count() == 0

    for line in [
        f"echo {word} | hamming {word} -k 0 --explain --algorithm naive",
        f"echo {word} | hamming {word} --explain",
        f"echo {fasta} | hamming AC -k 0 --explain",
        f"polymul {word} 1",
        f"polymul 1 1 --check {word}",
        f"polymul 1 1 --column {word} --algorithm {word}",
    ]:
        assert visit.run(line) == printed(line).split("Answer:\n")[-1]
        assert_no_markup()
        assert visit.text("command") == line
    assert text in visit.run(word).replace("\\", "")
    assert_no_markup()
    visit.run(f"echo {word} | hamming {word} --explain")
    assert "".join(labels(visit, "sliding", "svg > .symbol")) == text.replace(" ", "␣")
    drop(visit, text, text.encode())
    assert (visit.text("file-name"), visit.text("answer")) == (text, "0")
    assert_no_markup()


def test_the_keyboard_alone_will_do(visit):
    visit.run("numtheory gcd 1 1")
    keys = visit.page.keyboard
    keys.press("Tab")
    keys.press("Enter")
    for number in ("84", "60"):
        keys.press("Tab")
        keys.type(number)
    keys.press("Enter")
    expect(visit.page.locator("#answer")).to_have_text("12")
    for _ in range(4):
        keys.press("Tab")
    keys.type("12\n")
    expect(visit.page.locator("#answer")).to_have_text("correct")


@pytest.mark.parametrize(("width", "scheme"), [(1440, "light"), (360, "dark")])
def test_it_fits_and_is_accessible(visit, width, scheme):
    visit.page.set_viewport_size({"width": width, "height": 800})
    visit.page.emulate_media(color_scheme=scheme)
    for line in [*DRAWN.values(), "polymul 1 '?'", "intmul 2 3 --check 5"]:
        visit.run(line)
        assert visit.page.evaluate("document.documentElement.scrollWidth") <= width
        # That rule takes MathML for no text.
        found = Axe().run(visit.page, options={"rules": {"empty-table-header": {"enabled": False}}})
        assert found.violations_count == 0, found.generate_report()
    paper = visit.page.evaluate("getComputedStyle(document.body).backgroundColor")
    assert (int(paper[4:].split(",")[0]) < 64) == (scheme == "dark")


def test_print_has_the_work_in_black_on_white_and_no_controls(visit):
    visit.run(DRAWN["network"])
    visit.page.emulate_media(media="print", color_scheme="dark")
    expect(visit.page.locator("figure.network")).to_be_visible()
    expect(visit.page.locator(":is(button, nav):visible")).to_have_count(0)
    expect(visit.page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")


def test_a_long_list_wraps_on_paper_and_keeps_its_order(visit):
    visit.run("polymul '1 2 3 4' '5 -6 7 8' --algorithm fft --explain")
    assert "(140,−8−362+(−22−122)i,−24+32i,−8+362+(22−122)i,−20," in visit.text("steps")
    visit.page.emulate_media(media="print")
    visit.page.set_viewport_size({"width": 660, "height": 900})
    spills = "(all) => all.filter((box) => box.scrollWidth > box.clientWidth + 1).length"
    assert visit.page.eval_on_selector_all(".lines", spills) == 0


def test_the_licences_and_sources_are_in_it(visit):
    visit.go("")
    visit.page.get_by_text("Licences and source").click()
    for title in ("GNU LESSER GENERAL PUBLIC LICENSE", "GNU GENERAL PUBLIC LICENSE"):
        assert title in visit.page.text_content("footer")
    for name, member in [("GMP", "gmp/mpz/powm.c"), ("fftcore", "fftcore/web/toolchain")]:
        with visit.page.expect_download() as saved:
            visit.press(f"Save the source of {name}")
        with tarfile.open(saved.value.path()) as archive:
            assert member in archive.getnames()
