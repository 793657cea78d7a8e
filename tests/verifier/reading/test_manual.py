"""The example files of docs/input.md are read as the page says."""

import re

from support import ROOT
from support.reading import attempt, spelled

TRIANGLE = "0~1|1~2|0~2"
# For each example in turn: the graph, or None for a refusal, and a part of each message.
SAID = [
    ("a~b|b~c|a~c|d", []),
    ("Zürich, HB~Bern|Bern~Basel|Basel~Zürich, HB", []),
    ("1~2|2~3|1~3", ["skipped as a title"]),
    (TRIANGLE, ["--header yes"]),
    (TRIANGLE + "|3", ["is read as a header"]),
    (None, ["--header"]),
    (None, ["--columns 2,3 reads 4-5, 5-6, 4-6"]),
    ("a~Pin #1|a~Pin #2", ["line 5"]),
    (TRIANGLE, []),
    (TRIANGLE + "|3", []),
    ("1~2|2~3|1~3", []),
    ("1~2|2~3|1~3", []),
    (TRIANGLE + "|3", []),
    ("New York~Boston|New York~Albany|Boston~Albany", []),
    ("a~b|b~c", ["one edge"]),
]


def test_the_examples(tmp_path):
    page = (ROOT / "docs" / "input.md").read_text(encoding="utf-8")
    blocks = re.findall(r"(?ms)^```\n(?!lamancert )(\S.*?)^```", page)
    files = [x for block in blocks for x in (block.splitlines() if block[0] == "[" else [block])]
    for text, (meant, parts) in zip(files, SAID, strict=True):
        path = tmp_path / ("g.adjlist" if text.startswith("New York:") else "g.txt")
        path.write_text(text, encoding="utf-8")
        graphs, messages = attempt(path)
        assert graphs == (meant and [spelled(meant)]), text
        assert all(part in message for part, message in zip(parts, messages, strict=True)), text
