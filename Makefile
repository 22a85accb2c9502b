PYTHON ?= python3
BIN := .venv/bin
CORE := boj/6064 uva/10104 uva/12775 gym/100963j
HAS_CPP := $(shell command -v g++)

.PHONY: all test test-windows quick lint format docs picture bench clean help

all: .venv/installed ## render the four core problems into build/ and judge them
	@mkdir -p build
	@set -e; for problem in $(CORE); do \
		for suffix in py $(if $(HAS_CPP),cpp); do \
			file=build/$$(echo $$problem | tr / -).$$suffix; \
			$(BIN)/judge render problems/$$problem/reference.$$suffix -o $$file --force; \
			$(BIN)/judge test $$problem $$file --no-record; echo; \
		done; \
	done
	@$(if $(HAS_CPP),,echo "g++ is not installed, so the C++ half was left out.")
	@echo "The submissions are in build/. For the judge command, run: . $(BIN)/activate"

test: .venv/installed-dev ## run the tests
	$(BIN)/python -m pytest -q -n auto --dist worksteal

test-windows: .venv/installed-dev ## run the Windows tests under Wine (needs wine and micromamba)
	.ci/windows

quick: .venv/installed-dev ## run the tests that start no compiler, browser or command
	$(BIN)/python -m pytest -q -n auto --dist worksteal -m "not process"

lint: .venv/installed-dev ## run ruff and mypy
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy judge bezout snippets examples/*/*.py
	$(BIN)/mypy --platform win32 --cache-dir .mypy_cache/windows judge/*/windows/*.py
	@set -e; for folder in problems/*/*; do \
		$(BIN)/mypy --no-error-summary $$(find $$folder -name '*.py' ! -name solution.py); \
	done

format: .venv/installed-dev ## format the Python code
	$(BIN)/ruff format .

docs: .venv/installed ## remake the kit's reference in docs/kit/
	$(BIN)/python -m judge.export.reference

picture: .venv/installed ## remake the README's picture of the terminal
	$(BIN)/python -m tests.picture

bench: .venv-bench/installed ## measure Bezout beside its peers (about an hour)
	.venv-bench/bin/python -m tests.benchmarks.loop
	.venv-bench/bin/python -m tests.benchmarks.waits
	.venv-bench/bin/python -m tests.benchmarks.scaling
	.venv-bench/bin/python -m tests.benchmarks.routines
	.venv-bench/bin/python -m tests.benchmarks.structures
	.venv-bench/bin/python -m tests.benchmarks.algebra
	.venv-bench/bin/python -m tests.benchmarks.shrinking

clean: ## remove build/ and the virtual environments
	rm -rf build .venv .venv-bench .venv-windows

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1:/p' Makefile | awk -F: '{printf "make %-14s%s\n", $$1, $$2}'

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q --disable-pip-version-check -e .
	$(BIN)/python -m compileall -q judge bezout
	@touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install -q --disable-pip-version-check -e '.[dev]'
	@touch $@

.venv-bench/installed: pyproject.toml
	$(PYTHON) -m venv .venv-bench
	.venv-bench/bin/python -m pip install -q --disable-pip-version-check -e '.[bench]'
	@touch $@
