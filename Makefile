# `make demo` and `make test` each set up what they need in .venv.
PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt

.PHONY: demo test lint docs clean

demo: .venv/installed
ifdef INVENTORY
	$(BIN)/airtox run "$(INVENTORY)"
else
	$(BIN)/airtox demo --out demo
	$(BIN)/airtox load demo/made-up-2023.csv --replace
	$(BIN)/airtox run demo/made-up-2024.csv --replace --prior made-up-2023
endif

test: lint
	$(BIN)/python -m pytest --numprocesses auto --dist loadfile

# The folders become one package only when installed, so mypy reads an installed copy.
lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/sqlfluff lint --processes 0 dbt_project warehouse
	rm -rf build
	$(INSTALL) --no-deps --no-build-isolation --target build/installed .
	$(BIN)/mypy build/installed/airtox benchmarks docs

docs: .venv/installed-dev
	$(BIN)/python docs/generate.py

clean:
	rm -rf .venv build *.egg-info

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'airtox needs Python 3.11 or later: make PYTHON=...')"
	$(PYTHON) -m venv .venv
	@echo "Installing airtox and its libraries into .venv (once; a minute or two)"
	$(INSTALL) --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(INSTALL) --editable ".[dev]"
	$(BIN)/python -m pip install --quiet --no-deps --upgrade --target .venv/older-duckdb "duckdb==1.4.*"
	touch $@
