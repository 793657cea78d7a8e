# `make proofs` needs Coq: apt-get install coq
KERNEL := verifier/lamanverify/kernel
REFERENCE := reference
BUILDER := lamancert.algorithms.hierarchy.construction red_black_hierarchy
COQ_SOURCE := proofs_notes/coq
COQ_BUILD := build/coq
COQ_FILE := Theorems
COQ_JOBS := 2

.PHONY: proofs proofs-compiled proofs-closed proofs-rechecked

proofs: proofs-rechecked $(DEV)
	$(PYTEST) -rP tests/evidence/coq/check_*.py

# Translate the kernel and the builder, and compile what has changed, as far as COQ_FILE. This is
# for repairs.
proofs-compiled:
	@command -v coqc >/dev/null || { echo "no coqc: apt-get install coq" >&2; exit 1; }
	mkdir -p $(COQ_BUILD) && cp -pR $(COQ_SOURCE)/. $(COQ_BUILD)
	PYTHONPATH=proofs_notes $(PYTHON) -m translator $(KERNEL) >$(COQ_BUILD)/translated
	cd $(COQ_BUILD) && { cmp -s translated Kernel.v || cp translated Kernel.v; }
	PYTHONPATH=proofs_notes $(PYTHON) -m translator.wider $(REFERENCE) $(BUILDER) >$(COQ_BUILD)/translated
	cd $(COQ_BUILD) && { cmp -s translated Builder.v || cp translated Builder.v; }
	cd $(COQ_BUILD) && echo '-Q . Laman' >_CoqProject && \
	coq_makefile -f _CoqProject -o Makefile $$(find * -name '*.v')
	MAKEFLAGS= make -s -j$(COQ_JOBS) -C $(COQ_BUILD) $(COQ_FILE).vo

# coqc succeeds on Admitted and on axioms, so the verdict has to be read from what it prints.
# Always from nothing: a stale file must not stand in for a proof.
proofs-closed:
	rm -rf $(COQ_BUILD)
	@$(MAKE) --no-print-directory proofs-compiled
	@cd $(COQ_BUILD) && coqc -q -Q . Laman Theorems.v >Theorems.log && \
	asked=$$(grep -c '^Print Assumptions' Theorems.v) && \
	closed=$$(grep -cx 'Closed under the global context' Theorems.log; true) && \
	echo "$$closed of $$asked theorems are closed" && \
	{ test "$$closed" = "$$asked" || { cat Theorems.log; exit 1; }; }

# coqchk also sees a gap in a lemma that no theorem uses. Its summary has four lists of things
# taken on trust, and all must be empty.
proofs-rechecked: proofs-closed
	cd $(COQ_BUILD) && coqchk -silent -o -Q . Laman Laman.Theorems >coqchk.log 2>&1; \
	status=$$?; cat coqchk.log; test $$status = 0 && test "$$(grep -c ': <none>' coqchk.log)" = 4
