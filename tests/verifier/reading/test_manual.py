"""The example files of docs/input.md are read as the page says."""

import re

from support import ROOT
from support.reading import attempt, spelled, told_of

TRIANGLE = "0~1|1~2|0~2"
# For each example in turn: the graph, or None for a refusal, and a part of each message.
SAID = [
    ("1~2|2~3|1~3", []),
    (TRIANGLE + "|3", ["is read as a header"]),
    (None, ["--columns 1,2,3"]),
    (TRIANGLE, []),
    (TRIANGLE + "|3", []),
    ("1~2|2~3|1~3", []),
    ("1~2|2~3|1~3", []),
    (TRIANGLE + "|3", []),
    ("New York~Boston|New York~Albany|Boston~Albany", []),
    ("a~b|b~c", []),
]
PAGE = (ROOT / "docs" / "input.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"(?ms)^```\w*\n(.*?)^```", PAGE)


def test_the_examples(tmp_path):
    blocks = [block for block in BLOCKS if not block.startswith(("read:", "lamancert "))]
    files = [x for block in blocks for x in (block.splitlines() if block[0] == "[" else [block])]
    for text, (meant, parts) in zip(files, SAID, strict=True):
        path = tmp_path / ("g.adjlist" if text.startswith("New York:") else "g.txt")
        path.write_text(text, encoding="utf-8")
        graphs, messages = attempt(path)
        assert graphs == (meant and [spelled(meant)]), text
        assert all(part in message for part, message in zip(parts, messages, strict=True)), text


def test_the_line_that_tells_the_reading(saved):
    assert told_of(saved(BLOCKS[0])) + "\n" == BLOCKS[1]
