"""The gates of `make proofs` must fail when a proof has a gap, although coqc does not."""

import pytest

from evidence.coq.running import make

PROVED = "Lemma fact : True. Proof. exact I. Qed.\n"
ADMITTED = "Lemma gap : False. Admitted.\n"
REPORT = "Print Assumptions fact.\n"


@pytest.mark.parametrize(
    ("target", "source", "passes", "says"),
    [
        ("proofs-rechecked", PROVED + REPORT, True, "1 of 1 theorems"),
        ("proofs-closed", PROVED + REPORT + ADMITTED + "Print Assumptions gap.\n", False, "1 of 2"),
        ("proofs-closed", "Axiom fact : False.\n" + REPORT, False, "0 of 1"),
        ("proofs-closed", "Lemma fact : False. Proof. exact I. Qed.\n" + REPORT, False, "Error"),
        ("proofs-rechecked", PROVED + REPORT + ADMITTED, False, "Theorems.gap"),
    ],
    ids=["sound", "admitted", "axiom", "wrong proof", "admitted and unused"],
)
def test_gate(tmp_path, target, source, passes, says):
    (tmp_path / "source").mkdir()
    (tmp_path / "source" / "Theorems.v").write_text(source)
    done = make(target, COQ_SOURCE=tmp_path / "source", COQ_BUILD=tmp_path / "build")
    assert (done.returncode == 0) == passes, done.stdout
    assert says in done.stdout
