"""The words of an accepting verdict. proofs_notes/README.md says what each rests on."""

from collections.abc import Sequence

from lamanverify.kernel.flat import FlatCertificate
from lamanverify.strict.display import counted, show, show_list
from lamanverify.strict.flatten import KIND_OF_NUMBER

# The questions that a kind is written to answer. For the other kinds, that is only "laman".
QUESTIONS_OF_KIND = {
    "single-vertex": ("laman", "redundantly-rigid", "globally-rigid"),
    "rank": ("laman", "rigid", "globally-rigid"),
    "stress": ("laman", "redundantly-rigid"),
    **dict.fromkeys(["globally-rigid", "cut", "bridge"], ("globally-rigid",)),
}


def sentence(
    flat: FlatCertificate, proves: Sequence[str], expected: Sequence[str], reason: str
) -> str:
    """Open with what was expected, or with the kind's first answer. End with its other answers."""
    questions = QUESTIONS_OF_KIND.get(KIND_OF_NUMBER[flat.kind], ("laman",))
    answers = [word for word in proves if word.removeprefix("not-") in questions]
    headline = expected or answers[:1]
    others = [word for word in answers if word not in (*headline, "laman", "not-laman")]
    ending = f"; it is {in_words(*others)}" if others else ""
    return f"{in_words(*headline)} ({reason}){ending}"


def in_words(*claims: str) -> str:
    """Return `rigid and not Laman` for `rigid` and `not-laman`."""
    return " and ".join(claims).replace("-", " ").replace("laman", "Laman")


def grounds(flat: FlatCertificate, n: int, m: int, listed: Sequence[str], spanned: int) -> str:
    """Say what an accepted certificate has shown. `spanned` is the kernel's count."""
    kind = KIND_OF_NUMBER[flat.kind]
    if kind == "overbraced":
        k = len(listed)
        allowed = f"at most {2 * k - 3} {'is' if k == 2 else 'are'} allowed"
        return f"{k} vertices span {spanned} edges, and {allowed}: {show_list(listed)}"
    vertices, edges = counted(n, "vertex"), counted(m, "edge")
    if kind == "too-few-edges":
        return f"{vertices}, {edges}, and {2 * n - 3} {'is' if n == 2 else 'are'} needed"
    pair = " and ".join(map(show, listed[:2]))
    proofs = {
        "hierarchy": "red-black hierarchy",
        "single-vertex": "by convention",
        "henneberg": "Henneberg construction",
        "rank": f"rank {flat.rank}, {counted(2 * n - 3 - flat.rank, 'degree')} of freedom",
        "stress": f"rank {flat.rank}, {counted(spanned, 'bridge')}",
        "globally-rigid": "3-connected and redundantly rigid",
        "cut": f"removing {pair} disconnects the graph",
        "bridge": f"it moves if no edge joins {pair}",  # the graph need not have such an edge
    }
    return f"{vertices}, {edges}; {proofs.get(kind, kind)}"
