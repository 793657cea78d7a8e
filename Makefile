# Needs only python3 (3.10 or later) and make. Each target sets up what it needs on first use.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
GRAPH ?= examples/prism.txt
BASELINE := 9db3867
TUTORIAL := examples/tutorial
PIP := -m pip install --quiet --disable-pip-version-check
RUNTIME := $(VENV)/.runtime
DEV := $(VENV)/.dev
PYTEST := $(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal
IS_COMPILED := LAMANCERT_PLAIN=0 $(BIN)/lamancert --version | grep -q compiled
ON_BOTH_BUILDS := tests/builds tests/verifier/conformance tests/verifier/reading \
  tests/evidence/exhaustive tests/evidence/properties tests/reference/algorithms \
  tests/reference/test_api.py tests/reference/test_flat_streams.py tests/reference/structures \
  tests/reference/cli/test_commands.py tests/verifier/structure

.PHONY: run compile test test-compiled test-deep lint bench picture clean

run: compile
	@mkdir -p build
	$(BIN)/lamancert certify "$(GRAPH)" -o build/certificate.json
	$(BIN)/lamancert verify build/certificate.json "$(GRAPH)"

# Without a C compiler this leaves the plain build, and says so.
compile: $(RUNTIME)
	@$(BIN)/python -m compiling || echo "going on with the plain build"

test: lint kernel-coverage compile
	$(PYTEST)
	@if $(IS_COMPILED); then $(MAKE) test-compiled; else echo "the compiled build is not tested"; fi

test-compiled: $(DEV)
	LAMANCERT_PLAIN=0 $(PYTEST) $(ON_BOTH_BUILDS)

test-deep: $(DEV)
	HYPOTHESIS_PROFILE=deep $(PYTEST) -m "deep or not deep" --ignore tests/evidence/symbolic

lint: $(DEV)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

# An environment of its own: the development tools slow Python's start, which flatters the ratios.
bench: .venv-bench/.ready .venv-bench/baseline compile
	@.venv-bench/bin/python -m compileall -q reference verifier
	.venv-bench/bin/python -m benchmarks $(BENCH)

picture: $(DEV)
	$(BIN)/lamancert draw examples/prism.txt -o docs/images/prism.svg
	$(BIN)/python docs/stages.py docs/images
	$(BIN)/lamancert draw $(TUTORIAL)/roof.csv --joints $(TUTORIAL)/roof-joints.csv -o docs/images/roof.svg
	$(BIN)/lamancert draw $(TUTORIAL)/ranges.csv --joints $(TUTORIAL)/nodes.csv --anchors gate,mast,shed -o docs/images/ranges.svg
	$(BIN)/lamancert draw $(TUTORIAL)/sketch.csv --joints $(TUTORIAL)/points.csv --pin P1 --roller P2 -o docs/images/sketch.svg

# The verifier as one file, for a Python with nothing installed.
PYZ ?= verify.pyz
$(PYZ): $(shell find verifier -name '*.py')
	stage=$$(mktemp -d) && cp -R verifier/lamanverify "$$stage" \
	  && cp verifier/lamanverify/__main__.py "$$stage" \
	  && find "$$stage" '(' -name __pycache__ -o -name _compiled ')' -prune -exec rm -r {} + \
	  && $(PYTHON) -m zipapp "$$stage" --compress -p "/usr/bin/env python3" -o "$@" \
	  && rm -r "$$stage"

clean:
	rm -rf build dist verify.pyz verifier/lamanverify/_compiled

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(RUNTIME): pyproject.toml constraints.txt | $(BIN)/pip
	LAMANCERT_PLAIN=1 $(BIN)/python $(PIP) -c constraints.txt -e . Cython "setuptools>=70"
	@touch $@

$(DEV): pyproject.toml constraints.txt | $(BIN)/pip
	LAMANCERT_PLAIN=1 $(BIN)/python $(PIP) -c constraints.txt -e '.[dev]'
	@$(BIN)/python -m compileall -q reference verifier
	@touch $@ $(RUNTIME)

.venv-bench/.ready: pyproject.toml
	$(PYTHON) -m venv .venv-bench
	LAMANCERT_PLAIN=1 .venv-bench/bin/python $(PIP) -e '.[draw]'
	LAMANCERT_PLAIN=1 .venv-bench/bin/python $(PIP) -e '.[bench]' \
	  || echo "PyRigi is not to be had; going on without it"
	@touch $@

.venv-bench/baseline: | .venv-bench/.ready
	$(PYTHON) -m venv $@
	$@/bin/python $(PIP) "git+file://$(CURDIR)@$(BASELINE)" \
	  || echo "commit $(BASELINE) is not to be had; going on without it"

include tests/evidence/evidence.mk
include proofs_notes/coq/proofs.mk
