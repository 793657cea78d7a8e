"""Users' text, made safe to print on one line of a terminal."""

from collections.abc import Sequence

LONGEST_LABEL = 60
LONGEST_LIST = 12


def printable(text: str) -> str:
    """Escape whatever could end the line, move the cursor or pass for a verdict."""
    if not text.isprintable():
        text = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
    # Scripts search the output for this word, and not always at the start of a line.
    return text.replace("VERIFIED", r"\x56ERIFIED")


def show(label: str) -> str:
    """Return a label as it stands in a message: cut short, and quoted unless it is one word."""
    if len(label) > LONGEST_LABEL:
        label = label[:LONGEST_LABEL] + "..."
    if label.replace("_", "a").replace(".", "a").isalnum():
        return printable(label)
    return '"' + printable(label.replace("\\", "\\\\").replace('"', '\\"')) + '"'


def show_list(labels: Sequence[str]) -> str:
    """Return the first few labels, and how many more there are."""
    return cut_short([show(label) for label in labels[:LONGEST_LIST]], len(labels))


def cut_short(shown: Sequence[str], total: int) -> str:
    """Join the `shown` first items of a list of `total`."""
    more = f" and {total - len(shown)} more" if total > len(shown) else ""
    return ", ".join(shown) + more


def counted(number: int, noun: str) -> str:
    """Return `1 vertex`, `2 vertices`, `3 edges`."""
    plural = "vertices" if noun == "vertex" else noun + "s"
    return f"{number} {noun if number == 1 else plural}"
