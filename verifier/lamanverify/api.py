"""The verifier for Python callers."""

from collections.abc import Hashable, Iterable
from typing import Any

from lamanverify.lenient.objects import Repeated, from_objects
from lamanverify.strict.errors import InputError
from lamanverify.strict.judge import judge
from lamanverify.strict.verdict import Claim, Verdict


def verify(
    certificate: object,
    edges: Iterable[Any],
    vertices: Iterable[Hashable] = (),
    *,
    expect: Claim | None = None,
    repeated: Repeated | None = None,
) -> Verdict:
    """Check a certificate, as a dict, against a networkx graph or an iterable of pairs.

    `vertices` adds isolated ones. An edge counts as often as it is given, unless every edge is
    given once in each direction or `repeated` is "merge". `expect` also pins the claim.
    A wrong certificate gives a false verdict; an unusable one raises InputError.
    """
    if expect not in (None, "laman", "not-laman"):
        raise InputError('expect must be "laman", "not-laman" or None')
    _, graph = from_objects(edges, vertices, repeated, count_all=True)
    return judge(certificate, graph, expect)
