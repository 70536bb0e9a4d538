# The range of requires-python in pyproject.toml. Debian ships ensurepip, which venv needs, apart.
IS_SUPPORTED := -c 'import sys, ensurepip; sys.exit(not (3, 11) <= sys.version_info < (3, 14))'
CANDIDATES := python3 python3.13 python3.12 python3.11 python \
	"$${PYENV_ROOT:-$$HOME/.pyenv}"/versions/3.*/bin/python3
PYTHON ?= $(shell for python in $(CANDIDATES); do \
	"$$python" $(IS_SUPPORTED) 2>/dev/null && echo "'$$python'" && break; done)
BIN := .venv/bin
INSTALLED := .venv/.installed
ESLINT := .venv/eslint/node_modules/.bin/eslint
PYTEST_ON_TWO_CORES := $(BIN)/pytest --numprocesses 2 --dist loadgroup --no-loadscope-reorder

.PHONY: build test lint lint-python lint-js lint-sql test-install test-exports test-docs test-real \
	test-slow test-long bench example seeds reference pins

build: $(INSTALLED)  ## Install, and build the synthetic example into warehouse/
	$(BIN)/airledger build

test: build  ## The same, then the tests
	$(PYTEST_ON_TWO_CORES)

lint: lint-python lint-js lint-sql

lint-python: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

lint-js: $(ESLINT)
	$(ESLINT) airledger/sharing/report/assets

lint-sql: $(INSTALLED)
	$(BIN)/sqlfluff lint --processes 2 --disable-progress-bar models macros tests/dbt ingest airledger

test-install: $(INSTALLED)  ## Install from a wheel and from git, and build outside the checkout
	$(BIN)/pytest -m install

test-exports: $(INSTALLED)  ## Load the exports with pyam, primap2 and frictionless
	$(BIN)/pytest -m oracle

test-docs: $(INSTALLED)  ## Run every command of the README and the manual
	$(BIN)/pytest -m docs

test-real: $(INSTALLED)  ## The results on publishers' files, beside what they reported
	$(BIN)/pytest -m real

test-slow: $(INSTALLED)  ## Edits, kills, the cache, dbt itself, and the releases' promises
	$(BIN)/pytest -m slow

test-long: $(INSTALLED)  ## The five above in one run, so that they share builds and both cores
	$(PYTEST_ON_TWO_CORES) -m 'install or oracle or docs or real or slow'

bench: $(INSTALLED)
	$(BIN)/python -m benchmarks

example: $(INSTALLED)  ## Write examples/synthetic anew
	$(BIN)/python -m examples.generate

seeds: $(INSTALLED)  ## Compute the derived seeds anew from the real data
	$(BIN)/python -m derivations ../shared/data

reference: $(INSTALLED)  ## Write docs/reference anew from the tables' descriptions
	$(BIN)/python -m derivations.reference

pins: $(INSTALLED)  ## Move constraints.txt to the newest versions that pyproject.toml allows
	$(BIN)/uv pip compile --quiet --upgrade --universal --python-version 3.11 --extra dev \
		--no-header --no-annotate --output-file constraints.txt pyproject.toml

# uv is ten times as fast as pip, but does not read pip's settings for mirrors and proxies.
$(INSTALLED): pyproject.toml constraints.txt
	@$(or $(PYTHON),false) $(IS_SUPPORTED) 2>/dev/null || { \
		echo "airledger needs Python 3.11, 3.12 or 3.13 with its venv module, and" \
			"$(if $(PYTHON),$(PYTHON) is not one,none was found)."; \
		echo "  Install one (from python.org, or with apt install python3-venv, or with"; \
		echo "  brew install python@3.13), or name one: make build PYTHON=/path/to/python3.13"; \
		exit 1; } >&2
	@# venv would keep the interpreter of an environment that another Python made.
	@[ "$$($(BIN)/python -V 2>&1)" = "$$($(PYTHON) -V)" ] || rm -rf .venv
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode \
		--constraint constraints.txt --editable '.[dev]' \
		|| $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@

$(ESLINT): | $(INSTALLED)
	npm install --silent --no-audit --no-fund --prefix .venv/eslint \
		eslint@9.39.1 @eslint/js@9.39.1 globals@16.5.0
