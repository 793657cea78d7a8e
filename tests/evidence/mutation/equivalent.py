"""The list of equivalent mutants: paragraphs, each a reason after `#` and then mutants' names."""

from collections import Counter


def read_entries(text):
    entries = []
    for paragraph in text.strip().split("\n\n"):
        lines = paragraph.splitlines()
        if not lines[0].startswith("# "):
            raise ValueError(f"no reason is given for {lines[0]}")
        entries += [line for line in lines if not line.startswith("#")]
    return entries


def complaints(survivors, entries):
    alive, listed = Counter(survivors), Counter(entries)
    return [
        *(f"survives but is not listed: {name}" for name in (alive - listed).elements()),
        *(f"is listed but is no survivor: {name}" for name in (listed - alive).elements()),
    ]
