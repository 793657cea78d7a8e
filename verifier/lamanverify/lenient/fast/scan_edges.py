"""An edge list in which each line is two labels of ASCII letters, digits and `_`."""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.edges import chain_edges


class Labels:
    """The labels so far, in a hash table that needs no string to look one up."""

    def __init__(self, text: str, most: int) -> None:
        self.text: str = text
        self.found: list[str] = []
        self.first_at: Ints = ints(most, 0)
        self.digest: Ints = ints(most, 0)
        self.slots: Ints = ints(1 << (most + most // 4).bit_length(), NOBODY)
        self.probes: int = 16 * most  # labels that are made to collide use these up

    def vertex(self, start: int, stop: int, digest: int) -> int:
        """Return the vertex of the label text[start:stop], or NOBODY to give up."""
        mask = len(self.slots) - 1
        slot = (digest * 0x2545F491 >> 24) & mask
        while self.probes > 0:
            self.probes -= 1
            v = self.slots[slot]
            if v == NOBODY:
                v = self.slots[slot] = len(self.found)
                self.first_at[v], self.digest[v] = start, digest
                self.found.append(self.text[start:stop])
                return v
            if self.digest[v] == digest and self.is_again(start, stop, self.first_at[v]):
                return v
            slot = (slot + 1) & mask
        return NOBODY

    def is_again(self, start: int, stop: int, earlier: int) -> bool:
        """Is text[start:stop] the whole label that starts at an earlier place?"""
        for k in range(stop - start):
            if ord(self.text[start + k]) != ord(self.text[earlier + k]):
                return False
        return ord(self.text[earlier + stop - start]) <= ord(" ")


def scan_edges(text: str, longest: int, ends: Ints) -> list[str] | None:
    """Fill `ends`, which has two places for each line, and return the labels."""
    labels, at = Labels(text, len(ends)), 0
    for p in range(len(ends)):
        start, digest = at, 0
        mark = ord(text[at]) if at < len(text) else ord("\n")
        while is_word(mark):
            digest = (digest * 131 + mark) & 0x7FFFFFFF
            at += 1
            mark = ord(text[at]) if at < len(text) else ord("\n")
        is_due = mark == ord("\n") if p % 2 else mark == ord(" ") or mark == ord("\t")
        if not is_due or not 0 < at - start <= longest:
            return None
        ends[p] = labels.vertex(start, at, digest)
        if ends[p] == NOBODY:
            return None
        at += 1
    return labels.found if at >= len(text) else None


def is_word(mark: int) -> bool:
    """Is this the code of an ASCII letter, a digit or `_`?"""
    return ord("0") <= mark <= ord("9") or ord("a") <= mark | 32 <= ord("z") or mark == ord("_")


def is_simple(n: int, ends: Ints) -> bool:
    """Is there no loop, and no repeated edge?"""
    first, other = ints(n, NOBODY), ints(n, NOBODY)
    following = chain_edges(ends, first)
    for u in range(n):
        other[u] = u
        p = first[u]
        while p != NOBODY:
            if other[ends[p]] == u:
                return False
            other[ends[p]] = u
            p = following[p]
    return True
