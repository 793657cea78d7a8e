DECIDING := kernel strict.edge_list strict.shape strict.flatten strict.judge strict.wording \
  strict.structure.fields strict.structure.findings strict.structure.judging

.PHONY: symbolic mutate kernel-coverage

symbolic: $(DEV)
	$(BIN)/pytest -q -n auto -m 'deep or not deep' --durations 10 tests/evidence/symbolic

mutate: $(DEV)
	LAMANCERT_PLAIN=1 PYTHONPATH=tests nice -n 4 $(BIN)/python -m evidence.mutation build/mutation

kernel-coverage: $(DEV)
	@mkdir -p build
	COVERAGE_FILE=build/kernel.coverage $(BIN)/pytest -q tests/verifier/kernel tests/verifier/strict \
		tests/verifier/structure/test_judging.py \
		$(DECIDING:%=--cov=lamanverify.%) --cov-branch --cov-precision 2 \
		--cov-report term-missing --cov-fail-under 100
