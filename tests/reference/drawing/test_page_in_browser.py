"""The HTML page, in Chromium."""

import os
import shutil

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

import lamancert

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
DRIVER = shutil.which("chromedriver")
LABELS = ["<script>", "$x$", "</script><img src=x onerror='hit=1'>", "<!--", "&amp;", "${data}"]
QUIET = [
    "--headless",
    "--window-size=1400,1000",
    "--disable-gpu",
    "--disable-quic",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]

pytestmark = pytest.mark.skipif(
    not (CHROMIUM and DRIVER), reason="needs chromium and chromedriver on PATH"
)


@pytest.fixture(scope="module")
def browser():
    options = webdriver.ChromeOptions()
    options.binary_location = CHROMIUM
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    # Chromium will not start its sandbox as root.
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in QUIET + ["--no-sandbox"] * as_root:
        options.add_argument(flag)
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as driver:
        yield driver


def find(browser, selector):
    return browser.find_elements(By.CSS_SELECTOR, selector)


def lit_vertices(browser):
    """The vertices of the graph that are painted other than white."""
    return browser.execute_script(
        """return [...document.querySelectorAll(".token[data-kind=vertex]")]
            .filter((g) => getComputedStyle(g.querySelector("path")).fill != "rgb(255, 255, 255)")
            .map((g) => g.getAttribute("aria-label").slice("vertex: ".length))"""
    )


def point_at(browser, element):
    webdriver.ActionChains(browser, duration=0).move_to_element(element).perform()


def test_pointing_at_a_node_lights_its_vertices(browser, draw, prism_with, tmp_path):
    edges = ["ab", "bc", "ac", "de", "ef", "df", "ad", "be", "cf"]
    certificate = lamancert.certify([tuple(edge) for edge in edges])
    (tmp_path / "proof.json").write_text(certificate.to_json())
    browser.get(
        draw(prism_with("abcdef"), "a.html", "--certificate", tmp_path / "proof.json").path.as_uri()
    )
    document = certificate.to_dict()
    below = [[] for _ in document["parent"]]
    for label, x in sorted(zip(document["vertices"], document["leaf"])):
        while x is not None:
            below[x].append(label)
            x = document["parent"][x]

    assert lit_vertices(browser) == []
    for x, (node, labels) in enumerate(
        zip(find(browser, ".token[data-kind=node]"), below, strict=True)
    ):
        point_at(browser, node)
        assert lit_vertices(browser) == labels
        assert find(browser, "#status")[0].text == f"node {x}: {', '.join(labels)}"
        spanned = [edge for edge in edges if set(edge) <= set(labels)]
        assert len(find(browser, ".lit[data-kind=edge]")) == 2 * len(spanned)
    point_at(browser, find(browser, "#status")[0])
    assert lit_vertices(browser) == []

    webdriver.ActionChains(browser).send_keys(Keys.TAB).perform()
    assert lit_vertices(browser) == ["a"]
    assert len(find(browser, ".token.lit[data-kind=node]")) == sum(
        "a" in labels for labels in below
    )


def test_labels_stay_text_and_nothing_is_fetched(browser, draw, prism_with, tmp_path):
    (tmp_path / "forged.json").write_text(
        '{"format": "laman-certificate", "version": 1, "kind": "overbraced",'
        ' "vertices": ["</title><img src=x onerror=hit=1>"]}'
    )
    graph = prism_with(LABELS)
    browser.get(draw(graph, "a.html", "--certificate", tmp_path / "forged.json").path.as_uri())
    assert browser.title.startswith('REJECTED: Graph rule: "</title><img src=x')
    assert find(browser, "img") == []

    browser.get(draw(graph, "b.html").path.as_uri())
    shown = [text.text for text in find(browser, "svg text")]
    assert [shown.count(label) for label in LABELS if len(label) < 14] == [2] * 5
    point_at(browser, find(browser, ".token[data-kind=node]")[0])
    assert find(browser, "#status")[0].text == f"node 0: {', '.join(LABELS)}"
    assert find(browser, "img") == [] and len(find(browser, "script")) == 2
    assert browser.execute_script("return performance.getEntriesByType('resource')") == []
    assert browser.get_log("browser") == []


def test_pointing_at_a_dot_tells_its_label(browser, draw, tmp_path):
    (tmp_path / "path.txt").write_text("".join(f"v{v} v{v + 1}\n" for v in range(119)))
    (tmp_path / "path.joints").write_text("".join(f"v{v} {v % 12} {v // 12}\n" for v in range(120)))
    flags = "--joints", tmp_path / "path.joints", "--anchors", "v0,v1,v2"
    browser.get(draw(tmp_path / "path.txt", "a.html", *flags).path.as_uri())
    upper_right = browser.execute_script(
        """const height = (dot) => dot.x.baseVal.value - dot.y.baseVal.value;
        return [...document.querySelectorAll("svg use")].sort((a, b) => height(b) - height(a))[0]"""
    )
    point_at(browser, upper_right)
    assert find(browser, "#status")[0].text == "vertex: v119"
    assert browser.get_log("browser") == []
