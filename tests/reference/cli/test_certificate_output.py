"""No command writes a certificate that `verify` would refuse for its size."""

import pytest

from lamanverify.strict import limits
from support.command import lamancert, refused, verify


@pytest.mark.parametrize("command", ["certify", "rigidity", "stress", "global", "henneberg"])
def test_the_limit_is_that_of_verify(command, tmp_path, monkeypatch):
    graph, certificate = tmp_path / "g.txt", tmp_path / "c.json"
    graph.write_text("\u00e9 b\nb c\nc \u00e9\n", encoding="utf-8")
    lamancert(command, graph, "-o", certificate)

    monkeypatch.setattr(limits, "MAX_BYTES", certificate.stat().st_size)
    assert lamancert(command, graph, "-o", certificate).code == 0
    assert verify(certificate, graph).code == verify(certificate, graph, "--strict").code == 0

    monkeypatch.setattr(limits, "MAX_BYTES", limits.MAX_BYTES - 1)
    assert refused(verify(certificate, graph, "--strict"), "past the limit")
    certificate.unlink()
    assert refused(lamancert(command, graph, "-o", certificate), "c.json", "would pass the limit")
    assert list(tmp_path.iterdir()) == [graph]
