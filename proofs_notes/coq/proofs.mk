# `make proofs` needs Coq, with the OCaml compiler, and nauty: apt-get install coq nauty
COQ_SOURCE := proofs_notes/coq
COQ_BUILD := build/coq
# Each file comes after those that it requires.
COQ_FILES := Statement Checker Lists Forest Ancestors Counting Soundness Examples Clauses Theorems
COQC := coqc -q -noglob -Q . Laman

.PHONY: proofs proofs-closed proofs-rechecked

proofs: proofs-rechecked $(COQ_BUILD)/checker $(DEV)
	$(BIN)/pytest -q -s tests/evidence/coq/check_agreement.py tests/evidence/coq/check_gates.py

# coqc succeeds on Admitted and on axioms, so the verdict has to be read from what it prints.
# Always from nothing: a stale file must not stand in for a proof.
proofs-closed:
	@command -v coqc >/dev/null || { echo "no coqc: apt-get install coq nauty" >&2; exit 1; }
	rm -rf $(COQ_BUILD) && mkdir -p $(COQ_BUILD)
	cp $(COQ_SOURCE)/*.v $(COQ_SOURCE)/*.ml $(COQ_BUILD)
	cd $(COQ_BUILD) && for file in $(COQ_FILES); do $(COQC) $$file.v >$$file.log || exit 1; done
	@cd $(COQ_BUILD) && asked=$$(grep -c '^Print Assumptions' Theorems.v) && \
	closed=$$(grep -cx 'Closed under the global context' Theorems.log; true) && \
	echo "$$closed of $$asked theorems are closed" && \
	{ test "$$closed" = "$$asked" || { cat Theorems.log; exit 1; }; }

# coqchk also sees a gap in a lemma that no theorem uses. Its summary has four lists of things
# taken on trust, and all must be empty.
proofs-rechecked: proofs-closed
	cd $(COQ_BUILD) && coqchk -silent -o -Q . Laman Laman.Theorems >coqchk.log 2>&1; \
	status=$$?; cat coqchk.log; test $$status = 0 && test "$$(grep -c ': <none>' coqchk.log)" = 4

$(COQ_BUILD)/checker: proofs-closed
	cd $(COQ_BUILD) && $(COQC) Extract.v && ocamlopt -o checker checker.mli checker.ml driver.ml
