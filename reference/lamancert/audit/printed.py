"""The answer in what a command has printed. Many forms are read, and none by a guess."""

import json
import re

from lamancert.audit.failure import Failure
from lamancert.audit.questions import LAMAN, Answer, Question, Sets
from lamancert.files.claims import parse_answer
from lamanverify.console import show

NUMBER = r"-?[0-9]{1,18}"
RANK = re.compile(rf"(?:rank *[:= ] *)?({NUMBER})", re.I)
# A dash parts the ends of an edge. In a set it might as well stand for a range.
BETWEEN = {"sets": r"\s*,\s*|\s+", "pairs": r"\s*,\s*|\s+|-"}
BARE = {
    "sets": re.compile(r"[0-9]{1,18}(?: [0-9]{1,18})*"),
    "pairs": re.compile(r"[0-9]{1,18} [0-9]{1,18}"),
}
"""The commonest lines, of which an audit reads half a million."""
# From the ways in which Python and Mathematica print collections, to JSON's.
REWRITINGS = [
    (r"""(["'])([0-9]+)\1""", r"\2"),
    (r"\bfrozenset\((\{[^{}]*\})\)", r"\1"),
    (r"\bset\(\)", "[]"),
    (r"[({]", "["),
    (r",?[)}\]]", "]"),
]
NOTHING = Failure("no-answer", "printed nothing")
WANTED = {
    "boolean": "true or false",
    "integer": "an integer",
    "sets": "a list of sets of labels",
    "pairs": "a list of pairs of labels",
}


def printed_answer(question: Question, text: str) -> Answer | Failure:
    """Read standard output."""
    if question is not LAMAN and isinstance(data := from_json(text), dict) and data:
        return from_field(question, data)
    if question.form in BETWEEN:
        return from_lines(question, text)
    line = text.rstrip().rpartition("\n")[2]
    if not line:
        return NOTHING
    if question.form == "integer":
        match = RANK.fullmatch(line.strip())
        answer, wanted = int(match[1]) if match else None, "an integer"
    else:
        answer, wanted = parse_answer(line), "yes/no, true/false or 1/0"
    if answer is None:
        return Failure("no-answer", f"the last line is not {wanted}", f"it is {show(line)}")
    return answer


def from_json(text: str) -> object:
    """Return the JSON data that the whole text is, or None."""
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        return None


def from_field(question: Question, data: dict[str, object]) -> Answer | Failure:
    """Read an object such as our own commands print with `--json`."""
    if question.field not in data:
        return Failure("no-answer", f'the JSON object has no field "{question.field}"')
    value = data[question.field]
    if question.form in BETWEEN:
        if (sets := rows_of_labels(question, value)) is not None:
            return sets
    elif isinstance(value, int) and isinstance(value, bool) == (question.form == "boolean"):
        return value
    cause = f'the field "{question.field}" is not {WANTED[question.form]}'
    return Failure("no-answer", cause, f"it is {show(str(value))}")


def from_lines(question: Question, text: str) -> Sets | Failure:
    """Read one list of lists, in brackets of any kind, or else one set or pair per line."""
    lines = [line for line in map(str.strip, text.split("\n")) if line and line[0] != "#"]
    if all(map(BARE[question.form].fullmatch, lines)):
        return [list(map(int, line.split())) for line in lines]
    if (sets := rows_of_labels(question, from_json(rewritten("\n".join(lines))))) is not None:
        return sets
    sets = []
    for line in lines:
        bare = re.sub(r"^\[(.*)\]$", r"\1", rewritten(line)).strip()
        row = rows_of_labels(question, [re.split(BETWEEN[question.form], bare)])
        if row is None:
            cause = f"a line is not one {question.form.removesuffix('s')} of labels"
            return Failure("no-answer", cause, f"it is {show(line)}")
        sets += row
    return sets


def rewritten(text: str) -> str:
    """Return the text with square brackets only, and labels without quotes."""
    for pattern, replacement in REWRITINGS:
        text = re.sub(pattern, replacement, text)
    return text


def rows_of_labels(question: Question, rows: object) -> Sets | None:
    """Return lists of labels, which may be numbers or their text. Anything else gives None."""
    if not isinstance(rows, list):
        return None
    for row in rows:
        if not isinstance(row, list) or (question.form == "pairs" and len(row) != 2):
            return None
        if not all(isinstance(v, int | str) and re.fullmatch(NUMBER, str(v)) for v in row):
            return None
    return [list(map(int, row)) for row in rows]
