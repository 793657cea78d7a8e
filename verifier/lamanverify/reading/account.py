"""The `read:` line, which says what was taken from a file and what was skipped."""

from collections.abc import Collection, Sequence

from lamanverify.strict.display import counted, cut_short, show
from lamanverify.strict.text_graph import TextGraph

FEW = 6


class Account(str):
    """A `read:` line. It travels with the notes, so that no caller can forget it."""

    __slots__ = ()

    def of(self, path: str) -> "Account":
        """Return the line with the file's name, for a command that reads several."""
        return Account(f"{self} ({path})")


def account(
    graph: TextGraph, source: str, skipped: Sequence[str] = (), alone: Collection[int] = ()
) -> Account:
    """Return the line for a graph that came from `source`. Empty parts are left out.

    A caller that knows which vertices are `alone`, with no edge, saves the search for them.
    """
    labels, ends = graph
    text = f"read: {counted(len(ends) // 2, 'edge')} from {source}"
    if ends:
        text += f", first {show(labels[ends[0]])}-{show(labels[ends[1]])}"
    if alone := alone or set(range(len(labels))).difference(ends):
        example = show(labels[min(alone)])
        text += f", and {counted(len(alone), 'vertex')} with no edge, first {example}"
    if any(skipped):
        text += f"; skipped {' and '.join(filter(None, skipped))}"
    return Account(text)


def listed(noun: str, items: Sequence[str]) -> str:
    """Return `column v3` or `columns 3, 4`, and nothing for no item."""
    return f"{noun}{'s' * (len(items) > 1)} {cut_short(items[:FEW], len(items))}" if items else ""


def skipped_lines(lines: Collection[int], commented: Collection[int] = ()) -> list[str]:
    """Name the lines that were skipped whole, and those that lost a comment."""
    parts = {"line": lines, "a comment on line": commented}
    return [listed(noun, list(map(str, sorted(part)))) for noun, part in parts.items()]
