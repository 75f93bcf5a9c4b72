# `make report` and `make test` set up all that they need.

PYTHON ?= python3
EXAMPLE ?= incinerator
BIN := .venv/bin
INSTALLED := .venv/installed

.PHONY: report test setup constraints

report: setup
	$(BIN)/asesu build examples/$(EXAMPLE) -o output/$(EXAMPLE)

test: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -n auto --dist loadgroup -q

setup: $(INSTALLED)
	@sh scripts/install-pango.sh $(BIN)/python

$(INSTALLED): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "asesu needs Python 3.11 or later: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[dev]'
	$(BIN)/python -m compileall -q models generator
	touch $@

# Pin what is installed now.
constraints:
	$(BIN)/pip list --format=freeze --exclude-editable --exclude pip --exclude setuptools > constraints.txt
