# Needs only python3 (3.10 or later) and make. Each target sets up what it needs on first use.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
GRAPH ?= examples/prism.txt
PIP := -m pip install --quiet --disable-pip-version-check
RUNTIME := $(VENV)/.runtime
DEV := $(VENV)/.dev
PYTEST := $(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal

.PHONY: run test test-deep lint bench picture clean

run: $(RUNTIME)
	@mkdir -p build
	$(BIN)/lamancert certify "$(GRAPH)" -o build/certificate.json
	$(BIN)/lamancert verify build/certificate.json "$(GRAPH)"

test: lint kernel-coverage
	$(PYTEST)

test-deep: $(DEV)
	HYPOTHESIS_PROFILE=deep $(PYTEST) -m "deep or not deep" --ignore tests/evidence/symbolic

lint: $(DEV)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

# An environment of its own: the development tools slow Python's start, which flatters the ratios.
bench: .venv-bench/.ready
	@.venv-bench/bin/python -m compileall -q reference verifier
	.venv-bench/bin/python -m benchmarks $(BENCH)

picture: $(DEV)
	$(BIN)/lamancert draw examples/prism.txt -o docs/images/prism.svg

# The verifier as one file, for a Python with nothing installed.
PYZ ?= verify.pyz
$(PYZ): $(shell find verifier -name '*.py')
	stage=$$(mktemp -d) && cp -R verifier/lamanverify "$$stage" \
	  && cp verifier/lamanverify/__main__.py "$$stage" \
	  && find "$$stage" -name __pycache__ -prune -exec rm -r {} + \
	  && $(PYTHON) -m zipapp "$$stage" --compress -p "/usr/bin/env python3" -o "$@" \
	  && rm -r "$$stage"

clean:
	rm -rf build dist verify.pyz

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(RUNTIME): pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/python $(PIP) -c constraints.txt -e .
	@touch $@

$(DEV): pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/python $(PIP) -c constraints.txt -e '.[dev]'
	@$(BIN)/python -m compileall -q reference verifier
	@touch $@ $(RUNTIME)

.venv-bench/.ready: pyproject.toml
	$(PYTHON) -m venv .venv-bench
	.venv-bench/bin/python $(PIP) -e '.[draw]'
	.venv-bench/bin/python $(PIP) -e '.[bench]' || echo "PyRigi is not to be had; going on without it"
	@touch $@

include tests/evidence/evidence.mk
include proofs_notes/coq/proofs.mk
